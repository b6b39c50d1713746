import { WAIT } from '../support/api.ts';
import { useSteering } from '../support/steering.ts';
import { ledgerOf } from '../support/stored.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const steering = useSteering(waybill);
const cleanUp = useCleanUp();

const patch = (order, body: object) => waybill.api.patch(`/v1/orders/${order.id}`, body, WAIT);
const steer = (hook, action: string) => waybill.api.post(`/v1/hooks/${hook.id}/${action}`, undefined, WAIT);

async function skipLast(order) {
  const hook = (await waybill.api.hooks(order)).at(-1);
  await steer(hook, 'skip');
  steering.mend(order, hook.hook);
  return hook;
}

describe('a packaged order whose new label was skipped', () => {
  async function stranded() {
    const order = await waybill.api.orderIn('packaged');
    steering.kill(order, 'shipping_label');
    await patch(order, { shipping_address: { line1: '2 New Street' } });
    const hook = await skipLast(order);
    expect(await waybill.api.order(order)).toMatchObject({ label: null, needs_attention: true });
    return { order, hook };
  }

  it('ships under a tracking number of its own', async () => {
    const { order, hook } = await stranded();
    const shipped = await waybill.api.move(order, 'advance_order', { tracking_number: 'OWN-1' });
    expect(shipped).toMatchObject({ state: 'shipped', tracking_number: 'OWN-1', needs_attention: false });
    expect((await steer(hook, 'retry')).body).toMatchObject({ status: 409, hook_status: 'skipped' });
  });

  it('gets its label when the hook is retried', async () => {
    const { order, hook } = await stranded();
    expect((await steer(hook, 'retry')).body.status).toBe('succeeded');
    await waybill.api.tell(order, 'shipments/1/confirm_label');
    expect(await waybill.api.move(order, 'advance_order')).toMatchObject({ state: 'shipped', needs_attention: false });
  });
});

it('books an order whose book_income was skipped, even after the hook was pruned', async () => {
  const shipped = await waybill.api.orderIn('shipped');
  steering.kill(shipped, 'book_income');
  const hook = await skipLast(await waybill.api.move(shipped, 'advance_order'));
  await waybill.sql('DELETE FROM waybill.hooks WHERE order_id = $1', [shipped.id]);
  expect((await steer(hook, 'retry')).body).toMatchObject({ id: hook.id, status: 'succeeded' });
  expect((await ledgerOf(waybill, shipped)).cash).toBe(3300);
});

it('tells the reference when a carrier that cannot be asked may hold a label', async () => {
  const made = [];
  const ship = (_, reference) => (made.push(reference), Promise.reject(new Error('No reply.')));
  const { api } = await cleanUp(startWaybill({ carrier: { name: 'bikes', ship, void: async () => {} } }));
  const order = await api.move(await api.orderIn('assembled'), 'cancel', { reason: 'Too slow' });
  expect(order.needs_attention).toBe(true);
  expect((await api.hooks(order)).at(-1)).toMatchObject({
    hook: 'void_label',
    status: 'dead',
    error: expect.stringContaining(made[0]),
  });
});

describe('a change of the customer', () => {
  const labels = async (order) =>
    (await waybill.api.hooks(order)).flatMap(({ hook, result }) => (hook === 'shipping_label' ? result.document : []));

  it('renews a label that shows their name or phone', async () => {
    const order = await waybill.api.orderIn('packaged');
    await patch(order, { customer: { name: 'New Name' } });
    const { body } = await patch(order, { customer: { phone: '555 0100' } });
    expect((await labels(order)).map(({ recipient, phone }) => [recipient[0], phone])).toEqual([
      ['Test Customer', null],
      ['New Name', null],
      ['New Name', '555 0100'],
    ]);
    expect(body.label.reference).toMatch(new RegExp(`-${body.version}$`));
  });

  it('leaves a label that names someone else, or has left', async () => {
    const { api } = waybill;
    const gift = await api.orderIn('assembled', {
      shipping_address: { name: 'A Friend', line1: '1 Road', country: 'AG' },
    });
    for (const order of [gift, await api.orderIn('shipped')]) {
      expect((await patch(order, { customer: { name: 'New Name' } })).body.label).toEqual(order.label);
    }
  });
});
