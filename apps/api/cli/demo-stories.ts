import type { Call, Orders } from '#engine';
import type { NewOrder, Order, TransitionCommand } from '#orders';

type Twist = (order: Order, orders: Orders, call: Call) => Promise<Order>;

/** How an order differs from the usual one, how far it advances, and what then happens to it. */
export interface Story {
  terms?: Partial<NewOrder>;
  steps: number;
  then?: Twist[];
}

const send =
  (command: TransitionCommand): Twist =>
  ({ id }, orders, call) =>
    orders.transition(id, command, call);

const advance = (shipment: number, steps: number): Twist[] =>
  Array.from({ length: steps }, () => send({ event: 'advance_order', shipment }));

const pay: Twist = ({ id, balance: amount, currency, reference, version }, orders, call) =>
  orders.recordPayment(id, { amount, currency, reference: `PAY-${reference}-${version}` }, call);

const teaSet: Partial<NewOrder> = {
  lines: [
    { sku: 'POT-204', name: 'Cast iron teapot', quantity: 1, unit_price: 5400, weight_grams: 1650 },
    {
      sku: 'CUP-310',
      name: 'Stoneware cup',
      quantity: 4,
      unit_price: 1250,
      weight_grams: 320,
      options: { Glaze: 'Celadon' },
    },
  ],
  tax: 1040,
};
const twoCups = [{ line: 1, quantity: 2 }];
const oneCup = [{ line: 1, quantity: 1 }];

const split: Twist = ({ id }, orders, call) => orders.split(id, { lines: [{ line: 0, quantity: 1 }] }, call);
const pickShort = send({
  event: 'advance_order',
  data: { picked: [{ line: 0, quantity: 1 }, ...twoCups], backorder: true },
});
const reship: Twist = ({ id }, orders, call) => orders.reship(id, 1, { reason: 'The carrier lost the parcel' }, call);

const requestReturn: Twist = ({ id }, orders, call) =>
  orders.requestReturn(id, { lines: twoCups, reason: 'The glaze is darker than in the picture' }, call);
const receiveOne: Twist = ({ id }, orders, call) => orders.receiveReturn(id, 1, { lines: oneCup }, call);
const refundOne: Twist = async ({ id, currency }, orders, call) => {
  const credit = { reason: 'Returned', credit: oneCup };
  const { balance } = await orders.edit(id, credit, { ...call, dryRun: true });
  return orders.edit(id, { ...credit, refund: balance < 0 ? { amount: -balance, currency } : undefined }, call);
};

const addTea: Twist = ({ id }, orders, call) => {
  const tea = { sku: 'TEA-118', name: 'Sencha, 100 g', quantity: 2, unit_price: 1190, tax: 238, weight_grams: 120 };
  return orders.edit(id, { reason: 'The customer rang to add some tea', add: [tea] }, call);
};

const outlet = { shop: 'demo-outlet' };
const table = { sku: 'TAB-900', name: 'Oak tea table', quantity: 1, unit_price: 42_000, warehouse: 'demo-joinery' };
const whisks = { sku: 'KIT-007', name: 'Bamboo whisk and scoop', quantity: 24, unit_price: 2300, weight_grams: 90 };
const comment: Twist = ({ id }, orders, call) =>
  orders.comment(id, { text: 'Rang the customer: it is for a birthday on Friday' }, call);
const makeLate: Twist = ({ id }, orders, call) =>
  orders.amend(id, { ship_by: new Date(Date.now() - 3_600_000).toISOString() }, call);

const troubles = ['The last teapot in stock is cracked', 'The customer asks for another colour', 'The parcel got wet'];

export const stories: Story[] = [
  ...troubles.flatMap((reason, index) => [
    ...[5, 5, 4, 3, 2, 1, 1, 0].map((steps) => ({ steps })),
    { steps: index, then: [send({ event: 'cancel', data: { reason: 'The customer ordered twice' } })] },
    { steps: index + 1, then: [send({ event: 'exception', data: { reason } })] },
  ]),
  { terms: teaSet, steps: 1, then: [split, ...advance(1, 1)] },
  { terms: teaSet, steps: 1, then: [pickShort, ...advance(1, 2)] },
  { terms: teaSet, steps: 4, then: [reship, ...advance(2, 1)] },
  { terms: teaSet, steps: 5, then: [requestReturn] },
  { terms: teaSet, steps: 5, then: [requestReturn, receiveOne, refundOne] },
  { terms: teaSet, steps: 1, then: [addTea] },
  { terms: { payment_terms: 'on_delivery' }, steps: 4 },
  { terms: { payment_terms: 'on_delivery' }, steps: 5, then: [pay] },
  { terms: { payment_terms: 'invoice' }, steps: 5 },
  { terms: { ...outlet, lines: [...(teaSet.lines ?? []), table] }, steps: 1 },
  { terms: { ...outlet, lines: [whisks] }, steps: 1 },
  { terms: outlet, steps: 3 },
  { terms: { priority: true, tags: ['VIP'] }, steps: 1, then: [comment] },
  { steps: 1, then: [makeLate] },
];
