import { Draft } from '#orders';
import { z } from 'zod';
import { verifyLog } from '#engine';
import { defineCommand, orderWorkflow } from '../../apps/api/index.ts';
import { anOrder, paymentFor, TWO_LINES } from '../support/api.ts';
import { meddle } from '../support/meddle.ts';
import { replayed } from '../support/stored.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const kept = useCleanUp();
const start = (extension = {}) => kept(startWaybill({ workflows: [orderWorkflow.extend(extension)] }));

it('removes the line that was named, although a gate sorts the lines', async () => {
  const dearestFirst = ({ lines }) => void lines.sort((a, b) => b.unit_price - a.unit_price);
  const waybill = await start({ commands: { edit: { validatesWith: [dearestFirst] } } });
  const lines = [
    { name: 'Pin', quantity: 5, unit_price: 100 },
    { name: 'Watch', quantity: 1, unit_price: 50_000 },
  ];
  const order = await waybill.api.orderIn('paid', { lines });

  await waybill.api.tell(order, 'edits', { reason: 'One too many', remove: [{ line: 0, quantity: 1 }] });

  const edited = await waybill.api.order(order);
  expect(edited.lines.map(({ name, quantity }) => `${quantity} ${name}`)).toEqual(['4 Pin', '1 Watch']);
  expect(await replayed(waybill, order)).toEqual(edited);
});

it("keeps a command's data as it was sent, whatever its gates do to it", async () => {
  const data = z.looseObject({ sizes: z.array(z.number()) });
  const validatesWith = [(record) => meddle(record)];
  const { api } = await start({
    version: 2,
    events: { measure: [{ from: 'paid', to: 'paid', data, validatesWith, remember: 'measuring' }] },
    commands: { note_sizes: defineCommand({ data, validatesWith }) },
  });
  const order = await api.orderIn('paid');
  const sent = { sizes: [1, 2, 3], more: { unit: 'cm' }, parcels: [{ weight_grams: 5 }] };

  await api.tell(order, 'transitions', { event: 'measure', data: sent });
  await api.tell(order, 'commands/note_sizes', { data: sent });

  const events = (await api.events(order)).filter(({ command }) => command).slice(-2);
  expect(events).toMatchObject([
    { data: sent, command: { name: 'transition', input: { data: sent } } },
    { data: sent, command: { name: 'command.note_sizes', input: { data: sent } } },
  ]);
});

it('judges each shipment as it is, whatever an `if` or the gates of another shipment did', async () => {
  const judged = [];
  const note = (record) => {
    judged.push([record.shipment, record.lines.map(({ quantity }) => quantity), record.shipping_address.city]);
    meddle(record);
  };
  const { api } = await start({
    events: {
      advance_order: [{ from: 'paid', to: 'assembled', if: (order) => (meddle(order), true), validatesWith: [note] }],
    },
  });
  const order = await api.orderIn('paid', TWO_LINES);
  await api.tell(order, 'shipments', { lines: [{ line: 0, quantity: 1 }] });

  expect((await api.move(order, 'advance_order')).state).toBe('assembled');
  const { city } = order.shipping_address;
  expect(judged).toEqual([
    [1, [2, 2], city],
    [2, [1, 0], city],
  ]);
});

it("keeps what a gate did from other shipments' and other events' gates, and shows it to the next gate", async () => {
  const [first, second] = [[], []];
  const seenIn = ({ lines, shipments, payments }) => structuredClone({ lines: lines.slice(1), shipments, payments });
  const validatesWith = [
    (record) => {
      first.push(seenIn(record));
      meddle([record.lines, record.shipments, record.payments]);
      record.metadata = { replaced: true };
    },
    ({ lines, metadata }) => void second.push([lines.length, metadata]),
  ];
  const { api } = await start({
    events: {
      exception: [{ from: 'paid', to: 'exception', validatesWith }],
      cancel: [{ from: 'paid', to: 'cancelled', validatesWith }],
    },
  });
  const ring = { name: 'Ring', quantity: 1, unit_price: 100, options: { size: 'S' } };
  const order = await api.orderIn('paid', { lines: [TWO_LINES.lines[0], ring] });
  for (const from of [1, 1]) await api.tell(order, 'shipments', { from, lines: [{ line: 0, quantity: 1 }] });
  const whole = seenIn(await api.order(order));

  await api.get(`/v1/orders/${order.id}/transitions`);
  const without = { ...whole, lines: [{ ...whole.lines[0], quantity: 0 }] };
  expect(first).toEqual([whole, without, without, whole, without, without]);
  expect(second).toEqual(Array(6).fill([1, { replaced: true }]));
});

it("words each shipment's error from the record as its gate left it", async () => {
  const refuse = (record, errors) => {
    record.note = `Box ${record.shipment}`;
    if (record.shipment === 1) errors.add('note', 'invalid', { message: 'is %{value}' });
    else errors.add('base', 'invalid', { message: ({ note }) => note.toUpperCase() });
  };
  const { api } = await start({
    events: { advance_order: [{ from: 'paid', to: 'assembled', validatesWith: [refuse] }] },
  });
  const order = await api.orderIn('paid', TWO_LINES);
  await api.tell(order, 'shipments', { lines: [{ line: 0, quantity: 1 }] });

  const { body } = await api.send(order, { event: 'advance_order' });
  expect(body.full_messages).toEqual(['Note is Box 1', 'BOX 2']);
});

it('shares nothing with a library caller, who may change what they sent and what they got', async () => {
  const waybill = await start();
  const { orders } = waybill.services.engine;
  const sent = anOrder({
    metadata: { tags: ['a', 'b'], due: new Date(0) },
    lines: [{ name: 'Ring', quantity: 1, unit_price: 100, options: { size: 'S' } }],
  });
  const placed = await orders.place(sent);
  const { id } = placed;
  const payment = { event: 'advance_order', to: 'paid', data: paymentFor(placed) };
  meddle([sent, placed]);

  meddle([await orders.transition(id, payment), payment]);
  const patch = { metadata: { more: ['c'] } };
  meddle([await orders.amend(id, patch), patch]);

  const order = await orders.recordRefund(id, { amount: 1, currency: 'USD' });
  expect(order.metadata).toEqual({ tags: ['a', 'b'], due: '1970-01-01T00:00:00.000Z', more: ['c'] });
  expect(order.lines).toMatchObject([{ name: 'Ring', options: { size: 'S' } }]);
  expect((await verifyLog(waybill.services.engine)).problems).toEqual([]);
});

describe('an error while deciding', () => {
  const broken = () => {
    throw new TypeError('Broken');
  };
  const paying = (more) => ({ events: { advance_order: [{ from: 'placed', to: 'paid', ...more }] } });

  it.each([
    ['a gate', { validatesWith: [broken] }],
    ['an `if`', { if: broken }],
    ['a schema', { data: z.looseObject({}).transform(broken) }],
  ])('is a 503 when %s threw it', async (_, more) => {
    const { api } = await start(paying(more));
    const order = await api.place();
    const { status, body } = await api.send(order, { event: 'advance_order', data: paymentFor(order) });
    expect([status, body.detail]).toEqual([503, expect.stringContaining('A gate failed')]);
  });

  it("is a 500 that invites no retry when it is in Waybill's own code", async () => {
    const { api } = await start(paying({ validatesWith: [async () => {}] }));
    const order = await api.place();
    const append = jest.spyOn(Draft.prototype, 'append').mockImplementation(broken);
    await kept({ stop: () => append.mockRestore() });

    for (const { status, body } of [
      await api.send(order, { event: 'advance_order', data: paymentFor(order) }),
      await api.ask(order, 'payments', { amount: 1, currency: 'USD' }),
    ]) {
      expect([status, body.code]).toEqual([500, 'internal_error']);
    }
  });
});
