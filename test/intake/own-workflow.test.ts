import { defineWorkflow, orderWorkflow } from '#orders';
import { z } from 'zod';
import { shopifyBody, shopifyItem, wooBody } from '../../libs/intake/fixtures/shops.ts';
import { anOrder } from '../support/api.ts';
import { deliver, inbound, orderNamed, upload } from '../support/inbound.ts';
import { useWaybill } from '../support/waybill.ts';

const data = z.looseObject({});

/** No state has a name of the built-in workflow's. */
const renamed = defineWorkflow({
  name: 'order',
  version: 2,
  initial: 'new',
  states: ['new', 'confirmed', 'boxed', 'sent', 'done', 'stuck', 'dropped'],
  meanings: {
    shipments_begin: 'confirmed',
    assembled: 'boxed',
    shipped: 'sent',
    exception: 'stuck',
    cancelled: 'dropped',
  },
  hooks: ['pick_list'],
  events: {
    advance_order: [
      { from: 'new', to: 'confirmed', data, onTransition: 'pick_list' },
      { from: 'confirmed', to: 'boxed' },
      { from: 'boxed', to: 'sent' },
      { from: 'sent', to: 'done' },
    ],
    exception: [{ from: ['new', 'confirmed'], to: 'stuck', data }],
    cancel: [{ from: ['new', 'confirmed', 'stuck'], to: 'dropped', data }],
  },
});

/** Its pick list comes with `paid`, one state before its shipments begin. */
const confirming = orderWorkflow.extend({
  name: 'confirming',
  states: ['confirmed'],
  meanings: { shipments_begin: 'confirmed' },
  events: {
    advance_order: [
      { from: 'paid', to: 'confirmed' },
      { from: 'confirmed', to: 'assembled' },
    ],
  },
});

const invoicing = defineWorkflow({
  name: 'invoicing',
  version: 1,
  initial: 'placed',
  states: ['placed', 'approved', 'ready', 'shipped', 'paid', 'written_off'],
  meanings: { shipments_begin: 'ready' },
  hooks: ['pick_list', 'book_income'],
  events: {
    advance_order: [
      { from: 'placed', to: 'approved' },
      { from: 'approved', to: 'ready', onTransition: 'pick_list' },
      { from: 'ready', to: 'shipped' },
      { from: 'shipped', to: 'written_off', if: ({ total }) => total === 0 },
      { from: 'shipped', to: 'paid', onTransition: 'book_income' },
    ],
  },
});

const waybill = useWaybill({ inbound, workflows: [renamed, confirming, invoicing], runWorker: false });
const day = (number: number) => `2025-03-${number}T10:00:00.000Z`;

/** The order, with its pending hooks as `name shipment`. */
async function found(reference: string) {
  const order = await orderNamed(waybill.api, reference);
  const { data: all } = (await waybill.api.get('/v1/hooks?status=pending&limit=1000')).body;
  const hooks = all.filter(({ order_id }) => order_id === order.id).map((one) => `${one.hook} ${one.shipment}`);
  return { ...order, hooks };
}

async function imported(json: object) {
  const { reference = crypto.randomUUID(), name = reference } = json as { reference?: string; name?: string };
  const file = JSON.stringify('line_items' in json ? json : { ...json, reference });
  expect((await upload(waybill.api, file)).body).toMatchObject({ created: 1, problems: [] });
  return found(name);
}

async function exported(reference: string) {
  return JSON.parse(String((await waybill.api.get(`/v1/exports/orders?format=ndjson&reference=${reference}`)).body));
}

const copied = async (reference: string) =>
  imported({ ...(await exported(reference)), id: crypto.randomUUID(), shop_id: undefined, reference: undefined });

describe('an order that is imported in the state where shipments begin gets its pick list', () => {
  const toPick = { state: 'confirmed', hooks: ['pick_list 1'] };

  test('from a file, which does not thereby say that it is paid', async () => {
    await upload(waybill.api, 'Order,Item,Qty,Price,Status\nFILE,Mug,2,5,Confirmed', 'currency=EUR');
    expect(await found('FILE')).toMatchObject({ ...toPick, amount_paid: 0 });
  });

  test('from our own export', async () => {
    await waybill.api.move(await waybill.api.place({ reference: 'OWN' }), 'advance_order', {}, {});
    expect(await copied('OWN')).toMatchObject(toPick);
  });

  test("from a shop's delivery of an order that was completed long ago, and then opened again", async () => {
    const dates = { date_paid_gmt: day(15), date_completed_gmt: day(16), date_modified_gmt: day(30) };
    await deliver(waybill.api, 'woocommerce', 'order.updated', wooBody(1, { status: 'processing', ...dates }));
    const order = await found('1');
    expect(order).toMatchObject({ ...toPick, amount_paid: order.total });
    const events = (await waybill.api.get(`/v1/orders/${order.id}/events`)).body.data;
    expect(events[1]).toMatchObject({ type: 'order.confirmed', occurred_at: day(15), data: { imported: true } });
  });

  test.each(['paid', 'confirmed'])('as %s, where an earlier transition has the hook', async (state) => {
    const order = await imported(anOrder({ workflow: 'confirming', state }));
    expect(order).toMatchObject({ state, hooks: ['pick_list 1'] });
    expect(await copied(order.reference)).toMatchObject({ state, hooks: ['pick_list 1'] });
  });
});

test.each(
  [
    [{ financial_status: 'pending' }, { state: 'new', amount_paid: 0, hooks: [] }],
    [{ financial_status: 'paid' }, { state: 'confirmed', balance: 0, hooks: ['pick_list 1'] }],
    [
      { financial_status: 'paid', fulfillment_status: 'fulfilled' },
      { state: 'done', payments: [{}], parcels: [], hooks: [] },
    ],
    [{ financial_status: 'refunded' }, { state: 'dropped', previous_state: 'confirmed', refunds: [{}], hooks: [] }],
    [
      {
        financial_status: 'paid',
        fulfillment_status: 'partial',
        line_items: [{ ...shopifyItem, fulfillment_status: 'partial', fulfillable_quantity: 1 }],
      },
      {
        balance: 0,
        shipments: [{ state: 'stuck', previous_state: 'confirmed' }, { state: 'done' }],
        hooks: ['pick_list 1'],
      },
    ],
  ].map((one, at) => [...one, 2000 + at] as const),
)("a shop's %j arrives in the state with that meaning", async (fields, expected, id) => {
  expect(await imported(shopifyBody(id as number, fields as object))).toMatchObject(expected as object);
});

test('a state that several states could stand for is rejected', async () => {
  const { body } = await upload(waybill.api, JSON.stringify(anOrder({ workflow: 'invoicing', state: 'received' })));
  expect(body.problems[0].full_messages[0]).toContain('"received" is not one of');
});

test('an order that was paid after it was shipped books no income, and keeps the day that it left', async () => {
  const dates = { created_at: day(14), fulfilled_at: day(16), paid_at: day(28) };
  expect(await imported(anOrder({ workflow: 'invoicing', state: 'paid', ...dates }))).toMatchObject({
    shipments: [{ shipped_at: day(16) }],
    payments: [{ occurred_at: day(28) }],
    hooks: [],
  });
});

test("an export gives the reason and the dates of states that have a team's own names", async () => {
  await imported(anOrder({ reference: 'GONE', state: 'dropped', reason: 'Fraud', cancelled_at: day(19) }));
  await imported(anOrder({ reference: 'SENT', state: 'sent', fulfilled_at: day(17) }));
  expect(await exported('GONE')).toMatchObject({ reason: 'Fraud', cancelled_at: day(19) });
  expect(await exported('SENT')).toMatchObject({ fulfilled_at: day(17) });
});
