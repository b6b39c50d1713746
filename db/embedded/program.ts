import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import type { Account } from './account.ts';

export interface Invocation {
  bin: string;
  account: Account | undefined;
  cluster: string;
}

/**
 * Root opens the cluster, and the account reaches it through that descriptor. That way the cluster can lie below a
 * private home folder, and no folder's permissions are opened up. The working directory would not do: PostgreSQL 15
 * leaves it, and goes back by name.
 */
const OPENED_CLUSTER = '/proc/self/fd/3';

/** How a program's arguments name a file, given relative to the cluster. */
export function inCluster(file: string, account: Account | undefined): string {
  return account ? `${OPENED_CLUSTER}/${file}` : file;
}

/** Runs `initdb` or `pg_ctl` on a cluster. A failure's message is what the program printed. */
export async function runProgram(name: string, args: string[], invocation: Invocation): Promise<void> {
  const child = start(name, args, invocation);
  const stderr = child.stderr as Readable;
  let printed = '';
  stderr.on('data', (chunk: Buffer) => (printed += chunk.toString()));
  // Not 'close': on Windows the server inherits the pipe and keeps it open.
  const [code] = (await once(child, 'exit')) as [number | null];
  if (code !== 0 && !stderr.closed) await once(stderr, 'close');
  stderr.destroy();
  if (code !== 0) throw new Error(printed.trim().split('\n')[0] || `${name} was interrupted`);
}

function start(name: string, args: string[], { bin, account, cluster }: Invocation): ChildProcess {
  const inherited = Object.entries(process.env).filter(([key]) => !/^(PG|LC_|LANG)/.test(key));
  const env = { ...Object.fromEntries(inherited), LC_ALL: 'C', PGDATA: account ? OPENED_CLUSTER : cluster };
  const opened = account ? [openSync(cluster, 'r')] : [];
  try {
    const cwd = account ? '/' : cluster;
    return spawn(path.join(bin, name), args, { ...account, cwd, env, stdio: ['ignore', 'ignore', 'pipe', ...opened] });
  } finally {
    opened.forEach(closeSync);
  }
}

/** Fails with the reason, unless `account` can run all of a released PostgreSQL's programs in `bin`. */
export async function majorVersionIn(bin: string, account: Account | undefined): Promise<number> {
  const ask = async (name: string): Promise<string> =>
    (await promisify(execFile)(path.join(bin, name), ['--version'], { ...account, cwd: path.parse(bin).root })).stdout;
  const [printed] = await Promise.all([ask('postgres'), ask('initdb'), ask('pg_ctl')]).catch((cause: Error) => {
    throw new Error(cause.message.trim().split('\n').at(-1), { cause });
  });
  // A beta has no minor number, and the release that follows it may be unable to open its data.
  const major = /\(PostgreSQL\) (\d+)\.\d/.exec(printed)?.[1];
  if (!major) throw new Error(`${printed.trim()} is not a release`);
  return Number(major);
}
