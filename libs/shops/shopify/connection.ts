import type { Absence, Access, Connection, Dispatch, Polled } from '../connection/connection.ts';
import type { Assignment } from '../order/shop-order.ts';
import type { Shop } from '../shop.ts';
import { type Page, PAGE_INFO, pagesOf, SCOPES, ShopifyClient } from './client.ts';
import { numberIn, orderGid } from './gid.ts';
import { mapsLocations, partsOf, routedOrders } from './locations.ts';
import { OrderReader } from './open-work.ts';
import { fetchOrder, scopesOf } from './polled-order.ts';
import { writeToShopify } from './write-back.ts';

// A query may cost 1,000 points, and an order with its lines takes half of that. So orders are listed, then read one by one.
const CHANGED = `query Changed($query: String!, $after: String) {
  orders(first: 100, after: $after, sortKey: UPDATED_AT, query: $query) {
    ${PAGE_INFO}
    nodes { id name updatedAt }
  }
}`;
const ORDER_OF_WORK = 'query OrderOfWork($id: ID!) { fulfillmentOrder(id: $id) { orderId } }';
const SHOWN = 'query Shown($id: ID!) { order(id: $id) { id } }';
/** Without `read_all_orders`, Shopify hides an order after 60 days. One day less allows for clocks and time zones. */
const SURELY_SHOWN_MS = 59 * 24 * 3_600_000;
const THIRD_PARTY = 'read_third_party_fulfillment_orders';
/** Shopify waits five seconds for the answer to a webhook. */
const ASKING_MS = 4000;

export class Shopify implements Connection {
  private readonly shop: Shop;
  private readonly client: ShopifyClient;

  constructor(access: Access) {
    this.shop = access.shop;
    this.client = new ShopifyClient(access);
  }

  async *changedAfter(since: Date, signal: AbortSignal): AsyncGenerator<Polled[]> {
    const query = `updated_at:>='${new Date(Number(since) + 1000).toISOString().slice(0, 19)}Z'`;
    const withoutAdvancing = (page: Omit<Polled, 'updated_at'>[]): Polled[] =>
      page.map((one) => ({ ...one, updated_at: since.toISOString() }));
    try {
      if (mapsLocations(this.shop))
        for await (const page of routedOrders(this.client, query, signal)) yield withoutAdvancing(page);
    } catch (error) {
      // The changed orders are still taken. The poll does not advance, so the next one asks for the routing again.
      for await (const page of this.orders(query, signal)) yield withoutAdvancing(page);
      throw error;
    }
    yield* this.orders(query, signal);
  }

  read(id: string, signal: AbortSignal): Promise<object | null> {
    return fetchOrder(this.client, orderGid(id), signal);
  }

  async lookFor(
    orders: { id: string; created_at: string }[],
    signal: AbortSignal,
  ): Promise<Map<string, Absence | null>> {
    const found = new Map<string, Absence | null>();
    for (const { id } of orders.filter(({ created_at }) => Date.now() - Date.parse(created_at) > SURELY_SHOWN_MS)) {
      const variables = { id: orderGid(id) };
      const { order } = await this.client.query<{ order: object | null }>(SHOWN, variables, signal);
      found.set(id, order ? null : 'hidden');
    }
    return found;
  }

  ping(signal: AbortSignal): Promise<unknown> {
    return scopesOf(this.client, signal);
  }

  /** Where the order's goods are sent from. */
  async assignmentOf(id: string): Promise<Assignment> {
    const asked_at = new Date().toISOString();
    try {
      const work = await new OrderReader(this.client, orderGid(id), AbortSignal.timeout(ASKING_MS)).openWork();
      return { asked_at, parts: work ? partsOf(this.shop, work) : [] };
    } catch (error) {
      const reason = (error as Error).message.replace(/\.$/, '');
      return { asked_at, parts: [], failure: `Shopify could not be asked where the goods are sent from: ${reason}` };
    }
  }

  /** The id of the order that a fulfilment order belongs to. */
  async orderOfWork(id: string): Promise<string | undefined> {
    type Reply = { fulfillmentOrder: { orderId: string } | null };
    const { fulfillmentOrder } = await this.client.query<Reply>(ORDER_OF_WORK, { id }, AbortSignal.timeout(ASKING_MS));
    return fulfillmentOrder ? numberIn(fulfillmentOrder.orderId) : undefined;
  }

  private async *orders(query: string, signal: AbortSignal): AsyncGenerator<Polled[]> {
    type Changed = { orders: Page<{ id: string; name: string; updatedAt: string }> };
    const next = async (after: string | null) =>
      (await this.client.query<Changed>(CHANGED, { query, after }, signal)).orders;
    for await (const nodes of pagesOf(next)) {
      yield nodes.map(({ id, name, updatedAt }) => ({
        listed: { id: numberIn(id), number: name },
        updated_at: updatedAt,
        read: () => fetchOrder(this.client, id, signal),
      }));
    }
  }

  writeBack(dispatch: Dispatch, signal: AbortSignal): Promise<object> {
    return writeToShopify(this.client, this.shop, dispatch, signal);
  }

  async check(signal: AbortSignal): Promise<string> {
    const scopes = await scopesOf(this.client, signal);
    // A write scope includes its read scope.
    const has = (scope: string): boolean =>
      scopes.some((handle) => handle === scope || handle === scope.replace(/^read/, 'write'));
    const missing = SCOPES.filter((scope) => !has(scope));
    if (missing.length > 0) throw new Error(`The app lacks ${missing.join(' and ')}. Add that to its access scopes.`);
    // An app may have the scopes and still be denied its customers' addresses.
    for await (const page of this.orders("updated_at:>='1970-01-01T00:00:00Z'", signal)) {
      await page[0]?.read();
      break;
    }
    const losses = {
      read_payment_terms: 'polling cannot tell that an order is on invoice',
      read_products: 'polling cannot tell that a fulfilment service ships a line',
      read_all_orders:
        'Shopify hides orders that are over 60 days old: they do not arrive, and one that is still to be sent is held',
      ...(mapsLocations(this.shop) && { [THIRD_PARTY]: 'it cannot see the goods that a fulfilment service has' }),
    };
    const advice = Object.entries(losses).flatMap(([scope, loss]) => (has(scope) ? [] : `Without ${scope}, ${loss}.`));
    return ['The app may read orders and fulfil them.', ...advice].join(' ');
  }
}
