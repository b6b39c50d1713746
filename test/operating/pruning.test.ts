import { pruneReceipts } from '#db';
import { PermanentFailure } from '#engine';
import { anOrder } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { addEndpoint, quickly } from '../webhooks/set-up.ts';

const using = useCleanUp();

/** A worker prunes when it starts, and then every minute. */
async function afterDays(days: number, { sql, services }: TestWaybill) {
  await services.worker.stop();
  await sql(`
    UPDATE waybill.hooks SET finished_at = timezone('UTC', timezone('UTC', finished_at) - interval '${days} days');
    UPDATE waybill.receipts SET created_at = created_at - interval '${days} days';
    UPDATE waybill.webhook_deliveries SET finished_at = finished_at - interval '${days} days'`);
  services.worker.start();
  await services.worker.stop();
  services.worker.start();
}

const rowsOf = async (table: string, { sql }: TestWaybill) => (await sql(`SELECT FROM waybill.${table}`)).length;

test("finished hooks go after 30 days, and the order's list of hooks, their results and its documents stay", async () => {
  const waybill = await using(startWaybill());
  const { api } = waybill;
  const order = await api.orderIn('received');
  const hooks = await api.hooks(order);
  await afterDays(29, waybill);
  expect(await rowsOf('hooks', waybill)).toBe(5);
  await afterDays(2, waybill);
  expect(await rowsOf('hooks', waybill)).toBe(0);

  expect(await api.hooks(order)).toEqual(hooks);
  expect((await api.get(`/v1/hooks/${hooks[1].id}`)).body).toEqual(hooks[1]);
  expect((await api.post(`/v1/hooks/${hooks[1].id}/retry`)).status).toBe(409);
  const page = await api.get(`/v1/orders/${order.id}/hooks?status=succeeded&limit=2&after=${hooks[0].id}`);
  expect(page.body).toEqual({ data: hooks.slice(1, 3), next_cursor: hooks[2].id });
  for (const kind of ['pick_list', 'shipping_label']) {
    expect(String((await api.get(`/v1/orders/${order.id}/documents/${kind}`)).body)).toMatch(/^%PDF/);
  }
  expect((await api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
});

test('dead and held hooks are never pruned, and an open order goes on without its pruned ones', async () => {
  const pick_list = ({ attempt }) => (attempt === 1 ? Promise.reject(new PermanentFailure('No paper')) : 'printed');
  const waybill = await using(startWaybill({ hooks: { pick_list }, retention: { hookDays: 1 } }));
  const { api } = waybill;
  const [stuck, skipped] = [await api.orderIn('assembled'), await api.orderIn('paid')];
  await api.post(`/v1/hooks/${skipped.id}-1/skip`);
  await afterDays(2, waybill);
  expect((await api.get('/v1/hooks')).body.data.map(({ status }) => status)).toEqual(['dead', 'pending']);

  await api.post(`/v1/hooks/${stuck.id}-1/retry`);
  await api.advanceTo(skipped, 'assembled');
  const statuses = async (order) => (await api.hooks(order)).map(({ status }) => status);
  expect(await statuses(skipped)).toEqual(['skipped', 'succeeded']);
  await eventually(async () => expect(await statuses(stuck)).toEqual(['succeeded', 'succeeded']));
});

test('an idempotency key holds for 7 days, and is then new', async () => {
  const waybill = await using(startWaybill());
  const place = async () => (await waybill.api.post('/v1/orders', anOrder(), { 'idempotency-key': 'k' })).body.id;
  const first = await place();
  await afterDays(6, waybill);
  expect(await place()).toBe(first);
  await afterDays(2, waybill);
  expect(await place()).toEqual(expect.not.stringMatching(first));
  expect(await rowsOf('orders', waybill)).toBe(2);
});

test('a large backlog is pruned whole, in bounded batches', async () => {
  const waybill = await using(startWaybill({ runWorker: false }));
  await waybill.sql(`INSERT INTO waybill.receipts (key, fingerprint, created_at)
    SELECT int4send(n), '', now() - interval '8 days' FROM generate_series(1, 3500) n`);
  await pruneReceipts(waybill.services.engine.database.pool, 7, 100);
  expect(await rowsOf('receipts', waybill)).toBe(3400);
  waybill.services.worker.start();
  await eventually(async () => expect(await rowsOf('receipts', waybill)).toBe(0));
});

test('finished deliveries go after 30 days and are not made again, and pending ones stay', async () => {
  const waybill = await using(startWaybill({ webhooks: { ...quickly, retryDelaysMs: [600_000] } }));
  const receiver = await using(startReceiver(() => (receiver.requests.length === 2 ? 500 : 200)));
  const endpoint = await addEndpoint(waybill.api, receiver);
  await waybill.api.place();
  await endpoint.reaches('succeeded');
  await waybill.api.place();
  await eventually(() => expect(receiver.requests).toHaveLength(2));
  await afterDays(31, waybill);
  await waybill.api.place();
  await endpoint.reaches('pending', 'succeeded');
  expect(receiver.requests).toHaveLength(3);
});
