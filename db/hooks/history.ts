import type { Sql } from '../database.ts';
import { type HookQuery, listHooks, type StoredHook } from './queue.ts';

// These read only the events that say something of a hook, and of those only the fields that they need.

/** A hook's id is the order's id, which has 36 characters, then a hyphen and the hook's number. */
const NUMBER = "substr(e.data ->> 'hook_id', 38)::integer";

/** One order's hooks. Hooks that were pruned from the queue are read from the log, so that the list never shrinks. */
export async function listOrderHooks(sql: Sql, query: HookQuery & { order_id: string }): Promise<StoredHook[]> {
  // Read the queue first. A hook that is pruned between the two reads is then found twice, rather than not at all.
  const queued = await listHooks(sql, query);
  const all = new Map([...(await listPruned(sql, query)), ...queued].map((one) => [one.number, one]));
  const direction = query.newestFirst ? -1 : 1;
  return [...all.values()].sort((a, b) => direction * (a.number - b.number)).slice(0, query.limit);
}

async function listPruned(sql: Sql, query: HookQuery & { order_id: string }): Promise<StoredHook[]> {
  const { order_id, number, hook, status, after, newestFirst, limit } = query;
  const { rows } = await sql.query<StoredHook>(
    `SELECT * FROM (
       SELECT DISTINCT ON (number) e.order_id, ${NUMBER} AS number, e.data ->> 'hook' AS hook, substr(e.type, 6) AS status,
              (e.data ->> 'attempts')::integer AS attempts, NULL AS error, NULL AS due_at, e.seq AS outcome_seq,
              e.data -> 'superseded' IS NOT NULL AS superseded, json_build_object('shipment', e.data -> 'shipment') AS input
       FROM waybill.events e WHERE e.order_id = $1 AND e.type IN ('hook.succeeded', 'hook.skipped')
       ORDER BY number, e.seq DESC OFFSET 0
     ) finished
     WHERE number NOT IN (SELECT number FROM waybill.hooks WHERE order_id = $1)
       AND ($2::integer IS NULL OR number = $2) AND ($3::text IS NULL OR hook = $3)
       AND ($4::text IS NULL OR status = $4) AND number > $5
     ORDER BY number ${newestFirst ? 'DESC' : 'ASC'} LIMIT $6`,
    [order_id, number, hook, status, after?.number ?? 0, limit],
  );
  if (rows.length === 0) return [];
  // Hooks are numbered as they are queued.
  const { rows: queuings } = await sql.query<{ number: number; seq: number }>(
    `SELECT * FROM (
       SELECT (row_number() OVER (ORDER BY e.seq))::integer AS number, e.seq
       FROM waybill.events e, json_array_elements(e.data -> 'hooks') WHERE e.order_id = $1
     ) queued WHERE number = ANY ($2)`,
    [order_id, rows.map((row) => row.number)],
  );
  const queuedBy = new Map(queuings.map((one) => [one.number, one.seq]));
  return rows.map((row) => ({ ...row, seq: queuedBy.get(row.number) ?? 0 }));
}

/** When each of these orders' hooks last gave up, by the hook's id. */
export async function findFailureTimes(sql: Sql, orderIds: string[]): Promise<Map<string, Date>> {
  if (orderIds.length === 0) return new Map();
  const { rows } = await sql.query<{ id: string; at: Date }>(
    `SELECT data ->> 'hook_id' AS id, max(recorded_at) AS at FROM waybill.events
     WHERE order_id = ANY ($1) AND type = 'hook.failed' GROUP BY 1`,
    [orderIds],
  );
  return new Map(rows.map(({ id, at }) => [id, at]));
}

export async function wasRetriedByNewAddress(sql: Sql, orderId: string, number: number): Promise<boolean> {
  const { rows } = await sql.query(
    `SELECT 1 FROM waybill.events e
     WHERE e.order_id = $1 AND CASE WHEN e.type = 'hook.retried' THEN ${NUMBER} = $2 AND e.data ->> 'new_address' = 'true' END
     LIMIT 1`,
    [orderId, number],
  );
  return rows.length > 0;
}

/** Describes the result to look for. */
export interface ResultQuery {
  hook: string;
  shipment: number;
  /** Fields that the result must have. */
  needs: string[];
  /** Fields that must hold exactly this text. */
  holds?: Record<string, string>;
}

/**
 * The `seq` of the order's last event with such a result. The result itself, which can be megabytes, is not returned.
 */
export async function findLastResult(
  sql: Sql,
  orderId: string,
  { hook, shipment, needs, holds = {} }: ResultQuery,
): Promise<number | undefined> {
  // OFFSET makes PostgreSQL sort first, so that it unpacks results only until one matches.
  const { rows } = await sql.query<{ seq: number }>(
    `SELECT seq FROM (
       SELECT e.seq, p.data FROM waybill.events e JOIN waybill.personal_data p USING (order_id, seq)
       WHERE e.order_id = $1 AND CASE WHEN e.type = 'hook.succeeded'
         THEN e.data ->> 'hook' = $2 AND coalesce(e.data ->> 'shipment', '1') = $5 END
       ORDER BY e.seq DESC OFFSET 0
     ) outcomes, LATERAL (SELECT (data -> 'result')::jsonb AS result OFFSET 0) parsed
     WHERE jsonb_typeof(result) = 'object' AND result ?& $3 AND result @> $4 LIMIT 1`,
    [orderId, hook, needs, JSON.stringify(holds), shipment],
  );
  return rows[0]?.seq;
}
