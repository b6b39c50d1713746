import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { userInfo } from 'node:os';
import path from 'node:path';
import { query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { freePort } from '../support/free-port.ts';

export interface PgBouncer {
  url: string;
  stop(): Promise<void>;
}

/** A real PgBouncer in transaction mode. It has few server connections and rotates them, so no session state lasts. */
export async function startPgBouncer(databaseUrl: string): Promise<PgBouncer> {
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  if (spawnSync('pgbouncer', ['--version'], { env }).error) {
    throw new Error('This test needs PgBouncer: `sudo apt-get install pgbouncer`, or `brew install pgbouncer`.');
  }
  const [target, port, folder] = [new URL(databaseUrl), await freePort(), await mkdtemp('/tmp/waybill-pgbouncer-')];
  const settings = `
[databases]
* = host=${target.hostname} port=${target.port || 5432}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
server_reset_query_always = 1
`;
  await writeFile(path.join(folder, 'pgbouncer.ini'), settings);
  await writeFile(path.join(folder, 'users'), `"${target.username}" "${decodeURIComponent(target.password)}"\n`);
  await chmod(folder, 0o755);
  const notAsRoot = userInfo().uid === 0 ? ['--user=nobody'] : [];
  const child = spawn('pgbouncer', [...notAsRoot, 'pgbouncer.ini'], { cwd: folder, env, stdio: 'ignore' });
  const exited = once(child, 'exit');
  const url = Object.assign(target, { port }).href;
  async function stop(): Promise<void> {
    child.kill('SIGKILL');
    await exited;
    await rm(folder, { recursive: true });
  }
  await eventually(() => query(url, 'SELECT')).catch((error) => stop().then(() => Promise.reject(error)));
  return { url, stop };
}
