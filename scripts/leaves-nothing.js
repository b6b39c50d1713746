// Runs a command, and fails if it leaves a process, a temporary file or a new file in the project behind. Linux only.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Node, tsx and Jest keep these for their next run. */
const CACHES = /^(node-compile-cache|tsx-[\w-]+|jest_\w+)$/;
const BUILT = ['dist', 'node_modules'];
/** A process that has been told to end may need a moment. */
const GRACE_MS = 3000;

const folder = mkdtempSync(path.join(tmpdir(), 'leaves-nothing-'));
chmodSync(folder, 0o1777);

const projectFiles = () =>
  readdirSync('.', { withFileTypes: true })
    .filter(({ name }) => name !== '.git' && !BUILT.includes(name))
    .flatMap((entry) => [
      entry.name,
      ...(entry.isDirectory() ? readdirSync(entry.name, { recursive: true }) : []).map(
        (file) => `${entry.name}/${file}`,
      ),
    ]);
/** A child that is given no TMPDIR writes here. */
const sharedFiles = () => readdirSync('/tmp').flatMap((name) => (name.startsWith('waybill-') ? `/tmp/${name}` : []));

function processes() {
  const read = (pid, file) => {
    try {
      return readFileSync(`/proc/${pid}/${file}`, 'utf8');
    } catch {
      return '';
    }
  };
  return readdirSync('/proc')
    .filter((pid) => /^\d+$/.test(pid) && read(pid, 'environ').includes(folder))
    .map((pid) => `process ${pid}: ${read(pid, 'cmdline').replaceAll('\0', ' ')}`);
}

const before = new Set([...projectFiles(), ...sharedFiles()]);
const [program, ...args] = process.argv.slice(2);
// PATH is the one variable that tests always pass on, so it marks every descendant.
const env = { ...process.env, TMPDIR: folder, PATH: `${process.env.PATH}:${folder}` };
const { status } = spawnSync(program, args, { env, stdio: 'inherit' });

for (const end = Date.now() + GRACE_MS; processes().length > 0 && Date.now() < end;) await sleep(100);
const left = [
  ...processes(),
  ...readdirSync(folder).flatMap((name) => (CACHES.test(name) ? [] : `$TMPDIR/${name}`)),
  ...[...projectFiles(), ...sharedFiles()].filter((file) => !before.has(file)),
];
rmSync(folder, { recursive: true, force: true });
if (left.length > 0) console.error(`\`${[program, ...args].join(' ')}\` left behind:\n  ${left.join('\n  ')}`);
process.exit(left.length > 0 ? 1 : (status ?? 1));
