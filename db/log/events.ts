import { awaitCommits, type Place } from '../citus/commits.ts';
import type { Sql } from '../database.ts';

/** An event as it is stored: `data` and `personal` are the text that was signed, and bytes are in hex. */
export interface StoredEvent {
  order_id: string;
  seq: number;
  id: string;
  version: number;
  format: number;
  type: string;
  occurred_at: Date;
  recorded_at: Date;
  actor: string;
  request_id: string | null;
  trace: string | null;
  data: string;
  personal_digest: string | null;
  key_id: string;
  signature: string;
  salt: string | null;
  personal: string | null;
}

/** All of an event but `data` and `personal`, which may be large. */
export const ENVELOPE_COLUMNS = `
  e.order_id, e.seq, e.id, e.version, e.format, e.type, e.occurred_at, e.recorded_at, e.actor, e.request_id, e.trace,
  encode(e.personal_digest, 'hex') AS personal_digest, e.key_id, encode(e.signature, 'hex') AS signature,
  encode(p.salt, 'hex') AS salt`;

/** The events at the given places, in the order given, whatever their size. A place without one gives `undefined`. */
export async function findEvents(sql: Sql, places: Place[]): Promise<(StoredEvent | undefined)[]> {
  const events = await readPlaces(sql, places);
  const missing = places.filter((_, index) => !events[index]);
  return (await awaitCommits(sql, missing)) ? readPlaces(sql, places) : events;
}

/**
 * An event with all that is needed to verify it alone: the previous event's signature, and its countersignature if it
 * has one.
 */
export interface SignedEvent extends StoredEvent {
  previous: string | null;
  countersignature: { key_id: string; signature: string } | null;
}

const SIGNED_COLUMNS = `${ENVELOPE_COLUMNS}, e.data::text,
  (SELECT encode(b.signature, 'hex') FROM waybill.events b WHERE b.order_id = e.order_id AND b.seq = e.seq - 1) AS previous,
  (SELECT json_build_object('key_id', c.key_id, 'signature', encode(c.signature, 'hex'))
   FROM waybill.countersignatures c WHERE c.order_id = e.order_id AND c.seq = e.seq) AS countersignature`;

/**
 * As `findEvents`, with what is needed to verify each event before acting on it. It does not wait for Citus's commits,
 * so pass only places that were read from the order's own shard.
 */
export function findSignedEvents(sql: Sql, places: Place[]): Promise<(SignedEvent | undefined)[]> {
  return selectAt(sql, `${SIGNED_COLUMNS}, p.data::text AS personal`, places);
}

/** As `findSignedEvents` for one event, without its personal part, which may be megabytes. */
export async function findSignedLasting(sql: Sql, place: Place): Promise<SignedEvent | undefined> {
  return (await selectAt<SignedEvent>(sql, `${SIGNED_COLUMNS}, NULL AS personal`, [place]))[0];
}

export function readPlaces(sql: Sql, places: Place[]): Promise<(StoredEvent | undefined)[]> {
  return selectAt(sql, `${ENVELOPE_COLUMNS}, e.data::text, p.data::text AS personal`, places);
}

/** As `findEvents`, for their ids alone. */
export async function findEventIds(sql: Sql, places: Place[]): Promise<(string | undefined)[]> {
  await awaitCommits(sql, places);
  return (await selectAt<Place & { id: string }>(sql, 'e.order_id, e.seq, e.id', places)).map((event) => event?.id);
}

/**
 * Selects columns of the event `e` and its personal data `p` at each place. `columns` must include `order_id` and
 * `seq`.
 */
export async function selectAt<Row extends Place>(
  sql: Sql,
  columns: string,
  places: Place[],
): Promise<(Row | undefined)[]> {
  if (places.length === 0) return [];
  const { rows } = await sql.query<Row>(
    `SELECT ${columns} FROM waybill.events e LEFT JOIN waybill.personal_data p USING (order_id, seq)
     JOIN unnest($1::uuid[], $2::integer[]) AS wanted (order_id, seq) USING (order_id, seq)`,
    [places.map(({ order_id }) => order_id), places.map(({ seq }) => seq)],
  );
  const found = new Map(rows.map((event) => [`${event.order_id}/${event.seq}`, event]));
  return places.map(({ order_id, seq }) => found.get(`${order_id}/${seq}`));
}

/** How far an order's log reaches, from its first and last events. */
export async function readLogSpan(sql: Sql, orderId: string): Promise<{ since: Date; version: number } | undefined> {
  const { rows } = await sql.query<{ since: Date; version: number }>(
    `SELECT (SELECT recorded_at FROM waybill.events WHERE order_id = $1 ORDER BY seq LIMIT 1) AS since, version
     FROM waybill.events WHERE order_id = $1 ORDER BY seq DESC LIMIT 1`,
    [orderId],
  );
  return rows[0];
}

/**
 * Whether the log has the order's erasure. A transition to a state named "erased" has the same type, but has `event` in
 * its data.
 */
export async function isErased(sql: Sql, orderId: string): Promise<boolean> {
  const { rows } = await sql.query(
    `SELECT 1 FROM waybill.events
     WHERE order_id = $1 AND CASE WHEN type = 'order.erased' THEN data -> 'event' IS NULL END LIMIT 1`,
    [orderId],
  );
  return rows.length > 0;
}

/** Whether the order's row has got as far as this event. The two are written together, on one shard. */
export async function hasReached(sql: Sql, { order_id, seq }: Place): Promise<boolean> {
  const { rows } = await sql.query<{ seq: unknown }>(
    "SELECT progress -> 'seq' AS seq FROM waybill.orders WHERE id = $1",
    [order_id],
  );
  return Number(rows[0]?.seq) >= seq;
}
