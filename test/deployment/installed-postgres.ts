import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import path from 'node:path';
import { accountFor, handOver } from '../../db/embedded/account.ts';
import { installedFolders } from '../../db/embedded/installed.ts';
import { inCluster, runProgram } from '../../db/embedded/program.ts';
import { freePort } from '../support/free-port.ts';

/** The system's own PostgreSQL. The packaged one comes without `pg_dump`, which must match its server's version. */
export function installedBinaries(): string {
  const bin = installedFolders().find((folder) => existsSync(path.join(folder, 'pg_dump')));
  if (bin) return bin;
  throw new Error(
    'This test needs PostgreSQL 15 or later: `sudo apt-get install postgresql`, or `brew install postgresql`.',
  );
}

/** A new, empty cluster of it. */
export async function startInstalledPostgres(): Promise<{ url: string; drop(): Promise<void> }> {
  const [bin, port, cluster] = [installedBinaries(), await freePort(), await mkdtemp('/tmp/waybill-installed-')];
  const invocation = { bin, cluster, account: await accountFor(cluster) };
  await handOver(cluster, invocation.account);
  await runProgram('initdb', ['--username=waybill', '--auth=trust', '--encoding=UTF8', '--no-sync'], invocation);
  const settings = `-c port=${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  await runProgram(
    'pg_ctl',
    ['start', '--log', inCluster('server.log', invocation.account), '--options', settings],
    invocation,
  );
  return {
    url: `postgres://waybill@127.0.0.1:${port}/postgres`,
    async drop() {
      await runProgram('pg_ctl', ['stop', '--mode=immediate'], invocation);
      await rm(cluster, { recursive: true });
    },
  };
}
