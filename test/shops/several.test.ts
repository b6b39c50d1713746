import { csvOf } from '../../libs/intake/fixtures/files.ts';
import { shopifyBody, shopifyRow, wooBody } from '../../libs/intake/fixtures/shops.ts';
import { SECRET, succeeded } from '../support/api.ts';
import { addShop, lineOf } from '../support/business.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound, orderNamed, upload } from '../support/inbound.ts';
import { SHOPIFY_APP, ShopifyStandIn } from '../support/shopify-stand-in.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';
import { WOO_KEYS, WooStandIn } from '../support/woocommerce-stand-in.ts';
import { heldFor, ship, written } from './connected.ts';

const started = useCleanUp();
const webhooks = { allowPrivateTargets: true };
const ordersOf = async (api, shop: string) => (await succeeded(api.get(`/v1/orders?shop=${shop}`))).data;
const arrivedAt = (api, shop: string, count = 1) =>
  eventually(async () => {
    const orders = await ordersOf(api, shop);
    expect(orders.map(({ state }) => state)).toEqual(Array(count).fill('paid'));
    return orders;
  });

test('shops with the same ids and numbers each get only their own shipments, and their credentials stay secret', async () => {
  const sites = [await started(new WooStandIn().start()), await started(new WooStandIn().start())];
  const stores = [await started(new ShopifyStandIn().start()), await started(new ShopifyStandIn().start())];
  for (const site of sites) site.add();
  const theirs = stores.map((store) => store.add([{ sku: 'A', quantity: 1 }]));
  const { url: database } = await started(createMigratedDatabase());
  const seen: unknown[] = [];
  const keep = (...line: unknown[]) => void seen.push(line);
  const logger = { debug: keep, info: keep, warn: keep, error: keep };
  const fixed = { woocommerce: { url: sites[0].url, ...WOO_KEYS } };

  const first = await started(startWaybill({ database, webhooks, logger, inbound: fixed }));
  const names = ['woocommerce', 'site', 'north', 'south'];
  for (const [index, { settings }] of [sites[1], ...stores].entries())
    seen.push(await addShop(first.api, names[index + 1], { ...settings, webhook_secret: 'signing-secret-77' }));
  const orders = (await Promise.all(names.map((name) => arrivedAt(first.api, name)))).flat();
  expect(orders.map(({ shop_number }) => shop_number)).toEqual(['7001', '7001', '#1001', '#1001']);
  expect(new Set(orders.map(({ reference }) => reference)).size).toBe(4);
  await first.stop();

  const secret = 'another secret of thirty-two characters';
  const { api, sql } = await started(
    startWaybill({ database, webhooks, logger, inbound: fixed, secret, previousSecrets: [SECRET] }),
  );
  const writes = () => [...sites.map(({ notes }) => notes.length), ...theirs.map((one) => one.fulfillments.length)];
  for (const [index, order] of orders.entries()) {
    await ship(api, order);
    await written(api, order, 'succeeded');
    expect(writes()).toEqual(names.map((_, at) => Number(at <= index)));
    seen.push(await api.events(order), await succeeded(api.post(`/v1/shops/${names[index]}/test`)));
  }

  for (const path of ['shops', 'shop-changes', 'overview']) seen.push(await succeeded(api.get(`/v1/${path}`)));
  for (const { tablename } of await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'waybill'"))
    seen.push(await sql(`SELECT t::text FROM waybill.${tablename} t`));
  const secrets = [...Object.values(WOO_KEYS), SHOPIFY_APP.clientSecret, 'signing-secret-77', 'shpat_'];
  const text = JSON.stringify(seen);
  expect(secrets.filter((one) => text.includes(one) || text.includes(Buffer.from(one).toString('hex')))).toEqual([]);
});

test('a shop that hangs or fails keeps back no other, and the overview names it', async () => {
  const [slow, well] = [await started(new WooStandIn().start()), await started(new WooStandIn().start())];
  const { api } = await started(startWaybill({ webhooks, worker: { drainMs: 0 } }));
  for (let count = 0; count < 6; count++) slow.add();
  well.add();
  await addShop(api, 'slow', slow.settings);
  await addShop(api, 'well', well.settings);
  const waiting = await arrivedAt(api, 'slow', 6);
  slow.hangs = true;
  for (const order of waiting) await succeeded(api.send(order, { event: 'advance_order', to: 'assembled' }));
  for (const order of waiting) {
    await eventually(() => succeeded(api.send(order, { event: 'advance_order', to: 'packaged' })));
    await succeeded(api.send(order, { event: 'advance_order', to: 'shipped' }));
  }
  const [order] = await arrivedAt(api, 'well');
  await ship(api, order);
  await written(api, order, 'succeeded');

  const failing = async () => (await api.get('/v1/overview')).body.failing_shops;
  Object.assign(slow, { hangs: false, isDown: true });
  await succeeded(api.patch('/v1/shops/slow', { poll_every_seconds: 1 }));
  await eventually(async () => expect(await failing()).toMatchObject([{ shop: 'slow', source: 'woocommerce' }]));
  await succeeded(api.patch('/v1/shops/slow', { enabled: false }));
  await eventually(async () => expect(await failing()).toEqual([]));
});

describe('shops that only listen', () => {
  const waybill = useWaybill({ inbound });
  const secret = (name: string) => `secret of ${name}`;
  const send = async (name: string, body: object, topic = 'orders/updated') =>
    succeeded(deliver(waybill.api, 'shopify', topic, body, secret(name), `shops/${name}`));
  const paid = (id: number, fields = {}) => shopifyBody(id, { financial_status: 'paid', ...fields });
  const named = (reference: string) => orderNamed(waybill.api, reference);
  beforeAll(async () => {
    for (const name of ['a', 'b'])
      await addShop(waybill.api, name, { platform: 'shopify', webhook_secret: secret(name) });
  });

  test("the same body is one order in each shop, and one shop's secret opens no other's route", async () => {
    const receipts = [await send('a', paid(1)), await send('b', paid(1)), await send('b', paid(1))];
    expect(new Set(receipts.map(({ id }) => id)).size).toBe(2);
    expect(await named('#1-b')).toMatchObject({ shop: 'b', shop_number: '#1', billing_address: { city: 'Oslo' } });
    expect((await deliver(waybill.api, 'shopify', 'orders/updated', paid(1), secret('a'), 'shops/b')).status).toBe(401);
    await send('b', { orders_to_redact: [5_500_000_000_001] }, 'customers/redact');
    expect([(await named('#1')).needs_attention, (await named('#1-b')).needs_attention]).toEqual([false, true]);
  });

  test('two orders of one shop may have one number', async () => {
    for (const id of [9131, 9132])
      await deliver(waybill.api, 'woocommerce', 'order.created', wooBody(id, { number: '412' }));
    expect(await named('412-woocommerce')).toMatchObject({ shop_number: '412', state: 'paid' });
  });

  test("placing makes a reference of the shop's number, and still refuses a caller's own that is taken", async () => {
    await addShop(waybill.api, 'till', { reference_prefix: 'T' });
    const order = { shop: 'till', shop_number: '7', currency: 'EUR', lines: [lineOf('A')] };
    const placed = await Promise.all([1, 2, 3].map(() => succeeded(waybill.api.post('/v1/orders', order))));
    expect(placed.map(({ reference }) => reference).sort()).toEqual(['T7', 'T7-till', 'T7-till-2']);
    expect((await waybill.api.post('/v1/orders', { ...order, reference: 'T7' })).status).toBe(422);
  });

  test("a file is its shop's, once, and that shop's webhook finds its order", async () => {
    await send('a', paid(2));
    const file = csvOf([shopifyRow({ Name: '#2', Id: '5500000000002' })]);
    expect((await upload(waybill.api, file, 'shop=b')).body).toMatchObject({ created: 1 });
    expect((await upload(waybill.api, file, 'shop=b')).body).toMatchObject({ skipped: 1 });
    expect((await upload(waybill.api, file, 'shop=nowhere')).status).toBe(422);
    const { id } = await send('b', paid(2));
    expect((await waybill.api.get(`/v1/inbound-deliveries/${id}`)).body).toMatchObject({
      shop: 'b',
      reference: '#2-b',
    });
    await upload(waybill.api, csvOf([shopifyRow({ Name: '#3', Id: '33' })]), 'prefix=X');
    expect(await named('X#3')).toMatchObject({ shop: null, shop_number: '#3' });
  });

  const pay = async (id: string, metadata: object, api = waybill.api) => {
    const object = { id, amount_received: 3000, currency: 'eur', metadata: { order_reference: '#4', ...metadata } };
    const event = { type: 'payment_intent.succeeded', created: 1_741_942_800, data: { object } };
    return (await deliver(api, 'stripe', '', event)).body.status;
  };

  test("a payment that names no shop pays no order while another shop's of that number may still come", async () => {
    const { api } = await started(startWaybill({ inbound: { stripe: inbound.stripe } }));
    const add = (name: string) => addShop(api, name, { platform: 'shopify', webhook_secret: secret(name) });
    const place = (name: string, body: object) =>
      succeeded(deliver(api, 'shopify', 'orders/create', body, secret(name), `shops/${name}`));
    const payFor = (number: number) => pay(`pi_${number}`, { order_reference: `#${number}` }, api);
    await add('a');
    await place('a', shopifyBody(1));
    expect(await payFor(1)).toBe('applied');

    await add('b');
    await place('a', shopifyBody(2));
    expect([await payFor(2), await payFor(3)]).toEqual(['failed', 'failed']);
    await place('a', shopifyBody(3));
    await succeeded(api.patch('/v1/shops/b', { enabled: false }));
    await place('a', shopifyBody(4));
    expect(await payFor(4)).toBe('failed');
    expect((await ordersOf(api, 'a')).map(({ amount_paid }) => amount_paid)).toEqual([0, 0, 0, 3000]);
    const { data } = await succeeded(api.get('/v1/inbound-deliveries?status=failed'));
    expect(data.map(({ error }) => error)).toEqual(Array(3).fill(expect.stringContaining('metadata.waybill_shop')));

    await succeeded(api.patch('/v1/shops/b', { enabled: true }));
    await place('a', shopifyBody(5, { currency: 'USD' }));
    await place('b', shopifyBody(5));
    expect([await payFor(5), (await orderNamed(api, '#5-b')).state]).toEqual(['applied', 'paid']);
  });

  test('webhooks hold an order each time that it is trashed, even before it came, and release it when it is restored', async () => {
    const hook = (topic: string, body: object) => succeeded(deliver(waybill.api, 'woocommerce', topic, body));
    await hook('order.deleted', { id: 9140 });
    await hook('order.created', wooBody(9140));
    const order = await named('9140');
    for (let round = 0; round < 2; round++) {
      await heldFor(waybill.api, order, 'trash');
      await hook('order.restored', wooBody(9140));
      await heldFor(waybill.api, order);
      await hook('order.deleted', { id: 9140 });
    }
    const [{ number }] = await heldFor(waybill.api, order, 'trash');
    await succeeded(waybill.api.post(`/v1/orders/${order.id}/holds/${number}/release`, {}));
    await hook('order.deleted', { id: 9140 });
    expect(await named('9140')).toMatchObject({ state: 'paid', held: false, needs_attention: false });
  });

  test('an order that Shopify deletes is held', async () => {
    await send('a', paid(7));
    await send('a', { id: 5_500_000_000_007 }, 'orders/delete');
    await heldFor(waybill.api, await named('#7'), 'no longer has');
  });

  test('Stripe pays a number that two shops have only when it names the shop', async () => {
    for (const name of ['a', 'b']) await send(name, shopifyBody(4));
    expect([await pay('pi_1', {}), await pay('pi_2', { waybill_shop: 'b' })]).toEqual(['failed', 'applied']);
    expect([(await named('#4')).state, (await named('#4-b')).state]).toEqual(['placed', 'paid']);
  });

  test("the shop's tags follow the shop, and those added here stay", async () => {
    const tagged = (minute: number, tags: string) =>
      send('a', paid(5, { tags, updated_at: `2025-03-14T11:0${minute}:00Z` }));
    await tagged(1, 'gift, rush');
    await succeeded(waybill.api.post(`/v1/orders/${(await named('#5')).id}/tags`, { add: ['VIP'], remove: ['rush'] }));
    await tagged(2, 'gift, rush, vip');
    await tagged(3, 'rush, late');
    expect(await named('#5')).toMatchObject({ tags: ['VIP', 'late'], metadata: { tags: ['rush', 'late'] } });
  });

  test('what comes while a shop is off is counted, and applied when it is on again', async () => {
    await succeeded(waybill.api.patch('/v1/shops/a', { enabled: false }));
    expect(await send('a', paid(6))).toMatchObject({ status: 'failed' });
    expect((await waybill.api.get('/v1/overview')).body.unread_orders).toBe(1);
    await succeeded(waybill.api.patch('/v1/shops/a', { enabled: true }));
    await eventually(async () => expect(await named('#6')).toMatchObject({ state: 'paid' }));
  });

  test('a shop that cannot work gets every reason', async () => {
    const site = await started(new WooStandIn().start());
    const reasons = async (reply) => Object.keys((await reply).body.errors).sort();
    const shop = { ...site.settings, name: 'c', platform: 'shopify', statuses: {}, locations: { Oslo: 'nowhere' } };
    expect(await reasons(waybill.api.post('/v1/shops', shop))).toEqual(['credentials', 'locations', 'statuses', 'url']);
    expect(await reasons(waybill.api.patch('/v1/shops/a', { platform: 'woocommerce' }))).toEqual(['platform']);
  });

  test('a saved address is refused at each connection once private ones are, and a new one needs the credentials', async () => {
    const [site, other] = [await started(new WooStandIn().start()), await started(new WooStandIn().start())];
    const lenient = await started(startWaybill({ database: waybill.databaseUrl, runWorker: false, webhooks }));
    const url = site.url.replace('127.0.0.1', 'localhost');
    for (const [name, settings] of Object.entries({ number: site.settings, host: { ...site.settings, url } })) {
      await addShop(lenient.api, name, { ...settings, poll_every_seconds: 0 });
      const { findings } = await succeeded(waybill.api.post(`/v1/shops/${name}/test`));
      expect(findings[0]).toMatchObject({ status: 'failed', detail: expect.stringContaining('private') });
    }
    expect((await lenient.api.patch('/v1/shops/number', { url: other.url })).body.errors).toHaveProperty('credentials');
  });
});
