import { paymentFor } from '../support/api.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { addEndpoint, quickly } from '../webhooks/set-up.ts';

const trace = { traceparent: '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01', tracestate: 'shop=7,cdn=a' };
const pick_list = ({ trace }) => trace;
const waybill = useWaybill({ webhooks: quickly, hooks: { pick_list } });
const using = useCleanUp();

async function payWith(headers: object) {
  const order = await waybill.api.place();
  await waybill.api.move(order, 'advance_order', paymentFor(order), { ...headers, prefer: 'wait=20' });
  return { order, hookSaw: (await waybill.api.hooks(order))[0].result };
}

test("a request's trace reaches its hook, its webhook and the webhook of its hook's outcome", async () => {
  const receiver = await using(startReceiver());
  const endpoint = await using(addEndpoint(waybill.api, receiver));
  expect((await payWith(trace)).hookSaw).toEqual(trace);
  await endpoint.reaches('succeeded', 'succeeded', 'succeeded');
  const sent = receiver.requests.map(({ headers: { traceparent, tracestate } }) => ({ traceparent, tracestate }));
  expect(sent).toEqual([{}, trace, trace]);
});

test('a malformed trace is dropped, and the command stands', async () => {
  expect((await payWith({ ...trace, traceparent: 'not-a-trace' })).hookSaw).toEqual({});
});

test('the trace is signed with its event', async () => {
  const { order } = await payWith(trace);
  const verify = async () => (await waybill.api.get(`/v1/orders/${order.id}/verify`)).body;
  expect(await verify()).toEqual({ ok: true, problems: [] });
  await waybill.sql(`SET session_replication_role = replica;
    UPDATE waybill.events SET trace = NULL WHERE order_id = '${order.id}' AND seq = 2`);
  expect(await verify()).toMatchObject({ ok: false, problems: [{ seq: 2 }] });
});
