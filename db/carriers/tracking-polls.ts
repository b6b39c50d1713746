import type { Sql } from '../database.ts';

export interface TrackingQuery {
  /** Such as `order@1`. */
  workflows: string[];
  everyMs: number;
  after: string | undefined;
  limit: number;
}

/** Orders with a shipment in transit that nobody has asked the carrier about for `everyMs`, by id. */
export async function listUnpolled(sql: Sql, { workflows, everyMs, after, limit }: TrackingQuery): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>(
    `SELECT o.id FROM waybill.orders o LEFT JOIN waybill.tracking_polls p ON p.order_id = o.id
     WHERE o.in_transit AND o.workflow || '@' || o.workflow_version = ANY ($1)
       AND (p.polled_at IS NULL OR p.polled_at <= now() - $2 * interval '1 ms') AND ($3::uuid IS NULL OR o.id > $3)
     ORDER BY o.id LIMIT $4`,
    [workflows, everyMs, after, limit],
  );
  return rows.map(({ id }) => id);
}

/**
 * Claims these orders, and returns those that no other worker claimed first. Pass sorted ids, or two claims could
 * deadlock.
 */
export async function claimPolls(sql: Sql, ids: string[], everyMs: number): Promise<string[]> {
  // Citus takes neither now() nor a parameter in the condition of an ON CONFLICT.
  const { rows } = await sql.query<{ order_id: string }>(
    `INSERT INTO waybill.tracking_polls AS p (order_id, polled_at) SELECT unnest($1::uuid[]), now()
     ON CONFLICT (order_id) DO UPDATE SET polled_at = excluded.polled_at
     WHERE excluded.polled_at - p.polled_at >= ${Number(everyMs)} * interval '1 ms'
     RETURNING order_id`,
    [ids],
  );
  return rows.map(({ order_id }) => order_id);
}

/** Records which of the `polled` orders `failed`. Only rows that change are written. */
export async function markFailedPolls(sql: Sql, polled: string[], failed: string[]): Promise<void> {
  await sql.query(
    `UPDATE waybill.tracking_polls SET failed = NOT failed WHERE order_id = ANY ($1) AND failed <> (order_id = ANY ($2))`,
    [polled, failed],
  );
}

/**
 * Deletes the polls of orders with nothing in transit. If such an order ships another parcel, it is then polled at
 * once.
 */
export async function prunePolls(sql: Sql): Promise<void> {
  await sql.query(
    `DELETE FROM waybill.tracking_polls p
     WHERE NOT EXISTS (SELECT FROM waybill.orders o WHERE o.id = p.order_id AND o.in_transit)`,
  );
}
