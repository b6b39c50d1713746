import { pruneDismissedBodies } from '#db';
import { shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound, orderNamed } from '../support/inbound.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ inbound });

const read = async ({ id }) => (await waybill.api.get(`/v1/inbound-deliveries/${id}`)).body;
const post = ({ id }, action: string) => waybill.api.post(`/v1/inbound-deliveries/${id}/${action}`);
const act = async (delivery, action: string) => (await post(delivery, action)).body;

async function pay(order_reference: string) {
  const object = { id: `pi_${order_reference}`, amount_received: 100, currency: 'usd', metadata: { order_reference } };
  const event = { type: 'payment_intent.succeeded', created: 1_741_942_800, data: { object } };
  return (await deliver(waybill.api, 'stripe', '', event)).body;
}
const dismissedPayment = async (reference: string) => act(await pay(reference), 'dismiss');
const failsOn = (delivery, { id }) =>
  eventually(async () => expect(await read(delivery)).toMatchObject({ status: 'failed', order_id: id }));

test('a dismissed payment is kept and listed with who dismissed it, and applying it undoes that', async () => {
  const payment = await dismissedPayment('D-1');
  expect(payment).toMatchObject({ status: 'dismissed', dismissed_by: 'key:admin', error: null, has_body: true });
  expect(Date.parse(payment.dismissed_at)).toBeGreaterThanOrEqual(Date.parse(payment.received_at));
  expect((await waybill.api.get('/v1/inbound-deliveries?status=dismissed')).body.data).toContainEqual(payment);
  expect(await pay('D-1')).toEqual({ id: payment.id, status: 'dismissed' });
  expect(await act(payment, 'dismiss')).toEqual(payment);

  expect(await act(payment, 'apply')).toMatchObject({ status: 'failed', restored_by: 'key:admin' });
  const order = await waybill.api.place({ reference: 'D-1' });
  await eventually(async () => expect((await waybill.api.order(order)).payments).toMatchObject([{ amount: 100 }]));
});

test.each([
  ['apply', [{ amount: 100 }]],
  ['dismiss', []],
])('its order, coming later, is not paid but needs attention until someone says %s', async (action, payments) => {
  const payment = await dismissedPayment(action);
  const order = await waybill.api.place({ reference: action });
  await failsOn(payment, order);
  expect((await read(payment)).error).toContain('dismissed by key:admin before it had found its order');
  expect(await waybill.api.order(order)).toMatchObject({ attention: [{ reason: 'failed_delivery' }], payments: [] });
  await act(payment, action);
  expect(await waybill.api.order(order)).toMatchObject({ needs_attention: false, payments });
});

test("further deliveries of a shop's order apply neither a dismissed payment nor a dismissed version", async () => {
  const send = async (fields: object) =>
    (await deliver(waybill.api, 'shopify', 'orders/updated', shopifyBody(7, fields))).body;
  const dismissed = [await dismissedPayment('#7'), await act(await send({ currency: 'Doubloons' }), 'dismiss')];
  await send({});
  await send({ note: 'Again' });
  const order = await orderNamed(waybill.api, '#7');
  expect(order).toMatchObject({ needs_attention: true, payments: [] });
  for (const delivery of dismissed) await failsOn(delivery, order);
});

test('upkeep erases the body after its days, and the order is still flagged when it comes', async () => {
  const [old, recent, waiting] = [await dismissedPayment('OLD'), await dismissedPayment('NEW'), await pay('WAITS')];
  await waybill.sql("UPDATE waybill.inbound_deliveries SET dismissed_at = now() - interval '31 days' WHERE id = $1", [
    old.id,
  ]);
  expect(await pruneDismissedBodies(waybill.services.engine.database.pool, 30, 10)).toBe(1);
  expect(await Promise.all([old, recent, waiting].map(read))).toMatchObject([
    { body: null, dismissed_by: 'key:admin' },
    { has_body: true },
    { has_body: true },
  ]);
  const order = await waybill.api.place({ reference: 'OLD' });
  await failsOn(old, order);
  expect((await read(old)).error).toContain('Its body is erased');
  expect((await post(old, 'apply')).status).toBe(409);
  await act(old, 'dismiss');
  expect(await waybill.api.order(order)).toMatchObject({ needs_attention: false });
});

test('an admin erases the body at once, but only of a dismissed delivery', async () => {
  const payment = await pay('ERASED');
  expect((await post(payment, 'erase')).status).toBe(409);
  await act(payment, 'dismiss');
  await act(payment, 'erase');
  expect(await read(payment)).toMatchObject({ status: 'dismissed', body: null, dismissed_by: 'key:admin' });
});

test("Shopify's request to erase an order reaches its dismissed deliveries, and Stripe's", async () => {
  const unreadable = await deliver(waybill.api, 'shopify', 'orders/create', shopifyBody(8, { currency: 'Doubloons' }));
  const dismissed = [await act(unreadable.body, 'dismiss'), await dismissedPayment('#8')];
  await deliver(waybill.api, 'shopify', 'customers/redact', { orders_to_redact: [5_500_000_000_008] });
  expect(await Promise.all(dismissed.map(read))).toMatchObject([{ body: null }, { body: null }]);
});
