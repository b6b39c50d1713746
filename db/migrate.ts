import { isDistributed, refuseWorker } from './citus/cluster.ts';
import { changeShardsInTurn, fitToCitus } from './citus/distribute.ts';
import type { Database, Sql } from './database.ts';
import { isDeadlock } from './failures.ts';
import { refuseUnknownMigrations } from './schema.ts';
import { MigrationExecutor } from './typeorm.ts';

const MOST_DEADLOCKS = 10;

/** Runs the pending migrations in one transaction, and returns their names. Safe for several processes at once. */
export async function migrate(database: Database): Promise<string[]> {
  for (let deadlocks = 0; ; deadlocks++) {
    try {
      return await migrateOnce(database);
    } catch (error) {
      // A process that still uses the database takes locks in another sequence, so a deadlock is possible. Try again.
      if (!isDeadlock(error) || deadlocks === MOST_DEADLOCKS) throw error;
    }
  }
}

async function migrateOnce(database: Database): Promise<string[]> {
  const { orm } = database;
  const runner = orm.createQueryRunner();
  try {
    await runner.startTransaction('READ COMMITTED');
    const connection = (await runner.connect()) as Sql;
    await refuseWorker(connection);
    // A limit that is meant for requests would end a large migration every time. A frozen process must not keep its locks.
    await runner.query("SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = '30s'");
    // A transaction's lock, since a session's would not hold through PgBouncer.
    await runner.query("SELECT pg_advisory_xact_lock(hashtextextended('waybill.migrate', 0))");
    // Asked first, because CREATE SCHEMA IF NOT EXISTS needs a privilege even when the schema is there.
    const schemas = (await runner.query("SELECT FROM pg_namespace WHERE nspname = 'waybill'")) as unknown[];
    if (schemas.length === 0) await runner.createSchema('waybill');

    const executor = new MigrationExecutor(orm, runner);
    const earlier = (await executor.getExecutedMigrations()).map(({ name }) => name);
    refuseUnknownMigrations(database, earlier);

    const isOnCitus = await isDistributed(connection);
    if (isOnCitus) await changeShardsInTurn(connection);
    const executed = await executor.executePendingMigrations();
    if (executed.length > 0 && isOnCitus) await fitToCitus(connection);
    await runner.commitTransaction();
    return executed.map(({ name }) => name);
  } catch (error) {
    if (runner.isTransactionActive) await runner.rollbackTransaction().catch(() => undefined);
    throw error;
  } finally {
    await runner.release();
  }
}
