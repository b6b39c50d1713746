import type { Database, Sql } from '../database.ts';
import { allOf, searchOrders, type Term } from './search.ts';

/** Where a shipment stands in a list. */
export interface ShipmentPlace {
  rank: number;
  order_id: string;
  number: number;
}

export interface ShipmentQuery {
  /**
   * A shipment must be in one of these states. Orders pile up in a final state, so there `searchOrders` finds the
   * terms.
   */
  states: { name: string; isFinal: boolean }[];
  finished?: boolean;
  warehouse?: string;
  shop?: string;
  carrier?: string;
  held?: boolean;
  late?: boolean;
  now: Date;
  /** The shipment's order must have all of these. */
  terms: Term[];
  /**
   * How to match plain orders, which have no rows in `shipments`: `terms` replace the filters `shop` and `carrier`.
   * Left out when no plain order can match.
   */
  plain?: { rank: number; terms: Term[] };
  after?: ShipmentPlace;
  limit: number;
}

/** Gives the placeholder for a value. */
type Bind = (value: unknown) => string;

const binderOf =
  (values: unknown[]): Bind =>
  (value) =>
    `$${values.push(value)}`;

const inSequence = (a: ShipmentPlace, b: ShipmentPlace): number =>
  a.rank - b.rank || Number(a.order_id > b.order_id) - Number(a.order_id < b.order_id) || a.number - b.number;

/**
 * The first shipments that match. They come from two places, the table `shipments` and the plain orders. Each state is
 * read by itself, since the indexes keep the sequence only within one state.
 */
export async function listShipmentPlaces(database: Database, query: ShipmentQuery): Promise<ShipmentPlace[]> {
  const { states, plain, after, limit } = query;
  const hasPlain = plain !== undefined && (after === undefined || after.rank <= plain.rank);
  const terms = [...query.terms, ...(plain?.terms ?? [])];
  const searched = hasPlain && terms.length > 0 ? states.filter(({ isFinal }) => isFinal) : [];

  const values: unknown[] = [];
  const bind = binderOf(values);
  const parts = states.flatMap((state) => {
    // Given one state as an array, the planner must take the sequence from an index that has the state.
    const inState = `state = ANY (${bind([state.name])})`;
    const listed = `(SELECT rank::float8, order_id, number FROM waybill.shipments s
       WHERE ${[inState, ...rowConditions(query, bind)].join(' AND ')} ORDER BY state, s.rank, order_id, number LIMIT ${limit})`;
    if (!hasPlain || searched.includes(state)) return listed;
    const conditions = [inState, ...plainConditions(query, bind), ...wordConditions('o.id', terms, bind)];
    return [
      listed,
      `(SELECT ${plain.rank}::float8, id, 1 FROM waybill.orders o
        WHERE ${conditions.join(' AND ')} ORDER BY state, plain, id LIMIT ${limit})`,
    ];
  });
  if (parts.length === 0) return [];
  const { rows: places } = await database.pool.query<ShipmentPlace>(
    `SELECT * FROM (${parts.join(' UNION ALL ')}) places ORDER BY 1, 2, 3 LIMIT ${limit}`,
    values,
  );

  // Final states are searched last, so that an order which finishes meanwhile is found twice rather than never.
  for (const { name } of searched) {
    const among: unknown[] = [name];
    const text = `SELECT id FROM waybill.orders o WHERE state = $1 AND ${[...plainConditions(query, binderOf(among))].join(' AND ')}`;
    const ids = await searchOrders(database, { terms, among: [text, among], sequence: 'id ASC', limit });
    places.push(...ids.map((order_id) => ({ rank: Number(plain?.rank), order_id, number: 1 })));
  }
  const distinct = new Map(places.map((place) => [`${place.order_id} ${place.number}`, place]));
  return [...distinct.values()].sort(inSequence).slice(0, limit);
}

function* rowConditions(query: ShipmentQuery, bind: Bind): Generator<string> {
  const { late, now, after } = query;
  for (const column of ['warehouse', 'shop', 'carrier', 'held', 'finished'] as const)
    if (query[column] !== undefined) yield `${column} = ${bind(query[column])}`;
  if (late !== undefined) yield late ? `due_at < ${bind(now)}` : `(due_at < ${bind(now)}) IS NOT TRUE`;
  if (after) yield `(rank, order_id, number) > (${[after.rank, after.order_id, after.number].map(bind).join(', ')})`;
  yield* wordConditions('s.order_id', query.terms, bind);
}

function* plainConditions({ finished, plain, after }: ShipmentQuery, bind: Bind): Generator<string> {
  yield 'plain';
  if (finished !== undefined) yield `finished = ${bind(finished)}`;
  if (after && after.rank === plain?.rank) yield `id > ${bind(after.order_id)}`;
}

/**
 * A scalar subquery, so that PostgreSQL runs it for each row, and never turns it into a search of all orders' words.
 */
function wordConditions(id: string, terms: Term[], bind: Bind): string[] {
  if (terms.length === 0) return [];
  return [`(SELECT words @@ ${bind(allOf(terms))}::tsquery FROM waybill.order_words w WHERE w.order_id = ${id})`];
}

export interface WaitingOrders {
  late: number;
  held: number;
}

/** Each count reads a partial index, so it costs as much as there are such orders. */
export async function countWaitingOrders(sql: Sql, now: Date): Promise<WaitingOrders> {
  const count = (condition: string): string =>
    `(SELECT count(DISTINCT order_id)::integer FROM waybill.shipments WHERE ${condition})`;
  const text = `SELECT ${count('due_at < $1')} AS late, ${count('held')} AS held`;
  return (await sql.query<WaitingOrders>(text, [now])).rows[0] as WaitingOrders;
}
