import { type Database, hasTerm, type ListPlace, listOrders, type OrderEntity, type Term } from '#db';
import { liftRecord, MAIN_WAREHOUSE, type Order, type OrderRecord, parse, Problem, toOrder } from '#orders';
import { z } from 'zod';
import { instantShape } from '../time.ts';
import { isId } from '../ids.ts';
import type { Log } from '../log/audit.ts';
import { asDamaged, damagedAmong } from '../log/damage.ts';
import { replayLog } from '../log/replay.ts';
import { DEFAULT_LIMIT, type Page, type PageQuery, readCursor } from '../page.ts';
import { readSearch } from '../search/query.ts';
import { openStates, storedWorkflows } from '../workflows/versions.ts';
import { type ListParts, refuseUnknownNames, termsOf } from './filters.ts';

export interface OrderFilter extends PageQuery {
  state?: string;
  workflow?: string;
  reference?: string;
  /**
   * Finds an order by the beginnings of its words, or by its id, e-mail address, phone number or payment reference. The
   * end of the order's own reference works too.
   */
  q?: string;
  ids?: string[];
  /** `false` gives the open orders. */
  finished?: boolean;
  needs_attention?: boolean;
  /** `to_collect`: orders past `placed` with a balance above 0. `to_refund`: orders with a balance below 0. */
  balance?: 'to_collect' | 'to_refund';
  /** The whole name, in any case. */
  shipping_method?: string;
  shop?: string;
  /** Only orders with a shipment in this warehouse. */
  warehouse?: string;
  /** One of its tags, in any case. */
  tag?: string;
  held?: boolean;
  /** Only orders with goods that have not left, and whose `ship_by` has passed. */
  late?: boolean;
  /** Bounds on `created_at`, both included. */
  placed_from?: Date | string;
  placed_to?: Date | string;
  /** By default `newest`, the last added first. `placed` goes by `created_at`, the latest first. */
  sort?: 'newest' | 'oldest' | 'placed';
}

const boundsShape = z.object({
  placed_from: instantShape.optional(),
  placed_to: instantShape.optional(),
  balance: z.enum(['to_collect', 'to_refund']).optional(),
});

export async function findOrders(versions: ListParts, filter: OrderFilter): Promise<Page<Order>> {
  const { database } = versions;
  const { q = '', warehouse: name, sort = 'newest', limit = DEFAULT_LIMIT, after, ...exact } = filter;
  await refuseUnknownNames(versions, filter);
  const { placed_from, placed_to } = parse(boundsShape, {
    balance: filter.balance,
    placed_from: filter.placed_from,
    placed_to: filter.placed_to,
  });
  if (placed_from && placed_to && placed_to < placed_from) {
    throw Problem.on('placed_to', 'greater_than_or_equal_to', { count: placed_from });
  }
  const cursor = readCursor(after, (text) => readPlace(text, sort === 'placed'));

  const text = q.trim();
  // The barcode of a split order's pick list has the shipment's number after the id.
  const id = [text.replace(/\/\d+$/, '').toLowerCase()].find(isId);
  const ids = id ? (filter.ids?.filter((one) => one.toLowerCase() === id) ?? [id]) : filter.ids;
  let readings = text === '' || id ? undefined : await readingsOf(database, text);
  const required = termsOf(filter);
  if (required.length > 0) readings = (readings ?? [[]]).map((terms) => [...terms, ...required]);
  const warehouse = name === undefined ? undefined : { name, isMain: name === MAIN_WAREHOUSE };
  // `state` has an index and `finished` has none. Listing the open states lets the query skip the finished orders.
  const states = filter.finished === false ? (await storedWorkflows(database)).flatMap(openStates) : undefined;
  const hasDamage = filter.needs_attention !== undefined && (await database.damaged.any());
  const query = {
    ...exact,
    warehouse,
    states,
    hasDamage,
    placed_from,
    placed_to,
    ids,
    readings,
    sort,
    after: cursor,
    limit,
  };
  const { orders, last } = await listOrders(database, query);
  const next_cursor = last ? last.id + (sort === 'placed' ? `_${Number(last.placed_at)}` : '') : null;
  return { data: await ordersIn(versions, orders), next_cursor };
}

export async function ordersIn(log: Log, rows: OrderEntity[]): Promise<Order[]> {
  const damaged = await damagedAmong(log, rows);
  const orders: Order[] = [];
  for (const row of rows) orders.push(damaged.has(row.id) ? asDamaged(await damagedOrder(log, row)) : orderOf(row));
  return orders;
}

const orderOf = (row: OrderEntity): Order => toOrder(liftRecord(row as OrderRecord));

/** If a row is too damaged to read, the order is folded from its events, so that the whole list does not fail. */
async function damagedOrder({ database }: Log, row: OrderEntity): Promise<Order> {
  try {
    return orderOf(row);
  } catch (error) {
    const replay = await replayLog(database.pool, row.id, {});
    if (!replay) throw error;
    return toOrder(replay.record);
  }
}

async function readingsOf(database: Database, text: string): Promise<Term[][]> {
  const { names, exact, loose } = readSearch(text);
  return names && (await hasTerm(database, names)) ? exact : loose;
}

function readPlace(cursor: string, byTime: boolean): ListPlace | undefined {
  const [, id = '', time] = /^([^_]+)(?:_(-?\d{1,14}))?$/.exec(cursor) ?? [];
  if (!isId(id) || byTime !== (time !== undefined)) return undefined;
  return { id, placed_at: new Date(Number(time ?? 0)) };
}
