import type { Sql } from '../database.ts';
import type { OrderName } from '../rows.ts';

export type InboundStatus = 'pending' | 'applied' | 'failed' | 'dismissed';

export interface InboundRow {
  id: string;
  source: string;
  /** Null for a delivery from Stripe. */
  shop: string | null;
  topic: string;
  reference: string | null;
  order_id: string | null;
  status: InboundStatus;
  error: string | null;
  received_at: Date;
  has_body: boolean;
  dismissed_by: string | null;
  dismissed_at: Date | null;
  restored_by: string | null;
  restored_at: Date | null;
}

export interface StoredInbound extends InboundRow {
  body: Buffer | null;
}

export interface InboundOutcome {
  status: InboundStatus;
  order_id?: string;
  reference?: string;
  error?: string;
  awaited?: OrderName;
  /** Stripe's id for the payment that the delivery reports. */
  payment?: string;
  forgetBody?: boolean;
  /** The delivery's shop is turned off. It is tried again when the shop is turned on. */
  postponed?: boolean;
}

/**
 * SQL for the name of a delivery's shop, or `stripe`. Earlier releases had one shop of each source, and recorded only
 * the source.
 */
export const SENDER = 'coalesce(shop, source)';
const COLUMNS = `id, source, coalesce(shop, nullif(source, 'stripe')) AS shop, topic, reference, order_id, status, error,
  received_at, body IS NOT NULL AS has_body, dismissed_by, dismissed_at, restored_by, restored_at`;
/** Longer than applying a delivery takes, its gates included. */
const LEASE = "interval '10 seconds'";

/** Commits the delivery and returns it, or returns the one that had this digest before. */
export async function storeInbound(
  sql: Sql,
  {
    id,
    digest,
    source,
    shop,
    topic,
    body,
  }: Pick<StoredInbound, 'id' | 'source' | 'shop' | 'topic' | 'body'> & { digest: string },
): Promise<StoredInbound> {
  // A server that defaults to asynchronous commit could lose what has been acknowledged.
  const { rows } = await sql.query<StoredInbound>(
    `INSERT INTO waybill.inbound_deliveries (id, digest, source, topic, body, shop, due_at)
     SELECT $1, $2, $3, $4, $5, $6, now() + ${LEASE}
     WHERE current_setting('synchronous_commit') <> 'off' OR set_config('synchronous_commit', 'on', true) = 'on'
     ON CONFLICT (digest) DO UPDATE SET digest = excluded.digest
     RETURNING ${COLUMNS}, body`,
    [id, digest, source, topic, body, shop],
  );
  return rows[0] as StoredInbound;
}

export async function findInbound(sql: Sql, id: string): Promise<StoredInbound | undefined> {
  const text = `SELECT ${COLUMNS}, body FROM waybill.inbound_deliveries WHERE id = $1`;
  return (await sql.query<StoredInbound>(text, [id])).rows[0];
}

/** Newest first. */
export async function listInbound(
  sql: Sql,
  {
    status,
    order_id,
    shop,
    after,
    limit,
  }: { status?: InboundStatus; order_id?: string; shop?: string; after?: string; limit: number },
): Promise<InboundRow[]> {
  const { rows } = await sql.query<InboundRow>(
    `SELECT ${COLUMNS} FROM waybill.inbound_deliveries
     WHERE ($1::text IS NULL OR status = $1) AND ($2::uuid IS NULL OR order_id = $2) AND ($3::uuid IS NULL OR id < $3)
       AND ($5::text IS NULL OR (${SENDER} = $5 AND source <> 'stripe'))
     ORDER BY id DESC LIMIT $4`,
    [status, order_id, after, limit, shop],
  );
  return rows;
}

/**
 * Records an attempt's outcome. An outcome without an order never replaces one that has an order, since that attempt
 * merely ran before the order existed.
 */
export async function settleInbound(sql: Sql, id: string, outcome: InboundOutcome): Promise<void> {
  const { status, order_id, reference, error, awaited, payment, forgetBody = false, postponed = false } = outcome;
  await sql.query(
    `UPDATE waybill.inbound_deliveries
     SET status = $2, order_id = $3, reference = coalesce($4, reference), error = $5, awaited_by = $6,
         awaited_name = $7, body = CASE WHEN NOT $8 THEN body END, due_at = NULL, payment = $9, postponed = $10
     WHERE id = $1 AND ($3::uuid IS NOT NULL OR (order_id IS NULL AND body IS NOT NULL))`,
    [id, status, order_id, reference, error, awaited?.kind, awaited?.name, forgetBody, payment, postponed],
  );
}

/**
 * Leases the deliveries whose attempt was cut short or put off, and those whose order has arrived since they failed.
 * `senders` are the names of shops, and `stripe`.
 */
export async function claimInbound(sql: Sql, senders: string[], limit: number): Promise<StoredInbound[]> {
  const isFree = `(due_at IS NULL OR due_at <= now()) AND ${SENDER} = ANY ($2)`;
  const { rows } = await sql.query<StoredInbound>(
    `UPDATE waybill.inbound_deliveries SET due_at = now() + ${LEASE}
     WHERE ${isFree} AND (status = 'pending' OR postponed OR awaited_name IS NOT NULL) AND id = ANY (ARRAY(
       SELECT id FROM waybill.inbound_deliveries WHERE status = 'pending' AND ${isFree}
       UNION ALL
       SELECT id FROM waybill.inbound_deliveries WHERE postponed AND status = 'failed' AND shop = ANY ($2) AND ${isFree}
       UNION ALL
       SELECT d.id FROM waybill.inbound_deliveries d
       JOIN waybill.order_names n ON (n.name, n.kind) = (d.awaited_name, d.awaited_by)
       WHERE d.awaited_name IS NOT NULL AND ${isFree}
       LIMIT $1
     ))
     RETURNING ${COLUMNS}, body`,
    [limit, senders],
  );
  return rows.sort((a, b) => a.id.localeCompare(b.id));
}

/** Whether the shop has a delivery that is yet to be applied or dismissed. */
export async function hasOpenInbound(sql: Sql, shop: string): Promise<boolean> {
  const text = `SELECT FROM waybill.inbound_deliveries WHERE status IN ('pending', 'failed') AND ${SENDER} = $1 LIMIT 1`;
  return (await sql.query(text, [shop])).rowCount === 1;
}

/** The failed deliveries of an order, and those that wait for one of its names. Oldest first. */
export async function failedInboundOf(sql: Sql, orderId: string, names: string[]): Promise<StoredInbound[]> {
  const { rows } = await sql.query<StoredInbound>(
    `SELECT ${COLUMNS}, body FROM waybill.inbound_deliveries
     WHERE (status = 'failed' AND order_id = $1) OR awaited_name = ANY ($2) ORDER BY id LIMIT 100`,
    [orderId, names],
  );
  return rows;
}

/**
 * Up to 500 of a shop's failed deliveries with this topic. They are shuffled, so that those which always fail block no
 * others.
 */
export async function failedInboundWith(sql: Sql, shop: string, topic: string): Promise<StoredInbound[]> {
  const { rows } = await sql.query<StoredInbound>(
    `SELECT ${COLUMNS}, body FROM waybill.inbound_deliveries
     WHERE status = 'failed' AND shop = $1 AND topic = $2 ORDER BY random() LIMIT 500`,
    [shop, topic],
  );
  return rows;
}

export async function findOrderOfPayment(sql: Sql, payments: string[]): Promise<string | undefined> {
  const text = 'SELECT order_id FROM waybill.inbound_deliveries WHERE payment = ANY ($1) ORDER BY id LIMIT 1';
  return (await sql.query<{ order_id: string }>(text, [payments])).rows[0]?.order_id;
}

/** The ids of a shop's deliveries that have no order, and whose body has this text. */
export async function findOrderless(sql: Sql, shop: string, text: string): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>(
    `SELECT id FROM waybill.inbound_deliveries WHERE order_id IS NULL AND ${SENDER} = $1 AND position($2::bytea IN body) > 0`,
    [shop, Buffer.from(text)],
  );
  return rows.map(({ id }) => id);
}

/**
 * Finds a request to erase an order that has not arrived: by its shop and the start of its body, or by the order's
 * reference.
 */
export async function findRedaction(
  sql: Sql,
  topic: string,
  { shop, start, reference }: { shop?: string; start?: string; reference?: string },
): Promise<string | undefined> {
  const { rows } = await sql.query<{ id: string }>(
    `SELECT id FROM waybill.inbound_deliveries
     WHERE order_id IS NULL AND topic = $1 AND ((${SENDER} = $4 AND position($2::bytea IN body) = 1) OR reference = $3)
     LIMIT 1`,
    [topic, start && Buffer.from(start), reference, shop],
  );
  return rows[0]?.id;
}

export async function nameInbound(sql: Sql, id: string, reference: string): Promise<void> {
  await sql.query('UPDATE waybill.inbound_deliveries SET reference = $2 WHERE id = $1', [id, reference]);
}

/** Erases the failed and dismissed deliveries that wait for this name, for an order that was never placed. */
export async function forgetAwaiting(sql: Sql, name: string): Promise<void> {
  await sql.query(
    `UPDATE waybill.inbound_deliveries
     SET status = 'dismissed', body = NULL, error = NULL, awaited_by = NULL, awaited_name = NULL
     WHERE awaited_name = $1 AND status IN ('failed', 'dismissed')`,
    [name],
  );
}
