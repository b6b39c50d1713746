import { listOverdue } from '#db';
import { rebuildLog, verifyLog } from '#engine';
import { orderWorkflow } from '../../apps/api/index.ts';
import { scrape } from '../operating/scrape.ts';
import { paymentFor } from '../support/api.ts';
import { callCli } from '../support/call-cli.ts';
import { settingsFor } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { MailServer } from '../support/mail-server.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';
import { tamper } from './tamper.ts';

const kept = useCleanUp();
const start = (options = {}) => kept(startWaybill({ runWorker: false, ...options }));
const setTotal = (waybill: TestWaybill, { id }, total: number) =>
  tamper(waybill, id, `UPDATE orders SET contents = jsonb_set(contents::jsonb, '{total}', '${total}') WHERE id = :id`);
const DAMAGED = { needs_attention: true, attention: [{ reason: 'damaged' }] };

/** The filter, the overview and the metrics, which must agree. */
async function expectCounted({ api }: TestWaybill, orders: { id: string }[], others = 0) {
  const [overview, metrics] = [(await api.get('/v1/overview')).body, await scrape(api)];
  expect([overview.damaged_orders, metrics.waybill_orders_damaged]).toEqual([orders.length, orders.length]);
  const all = orders.length + others;
  expect([overview.needs_attention, metrics.waybill_orders_needing_attention]).toEqual([all, all]);
  const listed = async (flag: boolean) => (await api.get(`/v1/orders?needs_attention=${flag}`)).body.data;
  const flagged = await listed(true);
  expect(flagged).toHaveLength(all);
  const damaged = flagged.filter(({ attention }) => attention.some(({ reason }) => reason === 'damaged'));
  expect(damaged.map(({ id }) => id).sort()).toEqual(orders.map(({ id }) => id).sort());
  expect((await listed(false)).filter(({ needs_attention }) => needs_attention)).toEqual([]);
}

test.each([
  ['a read', async ({ api }, order) => expect(await api.order(order)).toMatchObject(DAMAGED)],
  ['a list', async ({ api }) => expect((await api.get('/v1/orders?sort=oldest')).body.data[0]).toMatchObject(DAMAGED)],
  ['a command', ({ api }, order) => api.send(order, { event: 'cancel', data: { reason: 'No' } })],
  ["the order's verification", ({ api }, { id }) => api.get(`/v1/orders/${id}/verify`)],
  ["the log's verification", ({ services }) => verifyLog(services.engine)],
])('a changed row counts once %s has found it, and until a rebuild', async (_, find) => {
  const waybill = await start();
  const [order] = [await waybill.api.place(), await waybill.api.place()];
  await setTotal(waybill, order, 1);
  await find(waybill, order);
  await expectCounted(waybill, [order]);
  await rebuildLog(waybill.services.engine, { dryRun: true });
  await expectCounted(waybill, [order]);
  await rebuildLog(waybill.services.engine);
  await expectCounted(waybill, []);
});

test('a damaged order that is also held counts once, and still needs attention after the rebuild', async () => {
  const waybill = await start({ runWorker: true });
  const order = await waybill.api.tell(await waybill.api.orderIn('paid'), 'transitions', {
    event: 'exception',
    data: { reason: 'Odd' },
  });
  await setTotal(waybill, order, 1);
  expect((await waybill.api.order(order)).attention).toEqual([{ reason: 'exception' }, { reason: 'damaged' }]);
  await expectCounted(waybill, [order]);
  await rebuildLog(waybill.services.engine);
  await expectCounted(waybill, [], 1);
});

test('damage behind a good seal counts once verified, in the order too, and a rebuild that cannot mend it keeps it', async () => {
  const waybill = await start();
  const { api, services } = waybill;
  const [indexed, forged] = [await api.place(), await api.place()];
  await tamper(waybill, indexed.id, 'DELETE FROM order_words WHERE order_id = :id');
  await tamper(waybill, forged.id, "UPDATE events SET actor = 'someone' WHERE order_id = :id");
  await verifyLog(services.engine);
  expect(await api.order(indexed)).toMatchObject(DAMAGED);
  await expectCounted(waybill, [indexed, forged]);
  await rebuildLog(services.engine);
  await expectCounted(waybill, [forged]);
});

test('a row that is no order at all is listed from its events', async () => {
  const waybill = await start();
  const order = await waybill.api.place();
  await tamper(waybill, order.id, "UPDATE orders SET contents = '{}', progress = '{}' WHERE id = :id");
  expect((await waybill.api.get('/v1/orders')).body.data).toMatchObject([{ total: order.total, ...DAMAGED }]);
});

test('`waybill verify` records nothing', async () => {
  const waybill = await start();
  await setTotal(waybill, await waybill.api.place(), 1);
  expect(await callCli(['verify'], { env: settingsFor(waybill.databaseUrl) })).toMatchObject({ code: 1 });
  expect(await waybill.sql('TABLE waybill.damaged_orders')).toEqual([]);
});

test('a worker finds 20 changed rows that nobody reads, and each is mailed once', async () => {
  const server = await kept(MailServer.start());
  const waybill = await start({
    mail: { smtpUrl: server.url, from: 'shop@example.com', alertTo: 'ops@example.com', alertEveryMs: 1000 },
  });
  const [late, ...orders] = await Promise.all(Array.from({ length: 21 }, () => waybill.api.place()));
  for (const order of orders) await setTotal(waybill, order, 1);
  waybill.services.worker.start();
  const named = () => server.inbox.flatMap(({ text }) => text?.match(/[\da-f-]{36}/g) ?? []).sort();
  await eventually(() => expect(named()).toEqual(orders.map(({ id }) => id).sort()));
  await expectCounted(waybill, orders);

  await setTotal(waybill, late, 1);
  for (const order of [...orders, late]) await waybill.api.order(order);
  await eventually(() => expect(server.inbox.at(-1)?.subject).toBe('An order is damaged'));
  expect(named()).toEqual([...orders, late].map(({ id }) => id).sort());
});

describe('the hooks and the deadline of a damaged order', () => {
  async function waiting() {
    const lines: string[] = [];
    const write = (_: object, message: string) => void lines.push(message);
    const deadlines = { placed: { after: 1, event: 'cancel', data: { reason: 'Not paid' } } };
    const waybill = await start({
      workflows: [orderWorkflow.extend({ deadlines })],
      logger: { debug() {}, info() {}, warn: write, error: write },
    });
    const { api } = waybill;
    const [overdue, paid] = [await api.place(), await api.place()];
    await api.send(paid, { event: 'advance_order', data: paymentFor(paid) }, {});
    for (const order of [overdue, paid]) await setTotal(waybill, order, 1);
    waybill.services.worker.start();
    await eventually(async () =>
      expect(await waybill.sql('SELECT status, attempts, due_at FROM waybill.hooks')).toEqual([
        { status: 'pending', attempts: 1, due_at: null },
      ]),
    );
    await eventually(() => expectCounted(waybill, [overdue, paid]));
    const goOn = () =>
      eventually(async () => {
        expect(await api.hooks(paid)).toMatchObject([{ status: 'succeeded' }]);
        expect(await api.order(overdue)).toMatchObject({ state: 'cancelled', needs_attention: false });
      });
    return { waybill, overdue, paid, lines, goOn };
  }

  test('are not due while they wait, and go on after a rebuild', async () => {
    const { waybill, lines, goOn } = await waiting();
    const { pool } = waybill.services.engine.database;
    expect(await listOverdue(pool, new Date(), waybill.services.engine.workflows.keys, [], 10)).toEqual([]);
    await rebuildLog(waybill.services.engine);
    await goOn();
    expect(lines.filter((line) => line.startsWith('hook'))).toEqual(['hook waits for the repair of its order']);
  });

  test('go on once a worker finds the rows set back by hand', async () => {
    const { waybill, overdue, paid } = await waiting();
    await waybill.services.worker.stop();
    for (const order of [overdue, paid]) await setTotal(waybill, order, order.total);
    waybill.services.worker.start();
    await eventually(async () =>
      expect(await waybill.sql('SELECT status FROM waybill.hooks')).toEqual([{ status: 'succeeded' }]),
    );
  });
});
