import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

// .ci/run runs the whole of `npm test` under this script.
const SCRIPT = path.resolve('scripts/leaves-nothing.js');

function watch(commands: string) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'project-'));
  const result = spawnSync(process.execPath, [SCRIPT, 'sh', '-c', commands], { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  return result;
}

test('a process, a temporary folder and a file that a command leaves behind are each named', () => {
  const daemon = 'env -i PATH="$PATH" setsid sleep 60 >/dev/null 2>&1 & echo $!';
  const { status, stdout, stderr } = watch(`${daemon}; mkdir "$TMPDIR/kept"; touch stray`);
  process.kill(Number(stdout));
  expect(status).toBe(1);
  expect(stderr.split('\n').map((line) => line.trim())).toEqual(
    expect.arrayContaining([`process ${Number(stdout)}: sleep 60`, '$TMPDIR/kept', 'stray']),
  );
});
