import type { Sql } from '../database.ts';

export interface RetainedOrder {
  id: string;
  placed_at: Date;
}

/** Finished orders that were placed by `time` and are not known to be erased, the oldest first. */
export async function listRetained(
  sql: Sql,
  time: Date,
  after: RetainedOrder | undefined,
  limit: number,
): Promise<RetainedOrder[]> {
  const { rows } = await sql.query<RetainedOrder>(
    `SELECT id, placed_at FROM waybill.orders
     WHERE finished AND is_erased IS NULL AND placed_at <= $1 AND (placed_at, id) > ($2, $3)
     ORDER BY placed_at, id LIMIT $4`,
    [time, after?.placed_at ?? '-infinity', after?.id ?? '00000000-0000-0000-0000-000000000000', limit],
  );
  return rows;
}

/**
 * Which of these orders have had no event since `time`, each with its last `seq`. The events of hooks, deliveries and
 * erasure do not count.
 */
export async function listQuiet(sql: Sql, ids: string[], time: Date): Promise<{ id: string; seq: number }[]> {
  if (ids.length === 0) return [];
  const { rows } = await sql.query<{ id: string; seq: number }>(
    `SELECT order_id AS id, max(seq) AS seq FROM waybill.events WHERE order_id = ANY ($1) GROUP BY order_id
     HAVING bool_and(occurred_at <= $2 OR type LIKE 'hook.%' OR type LIKE 'inbound.%' OR (type = 'order.erased' AND data -> 'to' IS NULL))`,
    [ids, time],
  );
  return rows;
}
