import type { Sql } from '../database.ts';

/** The fields of an event that say which hooks ran, and for which goods. Each is null where the event lacks it. */
export interface TrailEvent {
  seq: number;
  type: string;
  hooks: string[] | null;
  hook_shipments: (number | null)[] | null;
  hook_id: string | null;
  attempts: number | null;
  shipment: number | null;
  /** A transition's state, or the shipment that a new one was split off. */
  from: string | number | null;
  to: string | null;
  replaces: number | null;
  imported: true | null;
}

/** An order's events that queue or end a hook, begin a shipment, or were imported: oldest first. No result is read. */
export async function readHookTrail(sql: Sql, orderId: string): Promise<TrailEvent[]> {
  const { rows } = await sql.query<TrailEvent>(
    `SELECT e.seq, e.type, d.* FROM waybill.events e, json_to_record(e.data) AS d (
       hooks json, hook_shipments json, hook_id json, attempts json, shipment json, "from" json, "to" json,
       replaces json, imported json)
     WHERE e.order_id = $1
       AND (e.type IN ('hook.succeeded', 'hook.skipped', 'shipment.created') OR d.hooks IS NOT NULL OR d.imported IS NOT NULL)
     ORDER BY e.seq`,
    [orderId],
  );
  return rows;
}
