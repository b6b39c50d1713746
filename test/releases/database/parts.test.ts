import path from 'node:path';
import { ship } from '../../shops/connected.ts';
import { Api, succeeded, units } from '../../support/api.ts';
import { runCli, spawnServer } from '../../support/cli.ts';
import { createDatabase, query, type TestDatabase } from '../../support/database.ts';
import { eventually } from '../../support/eventually.ts';
import { orderNamed } from '../../support/inbound.ts';
import { SHOPIFY_APP, ShopifyStandIn } from '../../support/shopify-stand-in.ts';
import { ledgerOf } from '../../support/stored.ts';
import { released, RELEASES, releases } from '../releases.ts';
import { THEN } from './past.ts';

// What the restore test does not know of: all that story-of-parts.ts leaves, the checkpoint and the secrets.

const storedBy = (version: string) => JSON.parse(released(version, 'database.json'));
const withParts = releases().filter((version) => storedBy(version).checkpoint);

test('every release since 0.1.0 has recorded these', () => {
  expect(releases().filter((version) => !withParts.includes(version))).toEqual(['0.1.0']);
});

for (const version of withParts) describe(`what ${version} stored`, () => testParts(version));

function testParts(version: string) {
  const { settings, checkpoint, keys, shop: atShop } = storedBy(version);
  const shop = new ShopifyStandIn();
  let database: TestDatabase, env: Record<string, string>, server, api: Api;
  const named = (reference: string) => orderNamed(api, reference);
  const usd = (amount: number, reference?: string) => ({ amount, currency: 'USD', reference });

  beforeAll(async () => {
    database = await createDatabase();
    await query(database.url, released(version, 'database.sql'));
    const { url } = await shop.start();
    await query(database.url, 'UPDATE waybill.shop_polls SET shop = replace(shop, $1, $2)', [atShop.url, url]);
    // The first makes way for the recorded one, which has its id.
    for (const days of [0, 1, -1]) shop.add([{ sku: 'MUG', quantity: 1 }], { at: THEN + days * 86_400_000 });
    shop.orders.set(atShop.order.id, atShop.order);

    env = {
      ...settings,
      DATABASE_URL: database.url,
      WAYBILL_CONFIG: path.join(RELEASES, version, 'waybill.config.ts'),
      SHOPIFY_STORE_URL: url,
      SHOPIFY_CLIENT_ID: SHOPIFY_APP.clientId,
      SHOPIFY_CLIENT_SECRET: SHOPIFY_APP.clientSecret,
    };
    ({ api } = server = await spawnServer({ env }));
  });
  afterAll(async () => (await server?.stop(), shop.stop(), database?.drop()));

  // The shop's poll may add an order between two reads.
  test('lists and counts every shipment, and finds orders by shop and shipments by carrier', () =>
    eventually(async () => {
      const all = async (path: string) => (await succeeded(api.get(`/v1/${path}limit=1000`))).data;
      const [orders, listed] = [await all('orders?sort=oldest&'), await all('shipments?')];
      const keyOf = ({ order_id, number }) => `${order_id}/${number}`;
      const due = ({ ship_by }) => (ship_by ? Date.parse(ship_by) : Number.MAX_SAFE_INTEGER);
      const byUrgency = orders.toSorted((a, b) => b.priority - a.priority || due(a) - due(b));
      expect(listed.map(keyOf)).toEqual(
        byUrgency.flatMap(({ id, shipments }) => shipments.map(({ number }) => `${id}/${number}`)),
      );
      expect(listed.length).toBeGreaterThan(orders.length);
      const { shipments, damaged_orders } = await succeeded(api.get('/v1/overview'));
      expect([shipments.reduce((sum, { count }) => sum + count, 0), damaged_orders]).toEqual([listed.length, 0]);

      const { carrier } = listed.find((one) => one.carrier && one.shipment_count === 1);
      expect((await all(`shipments?carrier=${carrier}&`)).map(keyOf)).toEqual(
        listed.filter((one) => one.carrier === carrier).map(keyOf),
      );
      const fromShop = orders.filter((order) => order.shop === 'shopify').map(({ id }) => id);
      expect(fromShop).not.toEqual([]);
      expect((await all('orders?sort=oldest&shop=shopify&')).map(({ id }) => id)).toEqual(fromShop);
    }));

  test('asks for each secret that was used, but for the lost one, whose order goes on', async () => {
    const { code, stderr } = await runCli(['migrate'], { env: { ...env, WAYBILL_PREVIOUS_SECRETS: '' } });
    expect([code, stderr]).toEqual([1, expect.stringContaining('needs a secret')]);
    await api.advanceTo(await named('ADOPTED'), 'received');
  });

  test('receives the open return, and credits no unit twice', async () => {
    const order = await named('RETURNED');
    const { returns } = await api.tell(order, 'returns/3/receive');
    expect(returns.map(({ state }) => state)).toEqual(['received', 'cancelled', 'received']);
    const credit = (quantity: number) => api.ask(order, 'edits', { reason: 'Back', credit: units([0, quantity]) });
    expect((await credit(3)).status).toBe(422);
    expect((await credit(1)).body.balance).toBe(-1400);
  });

  test('knows its payments, settles its receivable, and runs the gate and the hook on a refund', async () => {
    const order = await named('INVOICE');
    expect((await api.tell(order, 'payments', usd(3000, 'TRANSFER'))).amount_paid).toBe(3000);
    await api.tell(order, 'payments', usd(order.balance, 'LAST'));
    const { cash, receivable } = await ledgerOf({ sql: (text, values) => query(database.url, text, values) }, order);
    expect([cash, receivable]).toEqual([order.total, undefined]);

    expect((await new Api(api.url, keys.operator).ask(order, 'refunds', usd(1001))).status).toBe(422);
    await api.tell(order, 'refunds', usd(1001));
    expect((await api.hooks(order)).at(-1)).toMatchObject({ hook: 'pay_back', result: { amount: 1001 } });
  });

  test('remembers who inspected an order, and what they said', async () => {
    const order = await named('INSPECTED');
    expect((await new Api(api.url, keys.operator).send(order, { event: 'approve' })).status).toBe(422);
    await api.move(order, 'approve');
    expect(await api.hooks(order)).toMatchObject([{ hook: 'certify', result: { grade: 'b' } }]);
  });

  test("prints each shipment's label, also one of a carrier that is not set up", async () => {
    for (const reference of ['SPLIT', 'ON_DELIVERY', 'EASYPOST']) {
      const { id } = await named(reference);
      expect(String(await succeeded(api.get(`/v1/orders/${id}/documents/shipping_label`)))).toMatch(/^%PDF/);
    }
  });

  test('polls on from where it was, and writes only the second shipment back', async () => {
    await eventually(async () => expect(await named('#1002')).toBeDefined());
    expect(await named('#1003')).toBeUndefined();
    const order = await named(atShop.order.name);
    await ship(api, order, 2);
    await eventually(() => expect(atShop.order.fulfillments).toHaveLength(2));
    expect(atShop.order.fulfillments).toMatchObject([{ units: [['MUG', 2]] }, { units: [['MUG', 1]] }]);
  });

  test('verifies against its checkpoint after all that', async () => {
    expect(await runCli(['verify', '--checkpoint', checkpoint], { env })).toMatchObject({ code: 0 });
  });
}
