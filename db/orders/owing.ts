import type { Sql } from '../database.ts';

/** Counts the orders with money to collect (1) or to refund (-1). It reads only a partial index. */
export async function countOwing(sql: Sql, owing: 1 | -1): Promise<number> {
  const { rows } = await sql.query<{ count: number }>(
    'SELECT count(*)::integer AS count FROM waybill.orders WHERE owing = $1',
    [owing],
  );
  return rows[0]?.count ?? 0;
}

/**
 * The parts of those orders' records that give their balances. An order larger than `mostBytes` is not read, and gives
 * null.
 */
export async function readOwing(
  sql: Sql,
  owing: 1 | -1,
  { limit, mostBytes }: { limit: number; mostBytes: number },
): Promise<(object | null)[]> {
  const { rows } = await sql.query<{ record: object | null }>(
    `SELECT CASE WHEN pg_column_size(contents) + pg_column_size(progress) <= $3 THEN json_build_object(
              'contents', json_build_object('total', contents -> 'total', 'currency', contents -> 'currency'),
              'progress', progress::jsonb - 'shipments' - 'returns') END AS record
     FROM waybill.orders WHERE owing = $1 LIMIT $2`,
    [owing, limit, mostBytes],
  );
  return rows.map(({ record }) => record);
}
