import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

test("the manual's examples give the results that their comments show", () => {
  const manual = readFileSync(new URL('../../docs/validation.md', import.meta.url), 'utf8');
  const examples = Array.from(manual.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code).join('');
  const checked = examples
    .replaceAll("'waybill/validation'", "'#validation'")
    .replace(/^(\S.*); \/\/ (.*)$/gm, "assert.deepEqual($1, $2); console.log('ok');");
  const code = ts.transpile(`import assert from 'node:assert/strict';\n${checked}`, { target: ts.ScriptTarget.ES2023 });
  const flags = ['--import=tsx', '--conditions=waybill-source', '--input-type=module'];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { input: code, encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(stdout).toContain('ok');
});
