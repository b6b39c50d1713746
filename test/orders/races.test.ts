import pg from 'pg';
import { orderWorkflow } from '#orders';
import { anOrder, paymentFor, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useSteering } from '../support/steering.ts';
import { replayed } from '../support/stored.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

/** What a test has the gate of `paid` → `assembled` do, by order id. */
const gates = new Map<string, () => unknown>();
const scripted = async ({ id }) => void (await gates.get(id)?.());
const workflows = [
  orderWorkflow.extend({ events: { advance_order: [{ from: 'paid', to: 'assembled', validatesWith: [scripted] }] } }),
];

const waybill = useWaybill({ workflows });
const steering = useSteering(waybill);
const cleanUp = useCleanUp();

const times = <T>(count: number, make: (index: number) => Promise<T>) =>
  Promise.all(Array.from({ length: count }, (_, index) => make(index)));
const accepted = (replies) => replies.filter(({ status }) => status < 300);
const types = async (order) => (await waybill.api.events(order)).map(({ type }) => type);
const advance = { event: 'advance_order' };
const cancel = { event: 'cancel', data: { reason: 'A test' } };

/** Takes turns between two servers that share nothing but the database. */
async function twoServers() {
  const other = await cleanUp(startWaybill({ database: waybill.databaseUrl, workflows, runWorker: false }));
  return (index: number) => (index % 2 ? other : waybill).api;
}

/** Sends `advance_order`, and resolves once it has read the order and is inside the gate. */
async function stoppedInGate(order, command: object = advance) {
  let release!: () => void;
  let reply;
  await new Promise<void>((entered) => {
    gates.set(order.id, () => {
      gates.delete(order.id);
      entered();
      return new Promise<void>((resolve) => (release = resolve));
    });
    reply = waybill.api.send(order, command);
  });
  return () => (release(), reply);
}

describe('racing commands', () => {
  it('accepts one of fifty payments', async () => {
    const server = await twoServers();
    const order = await waybill.api.place();
    const replies = await times(50, (n) => server(n).send(order, { ...advance, data: paymentFor(order) }, WAIT));
    expect(accepted(replies)).toHaveLength(1);
    expect(replies.filter(({ status }) => status >= 500)).toEqual([]);
    expect(await types(order)).toEqual(['order.placed', 'order.paid', 'hook.succeeded']);
    expect(steering.ran(order)).toEqual(['pick_list']);
  });

  it('keeps every one of thirty edits, and replays to the stored order', async () => {
    const server = await twoServers();
    const order = await waybill.api.place();
    const replies = await times(30, (n) => server(n).patch(`/v1/orders/${order.id}`, { metadata: { [`k${n}`]: n } }));
    expect(new Set(accepted(replies).map(({ body }) => body.version)).size).toBe(30);
    const stored = await waybill.api.order(order);
    expect(Object.keys(stored.metadata)).toHaveLength(30);
    expect((await waybill.api.events(order)).map(({ seq }) => seq)).toEqual(await times(31, async (n) => n + 1));
    expect(await replayed(waybill, order)).toEqual(stored);
  });

  it('gives a reference to one of twenty orders', async () => {
    const server = await twoServers();
    const replies = await times(20, (n) => server(n).post('/v1/orders', anOrder({ reference: 'RACE' })));
    const refused = replies.filter(({ status }) => status !== 201).map(({ body }) => body.details);
    expect(refused).toEqual(Array(19).fill({ reference: [{ error: 'taken' }] }));
    expect((await waybill.api.get('/v1/orders?q=RACE')).body.data).toEqual([accepted(replies)[0].body]);
  });

  it.each([null, 'COPIES'])(
    'places one order for twenty copies of a request with the reference %s',
    async (reference) => {
      const server = await twoServers();
      const name = `Copied${reference}`;
      const order = anOrder({ reference, customer: { name } });
      const replies = await times(20, (n) => server(n).post('/v1/orders', order, { 'idempotency-key': name }));
      const { data } = (await waybill.api.get(`/v1/orders?q=${name}`)).body;
      expect(data).toHaveLength(1);
      expect(replies.map(({ status, body }) => [status, body])).toEqual(Array(20).fill([201, data[0]]));
    },
  );

  it('moves one step for twenty copies of an advance_order', async () => {
    const server = await twoServers();
    const order = await waybill.api.orderIn('packaged');
    const replies = await times(20, (n) => server(n).send(order, advance, { 'idempotency-key': order.id }));
    expect(replies.map(({ status, body }) => [status, body.state])).toEqual(Array(20).fill([200, 'shipped']));
    expect((await waybill.api.order(order)).state).toBe('shipped');
  });

  it('lets either the shipping or the cancel win, tells the loser what happened, and voids only then', async () => {
    const server = await twoServers();
    await times(12, async (n) => {
      const order = await waybill.api.orderIn('packaged');
      const replies = await Promise.all([
        server(n).send(order, advance, WAIT),
        server(n + 1).send(order, cancel, WAIT),
      ]);
      const [winner, loser] = replies.sort((a, b) => a.status - b.status);
      expect([winner.status, loser.status]).toEqual([200, 409]);
      expect(loser.body).toMatchObject({
        state: winner.body.state,
        detail: expect.stringContaining(winner.body.state),
      });
      expect(steering.ran(order).at(-1)).toBe(winner.body.state === 'shipped' ? 'send_tracking_code' : 'void_label');
    });
  });

  it('voids every label that is made while its order is being cancelled', async () => {
    const server = await twoServers();
    await times(20, async (n) => {
      const order = await waybill.api.orderIn('paid');
      await server(n).send(order, advance);
      expect((await server(n + 1).send(order, cancel, WAIT)).status).toBe(200);
      const labelled = steering.attempts(order, 'shipping_label').map(({ input }) => input.reference);
      const voided = steering.attempts(order, 'void_label').flatMap(({ input }) => input.references);
      expect(voided).toEqual(expect.arrayContaining(labelled));
      expect((await waybill.api.hooks(order)).filter(({ status }) => !/succeeded|skipped/.test(status))).toEqual([]);
    });
  });

  it('never aims the loser at the next transition', async () => {
    const order = await waybill.api.orderIn('paid');
    const finish = await stoppedInGate(order);
    await waybill.api.move(order, 'advance_order');
    expect((await finish()).body).toMatchObject({ status: 409, code: 'version_conflict', state: 'assembled' });
    expect((await waybill.api.order(order)).state).toBe('assembled');
  });

  it("gives no 409 for a hook's outcome, even with expected_version", async () => {
    const order = await waybill.api.place();
    const picking = steering.hold(order, 'pick_list');
    await waybill.api.advanceTo(order, 'paid', {});
    const finish = await stoppedInGate(order, { ...advance, expected_version: 2 });
    picking.release();
    await eventually(async () => expect(await types(order)).toContain('hook.succeeded'));
    expect((await finish()).body).toMatchObject({ state: 'assembled', version: 3 });
  });
});

describe('a command that fails', () => {
  it('writes nothing when its validator throws, and keeps the error from the caller', async () => {
    const order = await waybill.api.orderIn('paid');
    const before = await types(order);
    gates.set(order.id, () => Promise.reject(new Error('password=hunter2')));
    const { body } = await waybill.api.send(order, advance, { 'idempotency-key': order.id });
    expect(body.status).toBe(503);
    expect(JSON.stringify(body)).not.toContain('hunter2');
    expect(await types(order)).toEqual(before);
    gates.delete(order.id);
    expect((await waybill.api.send(order, advance, { 'idempotency-key': order.id })).status).toBe(200);
  });

  it('runs no hook when its transaction rolls back', async () => {
    const order = await waybill.api.place();
    const transaction = new pg.Client(waybill.databaseUrl);
    await transaction.connect();
    await cleanUp({ stop: () => transaction.end() });
    await transaction.query('BEGIN');
    await waybill.services.engine.orders.transition(order.id, { ...advance, data: paymentFor(order) }, { transaction });
    // The worker passes over the open transaction, and then over its remains.
    await waybill.api.orderIn('paid');
    await transaction.query('ROLLBACK');
    await waybill.api.orderIn('paid');
    expect([await waybill.api.order(order), await waybill.api.hooks(order), steering.ran(order)]).toEqual([
      order,
      [],
      [],
    ]);
  });

  it('does not fail the commands that share its write', async () => {
    const { orders } = waybill.services.engine;
    const placed = await times(10, () => waybill.api.place());
    // PostgreSQL refuses this actor's name, so the failure comes from the write itself.
    const outcomes = await Promise.allSettled(
      placed.map((order, n) =>
        orders.transition(order.id, { ...advance, data: paymentFor(order) }, { actor: n === 4 ? '\0' : 'test' }),
      ),
    );
    expect(outcomes.map(({ status }) => status)).toEqual(placed.map((_, n) => (n === 4 ? 'rejected' : 'fulfilled')));
    await eventually(() => expect(placed.map((order) => steering.ran(order).length).join('')).toBe('1111011111'));
    expect(await types(placed[4])).toEqual(['order.placed']);
  });
});
