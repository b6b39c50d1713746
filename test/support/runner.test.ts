import { spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { SLOW_FILES } from './slow-files.js';
import { useCleanUp } from './waybill.ts';

const cleanUp = useCleanUp();
const runJest = (...args: string[]) =>
  spawnSync(process.execPath, ['node_modules/jest/bin/jest.js', ...args], { encoding: 'utf8' });
const listed = (...args: string[]): string[] =>
  JSON.parse(runJest('--listTests', '--json', ...args).stdout)
    .map((file: string) => path.relative('.', file))
    .sort();

test('`npm test` and `npm run test:slow` run every file between them, and none twice', async () => {
  const { scripts } = JSON.parse(await readFile('package.json', 'utf8'));
  const [quick, slow] = [listed(), listed(...scripts['test:slow'].replace('npm test -- ', '').split(' '))];
  expect([...quick, ...slow].sort()).toEqual(listed('--testSequencer', '@jest/test-sequencer'));
  expect(quick.filter((file) => file.startsWith('test/console/'))).toEqual(['test/console/main-path.test.ts']);
  expect(SLOW_FILES.filter((start) => !slow.some((file) => file.startsWith(start)))).toEqual([]);
});

test('a path runs the files that it names, slow or not', () => {
  expect(listed('test/support/runner', 'test/support/database')).toEqual([
    'test/support/database.test.ts',
    'test/support/runner.test.ts',
  ]);
});

test('a file fails if a test fails, if it cannot load or if it ends its worker, and the others still run', async () => {
  const rootDir = await mkdtemp(path.join(tmpdir(), 'waybill-runner-'));
  await cleanUp({ drop: () => rm(rootDir, { recursive: true }) });
  const files = {
    exits: "test('exits', () => process.exit(0));",
    killed: "test('killed', () => process.kill(process.pid, 'SIGKILL'));",
    throws: "throw new Error('Broken.');",
    fails: "test('fails', () => expect(1).toBe(2));",
    passes: "test('ok', () => {});",
  };
  for (const [name, text] of Object.entries(files)) await writeFile(path.join(rootDir, `${name}.test.mjs`), text);
  const runner = path.join(import.meta.dirname, 'runner.js');
  const config = { rootDir, runner, testMatch: ['**/*.mjs'], cacheDirectory: path.join(rootDir, 'cache') };

  const { status, stdout } = runJest('--json', '--maxWorkers=2', '--config', JSON.stringify(config));
  const outcomes = JSON.parse(stdout).testResults.map((file) => [path.basename(file.name, '.test.mjs'), file.status]);
  expect([status, Object.fromEntries(outcomes)]).toEqual([
    1,
    { exits: 'failed', killed: 'failed', throws: 'failed', fails: 'failed', passes: 'passed' },
  ]);
});
