import type { Sql } from '../database.ts';
import { SENDER } from './inbound-deliveries.ts';

// A shop's deliveries that failed without an order. No order needs attention for them, so they are counted by themselves.

const UNREAD = "status = 'failed' AND order_id IS NULL AND source <> 'stripe'";

export interface UnreadOrder {
  id: string;
  /** The shop's name. */
  source: string;
  reference: string | null;
  error: string | null;
}

/** Several deliveries of one order count once. */
export async function countUnreadOrders(sql: Sql): Promise<number> {
  const { rows } = await sql.query<{ count: number }>(
    `SELECT count(DISTINCT ${SENDER} || ' ' || coalesce(reference, id::text))::integer AS count
     FROM waybill.inbound_deliveries WHERE ${UNREAD}`,
  );
  return rows[0]?.count ?? 0;
}

/** The unread orders that no alert has named yet. */
export async function listUnannouncedOrders(sql: Sql, limit: number): Promise<UnreadOrder[]> {
  const { rows } = await sql.query<UnreadOrder>(
    `SELECT id, ${SENDER} AS source, reference, left(error, 500) AS error FROM waybill.inbound_deliveries
     WHERE ${UNREAD} AND NOT announced ORDER BY id LIMIT $1`,
    [limit],
  );
  return rows;
}

export async function markOrdersAnnounced(sql: Sql, orders: UnreadOrder[], pauseMs: number): Promise<void> {
  await sql.query(
    `WITH announced AS (UPDATE waybill.inbound_deliveries SET announced = true WHERE id = ANY ($1))
     UPDATE waybill.alert_pauses SET ends_at = now() + $2 * interval '1 ms' WHERE alert = 'unread_orders'`,
    [orders.map(({ id }) => id), pauseMs],
  );
}
