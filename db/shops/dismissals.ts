import type { Sql } from '../database.ts';

/**
 * Dismisses a failed delivery, if its order is still `orderId`. Returns whether it did. A delivery without an order
 * keeps its body and the name that it waits for, but loses its error, as it did in earlier releases.
 */
export async function dismissInbound(sql: Sql, id: string, orderId: string | null, actor: string): Promise<boolean> {
  const { rowCount } = await sql.query(
    `UPDATE waybill.inbound_deliveries
     SET status = 'dismissed', error = CASE WHEN order_id IS NOT NULL THEN error END, postponed = false,
         dismissed_by = $3, dismissed_at = now(), restored_by = NULL, restored_at = NULL
     WHERE id = $1 AND status = 'failed' AND order_id IS NOT DISTINCT FROM $2`,
    [id, orderId, actor],
  );
  return rowCount === 1;
}

export async function restoreInbound(sql: Sql, id: string, actor: string): Promise<void> {
  await sql.query(
    `UPDATE waybill.inbound_deliveries SET restored_by = $2, restored_at = now()
     WHERE id = $1 AND dismissed_at IS NOT NULL AND restored_at IS NULL`,
    [id, actor],
  );
}

/** The order that has the name which this delivery waits for. */
export async function findAwaitedOrder(sql: Sql, id: string): Promise<string | undefined> {
  const { rows } = await sql.query<{ order_id: string }>(
    `SELECT n.order_id FROM waybill.inbound_deliveries d
     JOIN waybill.order_names n ON (n.name, n.kind) = (d.awaited_name, d.awaited_by) WHERE d.id = $1`,
    [id],
  );
  return rows[0]?.order_id;
}

/**
 * Dismissed deliveries without an order. Their bodies need erasing separately, since no order's erasure reaches them.
 */
const ORDERLESS = "status = 'dismissed' AND order_id IS NULL AND body IS NOT NULL";

export async function eraseDismissedBody(sql: Sql, id: string): Promise<void> {
  await sql.query(`UPDATE waybill.inbound_deliveries SET body = NULL WHERE id = $1 AND ${ORDERLESS}`, [id]);
}

/** Erases at most `limit` bodies, `days` after their dismissal, and says how many. */
export async function pruneDismissedBodies(sql: Sql, days: number, limit: number): Promise<number> {
  const isDue = `${ORDERLESS} AND dismissed_at < now() - $1 * interval '24 hours'`;
  const { rowCount } = await sql.query(
    `UPDATE waybill.inbound_deliveries SET body = NULL
     WHERE ${isDue} AND id = ANY (ARRAY(SELECT id FROM waybill.inbound_deliveries WHERE ${isDue} LIMIT $2))`,
    [days, limit],
  );
  return rowCount ?? 0;
}
