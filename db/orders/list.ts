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
  /** Some orders are damaged, and so need attention whatever their rows say. Without any, one index answers. */
  hasDamage?: boolean;
  balance?: 'to_collect' | 'to_refund';
  /** Bounds on `created_at`, both included. */
  placed_from?: string;
  placed_to?: string;
  /** An order must have all the terms of one of these. */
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
const BEYOND = { newest: 'o.id < :id', oldest: 'o.id > :id', placed: '(o.placed_at, o.id) < (:placed_at, :id)' };

/** A page of orders, which their bytes may cut short. `last` is where to read on from, if there are more. */
export async function listOrders(
  database: Database,
  query: OrderQuery,
): Promise<{ orders: OrderEntity[]; last?: ListPlace }> {
  const { readings, sort, limit } = query;
  const sequence = SEQUENCES[sort];
  const matching = filtered(database, query).select('o.id', 'id').addSelect('o.placed_at', 'placed_at');
  if (readings) {
    const search = { among: matching.getQueryAndParameters(), sequence, limit: limit + 1 };
    const found = new Set<string>();
    for (const terms of readings) for (const id of await searchOrders(database, { ...search, terms })) found.add(id);
    matching.andWhere('o.id = ANY (:found)', { found: [...found] });
  }
  const [text, values] = matching.addSelect(KNOWN_ORDER_BYTES, 'bytes').getQueryAndParameters();
  const { rows } = await database.pool.query<OrderSize & ListPlace>(
    `${text} ORDER BY ${sequence} LIMIT ${limit + 1}`,
    values,
  );
  const ids = (await fillOrderPage(database.pool, rows.slice(0, limit))).map(({ id }) => id);
  // Filtered again, since an order may have moved on.
  const page = ids.length > 0 ? await filtered(database, { ...query, ids }).getMany() : [];
  const orders = new Map(page.map((order) => [order.id, order]));
  return {
    orders: ids.flatMap((id) => orders.get(id) ?? []),
    last: ids.length < rows.length ? rows[ids.length - 1] : undefined,
  };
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
  if (reference !== undefined) {
    query.andWhere("o.id = (SELECT order_id FROM waybill.order_names WHERE name = :reference AND kind = 'reference')", {
      reference,
    });
  }
  // A damaged order of format 1 has none until `rebuild`, and so no place to read on from.
  if (sort === 'placed') query.andWhere('o.placed_at IS NOT NULL');
  if (placed_from) query.andWhere('o.placed_at >= :placed_from', { placed_from });
  if (placed_to) query.andWhere('o.placed_at <= :placed_to', { placed_to });
  if (after) query.andWhere(BEYOND[sort], after);
  return query;
}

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

/** Those that were added last, the newest first. */
export async function listLatestOrderIds(sql: Sql, limit: number): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>('SELECT id FROM waybill.orders ORDER BY id DESC LIMIT $1', [limit]);
  return rows.map(({ id }) => id);
}
