import { lchown, readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/**
 * PostgreSQL refuses to run as root. For root this names the account to use instead: the cluster's owner, else
 * `postgres`, else `nobody`. Everyone else runs it as themselves.
 */
export async function accountFor(cluster: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  if (process.platform !== 'linux') {
    throw new Error('The embedded PostgreSQL runs as root only on Linux. Run without sudo, or set DATABASE_URL.');
  }
  const owner = await stat(cluster).catch(() => undefined);
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  return postgresAccountIn(await readFile('/etc/passwd', 'utf8').catch(() => ''));
}

export function postgresAccountIn(passwd: string): Account {
  const [, uid, gid] = /^postgres:[^:]*:(\d+):(\d+):/m.exec(passwd) ?? [];
  return uid && gid ? { uid: Number(uid), gid: Number(gid) } : NOBODY;
}

/**
 * Makes the account the owner of a folder that root made or copied. The folder itself changes last, so that an
 * interrupted run is done again.
 */
export async function handOver(folder: string, account: Account | undefined): Promise<void> {
  if (!account || (await stat(folder)).uid === account.uid) return;
  for (const entry of [...(await readdir(folder, { recursive: true })), '.']) {
    await lchown(path.join(folder, entry), account.uid, account.gid);
  }
}
