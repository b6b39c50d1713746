import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { SUPERUSER } from './cluster.ts';
import { HOST } from './server.ts';

const DATABASE = 'waybill';
/** Any number would do: nothing else takes advisory locks in the maintenance database. */
const LOCK = 1;
/** `cannot_connect_now`: the server is recovering from a crash of one of its processes. */
const RECOVERING = '57P03';

/**
 * One process's use of the server, held as a shared advisory lock on a connection of its own. The lock goes with the
 * process, however that ends, so the server always knows who still needs it.
 */
export class Presence {
  readonly lost: Promise<void>;

  private constructor(
    readonly url: string,
    private readonly client: pg.Client,
  ) {
    this.lost = new Promise((resolve) => client.once('end', resolve));
  }

  static async announce(port: number, password: string): Promise<Presence> {
    const urlOf = (database: string): string =>
      `postgres://${SUPERUSER}:${password}@${HOST}:${port}/${database}?sslmode=disable`;
    const client = await connect(urlOf('postgres'));
    const presence = new Presence(urlOf(DATABASE), client);
    try {
      await client.query('SELECT pg_advisory_lock_shared($1)', [LOCK]);
      const found = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
      if (found.rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE}`);
      return presence;
    } catch (error) {
      await client.end();
      throw error;
    }
  }

  /** Gives up this use, and tells whether it was the last. */
  async withdraw(): Promise<boolean> {
    try {
      await this.client.query('SELECT pg_advisory_unlock_shared($1)', [LOCK]);
      const { rows } = await this.client.query<{ last: boolean }>('SELECT pg_try_advisory_xact_lock($1) AS last', [
        LOCK,
      ]);
      return rows[0]?.last === true;
    } finally {
      await this.client.end();
    }
  }
}

async function connect(url: string): Promise<pg.Client> {
  for (let attempt = 1; ; attempt++) {
    // A broken connection also emits 'end', which is what `lost` reports.
    const client = new pg.Client(url).on('error', () => undefined);
    try {
      await client.connect();
      return client;
    } catch (error) {
      if ((error as pg.DatabaseError).code !== RECOVERING || attempt === 300) throw error;
      await sleep(100);
    }
  }
}
