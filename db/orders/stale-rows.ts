import type { Database, Sql } from '../database.ts';

/** How far the rows that a migration left stale have been folded again. */
interface StaleRows<Notes> {
  after: string | null;
  /** The counts that the folding had gathered up to that order. */
  notes: Notes | null;
}

/** Undefined when no stale row is left. */
export async function findStaleRows<Notes>(sql: Sql): Promise<StaleRows<Notes> | undefined> {
  return (await sql.query<StaleRows<Notes>>('SELECT after, notes FROM waybill.stale_rows')).rows[0];
}

/**
 * Waits for an older process's writes to end. One that was already waiting on the migration's locks still goes through.
 */
export function awaitEarlierWrites(database: Database): Promise<unknown> {
  return database.transaction((sql) => sql.query('LOCK waybill.order_names, waybill.orders IN SHARE MODE'));
}

export async function markRefreshedUpTo(sql: Sql, id: string, notes: object): Promise<void> {
  const text = 'UPDATE waybill.stale_rows SET after = $1, notes = $2 WHERE after IS NULL OR after < $1';
  await sql.query(text, [id, JSON.stringify(notes)]);
}

export async function markAllRefreshed(sql: Sql): Promise<void> {
  await sql.query('DELETE FROM waybill.stale_rows');
}
