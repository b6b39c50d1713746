import { allOf, type Page, PAGE_INFO, type ShopifyClient } from './client.ts';

const OPEN_LINES = `${PAGE_INFO} nodes { id totalQuantity remainingQuantity lineItem { id } }`;
const OPEN_WORK = `query OpenWork($id: ID!, $after: String) {
  order(id: $id) {
    cancelledAt
    fulfillments { id status trackingInfo { number } }
    fulfillmentOrders(first: 10, after: $after) {
      ${PAGE_INFO}
      nodes { id status supportedActions { action } assignedLocation { name } lineItems(first: 30) { ${OPEN_LINES} } }
    }
  }
}`;
const MORE_OPEN_LINES = `query OpenLines($id: ID!, $after: String) {
  fulfillmentOrder(id: $id) { lineItems(first: 200, after: $after) { ${OPEN_LINES} } }
}`;
const FULFILLED = `query Fulfilled($id: ID!, $after: String) {
  fulfillment(id: $id) { fulfillmentLineItems(first: 200, after: $after) { ${PAGE_INFO} nodes { quantity lineItem { id } } } }
}`;
const LINES = `query Lines($id: ID!, $after: String) {
  order(id: $id) { lineItems(first: 200, after: $after) { ${PAGE_INFO} nodes { id sku name currentQuantity customAttributes { key value } } } }
}`;

interface OpenLine {
  id: string;
  totalQuantity: number;
  remainingQuantity: number;
  lineItem: { id: string };
}

interface FulfillmentOrder<Lines> {
  id: string;
  status: string;
  supportedActions: { action: string }[];
  /** Its id would need the scope `read_locations`. */
  assignedLocation: { name: string };
  lineItems: Lines;
}

export interface Fulfillment {
  id: string;
  status: string;
  trackingInfo: { number: string | null }[];
}

interface Work<Orders> {
  cancelledAt: string | null;
  fulfillments: Fulfillment[];
  fulfillmentOrders: Orders;
}

export type OpenWork = Work<FulfillmentOrder<OpenLine[]>[]>;

export interface OrderLine {
  id: string;
  sku: string | null;
  name: string;
  currentQuantity: number;
  customAttributes: { key: string; value: string | null }[];
}

/** What Shopify has fulfilled of one order, and what it is still waiting for. */
export class OrderReader {
  constructor(
    private readonly client: ShopifyClient,
    private readonly id: string,
    private readonly signal: AbortSignal,
  ) {}

  async openWork(): Promise<OpenWork | null> {
    type Reply = { order: Work<Page<FulfillmentOrder<Page<OpenLine>>>> };
    const { order } = await this.ask<Reply | { order: null }>(OPEN_WORK, this.id, null);
    if (!order) return null;
    const more = async (after: string | null) =>
      (await this.ask<Reply>(OPEN_WORK, this.id, after)).order.fulfillmentOrders;
    const fulfillmentOrders = [];
    for (const one of await allOf(more, order.fulfillmentOrders)) {
      type More = { fulfillmentOrder: { lineItems: Page<OpenLine> } };
      const next = async (after: string | null) =>
        (await this.ask<More>(MORE_OPEN_LINES, one.id, after)).fulfillmentOrder.lineItems;
      fulfillmentOrders.push({ ...one, lineItems: await allOf(next, one.lineItems) });
    }
    return { ...order, fulfillmentOrders };
  }

  /** How many units these fulfilments hold, by the id of the order's line. */
  async unitsIn(fulfillments: Fulfillment[]): Promise<Map<string, number>> {
    type Reply = { fulfillment: { fulfillmentLineItems: Page<{ quantity: number | null; lineItem: { id: string } }> } };
    const count = new Map<string, number>();
    for (const { id } of fulfillments) {
      const next = async (after: string | null) =>
        (await this.ask<Reply>(FULFILLED, id, after)).fulfillment.fulfillmentLineItems;
      for (const { quantity, lineItem } of await allOf(next)) {
        count.set(lineItem.id, (count.get(lineItem.id) ?? 0) + (quantity ?? 0));
      }
    }
    return count;
  }

  async lines(): Promise<OrderLine[]> {
    type Reply = { order: { lineItems: Page<OrderLine> } };
    const next = async (after: string | null) => (await this.ask<Reply>(LINES, this.id, after)).order.lineItems;
    return allOf(next);
  }

  private ask<Data>(query: string, id: string, after: string | null): Promise<Data> {
    return this.client.query(query, { id, after }, this.signal);
  }
}
