import {
  fillOrderPage,
  listOrderSizes,
  listShipmentPlaces,
  listShippingMethods,
  readOrders,
  type ShipmentPlace,
  type ShipmentQuery,
} from '#db';
import { MAIN_WAREHOUSE, type Order, parse } from '#orders';
import { z } from 'zod';
import { isId } from '../ids.ts';
import { rankOf } from '../log/shipment-rows.ts';
import { DEFAULT_LIMIT, type Page, type PageQuery, readCursor } from '../page.ts';
import { keys } from '../search/keys.ts';
import { storedWorkflows } from '../workflows/versions.ts';
import { type ListParts, refuseUnknownNames, termsOf } from './filters.ts';
import { ordersIn } from './list.ts';
import { type ListedShipment, toListedShipment } from './listed-shipment.ts';

export interface ShipmentFilter extends PageQuery {
  state?: string;
  /** `false` gives those that are in no final state. */
  finished?: boolean;
  warehouse?: string;
  /** Who carries it, in any case. A shipment has a carrier once it has a label or a tracking number. */
  carrier?: string;
  shop?: string;
  /** One of its order's tags, in any case. */
  tag?: string;
  /** The whole name, in any case. */
  shipping_method?: string;
  held?: boolean;
  late?: boolean;
}

const [text, flag] = [z.string().max(255).optional(), z.boolean().optional()];
const filterShape = z.strictObject({
  state: text,
  finished: flag,
  warehouse: text,
  carrier: text,
  shop: text,
  tag: text,
  shipping_method: text,
  held: flag,
  late: flag,
  limit: z.int().min(1).max(1000).optional(),
  after: z.string().optional(),
});

/** Shipments across all orders. */
export class Shipments {
  readonly #parts: ListParts;

  /** @internal */
  constructor(parts: ListParts) {
    this.#parts = parts;
  }

  /**
   * Those with priority come first, then the earliest `ship_by`, then the oldest order.
   *
   * ```ts
   * const { data } = await waybill.shipments.list({ warehouse: 'main', state: 'paid', held: false });
   * ```
   */
  async list(filter: ShipmentFilter = {}): Promise<Page<ListedShipment>> {
    const { database } = this.#parts;
    const { limit = DEFAULT_LIMIT } = parse(filterShape, filter);
    await refuseUnknownNames(this.#parts, filter);
    const query = await this.#query(filter);
    const found = await listShipmentPlaces(database, { ...query, limit: limit + 1 });

    // Large orders end the page early.
    const ids = [...new Set(found.slice(0, limit).map(({ order_id }) => order_id))];
    const fitting = (await fillOrderPage(database.pool, await listOrderSizes(database.pool, ids))).map(({ id }) => id);
    const cut = found.findIndex(({ order_id }, index) => index === limit || !fitting.includes(order_id));
    const places = cut < 0 ? found : found.slice(0, cut);
    const read = await ordersIn(this.#parts, await readOrders(database, fitting));
    const orders = new Map<string, Order>(read.map((order) => [order.id, order]));

    const data = places.flatMap(({ order_id, number }) => {
      const order = orders.get(order_id);
      const shipment = order?.shipments[number - 1];
      return order && shipment ? toListedShipment(order, shipment, query.now) : [];
    });
    const last = cut < 0 ? undefined : places.at(-1);
    return {
      // Filter again, since a shipment may have changed between the two reads.
      data: data.filter((shipment) => matches(shipment, filter)),
      next_cursor: last ? `${last.rank}_${last.order_id}_${last.number}` : null,
    };
  }

  /** The shipping methods of the latest orders in each state, in alphabetical order. */
  async shippingMethods(): Promise<string[]> {
    const { database } = this.#parts;
    const states = new Set((await storedWorkflows(database)).flatMap(({ graph }) => graph.states));
    const names = await listShippingMethods(database.pool, [...states], { limit: 1000, mostBytes: 100_000 });
    return [...new Map(names.sort().map((name) => [keys.shippingMethod(name), name.trim()])).values()].sort((a, b) =>
      a.localeCompare(b),
    );
  }

  async #query(filter: ShipmentFilter): Promise<Omit<ShipmentQuery, 'limit'>> {
    const { state, finished, warehouse, shop, carrier, tag, shipping_method, held, late } = filter;
    const graphs = (await storedWorkflows(this.#parts.database)).map(({ graph }) => graph);
    const possible = graphs.flatMap(({ states, final }) =>
      states.filter((name) => (state ?? name) === name && (finished ?? final.includes(name)) === final.includes(name)),
    );
    const canBePlain = (warehouse ?? MAIN_WAREHOUSE) === MAIN_WAREHOUSE && !held && !late;
    return {
      states: [...new Set(possible)].map((name) => ({
        name,
        isFinal: graphs.some(({ final }) => final.includes(name)),
      })),
      finished,
      warehouse,
      shop,
      carrier: carrier === undefined ? undefined : keys.carrier(carrier),
      held,
      late,
      now: new Date(),
      terms: termsOf({ tag, shipping_method }),
      plain: canBePlain ? { rank: rankOf({}), terms: termsOf({ shop, carrier }) } : undefined,
      after: readCursor(filter.after, readPlace),
    };
  }
}

function matches(shipment: ListedShipment, filter: ShipmentFilter): boolean {
  const { carrier } = filter;
  return (
    (['state', 'finished', 'warehouse', 'held', 'late'] as const).every(
      (field) => (filter[field] ?? shipment[field]) === shipment[field],
    ) &&
    (carrier === undefined || keys.carrier(carrier) === keys.carrier(shipment.carrier ?? ''))
  );
}

function readPlace(cursor: string): ShipmentPlace | undefined {
  const [, rank, id = '', number] = /^(\d{1,16})_([^_]+)_([1-9]\d{0,5})$/.exec(cursor) ?? [];
  return isId(id) ? { rank: Number(rank), order_id: id, number: Number(number) } : undefined;
}
