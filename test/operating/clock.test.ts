import { RateLimit } from '../../apps/api/http/rate-limit.ts';
import { orderWorkflow } from '../../apps/api/index.ts';
import { shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { anOrder, Api, paymentFor } from '../support/api.ts';
import { callCli } from '../support/call-cli.ts';
import { settingsFor } from '../support/cli.ts';
import { createDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound, upload } from '../support/inbound.ts';
import { Steering } from '../support/steering.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { scrape } from './scrape.ts';

const kept = useCleanUp();
const [MINUTE, YEAR] = [60_000, 365 * 86_400_000];
const RealDate = Date;

/** Moves this process's clock, and leaves the database's. */
function setClock(aheadMs: number): void {
  const now = () => RealDate.now() + aheadMs;
  globalThis.Date = new Proxy(RealDate, {
    construct: (_, args, target) => Reflect.construct(RealDate, args.length > 0 ? args : [now()], target),
    get: (_, key) => (key === 'now' ? now : Reflect.get(RealDate, key)),
  });
}
afterEach(() => void (globalThis.Date = RealDate));

const refusal = (words: string) => ({
  status: 503,
  body: { code: 'unavailable', detail: expect.stringContaining(words) },
});
const CSV = 'reference,currency,name,quantity,unit_price\nA-1,EUR,Tea,1,2.00\n';

test.each([
  [YEAR, "525,600 minutes ahead of the database's"],
  [-3 * MINUTE, "3 minutes behind the database's"],
])('a server whose clock jumps by %d ms writes nothing from that moment, and says why', async (jump, words) => {
  const { api, sql, databaseUrl } = await kept(startWaybill({ inbound }));
  const order = await api.place();
  setClock(jump);
  const replies = [
    await api.send(order, { event: 'cancel', data: { reason: 'No' } }),
    await api.post('/v1/orders', anOrder()),
    await upload(api, CSV),
    await deliver(api, 'shopify', 'orders/create', shopifyBody(1)),
    await api.post('/v1/keys', { name: 'packer', role: 'operator' }),
    await api.get('/readyz'),
  ];
  expect(replies).toMatchObject(replies.map(() => refusal(words)));
  expect(await api.order(order)).toEqual(order);
  expect((await api.get('/healthz')).status).toBe(200);
  expect(Math.round((await scrape(api)).waybill_clock_skew_seconds / 60)).toBe(jump / MINUTE);
  const doctor = await callCli(['doctor'], { env: settingsFor(databaseUrl) });
  expect(doctor).toMatchObject({ code: 1, stdout: expect.stringContaining(words) });
  expect(await sql('SELECT FROM waybill.events UNION ALL SELECT FROM waybill.inbound_deliveries')).toHaveLength(1);

  setClock(0);
  expect((await api.get('/readyz')).status).toBe(200);
  expect(await api.advanceTo(order, 'paid')).toMatchObject({ state: 'paid' });
});

test('a clock that is one minute off is no obstacle', async () => {
  const { api } = await kept(startWaybill());
  setClock(MINUTE);
  expect((await api.post('/v1/orders', anOrder())).status).toBe(201);
});

test("a jump fires no deadline, and a running hook's outcome is recorded after it, at the right time", async () => {
  const failed = new Set<string>();
  const logger = { debug() {}, info() {}, warn() {}, error: ({ job }) => void failed.add(job) };
  const deadlines = { placed: { after: 86_400_000, event: 'cancel', data: { reason: 'Not paid' } } };
  const waybill = await kept(startWaybill({ workflows: [orderWorkflow.extend({ deadlines })], logger }));
  const { api, sql } = waybill;
  const steering = new Steering().attach(waybill);
  const [fresh, paid] = [await api.place(), await api.place()];
  const hook = steering.hold(paid, 'pick_list');
  await api.send(paid, { event: 'advance_order', data: paymentFor(paid) }, {});
  await hook.started;

  setClock(YEAR);
  hook.release();
  await eventually(() => expect([...failed]).toEqual(expect.arrayContaining(['deadlines', 'hooks', 'webhooks'])));
  expect(await api.hooks(paid)).toMatchObject([{ status: 'running' }]);
  setClock(0);

  await eventually(async () => expect(await api.hooks(paid)).toMatchObject([{ status: 'succeeded', attempts: 1 }]));
  expect(await api.order(fresh)).toEqual(fresh);
  expect(await sql("SELECT FROM waybill.events WHERE recorded_at > now() + interval '1 minute'")).toEqual([]);
});

test('a jump leaves no trace in later ids, nor keeps a revoked key or a rate limit alive', async () => {
  const { api, sql } = await kept(startWaybill({ runWorker: false }));
  const packer = new Api(api.url, (await api.post('/v1/keys', { name: 'packer', role: 'operator' })).body.key);
  const limit = new RateLimit(1, 'requests');
  setClock(YEAR);
  expect((await packer.post('/v1/orders', anOrder())).status).toBe(503);
  await limit.count('packer');
  setClock(0);

  const { id, created_at } = await api.place();
  expect(Math.abs(parseInt(id.replace('-', '').slice(0, 12), 16) - Date.parse(created_at))).toBeLessThan(MINUTE);
  await expect(limit.count('packer')).resolves.toBeUndefined();
  await sql('UPDATE waybill.api_keys SET revoked_at = now()');
  await eventually(async () => expect((await packer.get('/v1/orders')).status).toBe(401));
});

test("a jump of the database's clock stops the writes too", async () => {
  const { url } = await kept(createDatabase());
  const shift = (by: string) =>
    query(
      url,
      `CREATE OR REPLACE FUNCTION public.clock_timestamp() RETURNS timestamptz RETURN pg_catalog.clock_timestamp() + interval '${by}'`,
    );
  await shift('0');
  await query(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET search_path = public, pg_catalog`);
  const { api } = await kept(startWaybill({ database: url }));
  await api.place();
  await shift('1 hour');
  await eventually(async () =>
    expect(await api.post('/v1/orders', anOrder())).toMatchObject(refusal('60 minutes behind')),
  );
  await shift('0');
  expect((await api.post('/v1/orders', anOrder())).status).toBe(201);
});
