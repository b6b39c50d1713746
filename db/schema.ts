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
  const { rows } = await pool.query<{ name: string }>('SELECT name FROM waybill.migrations');
  const executed = rows.map(({ name }) => name);
  refuseUnknownMigrations(database, executed);
  // Each format after the first begins with a migration that is named for it, such as FormatTwo.
  const format = 1 + executed.filter((name) => name.startsWith('Format')).length;
  return {
    format,
    isEarlier: executed.length < orm.migrations.length,
    hasStaleRows: format > 1 && (await findStaleRows(pool)) !== undefined,
  };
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
