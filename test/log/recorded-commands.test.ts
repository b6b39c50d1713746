import { scenario } from '../../libs/testing/index.ts';
import { orderWorkflow } from '../../apps/api/index.ts';
import { TWO_LINES } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const commandsOf = async (order) => (await waybill.api.events(order)).flatMap(({ command }) => command ?? []);

it("records each command once, on its first event, with its sender's role and the input that its gates saw", async () => {
  const order = await waybill.api.orderIn('paid', TWO_LINES);
  const operator = await waybill.api.as('operator', 'desk');
  const one = { line: 0, quantity: 1 };
  await operator.tell(order, 'shipments', { lines: [one, one], expected_version: 2 });
  await operator.tell(order, 'transitions', { event: 'cancel', data: { reason: 'Moved abroad' } });

  expect(await commandsOf(order)).toEqual([
    { name: 'place', role: 'admin' },
    { name: 'transition', role: 'admin', input: { event: 'advance_order', data: { payment: order.payment } } },
    { name: 'split', role: 'operator', input: { from: 1, lines: [{ line: 0, quantity: 2 }] } },
    { name: 'transition', role: 'operator', input: { event: 'cancel', data: { reason: 'Moved abroad' } } },
  ]);
  expect(JSON.stringify((await waybill.api.events(order)).map(({ data }) => data))).not.toContain('$command');
});

it('erases what is personal in a recorded command, and keeps its name and role', async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid');
  await api.patch(`/v1/orders/${order.id}`, { customer: { name: 'Secret Name' } });
  await api.tell(order, 'transitions', { event: 'cancel', data: { reason: 'Secret reason' } });
  await api.tell(order, 'erase');
  await api.tell(order, 'refunds', { amount: 1, currency: 'USD', reason: 'Secret afterwards' });

  expect((await commandsOf(order)).slice(2)).toEqual([
    { name: 'amend', role: 'admin' },
    { name: 'transition', role: 'admin' },
    { name: 'erase', role: 'admin', ungated: true },
    { name: 'refund', role: 'admin' },
  ]);
  expect(JSON.stringify(await waybill.sql('SELECT data FROM waybill.events'))).not.toContain('Secret');
  expect((await api.get(`/v1/orders/${order.id}/verify`)).body).toEqual({ ok: true, problems: [] });
});

it('lets a scenario be given a real log, and sends each recorded command once', async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid', TWO_LINES);
  const refund = { amount: 100, currency: 'USD' };
  await api.tell(order, 'edits', { reason: 'Fewer', remove: [{ line: 0, quantity: 1 }], refund });
  const real = await api.tell(order, 'shipments', { lines: [{ line: 1, quantity: 1 }] });
  const log = (await api.events(order)).filter(({ type }) => !type.startsWith('hook.'));

  const outcome = await scenario(orderWorkflow)
    .given(...log)
    .when({ command: 'refund', ...refund })
    .outcome();

  expect(outcome.order).toMatchObject({ version: real.version + 1, total: real.total, amount_refunded: 200 });
  expect(outcome.order.shipments.map(({ lines }) => lines)).toEqual(real.shipments.map(({ lines }) => lines));
});
