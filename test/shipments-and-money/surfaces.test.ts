import { createClient } from '#client';
import { rebuildLog, upgradeOrders, verifyLog } from '#engine';
import { defineWorkflow, orderWorkflow } from '#orders';
import { BACK } from '#state-machine';
import { z } from 'zod';
import { ADMIN_KEY, anOrder, TWO_LINES, units } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { ledgerOf, replayed } from '../support/stored.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';

const delivered = new Set<string>();
const carrier = {
  name: 'bikes',
  ship: async (_, reference) => ({ tracking_number: reference, tracking_numbers: [reference], document: {} }),
  isDelivered: async (number) => delivered.has(number),
};

const watched = orderWorkflow.extend({
  name: 'watched',
  states: ['checked', 'held'],
  hooks: ['for_order', 'for_each', 'remind'],
  events: {
    advance_order: [
      { from: 'paid', to: 'checked', if: ({ lines }) => lines[1].quantity > 0 },
      { from: 'checked', to: 'assembled', onTransition: 'shipping_label' },
      { from: 'packaged', to: 'shipped', onTransition: ['for_order', 'for_each'] },
    ],
    nudge: [{ from: 'paid', to: 'paid', onTransition: 'remind' }],
    cancel: [{ from: 'checked', to: 'cancelled' }],
    hold: [{ from: 'paid', to: 'held' }],
    release: [{ from: 'held', to: BACK }],
  },
});
const hurried = orderWorkflow.extend({
  name: 'hurried',
  deadlines: { assembled: { after: 1, event: 'exception', data: { reason: 'Late' } } },
});
const counter = defineWorkflow({
  name: 'counter',
  version: 1,
  initial: 'open',
  states: ['open', 'shipped', 'handed_over', 'void'],
  meanings: { shipped: 'handed_over', cancelled: 'void' },
  events: {
    stock: [{ from: 'open', to: 'shipped' }],
    hand_over: [{ from: 'shipped', to: 'handed_over' }],
    drop: [{ from: 'shipped', to: 'void', data: z.object({}) }],
  },
});

const quantities = ({ order, shipment }) => ({ shipment, quantities: order.lines.map(({ quantity }) => quantity) });
const options = {
  carrier,
  trackEveryMs: 50,
  workflows: [orderWorkflow, watched, hurried, counter],
  hooks: { for_order: quantities, remind: quantities, for_each: { run: quantities, perShipment: true } },
  webhooks: { allowPrivateTargets: true },
};
const waybill = useWaybill(options);
const cleanUp = useCleanUp();

const split = async (changes = {}, { api } = waybill) =>
  api.tell(await api.orderIn('paid', { ...TWO_LINES, ...changes }), 'shipments', { lines: units([1, 2]) });
const states = ({ state, shipments }) => [state, ...shipments.map((one) => one.state)];
const resultsOf = async (order, name: string) =>
  (await waybill.api.hooks(order)).flatMap(({ hook, result }) => (hook === name ? result : []));

describe("a team's workflow", () => {
  it("is walked by each shipment, and runs a hook once for the order unless it asks for each shipment's turn", async () => {
    const { api } = waybill;
    const order = await split({ workflow: 'watched' });
    await api.move(order, 'nudge');
    expect(await resultsOf(order, 'remind')).toEqual([{ quantities: [3, 2] }]);
    expect(states(await api.move(order, 'advance_order'))).toEqual(['checked', 'assembled', 'checked']);
    await api.advanceShipment(order, 1, 'shipped');
    expect(await resultsOf(order, 'for_order')).toEqual([]);
    await api.advanceShipment(order, 2, 'shipped');
    expect(await resultsOf(order, 'for_order')).toEqual([{ quantities: [3, 2] }]);
    expect(await resultsOf(order, 'for_each')).toEqual([
      { shipment: 1, quantities: [3, 0] },
      { shipment: 2, quantities: [0, 2] },
    ]);
  });

  it('runs the hooks of the states that an order passes at once when its last backorder is cancelled', async () => {
    const order = await waybill.api.advanceShipment(await split({ workflow: 'watched' }), 1, 'received');
    await waybill.api.tell(order, 'transitions', { event: 'cancel', shipment: 2, data: { reason: 'Sold out' } });
    expect(await resultsOf(order, 'for_order')).toEqual([{ quantities: [3, 0] }]);
    expect(await resultsOf(order, 'book_income')).toHaveLength(1);
  });

  it('says what its states mean, and cannot split unless it says where shipments begin', async () => {
    const { api } = waybill;
    const stocked = async () => api.move(await api.place({ ...TWO_LINES, workflow: 'counter' }), 'stock');
    const [order, back] = [await stocked(), { lines: units([0, 1]), reason: 'Cracked' }];
    expect((await api.ask(order, 'shipments', { lines: back.lines })).body.detail).toContain('shipments_begin');
    expect((await api.ask(order, 'returns', back)).status).toBe(422);
    await api.move(order, 'hand_over');
    expect(await replayed(waybill, await api.tell(order, 'returns', back))).toMatchObject({ returns: [{ number: 1 }] });
    expect((await api.move(await stocked(), 'drop')).balance).toBe(0);
  });

  it('has a deadline for each shipment', async () => {
    const order = await split({ workflow: 'hurried' });
    await waybill.api.send(order, { event: 'advance_order', shipment: 2 });
    await eventually(async () =>
      expect(states(await waybill.api.order(order))).toEqual(['exception', 'paid', 'exception']),
    );
  });

  it('takes each shipment along to a new version', async () => {
    const events = {
      advance_order: [
        { from: 'paid', to: 'picking' },
        { from: 'picking', to: 'assembled', onTransition: 'shipping_label' },
      ],
    };
    const newer = orderWorkflow.extend({ version: 2, states: ['picking'], events });
    const old = await cleanUp(startWaybill());
    const order = await old.api.advanceShipment(await split({}, old), 1, 'shipped');
    const next = await cleanUp(startWaybill({ database: old.databaseUrl, workflows: [orderWorkflow, newer] }));
    await old.services.worker.stop();
    await upgradeOrders(next.services.engine, { from: 1, states: { paid: 'picking' } });
    expect(states(await next.api.order(order))).toEqual(['picking', 'shipped', 'picking']);
    expect(await replayed(next, await next.api.advanceTo(await next.api.order(order), 'received'))).toMatchObject({
      workflow: { version: 2 },
      finished: true,
    });
  });
});

it('follows each shipment with the carrier, and finds the order by any tracking number or reference', async () => {
  const { api } = waybill;
  const order = await api.advanceShipment(await split(), 2, 'shipped');
  const { tracking_number } = order.shipments[1];
  delivered.add(tracking_number);
  await eventually(async () => expect(states(await api.order(order))).toEqual(['paid', 'paid', 'received']));
  await api.tell(order, 'refunds', { amount: 1, currency: 'USD', reference: 'RE77001' });
  for (const q of [tracking_number, 'RE77001']) {
    expect((await api.get(`/v1/orders?q=${q}`)).body.data).toMatchObject([{ id: order.id }]);
  }
});

it('reaches the client, the feed, webhooks, time travel, verify, rebuild and erasure', async () => {
  const { api, services } = waybill;
  const receiver = await cleanUp(startReceiver());
  await api.post('/v1/webhook-endpoints', { url: receiver.url, event_types: ['shipment.*', 'payment.refunded'] });
  const { orders } = createClient({ url: api.url, key: ADMIN_KEY });
  const engraved = { name: 'Spoon', quantity: 2, unit_price: 900, options: { Engraving: 'Private words' } };
  const { id } = await orders.create(anOrder({ lines: [engraved], note: 'Private note', shipping_method: 'Express' }));
  const reason = 'Private reason';
  const money = (amount: number) => ({ amount, currency: 'USD' });
  const versions = [
    await orders.recordPayment(id, money(2300)),
    await orders.transition(id, { event: 'advance_order' }),
    await orders.edit(id, { reason, add: [engraved], payment: money(1800) }),
    await orders.split(id, { lines: units([1, 2]) }),
    await api.advanceShipment({ id }, 1, 'shipped'),
    await orders.reship(id, 1, { reason }),
    await api.advanceTo(await orders.get(id), 'received'),
    await orders.requestReturn(id, { lines: units([0, 1]), reason }),
    await orders.cancelReturn(id, 1),
    await orders.requestReturn(id, { lines: units([1, 1]), reason }),
    await orders.receiveReturn(id, 2),
    await orders.recordRefund(id, { ...money(900), reason }),
  ];
  for (const then of versions) expect(await orders.get(id, { version: then.version })).toEqual(then);
  expect(versions.at(-1)).toMatchObject({ note: 'Private note', lines: [engraved, engraved] });
  const { data } = (await api.get(`/v1/events?order_id=${id}&type=shipment.shipped,return.received`)).body;
  expect(data.map((event) => event.data.shipment ?? event.type)).toEqual([1, 2, 3, 'return.received']);
  const messages = () => receiver.requests.map(({ raw }) => JSON.parse(raw));
  await eventually(() =>
    expect(messages().at(-1)).toMatchObject({ type: 'payment.refunded', data: { order: { balance: 900 } } }),
  );
  expect(messages()[0]).toMatchObject({ type: 'shipment.created', data: { data: { shipment: 2, cause: 'split' } } });

  const erased = await orders.erase(id);
  expect(JSON.stringify([erased, await api.events({ id }), await orders.get(id, { version: 1 })])).not.toContain(
    'Private',
  );
  expect(erased).toMatchObject({
    shipping_method: 'Express',
    total: 4100,
    returns: [{ reason: null }, { reason: null }],
  });
  const ledger = await ledgerOf(waybill, await orders.edit(id, { reason, credit: units([1, 1]) }));
  expect(await verifyLog(services.engine)).toMatchObject({ problems: [] });
  await waybill.sql('DELETE FROM waybill.ledger_entries WHERE order_id = $1', [id]);
  expect(await rebuildLog(services.engine)).toMatchObject({ repaired: 1, refused: 0 });
  expect([await ledgerOf(waybill, { id }), ledger.cash]).toEqual([ledger, 3200]);
});

it("splits nothing off a shipment that a team's own state holds", async () => {
  const { api } = waybill;
  const held = await api.move(await api.orderIn('paid', { ...TWO_LINES, workflow: 'watched' }), 'hold');
  const body = { lines: units([0, 1]) };
  expect((await api.ask(held, 'shipments', body)).body).toMatchObject({ code: 'invalid_transition', state: 'held' });
  expect((await api.tell(await api.move(held, 'release'), 'shipments', body)).shipments).toHaveLength(2);
});
