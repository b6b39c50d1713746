import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

test('a misspelt attribute, validator or option is a compile error, and the right spelling compiles', () => {
  const [compiler, project] = ['../../node_modules/typescript/bin/tsc', 'fixtures'].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  const { stdout, status } = spawnSync(process.execPath, [String(compiler), '-p', String(project)], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
