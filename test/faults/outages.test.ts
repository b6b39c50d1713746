import pg from 'pg';
import { holdFeed } from '#db';
import { anOrder, Api, paymentFor } from '../support/api.ts';
import { query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { Deployment, KEY } from './rig/deployment.ts';
import { WRITE } from './rig/faults.ts';
import { Postgres } from './rig/postgres.ts';
import type { Supervised } from './rig/supervised.ts';

let postgres: Postgres;
let deployment: Deployment;
let server: Supervised;
let api: Api;

beforeAll(async () => {
  postgres = await Postgres.create();
  deployment = await Deployment.on(postgres.url);
  server = await deployment.addServer({ runsHooks: true });
  api = await new Api(deployment.urls[0], KEY).as('operator');
});

afterEach(() => expect(server.crashes).toEqual([]));

afterAll(async () => {
  await deployment?.stop();
  await postgres?.drop();
});

const sql = (text: string) => query(postgres.url, text);

function expectUnavailable({ status, headers, body }): void {
  expect({ status, code: body.code, retryAfter: headers.get('retry-after') }).toEqual({
    status: 503,
    code: 'unavailable',
    retryAfter: '1',
  });
}

describe.each(['before', 'after'] as const)('when the server is killed just %s a commit', (moment) => {
  test('the same key completes the command, once', async () => {
    const order = await api.place();
    const key = { 'idempotency-key': `pay ${moment}` };
    const pay = (amount = order.total) =>
      api.send(order, { event: 'advance_order', data: paymentFor({ ...order, total: amount }) }, key);
    expect((await pay(1)).status).toBe(422);

    const killed = deployment.relays.database.cutAt(WRITE, moment, () => void server.kill());
    await expect(pay()).rejects.toThrow('fetch failed');
    await killed;
    const [{ state }] = await sql(`SELECT state FROM waybill.orders WHERE id = '${order.id}'`);
    expect(state).toBe(moment === 'before' ? 'placed' : 'paid');

    await server.ready();
    expect(await pay()).toMatchObject({ status: 200, body: { state: 'paid', version: 2 } });
    await eventually(async () =>
      expect((await api.events(order)).map(({ type }) => type)).toEqual([
        'order.placed',
        'order.paid',
        'hook.succeeded',
      ]),
    );
  });
});

test('when PostgreSQL stops under idle and busy connections, the process lives, answers 503 and recovers', async () => {
  const [order] = await Promise.all([api.place(), api.place(), api.get('/v1/orders'), api.get('/v1/hooks')]);
  const blocker = sql('BEGIN; LOCK waybill.ledger_entries; SELECT pg_sleep(60)').catch(() => undefined);
  await eventually(async () =>
    expect(await sql(`SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'`)).toHaveLength(1),
  );
  const busy = api.get('/v1/ledger/balances');
  await eventually(async () => expect(await sql('SELECT FROM pg_locks WHERE NOT granted')).not.toEqual([]));

  await postgres.crash();
  await blocker;
  expectUnavailable(await busy);
  expectUnavailable(await api.post('/v1/orders', anOrder()));
  for (const path of [
    '/readyz',
    '/v1/orders',
    `/v1/orders/${order.id}`,
    `/v1/orders/${order.id}/hooks`,
    '/v1/events',
  ]) {
    expectUnavailable(await api.get(path));
  }
  expect((await api.get('/healthz')).status).toBe(200);

  await postgres.start();
  await eventually(async () => expect((await api.get('/readyz')).status).toBe(200));
  expect(await api.advanceTo(order, 'received')).toMatchObject({ state: 'received' });
});

test('a read-only database gives commands a 503 that says so, still serves reads, and needs no restart', async () => {
  const order = await api.place();
  await api.get('/v1/events');
  await postgres.configure('default_transaction_read_only', 'on');
  const pay = () =>
    api.send(order, { event: 'advance_order', data: paymentFor(order) }, { 'idempotency-key': 'later' });
  const refusal = await pay();
  const reads = await Promise.all(
    ['/v1/orders', `/v1/orders/${order.id}`, `/v1/orders/${order.id}/events`, '/v1/events'].map((path) =>
      api.get(path),
    ),
  );
  await postgres.configure('default_transaction_read_only', 'off');

  expectUnavailable(refusal);
  expect(refusal.body.detail).toContain('read-only');
  expect(reads.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  expect(await pay()).toMatchObject({ status: 200, body: { version: 2 } });
  expect(await api.advanceTo(await api.order(order), 'received')).toMatchObject({ state: 'received' });
});

test('a read-only database gives no feed that lacks a committed event', async () => {
  const holder = new pg.Client(postgres.url);
  await holder.connect();
  await holder.query('BEGIN');
  await holdFeed(holder);
  const order = await api.place();
  await postgres.configure('default_transaction_read_only', 'on');
  // Its poller began while it could still write.
  await sql('SELECT pg_terminate_backend(pid, 10000) FROM pg_locks WHERE NOT granted');
  await holder.end();
  const feed = () => api.get(`/v1/events?order_id=${order.id}`);
  const refusal = await feed();
  await postgres.configure('default_transaction_read_only', 'off');

  expectUnavailable(refusal);
  await eventually(async () => expect((await feed()).body.data).toMatchObject([{ type: 'order.placed' }]));
});

test("PostgreSQL's error for a full disk gives a 503 that says so, writes nothing, and needs no restart", async () => {
  await sql(`
    CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
    CREATE TRIGGER no_space BEFORE INSERT ON waybill.personal_data EXECUTE FUNCTION no_space()`);
  const refusal = await api.post('/v1/orders', anOrder({ reference: 'NO-SPACE' }));
  await sql('DROP FUNCTION no_space CASCADE');

  expectUnavailable(refusal);
  expect(refusal.body.detail).toContain('disk is full');
  expect(await api.orderIn('paid', { reference: 'NO-SPACE' })).toMatchObject({ version: 2 });
});

test('connections to a server that has become read-only are given up, once the address leads to one that writes', async () => {
  const { database } = deployment.relays;
  const direct = database.target;
  const standby = await postgres.addSynchronousStandby();
  try {
    database.target = new URL(standby.url);
    database.cutAll();
    await eventually(async () => expect((await api.post('/v1/orders', anOrder())).body.detail).toContain('read-only'));
    database.target = direct;
    await eventually(() => api.orderIn('received'));
  } finally {
    await standby.drop();
  }
});
