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

/** Gives those of the orders that no other worker claimed first. The ids come sorted, so two claims cannot deadlock. */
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

/** Notes which of the orders that were polled `failed`. Only a change is written. */
export async function markFailedPolls(sql: Sql, polled: string[], failed: string[]): Promise<void> {
  await sql.query(
    `UPDATE waybill.tracking_polls SET failed = NOT failed WHERE order_id = ANY ($1) AND failed <> (order_id = ANY ($2))`,
    [polled, failed],
  );
}

/** Forgets the orders that have nothing in transit, so one that has again is polled at once. */
export async function prunePolls(sql: Sql): Promise<void> {
  await sql.query(
    `DELETE FROM waybill.tracking_polls p
     WHERE NOT EXISTS (SELECT FROM waybill.orders o WHERE o.id = p.order_id AND o.in_transit)`,
  );
}
