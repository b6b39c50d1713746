import { rebuildLog } from '#engine';
import { paymentFor, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useSteering } from '../support/steering.ts';
import { ledgerOf } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';
import { keepRow, replayRow } from './damage.ts';
import { tamper } from './tamper.ts';

const waybill = useWaybill();
const steering = useSteering(waybill);

const changeRow = (order, set: string) => tamper(waybill, order.id, `UPDATE orders SET ${set} WHERE id = :id`);
const total = (amount: number) => `contents = jsonb_set(contents::jsonb, '{total}', '${amount}')`;
const DAMAGED = { status: 409, body: { code: 'order_damaged' } };
const verifies = async ({ id }) => (await waybill.api.get(`/v1/orders/${id}/verify`)).body.ok;
const lastHook = async (order) => (await waybill.api.hooks(order)).at(-1);

/** Runs the order's last hook again after `damage`, as if it had been waiting meanwhile. */
async function retryAfter(order, damage: () => Promise<unknown>) {
  await damage();
  await waybill.sql(
    "UPDATE waybill.hooks SET status = 'pending', due_at = now(), error = NULL WHERE order_id = $1 AND status = 'dead'",
    [order.id],
  );
  await eventually(async () => expect((await lastHook(order)).error).toContain('waybill verify'));
}

async function withDeadHook(hook: string, state: string) {
  const placed = await waybill.api.place();
  steering.kill(placed, hook);
  const order = await waybill.api.advanceTo(placed, state);
  steering.mend(order, hook);
  return order;
}

describe('a command is refused', () => {
  it('on a changed total, and accepted again once that is set back', async () => {
    const { api } = waybill;
    const order = await api.place();
    const pay = (amount: number) =>
      api.send(order, { event: 'advance_order', data: paymentFor({ ...order, total: amount }) });
    await changeRow(order, total(1));
    expect(await pay(1)).toMatchObject(DAMAGED);
    expect(await api.order(order)).toMatchObject({ total: 3300, needs_attention: true });
    expect((await api.get(`/v1/orders?ids=${order.id}`)).body.data).toMatchObject([{ needs_attention: true }]);
    await changeRow(order, total(3300));
    expect([(await pay(1)).status, (await pay(3300)).status, await verifies(order)]).toEqual([422, 200, true]);
    expect((await api.get(`/v1/orders?ids=${order.id}`)).body.data).toMatchObject([{ needs_attention: false }]);
  });

  it.each([
    ['a changed state', `progress = replace(progress::text, '"placed"', '"paid"')::json`],
    [
      'a payment that was never made',
      `progress = progress::jsonb || '{"payments":[{"amount":3300,"currency":"USD"}]}'`,
    ],
    ['a changed total under the seal of format 1', `${total(1)}, seal = substring(seal FOR 32)`],
    [
      'a row that poses as format 1',
      `${total(1)}, seal = substring(seal FOR 32), progress = progress::jsonb - 'shipments'`,
    ],
    [
      "another order's sealed row",
      '(contents, progress, head, seal) = (SELECT contents, progress, head, seal FROM orders ORDER BY id LIMIT 1)',
    ],
  ])('on %s', async (_, set) => {
    await waybill.api.place();
    const order = await waybill.api.place();
    await changeRow(order, set);
    expect(await waybill.api.send(order, { event: 'advance_order' })).toMatchObject(DAMAGED);
    expect(await waybill.api.ask(order, 'refunds', { amount: 1, currency: 'USD' })).toMatchObject(DAMAGED);
    expect(await verifies(order)).toBe(false);
  });
});

it('prints no void label from an old copy of the row, although that was once sealed', async () => {
  const { api } = waybill;
  const order = await api.orderIn('assembled');
  await tamper(waybill, order.id, keepRow);
  await api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '2 New Street' } }, WAIT);
  await tamper(waybill, order.id, replayRow);
  expect(await api.get(`/v1/orders/${order.id}/documents/shipping_label`)).toMatchObject(DAMAGED);
});

describe('a hook', () => {
  it('makes no label for a changed street, and makes the right one after a rebuild', async () => {
    const order = await withDeadHook('shipping_label', 'assembled');
    await retryAfter(order, () => changeRow(order, `contents = replace(contents::text, 'Main', 'Back')::json`));
    expect(steering.attempts(order, 'shipping_label')).toHaveLength(1);
    await rebuildLog(waybill.services.engine, { order_id: order.id });
    await eventually(async () => expect((await lastHook(order)).result.document.recipient).toContain('1 Main Street'));
  });

  it('books no changed total', async () => {
    const order = await withDeadHook('book_income', 'received');
    await retryAfter(order, () => changeRow(order, total(1)));
    expect(await ledgerOf(waybill, order)).toEqual({});
  });

  it.each([
    ['whose event was changed', `UPDATE events SET data = replace(data::text, '3300', '1')::json WHERE seq = 2 AND`],
    ['that its event did not queue', "UPDATE hooks SET hook = 'book_income' WHERE"],
  ])('%s does not run', async (_, statement) => {
    const order = await withDeadHook('pick_list', 'paid');
    await retryAfter(order, () => tamper(waybill, order.id, `${statement} order_id = :id`));
    expect(steering.ran(order)).toEqual(['pick_list']);
  });
});

it('refuses a time in the future, and leaves an odd one out of the overview', async () => {
  const { api } = waybill;
  const placed = async () => (await api.get('/v1/overview')).body.workflows[0].states[0];
  const before = await placed();
  const order = await api.place({ occurred_at: '1000-01-01T00:00:00Z' });
  const cancel = (occurred_at: string) => api.send(order, { event: 'cancel', data: { reason: 'Old' }, occurred_at });
  expect((await cancel('9999-01-01T00:00:00Z')).body.full_messages).toEqual(["Occurred at can't be in the future"]);
  expect((await cancel(new Date(Date.now() + 60_000).toISOString())).status).toBe(200);
  expect(await placed()).toEqual(before);
});
