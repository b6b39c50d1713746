import { z } from 'zod';
import { createWaybill, defineCommand, orderWorkflow, type Waybill } from '../../apps/api/index.ts';
import { createClient } from '../../libs/client/index.ts';
import { scenario } from '../../libs/testing/index.ts';
import { ADMIN_KEY, anOrder, SECRET, TWO_LINES, units, WAIT } from '../support/api.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';

function unused({ data, remembered }, errors) {
  if (data.serial === remembered.serial?.data.serial) errors.add('serial', 'taken');
}
async function noSpaces({ serial }, errors) {
  if (serial.includes(' ')) errors.add('serial', 'has a space');
}
function needsManager({ data }, errors) {
  if (data.amount > 1000) errors.add('amount', 'needs a manager');
}

const workflow = orderWorkflow
  .extend({
    deadlines: { paid: { after: '1 hour', event: 'exception', data: { reason: 'Slow' } } },
    commands: { refund: { validatesWith: [needsManager] } },
  })
  .extend({
    hooks: ['register_warranty'],
    commands: {
      record_serial: defineCommand({
        data: z.strictObject({ serial: z.string(), months: z.int().positive().optional() }),
        from: ['paid', 'assembled'],
        validatesWith: [unused, noSpaces],
        onCommand: 'register_warranty',
        remember: 'serial',
      }),
      remark: defineCommand({ data: z.looseObject({}) }),
      measure: defineCommand({ data: z.object({ length: z.string().transform(Number) }) }),
      ping: defineCommand(),
      refund: defineCommand({ data: z.object({ voucher: z.string() }) }),
    },
  });
const config = {
  workflows: [workflow],
  hooks: {
    register_warranty: ({ event, remembered }) => ({ serial: event.data.serial, times: remembered.serial?.times }),
  },
};

const kept = useCleanUp();
const server = useWaybill(config);

const send = (order, name: string, body?: object, headers?: object) =>
  server.api.ask(order, `commands/${name}`, body, headers);
const tell = (order, name: string, data?: object) => server.api.tell(order, `commands/${name}`, { data });
const record = (order, serial: string) => tell(order, 'record_serial', { serial });
const ownEvents = async (order) => (await server.api.events(order)).filter(({ type }) => type.startsWith('command.'));

/** The reply to a request that must leave the order, its events and its hooks as they were. */
async function writesNothing(order, request: () => Promise<{ status: number; body }>) {
  const { api } = server;
  const stored = () => Promise.all([api.order(order), api.events(order), api.hooks(order)]);
  const before = await stored();
  const reply = await request();
  expect(await stored()).toEqual(before);
  return reply;
}

async function openLibrary(database?: string): Promise<Waybill> {
  database ??= (await kept(createMigratedDatabase())).url;
  const waybill = await createWaybill({ database, secret: SECRET, ...config });
  await kept({ stop: () => waybill.close() });
  return waybill;
}

describe('over HTTP', () => {
  it('writes one event, runs its hook, and changes neither the state nor the deadline', async () => {
    const { api } = server;
    const order = await api.orderIn('paid');
    const { length } = await api.events(order);
    const after = await tell(order, 'record_serial', { serial: 'A-1', months: 24 });
    expect(order.deadline).not.toBeNull();
    expect(after).toEqual({ ...order, version: order.version + 1, updated_at: expect.any(String) });
    expect((await api.events(order)).slice(length)).toMatchObject([
      {
        type: 'command.record_serial',
        actor: 'key:admin',
        version: after.version,
        data: { serial: 'A-1', months: 24 },
      },
      { type: 'hook.succeeded', data: { hook: 'register_warranty', result: { serial: 'A-1', times: 1 } } },
    ]);
  });

  it('takes no body where it takes no data, and the time that it happened', async () => {
    const order = await server.api.place();
    expect((await send(order, 'ping')).status).toBe(200);
    const occurred_at = new Date(Date.now() - 60_000).toISOString();
    expect((await send(order, 'ping', { occurred_at })).status).toBe(200);
    expect(await ownEvents(order)).toMatchObject([{ type: 'command.ping' }, { type: 'command.ping', occurred_at }]);
  });

  it('gives every reason against bad data, from the schema and from each gate', async () => {
    const order = await record(await server.api.orderIn('paid'), 'A-1');
    const reasons = async (name: string, data) => {
      const { status, body } = await writesNothing(order, () => send(order, name, { data }));
      expect(status).toBe(422);
      return body.errors;
    };
    expect(await reasons('record_serial', { serial: 'A-1', months: 0, colour: 'red' })).toEqual({
      serial: ['has already been taken'],
      months: ['must be greater than 0'],
      colour: [expect.any(String)],
    });
    expect(await reasons('record_serial', { serial: 'A 2' })).toEqual({ serial: ['has a space'] });
    expect(await reasons('record_serial', undefined)).toEqual({ serial: ["can't be blank"] });
    expect(Object.keys(await reasons('ping', { serial: 'A-2' }))).toEqual(['serial']);
    expect(Object.keys(await reasons('remark', ['a list']))).toEqual(['data']);
    expect(Object.keys(await reasons('remark', { text: 'x'.repeat(300_000) }))).toEqual(['data']);
    expect(Object.keys(await reasons('record_serial', { serial: 'x'.repeat(5_000) }))).toEqual(['data']);
  });

  it('answers 409 in a state that `from` leaves out', async () => {
    const order = await server.api.place();
    const { status, body } = await writesNothing(order, () => send(order, 'record_serial', { data: { serial: 'A' } }));
    expect([status, body.code, body.state]).toEqual([409, 'invalid_transition', 'placed']);
  });

  it.each(['record_seral', 'payment', 'advance_order', 'constructor', '__proto__', 'a%00b'])(
    'answers 404 for the name %s',
    async (name) => {
      const order = await server.api.place();
      expect((await writesNothing(order, () => send(order, name, { data: {} }))).status).toBe(404);
    },
  );

  it('refuses a viewer, and a version that has passed', async () => {
    const order = await server.api.place();
    const viewer = await server.api.as('viewer');
    expect((await writesNothing(order, () => viewer.ask(order, 'commands/ping'))).status).toBe(403);
    const replies = await Promise.all([1, 2, 3].map(() => send(order, 'ping', { expected_version: order.version })));
    expect(replies.map(({ body }) => body.code ?? body.version).sort()).toEqual([
      2,
      'version_conflict',
      'version_conflict',
    ]);
  });

  it('judges a dry run, and writes nothing', async () => {
    const order = await server.api.orderIn('paid');
    const tryOut = (serial) =>
      writesNothing(order, () => send(order, 'record_serial?dry_run=true', { data: { serial } }));
    expect((await tryOut('A-1')).body).toMatchObject({ state: 'paid', version: order.version + 1 });
    expect((await tryOut('A 1')).body.errors).toEqual({ serial: ['has a space'] });
  });

  it('applies once under an idempotency key, which no other command can use', async () => {
    const order = await server.api.orderIn('paid');
    const headers = { ...WAIT, 'idempotency-key': crypto.randomUUID() };
    const body = { data: { serial: 'A-1' } };
    const [first, again] = [
      await send(order, 'record_serial', body, headers),
      await send(order, 'record_serial', body, headers),
    ];
    expect([first.status, again.status, again.body.version]).toEqual([200, 200, first.body.version]);
    expect((await send(order, 'remark', body, headers)).body.code).toBe('idempotency_key_reused');
    expect(await ownEvents(order)).toHaveLength(1);
  });

  it('lets only one of two racing commands pass a gate that reads what is remembered', async () => {
    const order = await server.api.orderIn('paid');
    const replies = await Promise.all([1, 2, 3].map(() => send(order, 'record_serial', { data: { serial: 'A-1' } })));
    expect(replies.filter(({ status }) => status === 200)).toHaveLength(1);
    expect(await ownEvents(order)).toHaveLength(1);
  });

  it('is described with the workflow, and in OpenAPI', async () => {
    const [{ own_commands, commands }] = (await server.api.get('/v1/workflows')).body.data;
    expect(own_commands).toContainEqual({
      name: 'record_serial',
      from: ['paid', 'assembled'],
      gates: ['unused', 'noSpaces'],
      hooks: ['register_warranty'],
      packers: false,
      data: expect.objectContaining({ required: ['serial'] }),
    });
    expect(own_commands).toContainEqual({ name: 'ping', from: null, gates: [], hooks: [], packers: false, data: null });
    expect(commands).toEqual([{ command: 'refund', gates: ['needsManager'], hooks: [] }]);

    const document = (await server.api.get('/openapi.json')).body;
    expect(document.paths['/v1/orders/{id}/commands/{name}'].post.operationId).toBe('sendCommand');
    expect(JSON.stringify(document)).toMatch(/record_serial/);
    expect(JSON.stringify(document)).toMatch(/"months"/);
  });
});

describe('beside the rest of an order', () => {
  it('leaves a final state final, and writes no transition', async () => {
    const order = await server.api.orderIn('received');
    const { length } = await server.api.events(order);
    expect(await tell(order, 'remark', { text: 'Liked it' })).toMatchObject({ state: 'received', finished: true });
    expect((await server.api.events(order)).slice(length)).toMatchObject([{ type: 'command.remark' }]);
    expect((await server.api.get(`/v1/orders/${order.id}/transitions`)).body.data).toEqual([]);
  });

  it('is taken by an order in exception, which then resumes where it was', async () => {
    const { api } = server;
    const order = await api.move(await api.orderIn('paid'), 'exception', { reason: 'Lost' });
    expect(await tell(order, 'ping')).toMatchObject({ state: 'exception', previous_state: 'paid' });
    expect((await api.move(order, 'resume')).state).toBe('paid');
  });

  it("goes by a split order's own state, and writes one event and one hook for all its shipments", async () => {
    const { api } = server;
    const order = await api.tell(await api.orderIn('paid', TWO_LINES), 'shipments', { lines: units([1, 2]) });
    const before = await api.advanceShipment(order, 2, 'shipped');
    expect((await record(order, 'A-1')).shipments).toEqual(before.shipments);
    expect(await ownEvents(order)).toHaveLength(1);
    expect((await api.hooks(order)).filter(({ hook }) => hook === 'register_warranty')).toHaveLength(1);
    await api.advanceShipment(order, 1, 'packaged');
    expect((await send(order, 'record_serial', { data: { serial: 'A-2' } })).status).toBe(409);
  });

  it('shares a name with a built-in command, and each keeps its own data and gates', async () => {
    const { api } = server;
    const order = await api.orderIn('paid');
    expect(await tell(order, 'refund', { voucher: 'V-1' })).toMatchObject({ amount_refunded: 0 });
    const refund = (amount: number) => api.ask(order, 'refunds', { amount, currency: 'USD' });
    expect((await refund(1001)).body.errors).toEqual({ amount: ['needs a manager'] });
    expect((await refund(1000)).body.amount_refunded).toBe(1000);
    expect(await ownEvents(order)).toMatchObject([{ type: 'command.refund', data: { voucher: 'V-1' } }]);
  });

  it("keeps fields that are named like a transition's, and the order takes nothing from them", async () => {
    const order = await server.api.place();
    const data = {
      event: 'cancel',
      from: 'placed',
      to: 'cancelled',
      final: true,
      shipment: 2,
      total: 1,
      hook: 'flag',
      command: 'refund',
      payment: { amount: 3300, currency: 'USD' },
      entries: [{ account: 'cash', currency: 'USD', debit: 1, credit: 0 }],
    };
    const after = await tell(order, 'remark', data);
    expect(after).toEqual({ ...order, version: 2, updated_at: expect.any(String) });
    expect((await ownEvents(order))[0].data).toEqual(data);
    expect(await server.api.hooks(order)).toEqual([]);
    expect((await server.api.get(`/v1/orders/${order.id}?version=2`)).body).toEqual(after);
  });

  it('refuses the fields that Waybill itself writes into the event', async () => {
    const order = await server.api.place();
    const data = { hooks: [], hook_shipments: [], remembered: { actor: 'somebody' }, imported: true, $command: {} };
    const { body } = await writesNothing(order, () => send(order, 'remark', { data }));
    expect(Object.keys(body.errors)).toEqual(Object.keys(data));
  });

  it('loses its data with erasure, and the log still verifies', async () => {
    const { api, sql } = server;
    const order = await record(await api.orderIn('paid'), 'Quillon-1');
    await tell(order, 'remark', { text: 'Quillon rang' });
    await api.tell(await api.move(order, 'cancel', { reason: 'Twice' }), 'erase');
    for (const { tablename } of await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'waybill'")) {
      expect(await sql(`SELECT 1 FROM waybill.${tablename} t WHERE t::text ILIKE '%quillon%'`)).toEqual([]);
    }
    expect((await ownEvents(order)).map(({ type }) => type)).toEqual(['command.record_serial', 'command.remark']);
    expect((await api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
    expect((await writesNothing(order, () => send(order, 'remark', { data: { text: 'Again' } }))).status).toBe(422);
  });

  it('needs no new version of the workflow, and its events outlive it', async () => {
    const { url: database } = await kept(createMigratedDatabase());
    const plain = await kept(startWaybill({ database }));
    const order = await plain.api.orderIn('paid');
    const extended = await kept(startWaybill({ database, ...config }));
    const after = await extended.api.tell(order, 'commands/record_serial', { data: { serial: 'A-1' } });
    expect(after.workflow).toEqual({ name: 'order', version: 1 });
    await extended.stop();
    expect((await plain.api.ask(order, 'commands/ping')).status).toBe(404);
    expect((await plain.api.advanceTo(order, 'received')).finished).toBe(true);
    expect((await plain.api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
  });
});

describe('for readers of the log', () => {
  it('is in the feed, by its type', async () => {
    const order = await record(await server.api.orderIn('paid'), 'A-feed');
    await tell(order, 'ping');
    const types = async (type: string) =>
      (await server.api.get(`/v1/events?type=${type}&limit=1000`)).body.data
        .filter(({ order_id }) => order_id === order.id)
        .map((event) => [event.type, event.data.serial]);
    await eventually(async () => expect(await types('command.ping')).toEqual([['command.ping', undefined]]));
    expect(await types('command.record_serial')).toEqual([['command.record_serial', 'A-feed']]);
  });

  it.each(['command.record_serial', 'command.*'])('reaches a webhook for %s', async (type) => {
    const { api } = await kept(startWaybill({ ...config, webhooks: { allowPrivateTargets: true } }));
    const receiver = await kept(startReceiver());
    expect((await api.post('/v1/webhook-endpoints', { url: receiver.url, event_types: [type] })).status).toBe(201);
    await api.tell(await api.orderIn('paid'), 'commands/record_serial', { data: { serial: 'A-1' } });
    await eventually(() =>
      expect(receiver.accepted()).toMatchObject([
        { body: { type: 'command.record_serial', data: { data: { serial: 'A-1' } } } },
      ]),
    );
  });
});

describe('in the client', () => {
  it('is sent by its name, and a refusal has its reasons', async () => {
    const { orders } = createClient<typeof workflow>({ url: server.api.url, key: ADMIN_KEY });
    const { id, version } = await server.api.orderIn('paid');
    const command = { data: { serial: 'A-1' }, expected_version: version };
    expect(await orders.command(id, 'record_serial', command, { dryRun: true })).toMatchObject({
      version: version + 1,
    });
    expect(await orders.command(id, 'record_serial', command)).toMatchObject({ version: version + 1 });
    expect(await orders.command(id, 'ping')).toMatchObject({ version: version + 2 });
    const refusal = await orders.command(id, 'record_serial', { data: command.data }).catch((error) => error);
    expect(refusal.errors.fullMessages()).toEqual(['Serial has already been taken']);
  });
});

describe('in the library', () => {
  async function paid({ orders }: Waybill) {
    const { id } = await orders.place(anOrder());
    return orders.transition(id, { event: 'advance_order', data: { payment: { amount: 3300, currency: 'USD' } } });
  }

  it('is accepted and refused as over HTTP', async () => {
    const waybill = await openLibrary();
    const { id } = await paid(waybill);
    const command = (name: string, data?: object) => waybill.orders.command(id, name, { data }, { actor: 'ada' });
    expect(await command('record_serial', { serial: 'A-1' })).toMatchObject({ state: 'paid', version: 3 });
    await expect(command('record_serial', { serial: 'A-1' })).rejects.toMatchObject({ code: 'validation_failed' });
    await expect(command('nothing')).rejects.toMatchObject({ code: 'not_found' });
    expect((await waybill.orders.get(id)).version).toBe(3);
  });

  it('verifies, and a rebuild restores what it remembers', async () => {
    const order = await record(await server.api.orderIn('paid'), 'A-1');
    const waybill = await openLibrary(server.databaseUrl);
    expect(await waybill.verify()).toMatchObject({ ok: true });
    expect(await waybill.rebuild()).toMatchObject({ repaired: 0 });
    await server.sql(`UPDATE waybill.orders SET progress = progress::jsonb - 'memory' WHERE id = $1`, [order.id]);
    expect(await waybill.verify()).toMatchObject({ ok: false });
    expect(await waybill.rebuild()).toMatchObject({ repaired: 1 });
    expect((await send(order, 'record_serial', { data: { serial: 'A-1' } })).body.errors).toEqual({
      serial: ['has already been taken'],
    });
  });

  it('is rehearsed: under a new gate, a narrower `from`, and a workflow that lacks it', async () => {
    const waybill = await openLibrary();
    const { id } = await paid(waybill);
    for (const serial of ['A-1', 'B-2']) await waybill.orders.command(id, 'record_serial', { data: { serial } });
    await waybill.orders.command(id, 'measure', { data: { length: '12' } });
    await waybill.orders.command(id, 'refund', { data: { voucher: 'V-1' } });
    expect(await waybill.rehearse()).toMatchObject({ ok: true, checked: 6, differences: [] });

    const under = async (record_serial) =>
      (await waybill.rehearse({ workflow: workflow.extend({ commands: { record_serial } }) })).differences;
    const onlyA = ({ data }, errors) => void (data.serial.startsWith('A') || errors.add('serial', 'invalid'));
    expect(await under({ validatesWith: [onlyA] })).toMatchObject([
      { command: expect.stringContaining('record_serial'), outcome: 'refused', full_messages: ['Serial is invalid'] },
    ]);
    expect(await under(defineCommand({ from: 'assembled' }))).toMatchObject([{ seq: 3 }, { seq: 4 }]);
    expect(await waybill.rehearse({ workflow: orderWorkflow })).toMatchObject({ ok: false, different: 4 });
  });
});

describe('in a scenario', () => {
  const { given } = scenario(workflow);
  const placed = { type: 'order.placed', data: anOrder() };
  const command = { command: 'record_serial', data: { serial: 'A-1' } };

  it('writes its event and queues its hook', () =>
    given(placed, 'order.paid')
      .when(command)
      .thenEvents({ type: 'command.record_serial', data: { serial: 'A-1', hooks: ['register_warranty'] } }));

  it.each([command, { type: 'command.record_serial', data: command.data }])('is remembered after %j', (earlier) =>
    given(placed, 'order.paid', earlier)
      .when(command)
      .thenErrors({ serial: ['has already been taken'] }),
  );

  it('is refused in another state', () => given(placed).when(command).thenInvalidTransition());

  it('differs from a built-in command of the same name by its `data`', async () => {
    const paid = given(placed, { command: 'payment', amount: 3300, currency: 'USD' });
    await paid.when({ command: 'refund', data: { voucher: 'V-1' } }).thenEvents({ type: 'command.refund' });
    await paid.when({ command: 'refund', amount: 1001, currency: 'USD' }).thenErrors({ amount: ['needs a manager'] });
  });
});
