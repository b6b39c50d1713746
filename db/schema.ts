import { refuseWorker } from './citus/cluster.ts';
import type { Database, Schema, Sql } from './database.ts';
import { findStaleRows } from './orders/stale-rows.ts';

export class DatabaseTooNew extends Error {
  constructor(unknown: string[]) {
    super(`The database was migrated by a newer Waybill (${unknown.join(', ')}). Upgrade Waybill to open it.`);
  }
}

/**
 * Reads how far the database has been migrated, and writes nothing. Undefined if Waybill has never migrated it. Throws
 * if this release cannot open it.
 */
export async function readSchema(database: Database): Promise<Schema | undefined> {
  const { pool, orm } = database;
  await refuseWorker(pool);
  if (!(await hasTable(pool, 'migrations'))) return undefined;
  const executed = await readMigrations(database);
  // Each format after the first begins with a migration that is named for it, such as FormatTwo.
  const format = 1 + executed.filter((name) => name.startsWith('Format')).length;
  return {
    format,
    isEarlier: executed.length < orm.migrations.length,
    hasStaleRows: format > 1 && (await findStaleRows(pool)) !== undefined,
  };
}

/** The names of the migrations that have run. Throws if one is a newer release's. */
export async function readMigrations(database: Database): Promise<string[]> {
  const query = { text: 'SELECT name FROM waybill.migrations', query_timeout: 5000 };
  const executed = (await database.pool.query<{ name: string }>(query)).rows.map(({ name }) => name);
  refuseUnknownMigrations(database, executed);
  return executed;
}

export function refuseUnknownMigrations({ orm }: Database, executed: string[]): void {
  const known = new Set(orm.migrations.map(({ name }) => name));
  const unknown = executed.filter((name) => !known.has(name));
  if (unknown.length > 0) throw new DatabaseTooNew(unknown);
}

export async function hasTable(sql: Sql, name: string): Promise<boolean> {
  const text = "SELECT FROM pg_tables WHERE schemaname = 'waybill' AND tablename = $1";
  return (await sql.query(text, [name])).rowCount === 1;
}
