import { shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { anOrder, STATES, succeeded, TWO_LINES, units } from '../support/api.ts';
import { runCli, spawnCli, spawnServer } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, upload } from '../support/inbound.ts';
import { useCleanUp } from '../support/waybill.ts';
import { Load } from './load.ts';
import { OLD_CLI } from './old-build.ts';
import { expectEachStepOnce, listed, openShop } from './shop.ts';

const kept = useCleanUp();

test('0.1.0 does or refuses each command while the database migrates under it, and no step is doubled', async () => {
  const shop = await kept(openShop());
  const { env, ups, receiver } = shop;
  const old = await kept(spawnServer({ env, cli: OLD_CLI }, ['--no-worker']));
  const worker = await kept(spawnCli(['worker'], { env, cli: OLD_CLI }));
  await succeeded(old.api.post('/v1/webhook-endpoints', { url: receiver.url, event_types: ['order.received'] }));
  const load = await kept(new Load(old.api));
  const count = (status: number) => load.replies.filter((reply) => reply.status === status).length;
  await eventually(() => expect(count(200)).toBeGreaterThan(100));

  // The old worker has bought one label, and hears of it only when it can record nothing.
  const migrating = runCli(['migrate'], shop);
  ups.play('ship', { replyAfter: migrating });
  expect(await migrating).toMatchObject({ code: 0 });
  await eventually(() => expect(count(503)).toBeGreaterThan(0));
  const { api } = await kept(spawnServer({ env }));
  load.api = api;
  await load.finish();

  // A read that waited for the migration's lock sees its row from before, in which the new columns are empty.
  const broken = load.replies.filter(({ status }) => status === 500);
  expect(broken.filter((reply) => reply.api !== old.api)).toEqual([]);
  await expectEachStepOnce(shop, api);
  const logged = await shop.sql(
    "SELECT request_id AS key, order_id AS id, type, version FROM waybill.events WHERE type LIKE 'order.%'",
  );
  const acknowledged = load.replies.flatMap(({ key, status, body: { id, state, version } }) =>
    status < 300 ? { key, id, type: `order.${state}`, version } : [],
  );
  const byKey = (a, b) => a.key.localeCompare(b.key);
  expect(logged.sort(byKey)).toEqual(acknowledged.sort(byKey));
  expect(logged).toHaveLength(count(201) * STATES.length);
  expect(worker.output.stderr).toContain('hook not recorded');
  expect([old.child.exitCode, worker.child.exitCode]).toEqual([null, null]);
});

test('afterwards 0.1.0 changes no order by any route, passes webhooks on, and does not start again', async () => {
  const shop = await kept(openShop());
  const old = await kept(spawnServer({ env: shop.env, cli: OLD_CLI }));
  const [order, finished] = [await old.api.orderIn('paid', TWO_LINES), await old.api.orderIn('received')];
  const { api } = await kept(spawnServer({ env: shop.env }, ['--no-worker']));
  await api.tell(order, 'shipments', { lines: units([0, 1]) }, {});
  const [waiting] = await listed(api, 'hooks?status=pending');
  const written = () =>
    shop.sql(
      'SELECT (SELECT sum(revision) FROM waybill.orders) AS revisions, sum(attempts) AS attempts FROM waybill.hooks',
    );
  const before = await written();

  const advance = { event: 'advance_order' };
  const replies = await Promise.all([
    old.api.get(`/v1/orders/${order.id}`),
    old.api.post('/v1/orders', anOrder()),
    old.api.send(order, advance),
    old.api.patch(`/v1/orders/${order.id}`, { metadata: { gift: true } }),
    old.api.post(`/v1/orders/${finished.id}/erase`),
    old.api.post(`/v1/hooks/${waiting.id}/skip`),
    upload(old.api, JSON.stringify(anOrder({ reference: 'FILE' }))),
  ]);
  expect(replies.map(({ status }) => status)).toEqual(replies.map(() => 503));
  const bulk = await old.api.post('/v1/transitions', { commands: [{ order_id: order.id, ...advance }] });
  expect((bulk.body.data?.[0] ?? bulk).status).toBe(503);
  expect(await written()).toEqual(before);
  expect((await old.api.get('/readyz')).status).toBe(200);
  expect(await listed(old.api, 'orders?state=received')).toMatchObject([{ id: finished.id, tracking_number: null }]);

  expect((await deliver(old.api, 'shopify', 'orders/create', shopifyBody(1))).body.status).toBe('pending');
  await old.stop();
  await shop.sql('UPDATE waybill.inbound_deliveries SET due_at = now()');
  await eventually(async () => expect(await listed(api, 'inbound-deliveries')).toMatchObject([{ status: 'applied' }]));

  for (const command of ['serve', 'rebuild']) {
    const { code, stderr } = await runCli([command], { env: shop.env, cli: OLD_CLI });
    expect([code, stderr]).toEqual([1, expect.stringContaining('migrated by a newer Waybill')]);
  }
  expect(await runCli(['verify'], shop)).toMatchObject({ code: 0 });
});
