import pg from 'pg';
import { inline, PermanentFailure, verifyLog } from '#engine';
import { anOrder, paymentFor, STATES, TWO_LINES, units, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { MailServer } from '../support/mail-server.ts';
import { startWaybill, type TestWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const cleanUp = useCleanUp();

const NO_WAIT = {};
const pay = (order) => ({ event: 'advance_order', to: 'paid', data: paymentFor(order) });
const writesOf = async ({ sql }: TestWaybill, { id }) =>
  (await sql('SELECT revision FROM waybill.orders WHERE id = $1', [id]))[0].revision;
const statuses = async ({ api }: TestWaybill, order) =>
  (await api.hooks(order)).map(({ hook, status }) => `${hook} ${status}`);

describe('a built-in hook that does no I/O', () => {
  it('is committed with its command, so that a whole order is six writes', async () => {
    const order = await waybill.api.advanceTo(await waybill.api.place(), 'received', NO_WAIT);
    const names = ['pick_list', 'shipping_label', 'ups_pickup', 'send_tracking_code', 'book_income'];
    expect(await statuses(waybill, order)).toEqual(names.map((name) => `${name} succeeded`));
    expect(await writesOf(waybill, order)).toBe(STATES.length);
    expect(await verifyLog(waybill.services.engine)).toMatchObject({ ok: true });
  });

  it('leaves the events and replies that a worker in another process leaves', async () => {
    const server = await cleanUp(startWaybill({ runWorker: false }));
    await cleanUp(startWaybill({ database: server.databaseUrl }));
    const traceparent = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`;
    async function story({ api, sql }: TestWaybill) {
      let order = await api.place({ reference: 'SAME' });
      const replies = [];
      const steps = ['paid', 'assembled', 'exception', 'resume', 'packaged', 'shipped', 'received'];
      for (const step of steps) {
        const event = STATES.includes(step) ? 'advance_order' : step;
        const data = { paid: paymentFor(order), exception: { reason: 'Wet' } }[step];
        replies.push((order = await api.move(order, event, data, { traceparent, 'x-request-id': step })));
        await api.get(`/v1/orders/${order.id}`, WAIT);
      }
      const traces = await sql('SELECT trace FROM waybill.events WHERE order_id = $1 ORDER BY seq', [order.id]);
      return JSON.stringify([replies, await api.events(order), await api.hooks(order), traces], null, 1)
        .replace(/[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}/g, 'id')
        .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'time')
        .replace(/"reference": "(?!SAME|PAY)[^"]+"|WB\w{14}/g, 'label');
    }
    expect(await story(await cleanUp(startWaybill()))).toBe(await story(server));
  });

  it.each([
    ['does not wait', {}, null],
    ['waits', WAIT, expect.stringMatching(/^WB/)],
  ])('gives a caller who %s the same reply when the key is repeated', async (_, wait, tracking_number) => {
    const order = await waybill.api.orderIn('paid');
    const headers = { ...wait, 'idempotency-key': order.id };
    const first = await waybill.api.move(order, 'advance_order', {}, headers);
    expect(first).toMatchObject({ state: 'assembled', tracking_number });
    expect(await waybill.api.move(order, 'advance_order', {}, headers)).toEqual(first);
  });

  it('counts as one attempt, and as none in a dry run or a lost race', async () => {
    const { api, services } = await cleanUp(startWaybill());
    const attempts: unknown[] = [];
    services.engine.activity.on('hook', (attempt) => attempts.push(attempt));
    const order = await api.place();
    await services.engine.orders.transition(order.id, pay(order), { dryRun: true });
    await Promise.allSettled([1, 2, 3].map(() => services.engine.orders.transition(order.id, pay(order))));
    expect(attempts).toMatchObject([{ hook: 'pick_list', failed: false }]);
  });

  it("runs after a caller's transaction has committed", async () => {
    const order = await waybill.api.place();
    const transaction = new pg.Client(waybill.databaseUrl);
    await transaction.connect();
    await cleanUp({ stop: () => transaction.end() });
    await transaction.query('BEGIN');
    await waybill.services.engine.orders.transition(order.id, pay(order), { transaction });
    const { rows } = await transaction.query('SELECT status FROM waybill.hooks WHERE order_id = $1', [order.id]);
    expect(rows).toEqual([{ status: 'pending' }]);
    await transaction.query('COMMIT');
    await eventually(async () => expect(await statuses(waybill, order)).toEqual(['pick_list succeeded']));
  });

  it('stays queued in a process without a worker', async () => {
    const server = await cleanUp(startWaybill({ runWorker: false }));
    const order = await server.api.advanceTo(await server.api.place(), 'paid', NO_WAIT);
    expect(await statuses(server, order)).toEqual(['pick_list pending']);
  });

  it("waits behind a team's hook that fails, and runs when that is skipped", async () => {
    const pick_list = () => Promise.reject(new PermanentFailure('No stock'));
    const server = await cleanUp(startWaybill({ hooks: { pick_list } }));
    const order = await server.api.orderIn('assembled');
    expect(await statuses(server, order)).toEqual(['pick_list dead', 'shipping_label pending']);
    await server.api.post(`/v1/hooks/${order.id}-1/skip`, {}, WAIT);
    expect(await statuses(server, order)).toEqual(['pick_list skipped', 'shipping_label succeeded']);
  });

  it('fails no command when it throws, and is then attempted as any other', async () => {
    const pick_list = inline(() => Promise.reject(new PermanentFailure('No stock')));
    const { api } = await cleanUp(startWaybill({ hooks: { pick_list } }));
    const order = await api.orderIn('paid');
    expect(await api.hooks(order)).toMatchObject([{ status: 'dead', attempts: 1, error: 'No stock' }]);
  });

  it('runs for each shipment of a split order, also past the number that one write takes', async () => {
    const { api } = waybill;
    const order = await api.orderIn('paid', { lines: [{ ...TWO_LINES.lines[0], quantity: 12 }] });
    for (let count = 1; count < 12; count++) await api.tell(order, 'shipments', { lines: units([0, 1]) });
    const before = await writesOf(waybill, order);
    await api.move(order, 'exception', { reason: 'Flood' });
    expect((await statuses(waybill, order)).filter((one) => one === 'flag succeeded')).toHaveLength(12);
    // The four that are left over end together, and share a write.
    expect((await writesOf(waybill, order)) - before).toBe(1 + 1);
  });
});

describe("a team's code", () => {
  it('runs after the commit when it replaces a built-in hook', async () => {
    const pick_list = async ({ order }) => (await server.api.order(order)).state;
    const server: TestWaybill = await cleanUp(startWaybill({ hooks: { pick_list } }));
    expect(await server.api.hooks(await server.api.orderIn('paid'))).toMatchObject([{ result: 'paid' }]);
  });

  it('runs after the commit when it is a carrier', async () => {
    const ship = async ({ order }) => {
      const { state } = await server.api.order(order);
      return { tracking_number: state, tracking_numbers: [state], document: { format: 'zpl' as const, file: '' } };
    };
    const server: TestWaybill = await cleanUp(startWaybill({ carrier: { name: 'bikes', ship } }));
    expect(await server.api.orderIn('assembled')).toMatchObject({ tracking_number: 'assembled' });
  });

  it('changes nothing stored or cached by changing all that a hook is handed', async () => {
    function meddle(value: unknown): void {
      if (typeof value !== 'object' || value === null || value instanceof AbortSignal) return;
      for (const [key, item] of Object.entries(value)) {
        if (typeof item === 'object') meddle(item);
        else value[key] = 'meddled';
      }
    }
    const shipping_label = (context) => (meddle(context), { tracking_number: 'MINE' });
    const { api, services } = await cleanUp(
      startWaybill({ hooks: { pick_list: meddle, shipping_label, void_label: meddle } }),
    );
    const traceparent = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`;
    const placed = await api.post('/v1/orders', anOrder({ metadata: { gift: ['yes'] } }));
    const assembled = await api.advanceTo(placed.body, 'assembled', { ...WAIT, traceparent });
    const cancelled = await api.move(assembled, 'cancel', { reason: 'Late' });
    const [events, hooks] = [await api.events(cancelled), await api.hooks(cancelled)];
    expect(hooks.map(({ status }) => status)).toEqual(['succeeded', 'succeeded', 'succeeded']);
    expect(JSON.stringify([assembled, cancelled, events])).not.toContain('meddled');
    expect(await verifyLog(services.engine)).toMatchObject({ ok: true });
  });
});

describe('mail that goes to a server', () => {
  it('is sent after the commit', async () => {
    const mail = await cleanUp(MailServer.start());
    const server = await cleanUp(startWaybill({ mail: { smtpUrl: mail.url, from: 'shop@example.com' } }));
    const order = await server.api.orderIn('shipped');
    expect((await server.api.hooks(order)).at(-1).result).toMatchObject({ sent: true });
    expect(await writesOf(server, order)).toBe(5 + 1);
  });
});
