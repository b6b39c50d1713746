import { readFile } from 'node:fs/promises';
import { generatedFiles } from '../../scripts/generate/files.ts';

test('the generated files are up to date', async () => {
  const advice = [];
  for (const { file, text } of await generatedFiles()) {
    const committed = await readFile(new URL(`../../${file}`, import.meta.url), 'utf8');
    if (committed.replaceAll('\r\n', '\n') !== text) advice.push(`${file} is out of date. Run: npm run generate`);
  }
  expect(advice).toEqual([]);
});
