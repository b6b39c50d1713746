import { readFileSync } from 'node:fs';
import { newId } from '#engine';
import { JsonFields, readShopifyOrder, readWooOrder } from '#shops';
import { csvOf } from '../../libs/intake/fixtures/files.ts';
import {
  shopifyBody,
  shopifyItem,
  shopifyLine,
  shopifyRow,
  wooBody,
  wooRow,
} from '../../libs/intake/fixtures/shops.ts';
import { anOrder, succeeded, WAIT } from '../support/api.ts';
import { deliver, inbound, orderNamed, upload } from '../support/inbound.ts';
import { startWaybill, type TestWaybill, useWaybill } from '../support/waybill.ts';
import { WOO_KEYS, WooStandIn, wooTime } from '../support/woocommerce-stand-in.ts';
import { arrived, ship, written } from './connected.ts';
import { cases, type Delivery, renamed } from './stories.ts';

const pluginFields = { '_Box.id': 'pickup_point' as const };
const waybill = useWaybill({ inbound: { ...inbound, woocommerce: { ...inbound.woocommerce, pluginFields } } });
const named = (reference: string) => orderNamed(waybill.api, reference);
const picks = ({ lines, shipments }) =>
  shipments[0].lines.map(({ line, quantity }) => `${quantity} ${lines[line].sku}`);
let runs = 0;

async function send(deliveries: Delivery[], api = waybill.api) {
  for (const { service, topic, body } of deliveries)
    expect((await deliver(api, service, topic, body)).status).toBe(200);
}

/** The orders' credits by account, once they are booked. */
async function ledger(...orders) {
  for (const order of orders) {
    if (!order.finished) await waybill.api.advanceTo(order, 'received');
    await waybill.services.engine.waits.wait(order.id, 30);
  }
  const text = `SELECT account, sum(credit - debit)::integer AS sum FROM waybill.ledger_entries
    WHERE order_id = ANY($1) GROUP BY 1 HAVING sum(credit - debit) <> 0`;
  const rows = await waybill.sql(text, [orders.map(({ id }) => id)]);
  return Object.fromEntries(rows.map(({ account, sum }) => [account, sum]));
}

describe.each(['webhook', 'file'] as const)('by %s', (way) => {
  async function play(all: Delivery[]) {
    const deliveries = renamed(all, ++runs);
    const bodies = deliveries.map(({ body }) => body);
    if (way === 'webhook') await send(deliveries);
    else expect((await upload(waybill.api, JSON.stringify(bodies))).body.problems).toEqual([]);
    return Promise.all(bodies.map(({ name, number }) => named(name ?? number)));
  }
  const woo = async (fields: object) =>
    (await play([{ service: 'woocommerce', topic: 'order.created', body: wooBody(1, fields) }]))[0];
  const shopify = async (fields: object) =>
    (
      await play([
        { service: 'shopify', topic: 'orders/create', body: shopifyBody(1, { financial_status: 'paid', ...fields }) },
      ])
    )[0];

  test('a bundle and its parts are picked once', async () => {
    const orders = await play(cases.bundle);
    expect(orders.map(picks)).toEqual([['1 POT-1', '2 CUP-1'], ['1 BOX-CUPS']]);
    expect(orders).toMatchObject([5300, 4100].map((total) => ({ total, state: 'paid', held: false })));
  });

  test('a gift card is owed until it is spent', async () => {
    const [sold, spent] = await play(cases['gift-card']);
    // An import's finished orders are history, which is not booked.
    expect(await ledger(sold)).toEqual(way === 'file' ? {} : { cash: -5000, gift_cards: 5000 });
    expect(await ledger(spent)).toEqual({ gift_cards: -5000, sales: 4500, shipping: 500 });
  });

  test("a card that a plugin took off WooCommerce's total pays that part", async () => {
    const order = await woo({ total: '10.00', gift_cards: [{ code: 'ABCD', amount: 20 }] });
    expect(order).toMatchObject({ total: 3000, balance: 0, adjustment: 0 });
    expect(await ledger(order)).toEqual({ cash: -1000, gift_cards: -2000, sales: 2500, shipping: 500 });
  });

  test('a tip is no sale', async () => {
    const tip = { name: 'Danke', quantity: 1, price: '3.00', requires_shipping: false, tip_payment_gateway: null };
    const order = await shopify({ line_items: [shopifyItem, tip], total_price: '33.00' });
    expect(await ledger(order)).toEqual({ cash: -3300, sales: 2500, shipping: 500, adjustments: 300 });
  });

  test("a parcel for a pickup point goes there, in the buyer's name", async () => {
    const [order] = await play(cases['pickup-point']);
    const point = { company: 'Boekhandel De Proef', line1: 'Marktplein 7', postal_code: '3512 JK', city: 'Utrecht' };
    expect(order.shipping_address).toEqual({ ...point, name: 'Sanne Voorbeeld', country: 'NL' });
    expect(order.metadata.attributes._myparcel_delivery_options.carrier).toBe('postnl');
  });

  test("a point without a whole address holds the order, also in Shopify and in the shop's own field", async () => {
    const held = { held: true, holds: [{ reason: expect.stringContaining('pickup point: Kiosk 12.') }] };
    expect(await woo({ meta_data: [{ key: '_box', value: '{"id":"Kiosk 12"}' }] })).toMatchObject(held);
    expect(await shopify({ note_attributes: [{ name: '_Parcel shop', value: 'Kiosk 12' }] })).toMatchObject(held);
  });

  test('a gift without an address is held, and has no address of the payer', async () => {
    const [order] = await play(cases['gift-renewal']);
    expect(order).toMatchObject({ held: true, shipping_address: null });
    expect((await waybill.api.send(order, { event: 'advance_order' })).body.detail).toContain('no address yet');
  });

  test('metadata of any size or depth keeps no order out, and what could spend money is dropped', async () => {
    const deep = JSON.parse(`${'{"a":'.repeat(40)}1${'}'.repeat(40)}`);
    const meta = { large: 'x'.repeat(70_000), deep, odd: 'a\0b', risk: 'high', _payment_token: 'tok_1' };
    const { metadata } = await woo({ meta_data: Object.entries(meta).map(([key, value]) => ({ key, value })) });
    expect(Object.keys(metadata.attributes).sort()).toEqual(['deep', 'odd', 'risk']);
    expect(metadata.attributes_left_out).toEqual(['large']);
  });
});

test("WooCommerce's table shows bundles and pickup points too", async () => {
  const row = wooRow({
    line_item_1: 'name:Set|sku:SET|quantity:1|total:25.00|meta:_bundle_cart_key:k1',
    line_item_2: 'name:Cup|sku:CUP|quantity:2|total:0.00|meta:_bundled_by:k1',
    'meta:_delivery': 'a:2:{s:8:"isPickup";b:1;s:14:"pickupLocation";a:1:{s:4:"name";s:5:"Kiosk";}}',
  });
  expect((await upload(waybill.api, csvOf([row]))).body.problems).toEqual([]);
  const order = await named('727');
  expect([picks(order), order.holds[0].reason]).toEqual([['2 CUP'], expect.stringContaining('point: Kiosk.')]);
});

test("Shopify's table shows gift cards, and an export keeps them", async () => {
  const rows = [
    shopifyRow({ 'Payment Method': 'Gift Card', Subtotal: '29.00', Total: '34.00' }),
    shopifyLine({ 'Lineitem name': 'Gift card', 'Lineitem requires shipping': 'false' }),
  ];
  expect((await upload(waybill.api, csvOf(rows))).body.problems).toEqual([]);
  const expected = { paid_by_gift_card: 3400, lines: [{}, { kind: 'gift_card' }] };
  expect(await named('#1001')).toMatchObject(expected);
  const other = await startWaybill({ inbound });
  try {
    const file = await waybill.api.get('/v1/exports/orders?format=csv&reference=%231001');
    await succeeded(upload(other.api, file.body));
    expect(await orderNamed(other.api, '#1001')).toMatchObject(expected);
  } finally {
    await other.stop();
  }
});

test("a caller's gift cards follow credits and refunds, on either side", async () => {
  const { api } = waybill;
  const money = (amount: number) => ({ amount, currency: 'EUR' });
  const lines = [
    { name: 'Card', kind: 'gift_card', quantity: 2, unit_price: 1000, discount: 200 },
    { name: 'Song', quantity: 1, unit_price: 700 },
  ];
  const order = await succeeded(
    api.post('/v1/orders', { currency: 'EUR', lines, requires_shipping: false, paid_by_gift_card: 500 }),
  );
  expect(await ledger(order)).toEqual({ cash: -2000, gift_cards: 1500, sales: 500 });
  const edit = async (change: object) =>
    ledger(await succeeded(api.post(`/v1/orders/${order.id}/edits`, { reason: 'Unwanted', ...change })));
  expect(await edit({ credit: [{ line: 0, quantity: 1 }], refund: money(900) })).toEqual({
    cash: -1100,
    gift_cards: 500,
    sales: 600,
  });
  const ontoCard = { credit: [{ line: 1, quantity: 1 }], refund: money(700), paid_by_gift_card: -200 };
  expect(await edit(ontoCard)).toEqual({ cash: -1100, gift_cards: 1200, sales: -100 });
});

test('a box whose label the shop has outdated needs attention', async () => {
  const [first, second] = renamed(cases['relabel-unnoticed'], ++runs);
  await send([first]);
  const order = await waybill.api.advanceTo(await named(first.body.number), 'packaged');
  await send([second]);
  expect((await waybill.api.order(order)).attention).toEqual([{ reason: 'label_replaced', shipment: 1 }]);
});

test('an order that was cancelled here is not revived by its shop', async () => {
  const [placed, ...later] = renamed(cases['cancelled-then-paid'], ++runs);
  await send([placed]);
  await succeeded(waybill.api.send(await named(placed.body.number), { event: 'cancel', data: { reason: 'Fraud' } }));
  await send(later);
  expect(await named(placed.body.number)).toMatchObject({ state: 'cancelled', needs_attention: true });
});

test('a hold that a person released does not come again', async () => {
  const [gift] = renamed(cases['gift-renewal'], ++runs);
  await send([gift]);
  await succeeded(waybill.api.post(`/v1/orders/${(await named(gift.body.number)).id}/holds/1/release`, {}));
  await send([{ ...gift, body: { ...gift.body, date_modified_gmt: '2026-12-24T12:00:00' } }]);
  expect(await named(gift.body.number)).toMatchObject({ held: false, holds: [{}] });
});

test('two orders with one number both exist, and both ship', async () => {
  await send(cases['same-number']);
  const orders = await Promise.all(['412', '412-woocommerce'].map(named));
  expect(orders.map(picks)).toEqual([['1 POT-1'], ['2 CUP-1']]);
  for (const order of orders) expect((await waybill.api.advanceTo(order, 'shipped')).shop_number).toBe('412');
});

test("two orders leave in one parcel under the first one's label", async () => {
  const { api } = waybill;
  const assembled = async () => api.advanceTo(await succeeded(api.post('/v1/orders', anOrder())), 'assembled');
  const [first, second] = [await assembled(), await assembled()];
  const data = { tracking_number: first.tracking_number, carrier: 'other' };
  const packaged = await succeeded(api.send(second, { event: 'advance_order', data }, WAIT));
  expect(await api.advanceTo(packaged, 'shipped')).toMatchObject({ ...data, label: null, needs_attention: false });
  expect((await api.advanceTo(first, 'shipped')).label).not.toBeNull();
});

describe('an order that 0.2.0 stored', () => {
  const paid = { financial_status: 'paid', closed_at: '2025-03-14T10:00:00Z' };
  const serviced = shopifyBody(1, { ...paid, line_items: [{ ...shopifyItem, fulfillment_service: 'acme' }] });
  const carded = wooBody(1, { total: '10.00', gift_cards: [{ amount: 20 }] });
  test.each<[string, Delivery]>([
    ['a bundle', cases.bundle[0]],
    ['a pickup point', cases['pickup-point'][0]],
    ['a gift', cases['gift-renewal'][0]],
    ["Shopify's gift card", cases['gift-card'][1]],
    ["WooCommerce's gift card", { service: 'woocommerce', topic: 'order.updated', body: carded }],
    ["a service's archived goods", { service: 'shopify', topic: 'orders/updated', body: serviced }],
  ])('with %s is not edited, held or flagged by its next deliveries', async (_, delivery) => {
    const [next] = renamed([delivery], ++runs);
    const read = next.service === 'shopify' ? readShopifyOrder : readWooOrder;
    const { contents, shop_id, items = [] } = read(new JsonFields(next.body));
    const { store, gates } = waybill.services.engine;
    const total = Math.round(100 * (next.body.total ?? next.body.total_price));
    const facts = { shop_id, line_ids: items.map(({ id }) => id ?? null) };
    const id = newId();
    await store.execute(
      { id, isNew: true, decide: (draft) => gates.place(draft, { contents: { ...contents, total } }, facts) },
      {},
    );
    await send([next, { ...next, body: { ...next.body, version: 2 } }]);
    expect(await waybill.api.order({ id })).toMatchObject({ state: 'paid', total, holds: [], needs_attention: false });
    const types = (await waybill.api.events({ id })).map(({ type }) => type);
    expect(types.filter((type) => /^(order|inbound)\./.test(type))).toEqual([
      'order.placed',
      'order.paid',
      'inbound.applied',
      'inbound.applied',
    ]);
  });
});

describe('with a connected WooCommerce', () => {
  const shop = new WooStandIn();
  let connected: TestWaybill;
  const weighed = JSON.parse(readFileSync(new URL('cases/product-weights.json', import.meta.url), 'utf8'));
  const [{ body: heavy }] = weighed.deliveries;
  const adding = ({ id, number, ...fields }) => shop.add({ ...fields, date_modified_gmt: wooTime() });
  beforeAll(async () => {
    const woocommerce = { ...inbound.woocommerce, url: (await shop.start()).url, ...WOO_KEYS, pollEveryMs: 200 };
    for (const [path, reply] of Object.entries<object>(weighed.shop)) shop.catalogue.set(path, reply);
    connected = await startWaybill({ inbound: { woocommerce } });
  });
  afterAll(async () => (await connected.stop(), shop.stop()));

  test("a parcel weighs what the shop's products do, and they are asked once", async () => {
    for (let times = 0; times < 2; times++) {
      const order = await connected.api.advanceTo(await arrived(connected.api, adding(heavy).id), 'assembled');
      expect(order.parcels).toEqual([{ weight_grams: 7800 }]);
    }
    expect(shop.asked.filter((path) => path === 'products/51')).toHaveLength(1);
  });

  test("a variation has its own weight or its product's, and a deleted product none", async () => {
    shop.catalogue.set('products/51/variations/1', { weight: '0.25' }).set('products/51/variations/2', { weight: '' });
    const line_items = [
      [51, 1],
      [51, 2],
      [99, 0],
    ].map(([product_id, variation_id], id) => ({ ...heavy.line_items[0], id, product_id, variation_id }));
    const { lines } = await arrived(connected.api, adding({ ...heavy, line_items }).id);
    expect(lines.map((line) => line.weight_grams ?? line.needs_weighing)).toEqual([250, 1800, undefined]);
  });

  test('an order that was cancelled for lateness ships when the payment comes, and is written back', async () => {
    const [placed, cancelled, paid] = cases['cancelled-then-paid'].map(({ body }) => body);
    const theirs = adding(placed);
    await arrived(connected.api, theirs.id, { state: 'placed' });
    shop.change(theirs, { status: cancelled.status });
    await arrived(connected.api, theirs.id, { state: 'cancelled' });
    shop.change(theirs, {
      status: paid.status,
      date_paid_gmt: wooTime(),
      date_modified_gmt: wooTime(Date.now() + 1000),
    });
    const order = await arrived(connected.api, theirs.id, {
      state: 'paid',
      balance: 0,
      payments: [{}],
      needs_attention: false,
    });
    await ship(connected.api, order);
    await written(connected.api, order, 'succeeded');
    expect(theirs.status).toBe('completed');
    expect((await connected.api.hooks(order)).map(({ hook }) => hook)).toContain('pick_list');
  });

  test('while the shop is down an order still comes, and its parcel must be weighed', async () => {
    const { api } = connected;
    shop.isDown = true;
    const body = { ...heavy, line_items: heavy.line_items.map((line) => ({ ...line, product_id: 60 })) };
    await send([{ service: 'woocommerce', topic: 'order.created', body }], api);
    const order = await arrived(api, heavy.number);
    expect((await api.send(order, { event: 'advance_order' })).body.detail).toContain('must be weighed');
    await succeeded(api.send(order, { event: 'advance_order', data: { parcels: [{ weight_grams: 7900 }] } }, WAIT));
  });
});
