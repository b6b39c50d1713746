import { execFileSync, spawnSync, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir, userInfo } from 'node:os';
import path from 'node:path';

export interface OrdinaryUser {
  uid: number;
  /** A private, empty folder of the user's. */
  home: string;
  /** Runs a process as the user, in a checkout that the user can read. */
  spawnOptions: SpawnOptionsWithoutStdio & { cwd: string };
  remove(): Promise<void>;
}

const NOBODY = { uid: 65534, gid: 65534 };

/** Whoever runs the tests, or `nobody` when that is root. */
export async function ordinaryUser(): Promise<OrdinaryUser> {
  const home = await mkdtemp(path.join(tmpdir(), 'waybill-user-'));
  const account = userInfo().uid === 0 ? NOBODY : undefined;
  if (account) await chown(home, account.uid, account.gid);
  const canRead = spawnSync('test', ['-r', path.resolve('node_modules/pg/package.json')], account).status === 0;
  const cwd = canRead ? process.cwd() : copyCheckout(home);
  return {
    uid: (account ?? userInfo()).uid,
    home,
    spawnOptions: { ...account, cwd, env: { PATH: process.env.PATH, HOME: home, TMPDIR: home } },
    remove: () => rm(home, { recursive: true, force: true }),
  };
}

function copyCheckout(home: string): string {
  const copy = path.join(home, 'checkout');
  execFileSync('cp', ['-R', '.', copy]);
  execFileSync('chmod', ['-R', 'a+rX', copy]);
  return copy;
}
