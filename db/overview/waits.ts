import type { Sql } from '../database.ts';
import { allOf, type Term } from '../orders/search.ts';

export interface WaitQuery {
  states: string[];
  workflow?: string;
  warehouse?: string;
  shop?: string;
  /**
   * How to match plain orders, which have no rows in `shipments`: `terms` replace the filter `shop`. Left out when no
   * plain order can match.
   */
  plain?: { warehouse: string; terms: Term[] };
  /** How many shipments of one state are read, at most. */
  most: number;
  limit: number;
}

export interface StoredWait {
  order_id: string;
  shipment: number;
  workflow: string;
  state: string;
  warehouse: string;
  held: boolean;
  /** When the shipment came into its state. */
  since: string;
  /**
   * The shipment is not the order's first and has not moved yet, so its goods may have waited in another shipment
   * before.
   */
  is_new: boolean;
}

/** The `limit` unfinished shipments that have been in their state longest, and all those that are `is_new`. */
export async function listWaits(sql: Sql, query: WaitQuery): Promise<{ waits: StoredWait[]; partial: boolean }> {
  const { states, workflow, warehouse, shop, plain, most, limit } = query;
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const is = (column: string, value?: string): string => (value === undefined ? 'true' : `${column} = ${bind(value)}`);
  const timesOf = (number: string): string =>
    `coalesce(progress -> 'shipments' -> (${number} - 1) ->> 'entered_at', progress ->> 'created_at') COLLATE "C" AS since,
     ${number} > 1 AND progress -> 'shipments' -> (${number} - 1) -> 'previous_state' IS NULL AS is_new`;

  // Each state is read by itself, along its index.
  const parts = states.flatMap((state) => {
    const listed = `SELECT s.order_id, s.number AS shipment, o.workflow, s.state, s.warehouse, s.held, ${timesOf('s.number')},
        ${is('o.workflow', workflow)} AS matches
      FROM waybill.shipments s JOIN waybill.orders o ON o.id = s.order_id
      WHERE s.state = ANY (${bind([state])}) AND NOT s.finished AND ${is('s.warehouse', warehouse)} AND ${is('s.shop', shop)}
      ORDER BY s.state, s.rank, s.order_id, s.number`;
    if (!plain) return listed;
    const hasWords = plain.terms.map(
      (term) =>
        `AND (SELECT words @@ ${bind(allOf([term]))}::tsquery FROM waybill.order_words w WHERE w.order_id = o.id)`,
    );
    return [
      listed,
      `SELECT id, 1, workflow, state, ${bind(plain.warehouse)}::text, false, ${timesOf('1')},
         ${is('workflow', workflow)} ${hasWords.join(' ')}
       FROM waybill.orders o WHERE state = ANY (${bind([state])}) AND plain AND NOT finished ORDER BY state, plain, id`,
    ];
  });
  if (parts.length === 0) return { waits: [], partial: false };
  const reads = parts.map(
    (part) => `SELECT *, count(*) OVER () > ${most} AS is_cut FROM (${part} LIMIT ${most + 1}) part`,
  );
  const { rows } = await sql.query<{ waits: StoredWait[] | null; partial: boolean | null }>(
    `SELECT json_agg(wait) FILTER (WHERE matches AND (place <= ${limit} OR is_new)) AS waits, bool_or(is_cut) AS partial
     FROM (
       SELECT *, row_number() OVER (PARTITION BY matches ORDER BY since, order_id, shipment) AS place
       FROM (${reads.join(' UNION ALL ')}) reads
     ) wait`,
    values,
  );
  return { waits: rows[0]?.waits ?? [], partial: rows[0]?.partial ?? false };
}

export interface MoveEvent {
  order_id: string;
  type: string;
  occurred_at: Date;
  data: { event?: string; shipment?: number; from?: string | number; to?: string; state?: string };
}

/** The events that moved these orders or began their shipments, oldest first. */
export async function listMoveEvents(sql: Sql, ids: string[]): Promise<MoveEvent[]> {
  const { rows } = await sql.query<MoveEvent>(
    `SELECT order_id, type, occurred_at, data FROM waybill.events
     WHERE order_id = ANY ($1) AND (type LIKE 'order.%' OR type LIKE 'shipment.%')
       AND (type = 'shipment.created' OR (data ->> 'event' IS NOT NULL AND data ->> 'from' <> data ->> 'to'))
     ORDER BY order_id, seq`,
    [ids],
  );
  return rows;
}
