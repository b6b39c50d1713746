import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { addEndpoint } from '../webhooks/set-up.ts';

const cleanUp = useCleanUp();

const shows = ({ api }, ...failures: string[]) =>
  eventually(async () => {
    const found = (await succeeded(api.get('/v1/overview'))).failures;
    expect(found.map(({ kind, count, name }) => [count, kind, name].join(' ').trim())).toEqual(failures);
  });

test('a webhook shows while it is failing, dead or turned off, and a resend says what it waits for', async () => {
  const waybill = await cleanUp(startWaybill({ webhooks: { allowPrivateTargets: true, retryDelaysMs: [3_600_000] } }));
  const { api } = waybill;
  const [sound, receiver] = [await cleanUp(startReceiver()), await cleanUp(startReceiver(() => 500))];
  const event_types = ['order.placed', 'order.paid'];
  const other = await addEndpoint(api, sound, { event_types });
  const endpoint = await addEndpoint(api, receiver, { event_types });
  const idsOf = async (path: string) => (await succeeded(api.get(`/v1/${path}`))).data.map(({ id }) => id);
  const resend = ({ id }) => succeeded(api.post(`/v1/webhook-deliveries/${id}/resend`));
  await shows(waybill);

  await api.orderIn('paid');
  await other.reaches('succeeded', 'succeeded');
  await endpoint.tried(1);
  const [first, second] = await endpoint.reaches('pending', 'pending');
  expect(first).toMatchObject({ failing: true, waits_for: 'retry', behind: null });
  await shows({ api: await api.as('viewer') }, '1 failing_webhooks');
  expect(await idsOf('webhook-deliveries?failing=true')).toEqual([first.id]);
  expect(await idsOf('webhook-deliveries?failing=false&status=pending')).toEqual([second.id]);
  expect(await idsOf('webhook-endpoints?failing=true')).toEqual([endpoint.id]);
  expect(await idsOf('webhook-endpoints?failing=false')).toEqual([other.id]);
  const behind = { id: first.id, event_type: 'order.placed' };
  expect(await resend(second)).toMatchObject({ failing: false, waits_for: 'earlier_delivery', behind });

  let answer: (status: number) => void;
  receiver.respond = () => new Promise((resolve) => (answer = resolve));
  expect(await resend(first)).toMatchObject({ waits_for: 'worker' });
  await eventually(() => expect(receiver.requests).toHaveLength(2));
  expect(await resend(first)).toMatchObject({ waits_for: 'answer' });
  answer(410);
  await endpoint.tried(2);
  await shows(waybill, '1 disabled_endpoints', '1 failing_webhooks');
  expect(await resend(first)).toMatchObject({ waits_for: 'endpoint' });

  receiver.respond = ({ body }) => (body.type === 'order.paid' ? 500 : 204);
  await api.patch(endpoint.path, { enabled: true });
  await eventually(async () => expect((await endpoint.deliveries())[1].failing).toBe(true));
  await waybill.sql('UPDATE waybill.webhook_deliveries SET due_at = now() WHERE due_at IS NOT NULL');
  await shows(waybill, '1 dead_webhooks');
  expect((await api.get(endpoint.path)).body).toMatchObject({ failing: true, dead_deliveries: 1 });
  await api.place();
  await endpoint.reaches('succeeded', 'dead', 'succeeded');
  expect((await api.get(endpoint.path)).body).toMatchObject({ failing: false, dead_deliveries: 1 });

  receiver.respond = () => 204;
  await resend(second);
  await endpoint.reaches('succeeded', 'succeeded', 'succeeded');
  await shows(waybill);
});

test('a hook that is being retried, and a carrier that cannot be asked, show until they work', async () => {
  let isDown = true;
  const attempt = async <T>(result: T) => (isDown ? Promise.reject(new Error('It is down')) : result);
  const carrier = {
    name: 'bikes',
    ship: async (_, reference) => ({ tracking_number: reference, tracking_numbers: [reference], document: {} }),
    isDelivered: () => attempt(false),
  };
  const send_tracking_code = { run: () => attempt({}), retry: { attempts: 1000, maxDelayMs: 50 } };
  const waybill = await cleanUp(startWaybill({ carrier, trackEveryMs: 20, hooks: { send_tracking_code } }));
  await waybill.api.move(await waybill.api.orderIn('packaged'), 'advance_order', {}, {});
  await shows(waybill, '1 failing_hooks send_tracking_code', '1 failing_tracking');
  isDown = false;
  await shows(waybill);
});

test('work that no worker has taken shows once it is overdue', async () => {
  const waybill = await cleanUp(startWaybill({ runWorker: false, webhooks: { allowPrivateTargets: true } }));
  const { api } = waybill;
  await addEndpoint(api, await cleanUp(startReceiver()));
  await api.advanceTo(await api.place(), 'assembled', {});
  await shows(waybill);
  await waybill.sql(`
    UPDATE waybill.hooks SET due_at = now() - interval '6 minutes' WHERE due_at IS NOT NULL;
    UPDATE waybill.feed SET positioned_at = positioned_at - interval '6 minutes';
    UPDATE waybill.orders SET deadline_at = now() - interval '6 minutes';
    INSERT INTO waybill.inbound_deliveries (id, digest, source, shop, topic, received_at)
    VALUES (gen_random_uuid(), 'one', 'shopify', 'north', 'orders/create', now() - interval '2 minutes')`);
  await shows(waybill, '1 waiting_inbound north', '1 overdue_hooks', '1 overdue_deadlines', '1 overdue_webhooks');
});
