import assert from 'node:assert/strict';
import { shopifyBody } from '../../../libs/intake/fixtures/shops.ts';
import { anOrder, type Api, paymentFor, STATES, succeeded } from '../../support/api.ts';
import { eventually } from '../../support/eventually.ts';
import { deliver } from '../../support/inbound.ts';
import type { startReceiver } from '../../support/webhook-receiver.ts';

// What happens in the shop whose database is dumped. The restore test finds each order by its reference.

type Receiver = Awaited<ReturnType<typeof startReceiver>>;

const awkward = {
  reference: 'AWKWARD',
  currency: 'JPY',
  customer: { name: `見本 "O'Brien" \\ 🫖`, email: 'awkward@example.com' },
  lines: [{ name: 'Gold teapot', quantity: 3, unit_price: 2 ** 40 }],
  metadata: { nested: { list: [1.5, null, true], text: 'a\ttab\nand a line' } },
};

/** Orders in every state, an amended and an erased one, keys, and a webhook endpoint that is then paused. */
export async function ordinaryDay(api: Api, receiver: Receiver) {
  const endpoint = await succeeded(
    api.post('/v1/webhook-endpoints', { url: receiver.url, event_types: ['order.received'] }),
  );
  const deliveries = async () => (await succeeded(api.get('/v1/webhook-deliveries'))).data;
  for (const state of STATES) await api.orderIn(state, { reference: state.toUpperCase() });
  await api.move(await api.orderIn('packaged', { reference: 'EXCEPTION' }), 'exception', { reason: 'It is dented' });
  await api.move(await api.orderIn('assembled', { reference: 'CANCELLED' }), 'cancel', { reason: 'Ordered twice' });

  const trace = { traceparent: `00-${'1'.repeat(32)}-${'2'.repeat(16)}-01` };
  const amended = await succeeded(api.post('/v1/orders', anOrder(awkward), trace));
  await succeeded(api.patch(`/v1/orders/${amended.id}`, { shipping_address: { line2: 'Back door' } }));

  await eventually(async () => assert.equal((await deliveries())[0]?.status, 'succeeded'));
  receiver.respond = () => 503;
  const erased = await api.orderIn('received', { reference: 'ERASED', customer: { name: 'Forget Me' } });
  await succeeded(api.post(`/v1/orders/${erased.id}/erase`));
  await eventually(async () => assert.equal((await deliveries())[0].attempts[0]?.status, 503));
  await succeeded(api.patch(`/v1/webhook-endpoints/${endpoint.id}`, { enabled: false }));

  const fromShopify = async (body: object) => (await succeeded(deliver(api, 'shopify', 'orders/create', body))).status;
  assert.equal(await fromShopify(shopifyBody(1)), 'applied');
  assert.equal(await fromShopify(shopifyBody(2, { currency: 'Doubloons' })), 'failed');
  await eventually(async () => assert.deepEqual((await succeeded(api.get('/v1/hooks?status=pending'))).data, []));

  const operator = await succeeded(api.post('/v1/keys', { name: 'warehouse', role: 'operator' }));
  const revoked = await succeeded(api.post('/v1/keys', { name: 'former', role: 'admin' }));
  await succeeded(api.delete(`/v1/keys/${revoked.id}`));
  return {
    keys: { operator: operator.key, revoked: revoked.key },
    endpoint: { id: endpoint.id, secret: endpoint.secret },
  };
}

export async function brokenPrinter(api: Api) {
  const [hook] = await api.hooks(await api.orderIn('paid', { reference: 'DEAD-HOOK' }));
  assert.equal(hook.status, 'dead');
}

/** With no worker, so that the hook and the deadlines are still waiting in the dump. */
export async function afterHours(api: Api) {
  const { next_cursor: cursor } = await succeeded(api.get('/v1/events?after=latest'));
  const request = { body: anOrder({ reference: 'PENDING-HOOK' }), headers: { 'idempotency-key': 'checkout-1' } };
  const pending = await succeeded(api.post('/v1/orders', request.body, request.headers));
  await api.move(pending, 'advance_order', paymentFor(pending), {});
  await api.place({ reference: 'DEADLINE-SOON', workflow: 'preorder' });
  await api.move(await api.place({ reference: 'DEADLINE-FAR', workflow: 'preorder' }), 'confirm');
  return { cursor, request };
}

/** What the release answers about all that it stored, by path. */
export async function repliesOf(api: Api, cursor: string): Promise<Record<string, unknown>> {
  const paths = ['keys', 'ledger/balances', 'webhook-endpoints', 'webhook-deliveries', 'inbound-deliveries'];
  paths.push('orders?q=awkward', 'orders?needs_attention=true', `events?after=${cursor}`);
  paths.push('orders?balance=to_collect', 'orders?balance=to_refund');
  paths.push(...['shop', 'warehouse', 'rule'].flatMap((noun) => [`${noun}s`, `${noun}-changes`]), 'staff');
  paths.push('orders?held=true', 'orders?tag=vip', 'orders?q=glaze', 'orders?shop=north', 'shipments?warehouse=boston');
  for (const { id, reference } of (await succeeded(api.get('/v1/orders'))).data) {
    paths.push(...['', '/events', '/hooks', '/documents'].map((part) => `orders/${id}${part}`));
    if (reference === 'AWKWARD') paths.push(`orders/${id}?version=1`);
    if (reference === 'SPLIT') paths.push(`orders/${id}?version=4`);
  }
  for (const { id } of (await succeeded(api.get('/v1/inbound-deliveries'))).data)
    paths.push(`inbound-deliveries/${id}`);
  const replies = paths.map(async (path) => [`/v1/${path}`, await succeeded(api.get(`/v1/${path}`))]);
  return Object.fromEntries(await Promise.all(replies));
}
