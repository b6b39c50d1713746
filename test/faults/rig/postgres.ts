import { appendFile, cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createClusterIfMissing, SUPERUSER } from '../../../db/embedded/cluster.ts';
import { prepareFolder, type Folder } from '../../../db/embedded/folder.ts';
import { ensureRunning, findServer, stopServer } from '../../../db/embedded/server.ts';
import { query } from '../../support/database.ts';
import { eventually } from '../../support/eventually.ts';

const PASSWORD = 'guards-only-a-test';

/** A PostgreSQL of a test's own, which it may crash. Unlike the embedded one, nothing starts it again unasked. */
export class Postgres {
  port = 0;

  private constructor(private readonly folder: Folder) {}

  static async create(): Promise<Postgres> {
    const postgres = new Postgres(await newFolder());
    await createClusterIfMissing(postgres.folder, PASSWORD);
    await postgres.start();
    return postgres;
  }

  get url(): string {
    return `postgres://${SUPERUSER}:${PASSWORD}@127.0.0.1:${this.port}/postgres`;
  }

  async start(): Promise<void> {
    this.port = await ensureRunning(this.folder);
  }

  /** An immediate shutdown: no checkpoint and no goodbye, so the next start recovers from the WAL. */
  async crash(): Promise<void> {
    const server = await findServer(this.folder);
    if (server) process.kill(server.pid, 'SIGQUIT');
    await eventually(async () => {
      if (await findServer(this.folder)) throw new Error('PostgreSQL is still running');
    });
  }

  async configure(setting: string, value: string): Promise<void> {
    await query(this.url, `ALTER SYSTEM SET ${setting} = '${value}'`);
    await query(this.url, 'SELECT pg_reload_conf()');
    await this.until(`current_setting('${setting}') = '${value}'`);
  }

  /** From here on, no commit is acknowledged before the standby has it on disk. */
  async addSynchronousStandby(): Promise<Postgres> {
    const standby = new Postgres(await newFolder());
    await stopServer(this.folder);
    const { cluster } = standby.folder;
    await cp(this.folder.cluster, cluster, { recursive: true });
    await this.start();
    await writeFile(path.join(cluster, 'standby.signal'), '');
    await appendFile(path.join(cluster, 'postgresql.auto.conf'), `primary_conninfo = '${this.url}'\n`);
    await standby.start();
    await this.configure('synchronous_standby_names', '*');
    await this.until(`EXISTS (SELECT FROM pg_stat_replication WHERE sync_state = 'sync')`);
    return standby;
  }

  async promote(): Promise<void> {
    await query(this.url, 'SELECT pg_promote()');
  }

  /** Ends it, and removes its data. */
  async drop(): Promise<void> {
    await this.crash();
    await stopServer(this.folder);
    await rm(this.folder.root, { recursive: true, force: true });
  }

  private until(condition: string): Promise<void> {
    return eventually(async () => {
      if ((await query(this.url, `SELECT WHERE ${condition}`)).length === 0) throw new Error(`Not yet: ${condition}`);
    });
  }
}

async function newFolder(): Promise<Folder> {
  return prepareFolder(await mkdtemp(path.join(tmpdir(), 'waybill-faults-')));
}
