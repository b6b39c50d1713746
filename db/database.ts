import type pg from 'pg';
import { Clock } from './clock.ts';
import { entities } from './entities/index.ts';
import { DamagedOrders } from './log/damage.ts';
import { migrations } from './migrations/index.ts';
import { createPool, refuseOtherParsers } from './pool.ts';
import type { Sql } from './sql.ts';
import { tlsAdvice } from './tls.ts';
import { DataSource } from './typeorm.ts';

export type { Sql };

/** How far a database has been migrated. */
export interface Schema {
  format: number;
  /** The database is an earlier release's, and this release has migrations still to run on it. */
  isEarlier: boolean;
  /** An upgrade was stopped before it had checked every order's row. */
  hasStaleRows: boolean;
}

/**
 * Gives each Citus worker one connection, and so one snapshot, and passes `SET LOCAL` on to it. No effect without
 * Citus.
 */
const ON_WORKERS_TOO =
  'SET LOCAL citus.max_adaptive_executor_pool_size = 1; SET LOCAL citus.propagate_set_commands = local';

/** One pool, shared by TypeORM (migrations, entities, admin queries) and by the SQL of the hot path. */
export class Database {
  /** Set for a command that only reads, which takes the schema as it finds it. */
  reading?: Schema;
  readonly clock: Clock;
  readonly damaged: DamagedOrders = new DamagedOrders(this);

  private constructor(
    readonly pool: pg.Pool,
    readonly orm: DataSource,
    private readonly ownsPool: boolean,
  ) {
    this.clock = new Clock(pool);
  }

  /** Connects to a URL, or borrows a pool, which `close` then leaves open. */
  static async open(source: string | pg.Pool, poolSize = 10): Promise<Database> {
    const ownsPool = typeof source === 'string';
    const pool = ownsPool ? createPool(source, poolSize) : source;
    try {
      await refuseOtherParsers(pool);
      return new Database(pool, await ormOn(pool).initialize(), ownsPool);
    } catch (error) {
      if (ownsPool) await pool.end();
      const advice = tlsAdvice(error);
      // Add to the message and throw the same error, so that a caller can still read its code.
      if (advice) (error as Error).message += `. ${advice}`;
      throw error;
    }
  }

  /** Commits when `work` resolves and rolls back when it throws. */
  transaction<T>(work: (sql: pg.PoolClient) => Promise<T>): Promise<T> {
    return this.within('READ COMMITTED', work);
  }

  /**
   * Every query of `work` sees the database as it was at the first query. On Citus, each node has a snapshot of its
   * own.
   */
  snapshot<T>(work: (sql: pg.PoolClient) => Promise<T>): Promise<T> {
    return this.within('REPEATABLE READ READ ONLY', work, ON_WORKERS_TOO);
  }

  private async within<T>(isolation: string, work: (sql: pg.PoolClient) => Promise<T>, settings = ''): Promise<T> {
    const client = await this.pool.connect();
    let broken = false;
    const markBroken = (): void => void (broken = true);
    client.on('error', markBroken);
    try {
      // A frozen process must not keep its locks.
      await client.query(
        `BEGIN ISOLATION LEVEL ${isolation}; SET LOCAL idle_in_transaction_session_timeout = '30s'; ${settings}`,
      );
      const result = await work(client);
      await client.query('COMMIT');
      return result;
    } catch (error) {
      await client.query('ROLLBACK').catch(markBroken);
      throw error;
    } finally {
      client.off('error', markBroken);
      client.release(broken);
    }
  }

  async close(): Promise<void> {
    if (this.ownsPool && !this.pool.ending) await this.pool.end();
  }
}

function ormOn(pool: pg.Pool): DataSource {
  // TypeORM takes no pool, only a driver to make one with.
  const driver = {
    Pool: function Pool(): pg.Pool {
      return pool;
    },
  };
  return new DataSource({
    type: 'postgres',
    driver,
    schema: 'waybill',
    entities,
    migrations,
    installExtensions: false,
  });
}
