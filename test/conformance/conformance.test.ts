import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const beside = (name: string) => fileURLToPath(new URL(name, import.meta.url));

function conformance(file: string, ...flags: string[]) {
  const args = [...flags, '--import=tsx', '--conditions=waybill-source', beside('main.ts'), file];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

test("all of ActiveModel's recorded cases pass, with eval and new Function switched off", () => {
  const run = conformance(beside('cases.jsonl'), '--disallow-code-generation-from-strings');
  expect(run).toMatchObject({ stdout: '1003 passed, 0 failed\n', status: 0 });
});

test('a wrong message, a wrong step, a missing exception and a broken line are each printed, and fail the run', () => {
  const [good] = readFileSync(beside('cases.jsonl'), 'utf8').split('\n');
  const presence = {
    feature: 'f',
    kind: 'validation',
    model: 'A',
    record: {},
    rules: [{ attributes: ['a'], options: { presence: true } }],
  };
  const wrong = [
    { ...presence, id: 'message', expected: { fullMessages: ['A is fine'] } },
    { ...presence, id: 'step', kind: 'errors', steps: [{ op: 'size', result: 1 }], expected: { messages: {} } },
    { ...presence, id: 'raise', expected: { raises: 'ArgumentError' } },
  ];
  const folder = mkdtempSync(join(tmpdir(), 'conformance-'));
  writeFileSync(join(folder, 'cases.jsonl'), [good, ...wrong.map((each) => JSON.stringify(each)), '{'].join('\n'));
  const { stdout, status } = conformance(join(folder, 'cases.jsonl'));
  rmSync(folder, { recursive: true });
  expect(stdout.trim().split('\n')).toEqual([
    `FAIL message (f): fullMessages: expected ["A is fine"], got ["A can't be blank"]`,
    'FAIL step (f): step 1 (size): result: expected 1, got 0',
    'FAIL raise (f): raises: expected "ArgumentError", got undefined',
    expect.stringContaining('FAIL line 5 could not be run'),
    '1 passed, 4 failed',
  ]);
  expect(status).toBe(1);
});
