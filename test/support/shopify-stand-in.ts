import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { graphql, type GraphQLSchema, parse, valueFromASTUntyped } from 'graphql';

export const SHOPIFY_APP = { clientId: 'app-id', clientSecret: 'app-secret-3f9a' };

export const DAY_MS = 24 * 3_600_000;

interface Item {
  sku: string;
  quantity: number;
  location?: number;
}

/** Its customers pay in yen. Money that moves is given in euros at the day's rate, which has drifted from the order's. */
export const bag = (amount: number, drift = 1) => ({
  shopMoney: { amount: (amount * drift).toFixed(2) },
  presentmentMoney: { amount: (amount * 160).toFixed(1) },
});
const second = (time = Date.now()) => `${new Date(time).toISOString().slice(0, 19)}Z`;
const address = { name: 'Kari Sørensen', address1: 'Storgata 1', city: 'Oslo', zip: '0183', countryCodeV2: 'NO' };

/** Without a schema, a query takes from the same objects whatever it selects. */
function select(value, { selections }, variables): unknown {
  if (Array.isArray(value)) return value.map((one) => select(one, { selections }, variables));
  if (value === null || value === undefined) return null;
  return Object.fromEntries(
    selections.map(({ name, arguments: given, selectionSet }) => {
      const args = Object.fromEntries(given.map((one) => [one.name.value, valueFromASTUntyped(one.value, variables)]));
      const field = typeof value[name.value] === 'function' ? value[name.value](args) : value[name.value];
      return [name.value, selectionSet ? select(field, selectionSet, variables) : (field ?? null)];
    }),
  );
}

/** Shopify's Admin GraphQL API on loopback. With the real `schema`, every request and reply is checked against it. */
export class ShopifyStandIn {
  readonly orders = new Map<string, ReturnType<ShopifyStandIn['add']>>();
  /** What the schema refused, and each request that came during a pause. */
  readonly faults: string[] = [];
  scopes = ['read_orders', 'read_products', 'write_merchant_managed_fulfillment_orders'];
  /** Whatever a query asks for. */
  pageSize = 2;
  /** The name of each query that came. */
  readonly asked: string[] = [];
  grants = 0;
  /** How many of the next mutations are throttled, or lose their reply after the write. */
  throttles = 0;
  losses = 0;
  isDown = false;
  refusal?: string;
  /** It takes requests, and answers none. */
  hangs = false;
  unanswered = 0;
  /** The app was made in another organization than the store's. */
  isForeign = false;
  /** As Shopify does once an order is 60 days old, unless the app has `read_all_orders`. */
  hidesOldOrders = false;
  /** The ids of the orders that it lists, and fails to give. */
  readonly broken = new Set<string>();
  private token = '';
  private pausedUntil = 0;
  private last = 0;
  private readonly server = createServer((req, res) => void this.answer(req, res));

  constructor(private readonly schema?: GraphQLSchema) {}

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** For `POST /v1/shops`. */
  get settings() {
    const credentials = { client_id: SHOPIFY_APP.clientId, client_secret: SHOPIFY_APP.clientSecret };
    return { platform: 'shopify', url: this.url, credentials };
  }

  /** Puts a line at another location, which does not count as a change of the order. */
  move(order, line: number, location: number): void {
    order.lines[line].location = location;
    order.routedAt = second();
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  expireToken(): void {
    this.token = '';
  }

  /** A paid order of goods at 10.00 each. Its ids are past 2^53. Items with one SKU are one line, at several locations. */
  add(items: Item[], { at = Date.now() } = {}) {
    const number = 1000 + ++this.last;
    const lines = items.map(({ sku, quantity, location = 1 }, index) => ({
      id: `gid://shopify/LineItem/86655031176${number}${String(index).padStart(3, '0')}`,
      ...{ sku, quantity, location, currentQuantity: quantity, unfulfilledQuantity: quantity },
    }));
    for (const line of lines)
      Object.assign(line, { partOf: lines.slice(0, lines.indexOf(line)).find(({ sku }) => sku === line.sku) });
    const order = {
      id: `gid://shopify/Order/82098291194615${number}`,
      name: `#${number}`,
      createdAt: second(at),
      updatedAt: second(at),
      cancelledAt: null as string | null,
      isOnHold: false,
      /** Null until it has fulfilment orders. */
      routedAt: second(at) as string | null,
      tags: ['gift'],
      /** Fields that it shows in place of the usual ones. */
      shown: {},
      lines,
      fulfillments: [] as { id: string; numbers: string[]; notified: boolean; units: [string, number][] }[],
    };
    this.orders.set(order.id, order);
    return order;
  }

  private async answer(req, res): Promise<void> {
    const body = await text(req);
    const reply = (status: number, json: object) => res.writeHead(status).end(JSON.stringify(json));
    if (this.hangs) return void this.unanswered++;
    if (this.isDown) return reply(503, {});
    if (req.url === '/admin/oauth/access_token') {
      const form = new URLSearchParams(body);
      const isApp =
        form.get('client_secret') === SHOPIFY_APP.clientSecret && form.get('grant_type') === 'client_credentials';
      if (!isApp) return reply(400, { error: 'invalid_client' });
      if (this.isForeign) return void res.writeHead(400).end('<title>400 - Oauth error shop_not_permitted</title>');
      return reply(200, { access_token: (this.token = `shpat_${++this.grants}_granted`), expires_in: 86_399 });
    }
    if (req.url !== '/admin/api/2026-07/graphql.json') return reply(404, { errors: 'Not Found' });
    if (!this.token || req.headers['x-shopify-access-token'] !== this.token) return reply(401, { errors: 'Invalid' });

    const { query: source, variables: variableValues } = JSON.parse(body);
    this.asked.push(source.split(/\W/)[1]);
    if (source.startsWith('query PolledOrder') && this.broken.has(variableValues.id)) {
      const message = `Internal error. Request ID: ${this.asked.length}`;
      return reply(200, { errors: [{ message, extensions: { code: 'INTERNAL_SERVER_ERROR' } }] });
    }
    const isMutation = source.startsWith('mutation');
    if (isMutation && Date.now() < this.pausedUntil) this.faults.push('A request came during the pause');
    if (isMutation && this.throttles > 0) {
      this.throttles--;
      this.pausedUntil = Date.now() + 190;
      const cost = { requestedQueryCost: 20, throttleStatus: { currentlyAvailable: 10, restoreRate: 50 } };
      return reply(200, {
        errors: [{ message: 'Throttled', extensions: { code: 'THROTTLED' } }],
        extensions: { cost },
      });
    }
    const result = this.schema
      ? await graphql({ schema: this.schema, source, rootValue: this.root, variableValues })
      : { data: select(this.root, parse(source).definitions[0]['selectionSet'], variableValues) };
    if ('errors' in result) this.faults.push(...(result.errors ?? []).map(String));
    if (isMutation && this.losses > 0) return void (this.losses--, res.destroy());
    reply(200, result);
  }

  private paged(nodes: unknown[]) {
    return ({ first, after }) => {
      const [start, end] = [Number(after ?? 0), Number(after ?? 0) + Math.min(first, this.pageSize)];
      return { nodes: nodes.slice(start, end), pageInfo: { hasNextPage: end < nodes.length, endCursor: String(end) } };
    };
  }

  private readonly root = {
    currentAppInstallation: () => ({ accessScopes: this.scopes.map((handle) => ({ handle })) }),
    order: ({ id }) => (this.all().some((one) => one.id === id) ? this.present(this.orders.get(id)) : null),
    orders: ({ query, ...page }) => {
      const since = /^updated_at:>='(.+)'$/.exec(query)?.[1] ?? '~';
      const changed = this.all().filter(({ updatedAt }) => updatedAt >= since);
      return this.paged(changed.sort((a, b) => a.updatedAt.localeCompare(b.updatedAt)))(page as never);
    },
    fulfillmentOrders: ({ query, ...page }) => {
      const since = /^updated_at:>='(.+)'$/.exec(query)?.[1] ?? '~';
      const all = this.all().flatMap((order) => this.workOf(order));
      return this.paged(all.filter(({ status, updatedAt }) => status !== 'CLOSED' && updatedAt >= since))(
        page as never,
      );
    },
    fulfillmentOrder: ({ id }) =>
      this.all()
        .flatMap((order) => this.workOf(order))
        .find((one) => one.id === id),
    fulfillment: ({ id }) =>
      this.all()
        .flatMap((order) => this.present(order).fulfillments)
        .find((one) => one.id === id),
    fulfillmentCreate: ({ fulfillment: { lineItemsByFulfillmentOrder: parts, trackingInfo, notifyCustomer } }) => {
      const order = this.all().find((one) => this.workOf(one).some(({ id }) => id === parts[0].fulfillmentOrderId));
      const taken = parts
        .flatMap((part) => part.fulfillmentOrderLineItems)
        .map(({ id, quantity }) => ({ quantity, line: order.lines.find((line) => openId(line) === id) }));
      const message =
        this.refusal ??
        (new Set(taken.map(({ line }) => line.location)).size > 1 && 'All must be assigned to a single location.');
      const isTooMany = taken.some(({ line, quantity }) => quantity > line.unfulfilledQuantity);
      if (message || isTooMany) return { fulfillment: null, userErrors: [{ message: message || 'Invalid quantity.' }] };
      for (const { line, quantity } of taken) line.unfulfilledQuantity -= quantity;
      const made = {
        id: `gid://shopify/Fulfillment/${++this.last}`,
        numbers: numbersOf(trackingInfo),
        notified: notifyCustomer,
      };
      order.fulfillments.push({ ...made, units: taken.map(({ line, quantity }) => [line.sku, quantity]) });
      order.updatedAt = second();
      return { fulfillment: made, userErrors: [] };
    },
    fulfillmentTrackingInfoUpdate: ({ fulfillmentId, trackingInfoInput }) => {
      const fulfillment = this.all()
        .flatMap((order) => order.fulfillments)
        .find(({ id }) => id === fulfillmentId);
      fulfillment.numbers = numbersOf(trackingInfoInput);
      return { fulfillment, userErrors: [] };
    },
  };

  private all() {
    const since =
      this.hidesOldOrders && !this.scopes.includes('read_all_orders') ? second(Date.now() - 60 * DAY_MS) : '';
    return [...this.orders.values()].filter(({ createdAt }) => createdAt >= since);
  }

  /** One fulfilment order for each location. */
  private workOf({ id: orderId, name, lines, isOnHold, routedAt }) {
    if (routedAt === null) return [];
    return [...new Set(lines.map(({ location }) => location))].map((location) => {
      const its = lines.filter((line) => line.location === location);
      const isOpen = !isOnHold && its.some((line) => line.unfulfilledQuantity > 0);
      return {
        id: `gid://shopify/FulfillmentOrder/${name.slice(1)}${location}`,
        orderId,
        updatedAt: routedAt,
        status: isOnHold ? 'ON_HOLD' : isOpen ? 'OPEN' : 'CLOSED',
        supportedActions: isOpen ? [{ action: 'CREATE_FULFILLMENT' }] : [],
        assignedLocation: { name: `Warehouse ${location}` },
        lineItems: this.paged(
          its.map((line) => ({
            id: openId(line),
            totalQuantity: line.currentQuantity,
            remainingQuantity: line.unfulfilledQuantity,
            lineItem: line.partOf ?? line,
          })),
        ),
      };
    });
  }

  private present(order) {
    const worth = (count: string) => order.lines.reduce((sum, line) => sum + 10 * line[count], 0);
    const [total, current, open] = [worth('quantity'), worth('currentQuantity'), worth('unfulfilledQuantity')];
    const progress = open === 0 ? 'FULFILLED' : open < current ? 'PARTIALLY_FULFILLED' : 'UNFULFILLED';
    const nothing =
      'totalDiscounts totalTax currentTotalDiscounts currentTotalTax totalOutstanding totalShippingPrice totalRefundedShipping';
    // An entry with `partOf` is more of that line, at another location.
    const sum = (line, count: string) =>
      order.lines.filter((one) => (one.partOf ?? one) === line).reduce((all, one) => all + one[count], 0);
    const lineItems = order.lines
      .filter(({ partOf }) => !partOf)
      .map((line) => ({
        ...line,
        ...Object.fromEntries(
          ['quantity', 'currentQuantity', 'unfulfilledQuantity'].map((key) => [key, sum(line, key)]),
        ),
        ...{
          name: `Goods ${line.sku}`,
          requiresShipping: true,
          isGiftCard: false,
          weight: { unit: 'KILOGRAMS', value: 0.4 },
        },
        ...{ customAttributes: [], taxLines: [], originalUnitPriceSet: bag(10), totalDiscountSet: bag(0) },
      }));
    return {
      ...order,
      ...Object.fromEntries(nothing.split(' ').map((name) => [`${name}Set`, bag(0)])),
      ...{ subtotalPriceSet: bag(total), totalPriceSet: bag(total), totalReceivedSet: bag(total, 0.99) },
      ...{
        currentSubtotalPriceSet: bag(current),
        currentTotalPriceSet: bag(current),
        totalRefundedSet: bag(total - current, 1.02),
      },
      ...{ email: `${order.name.slice(1)}@example.com`, currencyCode: 'EUR', taxesIncluded: false },
      ...{
        presentmentCurrencyCode: 'JPY',
        customAttributes: [],
        paymentGatewayNames: ['shopify_payments'],
        shippingAddress: address,
        billingAddress: address,
      },
      displayFinancialStatus: current < total ? 'PARTIALLY_REFUNDED' : 'PAID',
      displayFulfillmentStatus: order.isOnHold ? 'ON_HOLD' : progress,
      shippingLines: this.paged([{ title: 'Parcel', isRemoved: false, originalPriceSet: bag(0), taxLines: [] }]),
      lineItems: this.paged(lineItems),
      fulfillmentOrders: this.paged(this.workOf(order)),
      fulfillments: order.fulfillments.map(({ id, numbers, units }) => ({
        ...{
          id,
          status: 'SUCCESS',
          createdAt: order.updatedAt,
          trackingInfo: numbers.map((number) => ({ number, company: 'DHL' })),
        },
        fulfillmentLineItems: this.paged(
          units.map(([sku, quantity]) => ({ quantity, lineItem: lineItems.find((line) => line.sku === sku) })),
        ),
      })),
      ...order.shown,
    };
  }
}

const openId = ({ id }) => `${id.replace('LineItem', 'FulfillmentOrderLineItem')}7`;
const numbersOf = (tracking) => tracking?.numbers ?? (tracking?.number ? [tracking.number] : []);
