import type { Database } from '../database.ts';
import { feedEnd } from '../feed/positions.ts';
import { allOf, type Term } from '../orders/search.ts';

export interface StayQuery {
  /** The stays that ended at or after `from`, and before `until`. */
  from?: string;
  until?: string;
  /** The order must have all of these. */
  terms: Term[];
  /** The order must have a shipment there. */
  warehouse?: string;
  /** Whether plain orders, which have no rows in `shipments`, count as being in `warehouse`. */
  takesPlain: boolean;
  /** Longer stays are left out. */
  longestMs: number;
  /** A range with more transitions than this is sampled. */
  most: number;
}

export interface Stays {
  workflow: string;
  state: string;
  exits: number;
  stay_ms: number;
}

interface Exit {
  order_id: string;
  seq: number;
}

/** A sample reads pages of the log that hold about this many events, spread evenly over it. */
const SAMPLED_EVENTS = 100_000;

const MOVES = "data ->> 'event' IS NOT NULL AND data ->> 'from' <> data ->> 'to'";
/** This must begin with the condition of the partial index `events_by_time_occurred`, or that index is not used. */
const EXITS = `type LIKE 'order.%' AND strpos(data::text, '"imported":true') = 0
  AND occurred_at >= $1 AND occurred_at < $2 AND seq > 1 AND strpos(data::text, '"event":') > 0`;

/** Adds up the stays in each state from the events, by the rules of `stateChange`. */
export function sumStays(database: Database, query: StayQuery): Promise<{ stays: Stays[]; sampled: boolean }> {
  const { from = '-infinity', until = 'infinity', terms, warehouse, takesPlain, longestMs, most } = query;
  return database.snapshot(async (sql) => {
    await sql.query(
      'SET LOCAL jit = off; SET LOCAL max_parallel_workers_per_gather = 0; SET LOCAL enable_seqscan = off',
    );
    const exitsIn = async (source: string, end: string): Promise<Exit[]> =>
      (await sql.query<Exit>(`SELECT order_id, seq FROM ${source} WHERE ${EXITS} ${end}`, [from, until])).rows;

    let exits = await exitsIn('waybill.events', `LIMIT ${most + 1}`);
    const sampled = exits.length > most;
    if (sampled) {
      const percent = Math.min(100, (100 * SAMPLED_EVENTS) / (await feedEnd(sql)));
      const pages = `waybill.events TABLESAMPLE SYSTEM (${percent}) REPEATABLE (0)`;
      exits = await exitsIn(pages, `ORDER BY hashtext(id::text) LIMIT ${most}`);
    }

    const { rows: stays } = await sql.query<Stays>(
      `SELECT workflow, state, count(*)::integer AS exits, sum(greatest(0, stay_ms))::float8 AS stay_ms
       FROM (
         SELECT o.workflow, e.data ->> 'from' AS state,
                round(date_part('epoch', e.occurred_at - entered.occurred_at) * 1000) AS stay_ms
         FROM unnest($1::uuid[], $2::integer[]) AS exit (order_id, seq)
         JOIN waybill.events e USING (order_id, seq)
         JOIN waybill.orders o ON o.id = e.order_id
         JOIN LATERAL (
           SELECT occurred_at FROM waybill.events
           WHERE order_id = e.order_id AND seq < e.seq AND type LIKE 'order.%'
             AND (seq = 1 OR (${MOVES}) OR (type = 'order.revived' AND data ->> 'event' IS NULL))
           ORDER BY seq DESC LIMIT 1
         ) entered ON true
         WHERE ${MOVES} AND greatest(e.occurred_at, entered.occurred_at) <= e.recorded_at + interval '24 hours'
           AND ($3::tsquery IS NULL OR (SELECT words @@ $3 FROM waybill.order_words w WHERE w.order_id = o.id))
           AND ($4::text IS NULL OR (o.plain AND $5)
             OR (SELECT bool_or(s.warehouse = $4) FROM waybill.shipments s WHERE s.order_id = o.id))
       ) stay
       WHERE stay_ms <= $6 GROUP BY workflow, state`,
      [
        exits.map(({ order_id }) => order_id),
        exits.map(({ seq }) => seq),
        terms.length > 0 ? allOf(terms) : null,
        warehouse,
        takesPlain,
        longestMs,
      ],
    );
    return { stays, sampled };
  });
}
