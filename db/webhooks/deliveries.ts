import { Batcher } from '../batcher.ts';
import type { Sql } from '../database.ts';
import { timed } from '../sql.ts';

export type DeliveryStatus = 'pending' | 'succeeded' | 'dead';

export interface StoredDelivery {
  id: string;
  endpoint_id: string;
  order_id: string;
  seq: number;
  event_type: string;
  status: DeliveryStatus;
  attempts: { at: string; status: number | null; error: string | null }[];
  /** Null while it is held, being sent or finished. */
  due_at: Date | null;
  created_at: Date;
  failing: boolean;
  waits_for: (typeof deliveryWaits)[number] | null;
  /** The first pending delivery of its order to its endpoint, if that is an earlier one. */
  behind: { id: string; event_type: string } | null;
}

export const deliveryWaits = ['answer', 'endpoint', 'earlier_delivery', 'retry', 'worker'] as const;

/** SQL for a delivery that is still being tried, and whose last attempt failed. */
export const FAILING = "(status = 'pending' AND attempts -> -1 ->> 'error' IS NOT NULL)";

/** A worker's right to one attempt. It is valid for as long as the stored delivery has the same `claims`. */
export interface ClaimedDelivery {
  id: string;
  order_id: string;
  seq: number;
  claims: number;
  failures: number;
}

export interface DeliveryOutcome extends Pick<ClaimedDelivery, 'id' | 'claims' | 'failures'> {
  status: DeliveryStatus;
  retry_in_ms?: number;
  /** The HTTP status. */
  answer?: number;
  error?: string;
}

const EVENTS_AT_ONCE = 1000;

/** Moves an endpoint's cursor on, making its deliveries in the same step. Resolves to whether it is still behind. */
export async function queueDeliveries(sql: Sql, endpointId: string): Promise<boolean> {
  const query = timed('SELECT waybill.queue_deliveries($1, $2) AS behind');
  return (await sql.query<{ behind: boolean }>(query, [endpointId, EVENTS_AT_ONCE])).rows[0]?.behind === true;
}

export async function claimDeliveries(
  sql: Sql,
  endpointId: string,
  slots: number,
  leaseMs: number,
): Promise<ClaimedDelivery[]> {
  const query = timed('SELECT id, order_id, seq, claims, failures FROM waybill.claim_deliveries($1, $2, $3)');
  return (await sql.query<ClaimedDelivery>(query, [endpointId, slots, leaseMs])).rows;
}

/** Makes claimed deliveries due again, with no attempt counted. */
export async function giveBackDeliveries(sql: Sql, deliveries: ClaimedDelivery[]): Promise<void> {
  await sql.query(
    timed(`UPDATE waybill.webhook_deliveries d SET due_at = d.claimed_at, claimed_at = NULL
           FROM unnest($1::bigint[], $2::integer[]) AS held (id, claims)
           WHERE (d.id, d.claims) = (held.id, held.claims) AND d.claimed_at IS NOT NULL`),
    [deliveries.map(({ id }) => id), deliveries.map(({ claims }) => claims)],
  );
}

/**
 * Returns a function that records an endpoint's outcomes, and frees each order's next delivery. Outcomes that arrive
 * together share one write.
 */
export function deliveryRecorder(sql: Sql, endpointId: string): (outcome: DeliveryOutcome) => Promise<void> {
  const batcher = new Batcher<DeliveryOutcome, undefined>(async (outcomes) => {
    await sql.query(timed('SELECT waybill.record_deliveries($1, $2)'), [endpointId, JSON.stringify(outcomes)]);
    return outcomes.map(() => undefined);
  });
  return (outcome) => batcher.add(outcome);
}

export async function resendDelivery(sql: Sql, id: string): Promise<void> {
  await sql.query('SELECT waybill.resend_delivery($1)', [id]);
}

/** Ends the backoff of an endpoint's deliveries. */
export async function hastenDeliveries(sql: Sql, endpointId: string): Promise<void> {
  await sql.query(
    'UPDATE waybill.webhook_deliveries SET due_at = now() WHERE endpoint_id = $1 AND due_at > now() AND claimed_at IS NULL',
    [endpointId],
  );
}

export interface DeliveryQuery {
  id?: string;
  endpoint_id?: string;
  order_id?: string;
  status?: DeliveryStatus;
  failing?: boolean;
  after?: string;
  limit: number;
}

/** Newest first. */
export async function listDeliveries(sql: Sql, query: DeliveryQuery): Promise<StoredDelivery[]> {
  const { id, endpoint_id, order_id, status, failing, after, limit } = query;
  const { rows } = await sql.query<StoredDelivery>(
    `SELECT id, endpoint_id, order_id, seq, event_type, status, attempts, created_at,
            CASE WHEN claimed_at IS NULL THEN due_at END AS due_at, ${FAILING} AS failing,
            CASE WHEN status <> 'pending' THEN NULL
                 WHEN claimed_at IS NOT NULL AND due_at > now() THEN 'answer'
                 WHEN NOT (SELECT enabled FROM waybill.webhook_endpoints WHERE id = d.endpoint_id) THEN 'endpoint'
                 WHEN due_at IS NULL THEN 'earlier_delivery' WHEN due_at > now() THEN 'retry' ELSE 'worker'
            END AS waits_for,
            (SELECT json_build_object('id', id::text, 'event_type', event_type) FROM waybill.webhook_deliveries
             WHERE d.status = 'pending' AND (order_id, endpoint_id) = (d.order_id, d.endpoint_id) AND seq < d.seq
               AND finished_at IS NULL
             ORDER BY seq LIMIT 1) AS behind
     FROM waybill.webhook_deliveries d
     WHERE ($1::bigint IS NULL OR id = $1) AND ($2::uuid IS NULL OR endpoint_id = $2)
       AND ($3::uuid IS NULL OR order_id = $3) AND ($4::text IS NULL OR status = $4) AND ($5::bigint IS NULL OR id < $5)
       AND ${failing === undefined ? 'true' : failing ? FAILING : `NOT ${FAILING}`}
     ORDER BY id DESC LIMIT $6`,
    [id, endpoint_id, order_id, status, after, limit],
  );
  return rows;
}
