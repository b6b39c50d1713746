import { shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { anOrder, Api, STATES, succeeded, TWO_LINES, units } from '../support/api.ts';
import { addShop } from '../support/business.ts';
import { runCli, spawnCli, spawnServer } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, upload } from '../support/inbound.ts';
import { useCleanUp } from '../support/waybill.ts';
import { Load } from './load.ts';
import { cliOf, OLD_RELEASES } from './old-build.ts';
import { expectEachStepOnce, listed, openSite } from './site.ts';

const kept = useCleanUp();

const [reason, lines, money] = ['Asked for', units([0, 1]), { amount: 100, currency: 'USD' }];
const commandsOnParts = Object.entries({
  shipments: { lines },
  'shipments/1/reship': { reason },
  payments: money,
  refunds: money,
  edits: { reason, credit: lines },
  returns: { reason, lines },
});

test.each(OLD_RELEASES)(
  '%s does or refuses each command while the database migrates under it, and no step is doubled',
  async (release) => {
    const site = await kept(openSite());
    const { env, ups, receiver } = site;
    const old = await kept(spawnServer({ env, cli: cliOf(release) }, ['--no-worker']));
    const worker = await kept(spawnCli(['worker'], { env, cli: cliOf(release) }));
    await succeeded(old.api.post('/v1/webhook-endpoints', { url: receiver.url, event_types: ['order.received'] }));
    const load = await kept(new Load(old.api));
    const count = (status: number) => load.replies.filter((reply) => reply.status === status).length;
    await eventually(() => expect(count(200)).toBeGreaterThan(100));

    // The old worker has bought one label, and gets the reply only when it can record nothing.
    const migrating = runCli(['migrate'], site);
    ups.play('ship', { replyAfter: migrating });
    expect(await migrating).toMatchObject({ code: 0 });
    await eventually(() => expect(count(503)).toBeGreaterThan(0));
    const { api } = await kept(spawnServer({ env }));
    load.api = api;
    await load.finish();

    // A read that waited for the migration's lock sees its row from before, in which the new columns are empty.
    const broken = load.replies.filter(({ status }) => status === 500);
    expect(broken.filter((reply) => reply.api !== old.api)).toEqual([]);
    await expectEachStepOnce(site, api);
    const logged = await site.sql(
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
  },
);

test.each(OLD_RELEASES)(
  'afterwards %s changes no order by any route, passes webhooks on, and does not start again',
  async (release) => {
    const site = await kept(openSite());
    const old = await kept(spawnServer({ env: site.env, cli: cliOf(release) }));
    const [order, finished] = [await old.api.orderIn('paid', TWO_LINES), await old.api.orderIn('received')];
    const { api } = await kept(spawnServer({ env: site.env }, ['--no-worker']));
    await api.tell(order, 'shipments', { lines: units([0, 1]) }, {});
    const [waiting] = await listed(api, 'hooks?status=pending');
    const written = () =>
      site.sql(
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
      ...(release === '0.1.0' ? [] : commandsOnParts.map(([route, body]) => old.api.ask(finished, route, body, {}))),
    ]);
    expect(replies.map(({ status }) => status)).toEqual(replies.map(() => 503));
    const bulk = await old.api.post('/v1/transitions', { commands: [{ order_id: order.id, ...advance }] });
    expect((bulk.body.data?.[0] ?? bulk).status).toBe(503);
    expect(await written()).toEqual(before);
    // Its check is `SELECT 1`, which no migration can make fail.
    expect((await old.api.get('/readyz')).status).toBe(200);
    const tracking_number = release === '0.1.0' ? null : finished.tracking_number;
    expect(await listed(old.api, 'orders?state=received')).toMatchObject([{ id: finished.id, tracking_number }]);
    const packer = new Api(old.api.url, (await api.as('packer')).key);
    expect((await packer.get('/v1/ledger/balances')).status).toBe(403);

    expect((await deliver(old.api, 'shopify', 'orders/create', shopifyBody(1))).body.status).toBe('pending');
    await old.stop();
    await site.sql('UPDATE waybill.inbound_deliveries SET due_at = now()');
    await eventually(async () =>
      expect(await listed(api, 'inbound-deliveries')).toMatchObject([{ status: 'applied' }]),
    );

    for (const command of ['serve', 'rebuild']) {
      const { code, stderr } = await runCli([command], { env: site.env, cli: cliOf(release) });
      expect([code, stderr]).toEqual([1, expect.stringContaining('migrated by a newer Waybill')]);
    }
    expect(await runCli(['verify'], site)).toMatchObject({ code: 0 });
  },
);

test.each(OLD_RELEASES)(
  'afterwards %s leaves alone the waiting deliveries of a shop that it does not know',
  async (release) => {
    const site = await kept(openSite());
    const old = await kept(spawnServer({ env: site.env, cli: cliOf(release) }));
    const before = await kept(spawnServer({ env: site.env }, ['--no-worker']));
    await addShop(before.api, 'north', { platform: 'shopify', webhook_secret: 'secret of north' });
    const cancelled = shopifyBody(1, { cancelled_at: '2025-03-14T10:00:00+01:00' });
    await succeeded(deliver(before.api, 'shopify', 'orders/create', cancelled, 'secret of north', 'shops/north'));
    await before.stop();

    // As a server leaves a request to erase, when it is killed after storing it.
    const [{ id }] = await site.sql(
      `INSERT INTO waybill.inbound_deliveries (id, digest, source, shop, topic, body, due_at)
     VALUES (gen_random_uuid(), 'x', 'shopify', 'north', 'customers/redact',
             '{"orders_to_redact":[5500000000001],"part_of":"x"}', now()) RETURNING id`,
    );
    await old.api.post(`/v1/inbound-deliveries/${id}/apply`);
    expect(await succeeded(old.api.get(`/v1/inbound-deliveries/${id}`))).toMatchObject({ status: 'pending' });

    const { api } = await kept(spawnServer(site));
    await eventually(async () => expect(await listed(api, 'orders')).toMatchObject([{ shop: 'north', erased: true }]));
  },
);
