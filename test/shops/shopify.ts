import type { GraphQLSchema } from 'graphql';
import { csvOf } from '../../libs/intake/fixtures/files.ts';
import { shopifyRow } from '../../libs/intake/fixtures/shops.ts';
import { succeeded, units, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { upload } from '../support/inbound.ts';
import { bag, DAY_MS, SHOPIFY_APP, ShopifyStandIn } from '../support/shopify-stand-in.ts';
import { startWaybill, type TestWaybill } from '../support/waybill.ts';
import { arrived, echoed, heldFor, ship, split, written } from './connected.ts';

/** The tests of a connected Shopify. `test:samples` runs them with Shopify's own schema. */
export function testShopify(schema?: GraphQLSchema): void {
  const shop = new ShopifyStandIn(schema);
  const hourAgo = Date.now() - 3_600_000;
  const earlier = ['A', 'B', 'C', 'D', 'E'].map((sku) => shop.add([{ sku, quantity: 1 }], { at: hourAgo }));
  earlier[0].lines[0].unfulfilledQuantity = 0;
  let waybill: TestWaybill;
  let api: TestWaybill['api'];
  beforeAll(async () => {
    const shopify = { url: (await shop.start()).url, ...SHOPIFY_APP, pollEveryMs: 200, trackingMail: 'shop' as const };
    ({ api } = waybill = await startWaybill({ inbound: { shopify } }));
  });
  afterAll(async () => (await waybill.stop(), shop.stop()));
  afterEach(() => {
    expect(shop.faults).toEqual([]);
    shop.orders.clear();
  });

  async function placed(...items: { sku: string; quantity: number; location?: number }[]) {
    const theirs = shop.add(items);
    return { theirs, order: await arrived(api, theirs.name) };
  }

  test('the first poll pages through the open orders, and takes one that was over as history', async () => {
    for (const { name } of earlier.slice(1)) await arrived(api, name, { state: 'paid', metadata: { tags: ['gift'] } });
    const old = await arrived(api, earlier[0].name, { state: 'received', needs_attention: false });
    expect(await api.hooks(old)).toEqual([]);
  });

  describe('an order that someone else ships, or that is archived', () => {
    test.each([
      [{ displayFulfillmentStatus: 'IN_PROGRESS' }, /in progress/],
      [{ closedAt: '2025-03-14T10:00:00Z' }, /archived/],
    ])('with %j is held without a pick list, until the shop takes that back', async (shown, reason) => {
      const theirs = Object.assign(shop.add([{ sku: 'A', quantity: 1 }]), { shown });
      const order = await arrived(api, theirs.name, { held: true, holds: [{ reason: expect.stringMatching(reason) }] });
      expect((await api.send(order, { event: 'advance_order' })).status).toBe(422);
      expect(await api.hooks(order)).not.toContainEqual(expect.objectContaining({ status: 'succeeded' }));
      theirs.shown = {};
      await arrived(api, theirs.name, { held: false });
    });

    test("with a fulfilment service's line is held, and its other goods go on once the service has shipped", async () => {
      const theirs = shop.add([
        { sku: 'A', quantity: 1 },
        { sku: 'B', quantity: 1 },
      ]);
      Object.assign(theirs.lines[0], { fulfillmentService: { type: 'THIRD_PARTY' } });
      await arrived(api, theirs.name, { holds: [{ reason: expect.stringContaining('service ships Goods A.') }] });
      theirs.lines[0].unfulfilledQuantity = 0;
      theirs.fulfillments.push({ id: 'gid://shopify/Fulfillment/1', numbers: [], notified: true, units: [['A', 1]] });
      const shipments = [{ state: 'paid', lines: [{ line: 1 }] }, { state: 'shipped' }];
      await arrived(api, theirs.name, { held: false, needs_attention: false, shipments });
    });
  });

  const showing = (...all: [kind: string, status: string, gateway: string, amount: number][]) => ({
    paymentGatewayNames: all.map(([, , gateway]) => gateway),
    transactionsCount: { count: all.length },
    transactions: all.map(([kind, status, gateway, amount]) => ({ kind, status, gateway, amountSet: bag(amount) })),
  });

  test("a gift card's part of a payment is read from the transactions", async () => {
    const theirs = shop.add([{ sku: 'A', quantity: 3 }]);
    theirs.shown = showing(['SALE', 'SUCCESS', 'gift_card', 12], ['SALE', 'SUCCESS', 'shopify_payments', 18]);
    await arrived(api, theirs.name, { state: 'paid', paid_by_gift_card: 1200, needs_attention: false });
  });

  test('a refund that is pending is not paid out, and its failure needs attention', async () => {
    const { theirs } = await placed({ sku: 'A', quantity: 3 });
    const refund = (status: string) => showing(['SALE', 'SUCCESS', 'card', 30], ['REFUND', status, 'card', 10]);
    Object.assign(theirs.lines[0], { currentQuantity: 2, unfulfilledQuantity: 2 });
    theirs.shown = refund('PENDING');
    await arrived(api, theirs.name, { total: 2000, amount_refunded: 0, balance: -1000, needs_attention: false });
    theirs.shown = { ...refund('FAILURE'), displayFinancialStatus: 'PAID' };
    await arrived(api, theirs.name, { state: 'paid', amount_refunded: 0, balance: -1000, needs_attention: true });
  });

  test('what changed during an outage arrives after it, under a new token', async () => {
    const { theirs } = await placed({ sku: 'A', quantity: 3 });
    const grants = shop.grants;
    shop.isDown = true;
    shop.expireToken();
    Object.assign(theirs.lines[0], { currentQuantity: 2, unfulfilledQuantity: 2 });
    const failing = async () => (await api.get('/v1/overview')).body.failing_shops;
    const failure = { shop: 'shopify', source: 'shopify', reason: expect.any(String) };
    await eventually(async () => expect(await failing()).toEqual([failure]));
    shop.isDown = false;
    await arrived(api, theirs.name, {
      state: 'paid',
      total: 2000,
      amount_refunded: 1000,
      balance: 0,
      needs_attention: false,
    });
    expect(shop.grants).toBe(grants + 1);
    await eventually(async () => expect(await failing()).toEqual([]));
  });

  test('each shipment is fulfilled with its own goods, at each location, once, through throttling and a lost reply', async () => {
    const items = [
      { sku: 'A', quantity: 3 },
      { sku: 'B', quantity: 1 },
      { sku: 'C', quantity: 1 },
    ];
    const { theirs, order } = await placed(...items, { sku: 'D', quantity: 1, location: 2 });
    await split(api, order, [{ line: 0, quantity: 1 }]);
    Object.assign(shop, { throttles: 2, losses: 1 });
    const first = await ship(api, order);
    await written(api, order, 'succeeded');
    expect(await echoed(waybill, order, 'PARTIALLY_FULFILLED')).toMatchObject({
      state: 'paid',
      needs_attention: false,
    });
    const second = await ship(api, order, 2);
    await written(api, order, 'succeeded', 'succeeded');
    expect(theirs.fulfillments).toMatchObject([
      {
        units: [
          ['A', 2],
          ['B', 1],
          ['C', 1],
        ],
        numbers: [first],
        notified: true,
      },
      { units: [['D', 1]], numbers: [first], notified: false },
      { units: [['A', 1]], numbers: [second], notified: true },
    ]);
    expect(await echoed(waybill, order, '"FULFILLED')).toMatchObject({ state: 'shipped', needs_attention: false });
    expect((await api.hooks(order)).map(({ hook }) => hook)).not.toContain('send_tracking_code');
  });

  test('a reship corrects the tracking, and the old fulfilment stops nothing meanwhile', async () => {
    const { theirs, order } = await placed({ sku: 'A', quantity: 1 });
    await ship(api, order);
    await written(api, order, 'succeeded');
    await succeeded(api.post(`/v1/orders/${order.id}/shipments/1/reship`, { reason: 'Lost' }, WAIT));
    theirs.updatedAt = new Date(Date.now() + 2000).toISOString();
    expect(await echoed(waybill, order, theirs.updatedAt)).toMatchObject({ state: 'paid', needs_attention: false });
    const again = await ship(api, order, 2);
    await written(api, order, 'succeeded', 'succeeded');
    expect(theirs.fulfillments).toMatchObject([{ units: [['A', 1]], numbers: [again] }]);
  });

  test('a reship that is split gives its fulfilment the number of each part', async () => {
    const { theirs, order } = await placed({ sku: 'A', quantity: 2 });
    await ship(api, order);
    await written(api, order, 'succeeded');
    await succeeded(api.post(`/v1/orders/${order.id}/shipments/1/reship`, { reason: 'Lost' }, WAIT));
    await split(api, order, [{ line: 0, quantity: 1 }]);
    const first = await ship(api, order, 2);
    await written(api, order, 'succeeded', 'succeeded');
    const second = await ship(api, order, 3);
    await written(api, order, 'succeeded', 'succeeded', 'succeeded');
    expect(theirs.fulfillments).toMatchObject([{ units: [['A', 2]], numbers: [first, second] }]);
  });

  test('goods that the customer keeps are fulfilled, when the rest is sent again before the shop has heard', async () => {
    const { theirs, order } = await placed({ sku: 'A', quantity: 5 });
    shop.isDown = true;
    await ship(api, order);
    await succeeded(api.post(`/v1/orders/${order.id}/shipments/1/reship`, { reason: 'Broken', lines: units([0, 4]) }));
    shop.isDown = false;
    const again = await ship(api, order, 2);
    await written(api, order, 'succeeded', 'succeeded');
    expect(theirs.fulfillments).toMatchObject([{ units: [['A', 5]], numbers: [again] }]);
  });

  describe('a fulfilment that several parcels share', () => {
    async function shipped(order, shipment: number): Promise<string> {
      const before = (await api.hooks(order)).filter(({ hook }) => hook === 'write_back');
      const number = await ship(api, order, shipment);
      await written(api, order, ...before.map(() => 'succeeded'), 'succeeded');
      return number;
    }
    const reship = ({ id }, shipment: number, lines?: object[]) =>
      succeeded(api.post(`/v1/orders/${id}/shipments/${shipment}/reship`, { reason: 'Lost', lines }, WAIT));
    const splitOff = ({ id }, shipment: number, ...lines: [number, number][]) =>
      succeeded(api.post(`/v1/orders/${id}/shipments`, { from: shipment, lines: units(...lines) }, WAIT));

    test('keeps the others when one of them is sent again', async () => {
      const { theirs, order } = await placed({ sku: 'A', quantity: 2 });
      await shipped(order, 1);
      await reship(order, 1);
      await splitOff(order, 2, [0, 1]);
      const kept = await shipped(order, 2);
      await shipped(order, 3);
      await reship(order, 3);
      const again = await shipped(order, 4);
      expect(theirs.fulfillments).toMatchObject([{ units: [['A', 2]], numbers: [kept, again] }]);
    });

    test("does not pass another parcel's goods off as this one's after a lost reply", async () => {
      const { theirs, order } = await placed({ sku: 'A', quantity: 3 }, { sku: 'B', quantity: 2 });
      await splitOff(order, 1, [0, 1], [1, 1]);
      await shipped(order, 1);
      await reship(order, 1);
      await splitOff(order, 3, [0, 1]);
      const [third, fourth] = [await shipped(order, 3), await shipped(order, 4)];
      shop.losses = 1;
      const second = await shipped(order, 2);
      expect(shop.losses).toBe(0);
      expect(theirs.lines.map(({ unfulfilledQuantity }) => unfulfilledQuantity)).toEqual([0, 0]);
      expect(new Set(theirs.fulfillments.flatMap(({ numbers }) => numbers))).toEqual(new Set([second, third, fourth]));
    });

    test('is not taken over by a parcel of the goods that the customer kept', async () => {
      const { theirs, order } = await placed({ sku: 'A', quantity: 2 }, { sku: 'B', quantity: 1 });
      await splitOff(order, 1, [0, 1]);
      await shipped(order, 1);
      await reship(order, 1, units([1, 1]));
      const [second, again] = [await shipped(order, 2), await shipped(order, 3)];
      expect(theirs.fulfillments).toMatchObject([{ numbers: [again] }, { units: [['A', 1]], numbers: [second] }]);
    });

    test.each([0, 1, 2])('hands on only the units that are sent again, with %i lost replies', async (losses) => {
      const { theirs, order } = await placed({ sku: 'A', quantity: 4 });
      await splitOff(order, 1, [0, 2]);
      await shipped(order, 1);
      await reship(order, 1, units([0, 1]));
      shop.losses = losses;
      await shipped(order, 2);
      expect([shop.losses, theirs.lines[0].unfulfilledQuantity]).toEqual([0, 1]);
      await shipped(order, 3);
      expect(theirs.lines[0].unfulfilledQuantity).toBe(0);
    });

    test('gets the number of an older shipment whose open goods a reship has taken', async () => {
      const { theirs, order } = await placed({ sku: 'A', quantity: 3 });
      await splitOff(order, 1, [0, 2]);
      await shipped(order, 2);
      await reship(order, 2);
      await splitOff(order, 3, [0, 1]);
      const numbers = [await shipped(order, 3), await shipped(order, 4), await shipped(order, 1)];
      expect(new Set(theirs.fulfillments.flatMap(({ numbers }) => numbers))).toEqual(new Set(numbers));
    });
  });

  test('a dead shop holds no parcel, and a refusal shows on the order until it is retried', async () => {
    const { theirs, order } = await placed({ sku: 'A', quantity: 1 });
    shop.isDown = theirs.isOnHold = true;
    await ship(api, order);
    expect(await api.move(order, 'advance_order')).toMatchObject({ state: 'received', needs_attention: false });
    shop.isDown = false;
    const [hook] = await written(api, order, 'dead');
    expect([JSON.stringify(hook), (await api.order(order)).needs_attention]).toEqual([
      expect.stringContaining('on hold'),
      true,
    ]);
    theirs.isOnHold = false;
    await succeeded(api.post(`/v1/hooks/${hook.id}/retry`));
    await written(api, order, 'succeeded');
    expect(theirs.fulfillments).toHaveLength(1);
  });

  test('an order that is on hold there is stopped here', async () => {
    const theirs = Object.assign(shop.add([{ sku: 'A', quantity: 1 }]), { isOnHold: true });
    await arrived(api, theirs.name, { state: 'exception', balance: 0 });
  });

  test('an order from a file, which has no ids of lines, is written back, and imported history is not', async () => {
    const [open, old] = [1, 2].map(() => shop.add([{ sku: 'MUG', quantity: 2 }], { at: 0 }));
    const row = ({ name, id }, cells = {}) => shopifyRow({ Name: name, Id: id.split('/').at(-1), ...cells });
    await upload(api, csvOf([row(open), row(old, { 'Fulfillment Status': 'fulfilled' })]));
    await written(api, await arrived(api, old.name, { state: 'received' }));
    await ship(api, await arrived(api, open.name));
    await eventually(() => expect(open.fulfillments).toMatchObject([{ units: [['MUG', 2]] }]));
  });

  test('an order that Shopify fails on keeps back no later page, and is read again until it comes', async () => {
    const known = await placed({ sku: 'A', quantity: 1 });
    const [broken, ...others] = [1, 2, 3, 4].map(() => shop.add([{ sku: 'A', quantity: 1 }]));
    shop.broken.add(broken.id).add(known.theirs.id);
    known.theirs.cancelledAt = known.theirs.updatedAt = broken.updatedAt;
    for (const { name } of others) await arrived(api, name);
    await arrived(api, known.theirs.name, { state: 'paid', needs_attention: true });
    const overview = async () => (await api.get('/v1/overview')).body;
    const failing_shops = [{ reason: expect.stringContaining('fails to give the order "#') }];
    await eventually(async () => expect(await overview()).toMatchObject({ unread_orders: 1, failing_shops }));
    // No poll lists it any more.
    broken.updatedAt = new Date(hourAgo).toISOString();
    shop.broken.clear();
    await arrived(api, broken.name, { state: 'paid', needs_attention: false });
    await arrived(api, known.theirs.name, { state: 'cancelled' });
    await eventually(async () => expect(await overview()).toMatchObject({ unread_orders: 0, failing_shops: [] }));
  });

  test('an open order is held once Shopify hides it for its age, and read anew when the app may see it', async () => {
    const theirs = [1, 2].map(() => shop.add([{ sku: 'A', quantity: 1 }]));
    for (const one of theirs) one.createdAt = new Date(Date.now() - 61 * DAY_MS).toISOString();
    const orders = await Promise.all(theirs.map(({ name }) => arrived(api, name)));
    shop.hidesOldOrders = true;
    for (const order of orders) await heldFor(api, order, 'read_all_orders');
    for (const one of theirs) one.updatedAt = new Date(hourAgo).toISOString();
    theirs[0].cancelledAt = theirs[0].updatedAt;
    const check = async () => (await succeeded(api.post('/v1/shops/shopify/test'))).findings[0].detail;
    expect(await check()).toContain('Without read_all_orders');
    shop.scopes.push('read_all_orders');
    await arrived(api, theirs[0].name, { state: 'cancelled' });
    await heldFor(api, orders[1]);
    expect(await check()).not.toContain('read_all_orders');
  });

  test("the check says when the app is another organization's", async () => {
    shop.isForeign = true;
    shop.expireToken();
    const { findings } = await succeeded(api.post('/v1/shops/shopify/test'));
    shop.isForeign = false;
    expect(findings[0]).toMatchObject({ status: 'failed', detail: expect.stringContaining('different organizations') });
  });

  test('the check names a missing scope', async () => {
    const check = async () => (await succeeded(api.post('/v1/shops/shopify/test'))).findings[0];
    expect(await check()).toMatchObject({ status: 'ok', detail: expect.stringContaining('may read orders') });
    shop.scopes = ['write_orders'];
    expect(await check()).toMatchObject({
      status: 'failed',
      detail: expect.stringContaining('lacks write_merchant_managed_fulfillment_orders.'),
    });
  });
}
