import path from 'node:path';
import { shopifyBody } from '../../../libs/intake/fixtures/shops.ts';
import { ship, written } from '../../shops/connected.ts';
import { Api, succeeded, units } from '../../support/api.ts';
import { goodsOf, lineOf } from '../../support/business.ts';
import { runCli, spawnServer } from '../../support/cli.ts';
import { createDatabase, query, type TestDatabase } from '../../support/database.ts';
import { eventually } from '../../support/eventually.ts';
import { deliver, inbound, orderNamed, upload } from '../../support/inbound.ts';
import { readPdf } from '../../support/read-pdf.ts';
import { WooStandIn } from '../../support/woocommerce-stand-in.ts';
import { released, RELEASES, releases } from '../releases.ts';
import { recordDatabase } from './record.ts';
import { signIn, startSignIn } from './story-of-business.ts';

// What the restore test does not know of: all that story-of-business.ts leaves.

const withBusiness = releases().filter((version) => JSON.parse(released(version, 'database.json')).business);

test('every release since 0.2.0 has recorded these', () => {
  expect(releases().filter((version) => !withBusiness.includes(version))).toEqual(['0.1.0', '0.2.0']);
});

for (const version of withBusiness) {
  const files = () =>
    Object.fromEntries(['database.sql', 'database.json'].map((name) => [name, released(version, name)]));
  describe(`what ${version} stored`, () => testBusiness(path.join(RELEASES, version), files));
}
describe('what a release made today would store', () => testBusiness(import.meta.dirname, recordDatabase));

function testBusiness(configFolder: string, readFiles: () => Record<string, string> | Promise<Record<string, string>>) {
  const site = new WooStandIn();
  let database: TestDatabase, env: Record<string, string>, business, provider, server, api: Api;
  const named = (reference: string) => orderNamed(api, reference);
  const sql = (text: string, values?: unknown[]) => query(database.url, text, values);
  const runsOf = async (order, name: string) => (await api.hooks(order)).filter(({ hook }) => hook === name);
  const projected = () => sql('SELECT * FROM public.units_shipped ORDER BY 1, 2, 3');

  beforeAll(async () => {
    const files = await readFiles();
    const stored = JSON.parse(files['database.json']);
    ({ business } = stored);
    [database, provider] = await Promise.all([createDatabase(), startSignIn(), site.start()]);
    await sql(files['database.sql']);
    // Through the API, a new address would need the credentials again.
    await sql('UPDATE waybill.resources SET value = replace(value::text, $1, $2)::json', [business.site, site.url]);
    site.orders.set(business.orderAtSite.id, business.orderAtSite);
    // A projection that began again would lose this row.
    await sql("INSERT INTO public.units_shipped VALUES (NULL, 'kept', 0)");

    env = {
      ...stored.settings,
      DATABASE_URL: database.url,
      WAYBILL_CONFIG: path.join(configFolder, 'waybill.config.ts'),
      WAYBILL_WEBHOOKS_ALLOW_PRIVATE: 'true',
      STRIPE_WEBHOOK_SECRET: inbound.stripe.secret,
    };
    ({ api } = server = await spawnServer({ env: { ...env, ...provider.env } }));
  });
  afterAll(async () => (await server?.stop(), site.stop(), provider?.stop(), database?.drop()));

  test("checks a shop's webhooks by its secret, and finds its order again", async () => {
    const send = (id: number, secret: string) => {
      const body = shopifyBody(id, {
        financial_status: 'paid',
        note: 'Ring twice',
        updated_at: '2025-03-16T10:00:00Z',
      });
      return deliver(api, 'shopify', 'orders/updated', body, secret, 'shops/north');
    };
    expect((await send(1, 'another secret')).status).toBe(401);
    for (const id of [1, 2]) expect((await send(id, business.webhookSecret)).body.status).toBe('applied');
    const ofNorth = { shop: 'north', note: 'Ring twice', shipments: [{ warehouse: 'boston' }] };
    expect((await succeeded(api.get('/v1/orders?shop=north&sort=oldest'))).data).toMatchObject([
      { ...ofNorth, reference: 'N#1', shop_number: '#1' },
      { ...ofNorth, reference: 'N#2', shop_number: '#2' },
    ]);
  });

  test('writes back to a shop with its stored credentials', async () => {
    const order = await api.move(await named(business.orderAtSite.number), 'resume');
    const trackingNumber = await ship(api, order);
    await written(api, order, 'succeeded');
    expect(site.notes).toMatchObject([
      { order: business.orderAtSite.id, note: expect.stringContaining(trackingNumber) },
    ]);
  });

  test('runs its rules, and packs into its boxes', async () => {
    const order = await api.orderIn('assembled', { lines: [lineOf('LAMP')] });
    expect(order).toMatchObject({
      tags: ['Fragile'],
      shipments: [{ warehouse: 'boston', parcels: [{ box: 'Large', length_mm: 600 }] }],
    });
    expect(await api.place({ lines: [lineOf('GOLD-POT')] })).toMatchObject({ held: true, priority: true });

    const moved = await api.advanceTo(await named('MOVED'), 'assembled');
    expect(moved.shipments).toMatchObject([{ warehouse: 'boston', parcels: [{ box: 'Small' }] }]);
  });

  test("lets the packer's key ship each warehouse's goods, and do no more", async () => {
    const [packer, order] = [new Api(api.url, business.packerKey), await named('TWO-WAREHOUSES')];
    expect(goodsOf(order).sort()).toEqual(['boston: LAMP', 'main: POT']);
    for (const { number } of order.shipments) await packer.advanceShipment(order, number, 'shipped');
    expect((await packer.ask(order, 'refunds', { amount: 1, currency: 'USD' })).status).toBe(403);
    const supplied = await api.move(await named('SUPPLIED'), 'resume');
    expect([goodsOf(supplied), await runsOf(supplied, 'pick_list')]).toEqual([['supplier: SOFA'], []]);
  });

  test('releases the hold whose time has come, and keeps the goods back for the other', async () => {
    const order = await api.move(await named('HELD'), 'resume');
    const released = async () => (await api.order(order)).holds.map(({ released_at }) => released_at !== null);
    await eventually(async () => expect(await released()).toEqual([false, true]));
    expect((await api.send(order, { event: 'advance_order' })).body.full_messages).toEqual([
      expect.stringContaining('Until they have chosen'),
    ]);
    await api.advanceTo(await api.tell(order, 'holds/1/release'), 'received');
  });

  test("prints a return's label, settles that return, and settles none twice", async () => {
    const order = await named('RETURN-LABEL');
    const label = await succeeded(api.get(`/v1/orders/${order.id}/documents/return_label?return=1`));
    expect((await readPdf(label, { scan: 0 }))[0].text).toMatch(/Boston depot/i);
    expect((await api.ask(order, 'returns/2/settle')).status).toBe(409);
    await api.tell(order, 'returns/1/receive');
    expect(await api.tell(order, 'returns/1/settle')).toMatchObject({ amount_refunded: 1000, balance: -1000 });
  });

  test("remembers the team's own command, and does not run a hook with `once` again", async () => {
    const order = await named('SERIAL');
    const record = (serial: string) => api.ask(order, 'commands/record_serial', { data: { serial } });
    expect([(await record('SN-1')).status, (await record('SN-2')).status]).toEqual([422, 200]);
    expect((await runsOf(order, 'register_warranty')).map(({ result }) => result.serial)).toEqual(['SN-1', 'SN-2']);

    const reshipped = await named('CAPTURED');
    expect(reshipped.shipments.at(-1)).toMatchObject({ state: 'paid', lines: units([1, 1]) });
    await api.advanceShipment(reshipped, reshipped.shipments.length, 'shipped');
    expect(await runsOf(reshipped, 'capture')).toMatchObject([{ status: 'succeeded' }, { status: 'skipped' }]);
  });

  test("signs its staff in with their roles, and gives a removed person's name to nobody", async () => {
    const me = async (account: string) => (await api.get('/v1/me', await signIn(api, account))).body;
    expect(await me('ada')).toMatchObject({ actor: 'staff:ada', role: 'operator' });
    expect(await me('ben')).toMatchObject({ actor: 'staff:ben', role: 'packer' });
    expect(await me('gone')).toMatchObject({ status: 401 });
    const { body } = await api.post('/v1/staff', { name: 'gone', email: 'new@example.com', role: 'viewer' });
    expect(body.details).toEqual({ name: [{ error: 'taken' }] });
    expect(await api.events(await named('HELD'))).toContainEqual(
      expect.objectContaining({ type: 'order.commented', actor: 'staff:ada' }),
    );
  });

  test('flags the order of a dismissed payment when it comes', async () => {
    const order = await api.place({ reference: 'DISMISSED' });
    await eventually(async () =>
      expect(await api.order(order)).toMatchObject({ attention: [{ reason: 'failed_delivery' }], payments: [] }),
    );
  });

  test('warns of a file that it has imported before', async () => {
    const { body } = await upload(api, business.file, 'prefix=AGAIN&dry_run=true');
    expect(body).toMatchObject({ created: 1, imported_before: { created: 1 } });
  });

  test('takes its projection on from the cursor, to what a rebuild gives', async () => {
    const { id } = await api.orderIn('shipped');
    await eventually(async () =>
      expect(await projected()).toContainEqual({ order_id: id, warehouse: 'main', units: 2 }),
    );
    const rows = await projected();
    expect(rows.pop()).toMatchObject({ warehouse: 'kept' });
    expect(await runCli(['projections', 'rebuild', 'units_shipped'], { env })).toMatchObject({ code: 0 });
    await eventually(async () => expect(await projected()).toEqual(rows));
  });

  test('keeps what retention erased, erases more, and verifies after all that', async () => {
    const erasures = async (reference: string) =>
      (await api.events(await named(reference))).filter(({ type }) => type === 'order.erased');
    expect([await erasures('EXPIRED'), await erasures('RULED')]).toMatchObject([[{ actor: 'retention' }], []]);
    expect(await runCli(['erase'], { env: { ...env, RETENTION: 'on' } })).toMatchObject({ code: 0 });
    for (const reference of ['EXPIRED', 'RULED'])
      expect(await erasures(reference)).toMatchObject([{ actor: 'retention' }]);
    expect(await runCli(['verify'], { env })).toMatchObject({ code: 0, stdout: expect.stringContaining('intact') });
  });
}
