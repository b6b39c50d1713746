// Runs before anything is installed, so it imports only Node's own modules.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';

const folder = path.resolve(import.meta.dirname, '..', process.argv[2] ?? '.');
const read = (...file) => JSON.parse(readFileSync(path.join(folder, ...file), 'utf8'));

function isInstalled([location, { version }]) {
  return existsSync(path.join(folder, location, 'package.json')) && read(location, 'package.json').version === version;
}

function isUpToDate() {
  // A linked node_modules belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(path.join(folder, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this file last, so an interrupted install lacks it.
  if (!existsSync(path.join(folder, 'node_modules/.package-lock.json'))) return false;
  return Object.entries(read('package-lock.json').packages)
    .filter(([location, { optional, devOptional }]) => location && !optional && !devOptional)
    .every(isInstalled);
}

if (!isUpToDate()) {
  console.error(`Installing the dependencies of ${read('package.json').name}…`);
  try {
    // No dependency needs its install script, and ours would build a second time.
    const flags = '--include=dev --include=optional --ignore-scripts --no-audit --no-fund';
    execSync(`npm ci --prefix . ${flags}`, { cwd: folder, stdio: ['ignore', process.stderr, process.stderr] });
  } catch {
    console.error('The install failed. Fix what npm reports above, and run the command again.');
    process.exit(1);
  }
}
