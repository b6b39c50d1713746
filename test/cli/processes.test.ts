import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ADMIN_KEY, anOrder, Api, paymentFor, SECRET, STATES, WAIT } from '../support/api.ts';
import { callCli } from '../support/call-cli.ts';
import { settingsFor, spawnServer } from '../support/cli.ts';
import { createDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();

async function serverWith(config: string, settings = {}) {
  const { url } = await cleanUp(createDatabase());
  const folder = await mkdtemp(path.join(tmpdir(), 'waybill-config-'));
  await cleanUp({ drop: () => rm(folder, { recursive: true }) });
  await writeFile(path.join(folder, 'waybill.config.ts'), config);
  return { url, server: await cleanUp(spawnServer({ cwd: folder, env: { ...settingsFor(url), ...settings } })) };
}

it('readies five servers that start on an empty database, which accept one of fifty payments between them', async () => {
  const { url } = await cleanUp(createDatabase());
  const servers = await Promise.all(Array.from({ length: 5 }, () => cleanUp(spawnServer({ env: settingsFor(url) }))));
  for (const { api } of servers) expect((await api.get('/readyz')).status).toBe(200);
  expect(await query(url, 'SELECT name FROM waybill.migrations GROUP BY name HAVING count(*) > 1')).toEqual([]);

  const [{ api }] = servers;
  const order = await api.place();
  const payment = { event: 'advance_order', data: paymentFor(order) };
  const replies = await Promise.all(
    Array.from({ length: 50 }, (_, n) => servers[n % 5].api.send(order, payment, WAIT)),
  );
  expect(replies.map(({ status }) => status).filter((status) => status !== 409 && status !== 422)).toEqual([200]);
  expect((await api.events(order)).map(({ type }) => type)).toEqual(['order.placed', 'order.paid', 'hook.succeeded']);
  expect(await api.hooks(order)).toMatchObject([{ hook: 'pick_list', attempts: 1 }]);
});

it('gives the times of a UTC run with Node in Kolkata and PostgreSQL in New York', async () => {
  const { url } = await cleanUp(createDatabase());
  await query(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET timezone = 'America/New_York'`);
  const { api } = await cleanUp(spawnServer({ env: { ...settingsFor(url), TZ: 'Asia/Kolkata' } }));
  // In New York: an hour that came twice, an hour that was left out, and a time before time zones.
  const times = ['2025-11-02T05:30:00.123Z', '2025-03-09T02:30:00.000Z', '1850-01-01T00:00:00.000Z'];
  const start = new Date().toISOString();
  for (const occurred_at of times) {
    const order = await api.orderIn('paid', { occurred_at });
    const events = await api.events(order);
    expect([order.created_at, events[0].occurred_at]).toEqual([occurred_at, occurred_at]);
    const recorded = [start, events[0].recorded_at, order.updated_at, events[2].recorded_at, new Date().toISOString()];
    expect(recorded.toSorted()).toEqual(recorded);
    expect(events[1].recorded_at).toBe(order.updated_at);
  }
});

it('on SIGTERM answers the requests in hand, lets a running hook finish, and exits with 0', async () => {
  const { url, server } = await serverWith(`export default { hooks: {
    pick_list: () => new Promise((resolve) => {
      process.once('SIGUSR2', () => resolve('picked'));
      console.log('picking');
    }),
  } };`);
  const order = await server.api.place();
  const waiting = server.api.send(order, { event: 'advance_order', data: paymentFor(order) }, { prefer: 'wait=60' });
  await server.printed(/picking/);

  server.child.kill('SIGTERM');
  expect((await waiting).body.state).toBe('paid');
  await eventually(() => expect(server.api.get('/healthz')).rejects.toThrow());
  expect((await server.stop('SIGUSR2')).code).toBe(0);
  expect(await query(url, 'SELECT status, attempts FROM waybill.hooks')).toEqual([
    { status: 'succeeded', attempts: 1 },
  ]);
});

it('logs JSON lines without a secret or personal data, even at the debug level', async () => {
  const config = `export default { hooks: { pick_list({ order }) {
    const cause = Object.assign(new Error(order.customer.email), { code: '570001', order });
    throw new Error('No shelf for\\n    at ' + order.customer.name, { cause });
  } } };`;
  const { url, server } = await serverWith(config, { WAYBILL_LOG_LEVEL: 'debug' });
  const api = await server.api.as('operator');
  const order = await api.orderIn('paid', { customer: { name: 'PRIVATE', email: 'PRIVATE@example.com' } });
  await api.move(order, 'exception', { reason: 'PRIVATE' });
  await api.get('/v1/orders?q=PRIVATE');
  await api.get('/v1/PRIVATE');
  await api.post('/v1/orders', '{"customer": PRIVATE');
  await api.post('/v1/orders', anOrder({ PRIVATE: 1 }), { 'idempotency-key': 'PRIVATE' });
  await new Api(api.url, 'PRIVATE').get('/v1/orders');
  // PostgreSQL's error quotes the row that it refused.
  await query(url, 'ALTER TABLE waybill.personal_data ADD CONSTRAINT refuse CHECK (seq > 1) NOT VALID');
  expect((await api.post('/v1/orders', anOrder({ customer: { name: 'PRIVATE' } }))).status).toBe(500);

  const { stdout, stderr } = await server.stop();
  const messages = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).msg);
  expect(messages).toEqual(
    expect.arrayContaining(['request', 'request refused', 'request failed', 'hook attempt failed']),
  );
  for (const secret of ['PRIVATE', ADMIN_KEY, api.key, SECRET, url]) expect(stdout + stderr).not.toContain(secret);
});

it('makes, lists and revokes keys from the command line', async () => {
  const { api, databaseUrl } = await cleanUp(startWaybill());
  const keys = (...args: string[]) => callCli(['keys', ...args], { env: settingsFor(databaseUrl) });
  const viewer = new Api(api.url, (await keys('create', 'auditor', '--role', 'viewer')).stdout.trim());
  expect((await viewer.get('/v1/me')).body).toMatchObject({ actor: 'key:auditor', role: 'viewer' });

  const [taken, revoked] = await Promise.all([keys('create', 'auditor'), keys('revoke', 'auditor')]);
  expect(taken).toEqual({ code: 1, stdout: '', stderr: 'Name has already been taken\n' });
  expect(revoked.code).toBe(0);
  expect((await keys('list')).stdout).toMatch(/^\S+ +viewer +revoked +auditor\n$/);
  await eventually(async () => expect((await viewer.get('/v1/me')).status).toBe(401));
});

it('fills an instance with orders in every state on `waybill demo`, and again on a second run', async () => {
  const { api, databaseUrl } = await cleanUp(startWaybill({ runWorker: false }));
  for (const total of [44, 88]) {
    expect(await callCli(['demo'], { env: settingsFor(databaseUrl) })).toMatchObject({ code: 0, stderr: '' });
    expect((await api.get('/v1/orders')).body.data).toHaveLength(total);
  }
  const { data } = (await api.get('/v1/orders')).body;
  expect(new Set(data.map(({ state }) => state))).toEqual(new Set([...STATES, 'exception', 'cancelled']));
  const having = (test) => data.filter(test).length / 2;
  expect(having(({ shipments }) => shipments.length === 2)).toBe(4);
  expect(having(({ returns, refunds, balance }) => returns.length && refunds.length && balance === 0)).toBe(1);
  expect(having(({ state, balance }) => state !== 'placed' && balance > 0)).toBe(3);
  const hooks = (await api.get('/v1/hooks?limit=1000')).body.data;
  const held = data.filter((order) => order.held).map(({ id }) => id);
  expect(held).toHaveLength(2);
  const unfinished = hooks.filter(({ status }) => status !== 'succeeded');
  expect(unfinished.map(({ order_id }) => order_id).sort()).toEqual(held.sort());
});
