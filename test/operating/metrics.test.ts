import { advanceFeed } from '#db';
import { PermanentFailure } from '#engine';
import { Api, paymentFor } from '../support/api.ts';
import { settingsFor, spawnCli } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { addEndpoint, quickly } from '../webhooks/set-up.ts';
import { scrape } from './scrape.ts';

const using = useCleanUp();

test('a viewer can read commands by outcome, refusals by gate, and latency', async () => {
  const { api } = await using(startWaybill());
  const order = await api.place();
  const pay = { event: 'advance_order', data: paymentFor(order) };
  await api.post('/v1/orders', {});
  await api.send(order, { event: 'advance_order', data: paymentFor({ ...order, total: 1 }) });
  await api.send(order, { event: 'made_up' });
  await api.send(order, { event: 'resume' });
  await api.post(`/v1/orders/${order.id}/transitions?dry_run=true`, pay);
  await api.post('/v1/transitions', { commands: [{ order_id: order.id, ...pay }] });

  expect((await fetch(`${api.url}/metrics`)).status).toBe(401);
  const metrics = await scrape(await api.as('viewer'));
  const counters = Object.entries(metrics).filter(([name]) => name.includes('_total'));
  expect(Object.fromEntries(counters)).toEqual({
    'waybill_commands_total{command="place",outcome="accepted"}': 1,
    'waybill_commands_total{command="place",outcome="validation_failed"}': 1,
    'waybill_commands_total{command="transition",outcome="validation_failed"}': 2,
    'waybill_commands_total{command="transition",outcome="invalid_transition"}': 1,
    'waybill_commands_total{command="transition",outcome="accepted"}': 1,
    'waybill_gate_refusals_total{workflow="order",event="advance_order",from="placed",to="paid"}': 1,
    'waybill_refusals_by_gate_total{command="place",gate="(waybill)"}': 1,
    'waybill_refusals_by_gate_total{command="transition",gate="(waybill)"}': 1,
    'waybill_refusals_by_gate_total{command="transition",gate="PaymentValidator"}': 1,
    'waybill_refusals_by_reason_total{command="place",gate="(waybill)",reason="blank"}': 1,
    'waybill_refusals_by_reason_total{command="transition",gate="(waybill)",reason="not_one_of"}': 1,
    'waybill_refusals_by_reason_total{command="transition",gate="PaymentValidator",reason="equal_to"}': 1,
  });
  expect(metrics['waybill_request_duration_seconds_count{route="placeOrder",status="201"}']).toBe(1);
  expect(metrics['waybill_request_duration_seconds_sum{route="placeOrder",status="201"}']).toBeGreaterThan(0);
});

test('the hook backlog shows what is due and for how long, and then what became of it', async () => {
  const pick_list = {
    retry: { firstDelayMs: 600_000 },
    run: ({ order }) => Promise.reject(order.metadata.lost ? new PermanentFailure('No') : new Error('Later')),
  };
  const { api, services, sql } = await using(startWaybill({ hooks: { pick_list }, runWorker: false }));
  await api.advanceTo(await api.place({ metadata: { lost: true } }), 'assembled', {});
  await api.advanceTo(await api.place(), 'paid', {});
  await sql("UPDATE waybill.hooks SET due_at = now() - interval '1 hour' WHERE due_at IS NOT NULL");
  const waiting = await scrape(api);
  expect(waiting['waybill_hook_backlog{hook="pick_list",stage="due"}']).toBe(2);
  expect(waiting['waybill_hook_backlog_age_seconds{hook="pick_list"}'] / 3600).toBeCloseTo(1, 1);

  services.worker.start();
  await eventually(async () =>
    expect(await scrape(api)).toMatchObject({
      'waybill_hook_backlog{hook="pick_list",stage="due"}': 0,
      'waybill_hook_backlog{hook="pick_list",stage="retrying"}': 1,
      'waybill_hook_backlog{hook="pick_list",stage="dead"}': 1,
      'waybill_hook_backlog{hook="shipping_label",stage="held"}': 1,
      'waybill_hook_backlog_age_seconds{hook="pick_list"}': 0,
      'waybill_hook_attempt_duration_seconds_count{hook="pick_list",outcome="failed"}': 2,
      waybill_orders_needing_attention: 1,
    }),
  );
});

test('lag in the feed and in deadlines, and connections in use, are measured', async () => {
  const { api, services, sql } = await using(startWaybill({ runWorker: false, poolSize: 5 }));
  const { pool } = services.engine.database;
  await services.upkeep.stop();
  await api.place();
  await sql("UPDATE waybill.orders SET deadline_at = now() - interval '1 hour'");
  const borrowed = await pool.connect();
  const metrics = await scrape(api).finally(() => borrowed.release());
  expect(metrics).toMatchObject({ waybill_pool_size: 5, waybill_pool_in_use: 1, waybill_database_up: 1 });
  expect(metrics.waybill_feed_lag_seconds).toBeGreaterThan(0);
  expect(metrics.waybill_deadline_lag_seconds / 3600).toBeCloseTo(1, 1);
  await advanceFeed(pool);
  expect(await scrape(api)).toMatchObject({ waybill_feed_lag_seconds: 0, waybill_pool_in_use: 0 });
});

test("an endpoint's backlog is measured until the endpoint is deleted", async () => {
  const { api } = await using(startWaybill({ webhooks: { ...quickly, retryDelaysMs: [600_000] } }));
  const endpoint = await addEndpoint(api, await using(startReceiver(() => 500)));
  await api.place();
  await endpoint.tried(1);
  const metrics = await scrape(api);
  expect(metrics[`waybill_webhook_backlog_age_seconds{endpoint="${endpoint.id}"}`]).toBeGreaterThan(0);
  expect(metrics).toMatchObject({
    [`waybill_webhook_backlog{endpoint="${endpoint.id}",status="pending"}`]: 1,
    [`waybill_webhook_endpoint_enabled{endpoint="${endpoint.id}"}`]: 1,
    'waybill_webhook_attempt_duration_seconds_count{outcome="failed"}': 1,
  });
  await endpoint.drop();
  expect(Object.keys(await scrape(api)).join()).not.toContain(endpoint.id);
});

test("without a database a scrape still has the process's own figures, and no stale backlog", async () => {
  const { api, services } = await using(startWaybill({ runWorker: false }));
  await api.place();
  await scrape(api);
  await services.engine.database.close();
  const metrics = await scrape(api);
  expect(metrics).toMatchObject({
    waybill_database_up: 0,
    'waybill_commands_total{command="place",outcome="accepted"}': 1,
  });
  expect(metrics).not.toHaveProperty('waybill_feed_lag_seconds');
});

test('a worker process serves its hooks and health, and nothing of the API', async () => {
  const { api, databaseUrl } = await using(startWaybill({ runWorker: false }));
  const worker = await using(spawnCli(['worker'], { env: { ...settingsFor(databaseUrl), WAYBILL_METRICS_PORT: '0' } }));
  const [, url] = await worker.printed(/(http\S+)\/metrics/);
  await api.orderIn('paid');

  const metrics = await scrape(new Api(url));
  expect(metrics['waybill_hook_attempt_duration_seconds_count{hook="pick_list",outcome="succeeded"}']).toBe(1);
  expect(metrics.process_resident_memory_bytes).toBeGreaterThan(0);
  const replies = await Promise.all(['/metrics', '/readyz', '/v1/orders'].map((path) => fetch(url + path)));
  expect(replies.map(({ status }) => status)).toEqual([401, 200, 404]);
  expect((await worker.stop()).code).toBe(0);
});
