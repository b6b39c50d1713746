import type { Sql } from '../database.ts';

/** The shipping methods of the latest orders in each of these states. An order over `mostBytes` is not read. */
export async function listShippingMethods(
  sql: Sql,
  states: string[],
  { limit, mostBytes }: { limit: number; mostBytes: number },
): Promise<string[]> {
  const parts = states.flatMap((_, index) =>
    [true, false].map(
      (plain) => `(SELECT CASE WHEN pg_column_size(contents) <= $1 THEN contents ->> 'shipping_method' END AS name
        FROM waybill.orders WHERE state = ANY ($${index + 2}) AND plain = ${plain} ORDER BY state DESC, id DESC LIMIT ${limit})`,
    ),
  );
  const { rows } = await sql.query<{ name: string }>(
    `SELECT DISTINCT name FROM (${parts.join(' UNION ALL ')}) latest WHERE name <> ''`,
    [mostBytes, ...states.map((state) => [state])],
  );
  return rows.map(({ name }) => name);
}
