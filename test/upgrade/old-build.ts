import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

const COMMITS = {
  '0.1.0': '277084b9fcca7e05e660df72b18fd44df4f7c580',
  '0.2.0': '2b94c4a5341d14ccb8dcb7f6d2c2dbb45770aaba',
};
const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'waybill');

export const ROOT = path.resolve(import.meta.dirname, '../..');
export type Release = keyof typeof COMMITS;
export const OLD_RELEASES = Object.keys(COMMITS) as Release[];
/** A release's source and its `dist`, once `buildOld` has run. */
export const folderOf = (release: Release): string => path.join(CACHE, COMMITS[release]);
export const cliOf = (release: Release): string => path.join(folderOf(release), 'dist/apps/api/cli/main.js');
/** A release's built module, such as `apps/api` or `libs/client`. */
export const importOld = (release: Release, folder: string) =>
  import(path.join(folderOf(release), 'dist', folder, 'index.js'));

/** Builds a release from its commit, by its own script, unless the cache has it. */
export function buildOld(release: Release): void {
  const [commit, built] = [COMMITS[release], folderOf(release)];
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new Error(
      `${release} is built from commit ${commit}, which git does not find here. Use a clone with the whole history: \`git fetch --unshallow\`.`,
    );
  }
  if (existsSync(built)) return provideDependencies(built);

  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(`${built}-`);
  try {
    const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity });
    execFileSync('tar', ['-x'], { cwd: folder, input: archive });
    provideDependencies(folder);
    runScript(folder, 'build.js');
    if (!existsSync(built)) renameSync(folder, built);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** It borrows today's, for as long as those are the versions that it had. After that it installs its own. */
function provideDependencies(folder: string): void {
  const modules = path.join(folder, 'node_modules');
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(modules);
  const [then, now] = [lockedIn(folder), lockedIn(ROOT)];
  const areSame = Object.keys(then).every((name) => !name || then[name].version === now[name]?.version);
  if (areSame && !existsSync(modules)) symlinkSync(path.join(ROOT, 'node_modules'), modules);
  else runScript(folder, 'install-if-needed.js');
}

const lockedIn = (folder: string) => JSON.parse(readFileSync(path.join(folder, 'package-lock.json'), 'utf8')).packages;

function runScript(folder: string, name: string): void {
  execFileSync(process.execPath, [path.join(folder, 'scripts', name)], { stdio: ['ignore', 2, 2] });
}
