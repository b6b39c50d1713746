import type { Access, Connection, Dispatch, Polled } from '../connection/connection.ts';
import type { Assignment } from '../order/shop-order.ts';
import type { Shop } from '../shop.ts';
import { type Page, SCOPES, ShopifyClient } from './client.ts';
import { mapsLocations, numberIn, partsOf, routedOrders } from './locations.ts';
import { OrderReader } from './open-work.ts';
import { fetchOrder, scopesOf } from './polled-order.ts';
import { writeToShopify } from './write-back.ts';

// A query may cost 1,000 points, and an order with its lines takes half of that. So orders are listed, then read one by one.
const CHANGED = `query Changed($query: String!, $after: String) {
  orders(first: 100, after: $after, sortKey: UPDATED_AT, query: $query) {
    pageInfo { hasNextPage endCursor }
    nodes { id updatedAt }
  }
}`;
const ORDER_OF_WORK = 'query OrderOfWork($id: ID!) { fulfillmentOrder(id: $id) { orderId } }';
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
    const inPlace = (page: Omit<Polled, 'updated_at'>[]): Polled[] =>
      page.map((one) => ({ ...one, updated_at: since.toISOString() }));
    try {
      if (mapsLocations(this.shop))
        for await (const page of routedOrders(this.client, query, signal)) yield inPlace(page);
    } catch (error) {
      // The orders still come in, and the next poll begins where this one did.
      for await (const page of this.orders(query, signal)) yield inPlace(page);
      throw error;
    }
    yield* this.orders(query, signal);
  }

  /** Where the order's goods are sent from. */
  async assignmentOf(id: string): Promise<Assignment> {
    const asked_at = new Date().toISOString();
    try {
      const work = await new OrderReader(
        this.client,
        `gid://shopify/Order/${id}`,
        AbortSignal.timeout(ASKING_MS),
      ).openWork();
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
    for (let after: string | null = null; ;) {
      type Changed = { orders: Page<{ id: string; updatedAt: string }> };
      const { orders }: Changed = await this.client.query(CHANGED, { query, after }, signal);
      yield orders.nodes.map(({ id, updatedAt }) => ({
        updated_at: updatedAt,
        read: () => fetchOrder(this.client, id, signal),
      }));
      if (!orders.pageInfo.hasNextPage) return;
      after = orders.pageInfo.endCursor;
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
    const advice = ' Without read_payment_terms, polling cannot tell that an order is on invoice.';
    const unseen = ` Without ${THIRD_PARTY}, it cannot see the goods that a fulfilment service has.`;
    return `The app may read orders and fulfil them.${has('read_payment_terms') ? '' : advice}${mapsLocations(this.shop) && !has(THIRD_PARTY) ? unseen : ''}`;
  }
}
