import { z } from 'zod';
import { orderWorkflow } from '../../apps/api/index.ts';
import { paymentFor, succeeded, TWO_LINES, units } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';

const seen: unknown[] = [];
const workflow = orderWorkflow.extend({
  version: 2,
  hooks: ['thank'],
  events: {
    advance_order: [{ from: 'placed', to: 'paid', onTransition: 'thank' }],
    rush: [
      {
        from: 'paid',
        to: 'paid',
        data: z.object({ priority: z.string() }),
        validatesWith: [({ priority, shop }) => void seen.push(priority, shop.name, shop.defaultParcelGrams)],
      },
    ],
  },
});

const waybill = useWaybill({ workflows: [workflow], hooks: { thank: () => null } });
const found = async (q: string) => (await succeeded(waybill.api.get(`/v1/orders?q=${q}`))).data.map(({ id }) => id);
const statuses = async (order) => (await waybill.api.hooks(order)).map(({ hook, status }) => `${hook} ${status}`);

test('a comment is an event that the search finds, is no part of the order, and goes with erasure', async () => {
  const { api } = waybill;
  const order = await api.orderIn('received', { billing_address: { city: 'Zanzibar' } });
  expect(JSON.stringify(await api.tell(order, 'comments', { text: 'Rang about the quince' }))).not.toContain('quince');
  expect((await api.events(order)).at(-1)).toMatchObject({
    type: 'order.commented',
    data: { text: 'Rang about the quince' },
  });
  expect([await found('quince'), await found('zanzibar')]).toEqual([[order.id], [order.id]]);

  await api.tell(order, 'erase');
  expect(await found('quince')).toEqual([]);
  const rows = await waybill.sql(
    'SELECT contents::text FROM waybill.orders UNION ALL SELECT data::text FROM waybill.events UNION ALL SELECT data::text FROM waybill.personal_data',
  );
  expect(JSON.stringify(rows)).not.toMatch(/quince|Zanzibar/);
  expect((await api.ask(order, 'comments', { text: 'Too late' })).status).toBe(422);
  expect((await api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
});

test('an order with as many comments as it can have, all of different words, can still be written and found', async () => {
  const order = await waybill.api.place();
  const word = (at: number) =>
    `ü${String.fromCodePoint(0x430 + (at % 32), 0x430 + ((at >> 5) % 32), 0x430 + (at >> 10))}`;
  for (let comment = 0; comment < 10; comment++) {
    const text = Array.from({ length: 2000 }, (_, at) => `${word(comment * 2000 + at)}-`).join('');
    await waybill.api.tell(order, 'comments', { text });
  }
  expect(await found(encodeURIComponent(word(19_999)))).toEqual([order.id]);
  expect((await waybill.api.ask(order, 'comments', { text: 'More' })).body.detail).toContain('at most 1000 comments');
});

test('tags ignore letter case, keep their first spelling, and a change of nothing writes nothing', async () => {
  const { api } = waybill;
  const order = await api.place({ tags: ['Gift', 'gift '] });
  expect(await api.tell(order, 'tags', { add: ['VIP', 'vip', 'GIFT'] })).toMatchObject({
    tags: ['Gift', 'VIP'],
    version: 2,
  });
  expect(await api.tell(order, 'tags', { add: ['vip'], remove: ['other'] })).toMatchObject({ version: 2 });
  expect(await found('vip')).toEqual([order.id]);
  expect((await api.tell(order, 'tags', { remove: ['vip'] })).tags).toEqual(['Gift']);
  for (const body of [{}, { add: ['a'], remove: ['A'] }, { add: ['a,b'] }])
    expect((await api.ask(order, 'tags', body)).status).toBe(422);
});

test("a held order is paid and split, gets no pick list, and is refused with each hold's reason", async () => {
  const { api } = waybill;
  const order = await api.place(TWO_LINES);
  await api.tell(order, 'holds', { reason: 'Fraud?' });
  await api.tell(order, 'holds', { reason: 'Pre-order' });
  await api.move(order, 'advance_order', paymentFor(order));
  await api.tell(order, 'shipments', { lines: units([1, 2]) });
  expect(await statuses(order)).toEqual([
    'pick_list skipped',
    'thank succeeded',
    'pick_list pending',
    'pick_list pending',
  ]);
  expect((await api.send(order, { event: 'advance_order', shipment: 2 })).body.full_messages).toEqual([
    'The order is held: Fraud?',
    'The order is held: Pre-order',
  ]);

  expect(await api.tell(order, 'holds/1/release')).toMatchObject({ held: true });
  expect((await api.ask(order, 'holds/1/release')).status).toBe(409);
  expect(await api.tell(order, 'holds/2/release')).toMatchObject({ held: false });
  expect((await statuses(order)).slice(2)).toEqual(['pick_list succeeded', 'pick_list succeeded']);
  expect((await api.advanceTo(await api.order(order), 'shipped')).state).toBe('shipped');
  expect((await api.ask(order, 'holds', { reason: 'Too late' })).status).toBe(409);
});

test.each(['assembled', 'packaged'])('a hold stops goods that are %s, and lets them be cancelled', async (state) => {
  const { api } = waybill;
  const order = await api.orderIn(state);
  await api.tell(order, 'holds', { reason: 'Wait' });
  expect((await api.send(order, { event: 'advance_order' })).status).toBe(422);
  expect(await api.move(order, 'cancel', { reason: 'No' })).toMatchObject({ state: 'cancelled', held: false });
  expect(await statuses(order)).toContain('void_label succeeded');
  expect((await api.tell(order, 'erase')).holds).toEqual([{ number: 1, reason: null, until: null, released_at: null }]);
});

test('a hold is released by itself at its time, which must be in the future', async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid');
  expect(await api.ask(order, 'holds', { reason: 'Wait', until: '2020-01-01T00:00:00Z' })).toMatchObject({
    status: 422,
    body: { errors: { until: ['must be in the future'] } },
  });
  const body = { reason: 'Wait', until: new Date(Date.now() + 1500).toISOString() };
  const send = () => api.tell(order, 'holds', body, { 'idempotency-key': 'the-hold' });
  const held = await send();
  await eventually(async () => expect((await api.order(order)).held).toBe(false));
  // A client that never got the first reply must not be told now that its hold was refused.
  expect((await send()).holds).toEqual(held.holds);
  expect((await api.events(order)).at(-1)).toMatchObject({ type: 'hold.released', actor: 'deadline' });
});

test("a patch sets and clears the desk's fields, and a new shipping method replaces the label", async () => {
  const { api } = waybill;
  const order = await api.orderIn('assembled');
  const patch = (body) => succeeded(api.patch(`/v1/orders/${order.id}`, body, { prefer: 'wait=20' }));
  const fields = {
    note: 'Ring twice',
    ship_by: '2030-01-01T12:00:00.000Z',
    priority: true,
    billing_address: { city: 'Lyon' },
  };
  expect(await patch(fields)).toMatchObject({ ...fields, label: order.label });
  const cleared = await patch({
    note: null,
    ship_by: null,
    priority: false,
    billing_address: null,
    shipping_method: 'Express',
  });
  expect(cleared).toMatchObject({
    note: null,
    ship_by: null,
    priority: false,
    billing_address: null,
    shipping_method: 'Express',
  });
  expect(cleared.label.tracking_number).not.toBe(order.label.tracking_number);
  expect((await api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
});

test("a gate still gets its workflow's own field named priority, and the shipping settings as shop", async () => {
  await waybill.api.move(await waybill.api.orderIn('paid'), 'rush', { priority: 'high' });
  expect(seen).toEqual(['high', null, 1000]);
});
