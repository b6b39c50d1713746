import { spawnSync } from 'node:child_process';

it('compiles the examples against the built types, and refuses each misspelt name', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'test/workflows/fixtures'];
  const { status, stdout } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
