import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { Account } from './account.ts';

export interface Invocation {
  bin: string;
  account: Account | undefined;
  cluster: string;
}

/** Runs `initdb` or `pg_ctl` on a cluster. A failure's message is what the program printed. */
export async function runProgram(name: string, args: string[], { bin, account, cluster }: Invocation): Promise<void> {
  const inherited = Object.entries(process.env).filter(([key]) => !/^(PG|LC_|LANG)/.test(key));
  // Root enters the cluster before it becomes the account, which then reaches it through /proc. That way the cluster
  // can lie below a private home folder, and no folder's permissions are opened up.
  const env = { ...Object.fromEntries(inherited), LC_ALL: 'C', PGDATA: account ? '/proc/self/cwd' : cluster };
  const child = spawn(path.join(bin, name), args, {
    ...account,
    cwd: cluster,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let printed = '';
  child.stderr.on('data', (chunk: Buffer) => (printed += chunk.toString()));
  // Not 'close': on Windows the server inherits the pipe and keeps it open.
  const [code] = (await once(child, 'exit')) as [number | null];
  if (code !== 0 && !child.stderr.closed) await once(child.stderr, 'close');
  child.stderr.destroy();
  if (code !== 0) throw new Error(printed.trim().split('\n')[0] || `${name} was interrupted`);
}
