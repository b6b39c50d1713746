import type { SelectQueryBuilder } from 'typeorm';
import { awaitOwners } from '../citus/commits.ts';
import type { Database, Sql } from '../database.ts';
import { type OrderEntity, Orders } from '../entities/order.ts';
import type { OrderName } from '../rows.ts';
import { type Search, searchOrders, type Term } from './search.ts';
import { fillOrderPage, KNOWN_ORDER_BYTES, type OrderSize } from './sizes.ts';

export interface OrderQuery {
  state?: string;
  workflow?: string;
  reference?: string;
  ids?: string[];
  finished?: boolean;
  /** An order must be in one of these. */
  states?: string[];
  needs_attention?: boolean;
  /**
   * Whether any order is damaged. Damaged orders need attention whatever their rows say, which takes a slower query.
   */
  hasDamage?: boolean;
  balance?: 'to_collect' | 'to_refund';
  /** The order has a shipment in this warehouse. A plain order, which has no rows in `shipments`, ships from `main`. */
  warehouse?: { name: string; isMain: boolean };
  held?: boolean;
  late?: boolean;
  /** Bounds on `created_at`, both included. */
  placed_from?: string;
  placed_to?: string;
  /** The ways to read the search text. An order must have all the terms of at least one. */
  readings?: Term[][];
  sort: keyof typeof SEQUENCES;
  after?: ListPlace;
  limit: number;
}

/** Where an order stands in a list. Only the sort by time needs `placed_at`. */
export interface ListPlace {
  id: string;
  placed_at?: Date;
}

const SEQUENCES = { newest: 'id DESC', oldest: 'id ASC', placed: 'placed_at DESC, id DESC' };
const AFTER_CURSOR = { newest: 'o.id < :id', oldest: 'o.id > :id', placed: '(o.placed_at, o.id) < (:placed_at, :id)' };

/**
 * A page of orders, which is shorter than `limit` if the orders are large. If there are more, `last` is where to go on
 * from.
 */
export async function listOrders(
  database: Database,
  query: OrderQuery,
): Promise<{ orders: OrderEntity[]; last?: ListPlace }> {
  const { readings, sort, limit } = query;
  const sequence = SEQUENCES[sort];
  // The index on the state has the plain orders in one sequence, and the others in another.
  const kinds = query.state === undefined || database.reading?.isEarlier ? ['true'] : ['o.plain', 'NOT o.plain'];
  const parts: string[] = [];
  let values: unknown[] = [];
  const matching = (kind: string): SelectQueryBuilder<OrderEntity> =>
    filtered(database, query).andWhere(kind).select('o.id', 'id').addSelect('o.placed_at', 'placed_at');
  const found = new Set<string>();
  for (const terms of readings ?? []) {
    for (const kind of kinds) {
      const search = { terms, among: matching(kind).getQueryAndParameters(), sequence, limit: limit + 1 };
      for (const id of await searchOrders(database, search)) found.add(id);
    }
  }
  for (const kind of kinds) {
    const part = matching(kind).addSelect(KNOWN_ORDER_BYTES, 'bytes');
    if (readings) part.andWhere('o.id = ANY (:found)', { found: [...found] });
    const [text, same] = part.getQueryAndParameters();
    parts.push(`(${text} ORDER BY ${sequence} LIMIT ${limit + 1})`);
    values = same;
  }
  const { rows } = await database.pool.query<OrderSize & ListPlace>(
    `SELECT * FROM (${parts.join(' UNION ALL ')}) o ORDER BY ${sequence} LIMIT ${limit + 1}`,
    values,
  );
  const ids = (await fillOrderPage(database.pool, rows.slice(0, limit))).map(({ id }) => id);
  // The filters apply again, since an order may have changed between the two queries.
  const page = ids.length > 0 ? await filtered(database, { ...query, ids }).getMany() : [];
  const orders = new Map(page.map((order) => [order.id, order]));
  return {
    orders: ids.flatMap((id) => orders.get(id) ?? []),
    last: ids.length < rows.length ? rows[ids.length - 1] : undefined,
  };
}

export function readOrders(database: Database, ids: string[]): Promise<OrderEntity[]> {
  return filtered(database, { ids, sort: 'oldest', limit: ids.length }).getMany();
}

/** Whether any order has the term, whatever a list's filters and page. */
export async function hasTerm(database: Database, term: Term): Promise<boolean> {
  const among: Search['among'] = ['SELECT id FROM waybill.orders', []];
  return (await searchOrders(database, { terms: [term], among, sequence: SEQUENCES.newest, limit: 1 })).length > 0;
}

function filtered({ orm }: Database, filter: OrderQuery): SelectQueryBuilder<OrderEntity> {
  const { ids, state, workflow, reference, needs_attention, placed_from, placed_to, sort, after } = filter;
  const query = orm.getRepository(Orders).createQueryBuilder('o');
  if (ids) query.andWhere('o.id = ANY (:ids)', { ids });
  if (state !== undefined) query.andWhere({ state });
  if (filter.states) query.andWhere('o.state = ANY (:states)', { states: filter.states });
  if (filter.finished !== undefined) query.andWhere(filter.finished ? 'o.finished' : 'NOT o.finished');
  if (workflow !== undefined) query.andWhere({ workflow });
  if (needs_attention !== undefined) query.andWhere(attentionCondition(needs_attention, filter.hasDamage));
  if (filter.balance) query.andWhere(`o.owing = ${filter.balance === 'to_collect' ? 1 : -1}`);
  if (filter.held !== undefined) query.andWhere(hasShipment('s.held', filter.held));
  if (filter.late !== undefined) query.andWhere(hasShipment('s.due_at < :now', filter.late), { now: new Date() });
  if (filter.warehouse) {
    const isThere = hasShipment('s.warehouse = :name');
    query.andWhere(filter.warehouse.isMain ? `(o.plain OR ${isThere})` : isThere, filter.warehouse);
  }
  if (reference !== undefined) {
    query.andWhere("o.id = (SELECT order_id FROM waybill.order_names WHERE name = :reference AND kind = 'reference')", {
      reference,
    });
  }
  // A damaged order of format 1 has no `placed_at` until `rebuild`, so a cursor could not point at it.
  if (sort === 'placed') query.andWhere('o.placed_at IS NOT NULL');
  if (placed_from) query.andWhere('o.placed_at >= :placed_from', { placed_from });
  if (placed_to) query.andWhere('o.placed_at <= :placed_to', { placed_to });
  if (after) query.andWhere(AFTER_CURSOR[sort], after);
  return query;
}

const hasShipment = (condition: string, isWanted = true): string =>
  `${isWanted ? '' : 'NOT '}EXISTS (SELECT FROM waybill.shipments s WHERE s.order_id = o.id AND ${condition})`;

function attentionCondition(isNeeded: boolean, hasDamage = false): string {
  if (!hasDamage) return isNeeded ? 'o.needs_attention' : 'NOT o.needs_attention';
  return isNeeded
    ? 'o.id IN (SELECT id FROM waybill.orders WHERE needs_attention UNION ALL SELECT order_id FROM waybill.damaged_orders)'
    : 'NOT o.needs_attention AND NOT EXISTS (SELECT FROM waybill.damaged_orders d WHERE d.order_id = o.id)';
}

/** The id of the order that has this unique name, if one has. */
export async function findOrderId(sql: Sql, { kind, name }: OrderName): Promise<string | undefined> {
  const { rows } = await sql.query<{ order_id: string }>(
    'SELECT order_id FROM waybill.order_names WHERE name = $1 AND kind = $2',
    [name, kind],
  );
  await awaitOwners(sql, rows);
  return rows[0]?.order_id;
}

/** The ids of the orders that were added last, the newest first. */
export async function listLatestOrderIds(sql: Sql, limit: number): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>('SELECT id FROM waybill.orders ORDER BY id DESC LIMIT $1', [limit]);
  return rows.map(({ id }) => id);
}
