import type { Sql } from '../database.ts';

export interface Milestone {
  order_id: string;
  type: string;
  occurred_at: Date;
  reason: string | null;
  shop_id: string | null;
}

/**
 * What an export needs of these orders' events: the last of each type, in sequence. An order may have moved on since it
 * was read, so later versions are left out, and so are hooks' outcomes.
 */
export async function readMilestones(sql: Sql, orders: { id: string; version: number }[]): Promise<Milestone[]> {
  const { rows } = await sql.query<Milestone>(
    `SELECT e.order_id, e.type, e.occurred_at, p.data ->> 'reason' AS reason, e.data ->> 'shop_id' AS shop_id
     FROM (
       SELECT DISTINCT ON (order_id, type) order_id, seq, type, occurred_at, data FROM waybill.events
       WHERE order_id = ANY ($1::uuid[]) AND version <= ($2::integer[])[array_position($1::uuid[], order_id)]
         AND CASE WHEN type LIKE 'inbound.%' THEN data ->> 'shop_id' IS NOT NULL ELSE type NOT LIKE 'hook.%' END
       ORDER BY order_id, type, seq DESC
     ) e LEFT JOIN waybill.personal_data p USING (order_id, seq)
     ORDER BY e.order_id, e.seq`,
    [orders.map(({ id }) => id), orders.map(({ version }) => version)],
  );
  return rows;
}
