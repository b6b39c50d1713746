import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { z } from 'zod';
import * as today from '../../apps/api/index.ts';
import { anOrder, SECRET, TWO_LINES } from '../support/api.ts';

// Each gate lets every live command pass and notes all that it saw. In a rehearsal it refuses whatever looks different.
const seen = new Map<string, unknown>();
const rehearsed = new Set<string>();
let isRehearsing = false;
/** The fields of the order or its shipments that the writing release did not have, or judged otherwise. */
let addedSince: string[] = [];
const ADDED_SINCE_0_2 =
  'attention needs_attention shop_number billing_address ship_by priority tags holds held warehouse';

const spy = (name: string) => (record, errors) => {
  const key = `${record.id} ${record.version} ${name} ${record.shipment}`;
  const known = (field: string, value: unknown) => (addedSince.includes(field) ? undefined : value);
  const view = JSON.parse(JSON.stringify({ ...record, shop: undefined }, known));
  if (!isRehearsing) return void seen.set(key, view);
  rehearsed.add(name);
  const fields = Object.keys({ ...view, ...(seen.get(key) as object) });
  for (const field of fields.filter((one) => !isDeepStrictEqual(view[one], seen.get(key)?.[one]))) {
    errors.add('base', `${field} was ${JSON.stringify(seen.get(key)?.[field])}, not ${JSON.stringify(view[field])}`);
  }
};

const COMMANDS = 'place amend split reship payment refund edit request_return receive_return cancel_return'.split(' ');

function spiedOn({ orderWorkflow }: typeof today) {
  const spied = (event: string) =>
    orderWorkflow.transitions
      .filter((one) => one.event === event && !one.back)
      .map(({ from, to }) => ({ from, to, validatesWith: [spy(event)], remember: to }));
  return orderWorkflow.extend({
    events: {
      ...Object.fromEntries(['advance_order', 'exception', 'cancel'].map((event) => [event, spied(event)])),
      weigh: ['paid', 'assembled'].map((state) => ({
        from: state,
        to: state,
        data: z.object({ kilos: z.string().transform(Number), on: z.coerce.date().default(new Date(0)) }),
        remember: 'weighing',
        validatesWith: [spy('weigh')],
      })),
    },
    commands: Object.fromEntries(COMMANDS.map((name) => [name, { validatesWith: [spy(name)] }])),
  });
}

const hooks = {
  pick_list: () => null,
  shipping_label: ({ id }) => ({ tracking_number: `T${id.slice(-8)}`, carrier: 'courier' }),
  ups_pickup: () => null,
  send_tracking_code: () => null,
  void_label: () => null,
};

const reason = 'Because';
const one = (n: number) => [{ line: n % 2, quantity: 1 }];
const money = (n: number) => ({ amount: 100 + (n % 2), currency: 'usd', reference: `R${n % 2}` });
const shipmentOf = (order, n: number) => order.shipments[n % order.shipments.length];
const move = (event: string, order, n: number, data?: object) => [
  'transition',
  { event, data, shipment: n < 6 ? shipmentOf(order, n).number : undefined },
];

function advance(order, n: number) {
  const { state, lines, tracking_number } = n < 6 ? shipmentOf(order, n) : order;
  const grams = lines.reduce((sum, { line, quantity }) => sum + quantity * (order.lines[line]?.weight_grams ?? 0), 0);
  const choices = {
    placed: [{ payment: { amount: order.balance, currency: 'USD' } }],
    paid: [
      {},
      { picked: one(n), backorder: true },
      { parcels: [{ weight_grams: grams }] },
      { parcels: [{ weight_grams: 7 }] },
      {},
    ],
    assembled: [{}, { tracking_number }, { tracking_number: 'OWN-1', carrier: 'courier' }],
  }[state] ?? [{}];
  return move('advance_order', order, n, choices[n % choices.length]);
}

/** Each gives a method of `orders` and its arguments. Many are refused, and leave no trace. */
const actions = {
  advance,
  weigh: (order, n) => move('weigh', order, n, { kilos: `${n}.5`, stripped: true }),
  hold: (order, n) =>
    move(order.state === 'exception' ? 'resume' : 'exception', order, n, order.state === 'exception' ? {} : { reason }),
  cancel: (order, n) => move('cancel', order, n, { reason }),
  amend: (_, n) => [
    'amend',
    [
      { customer: { phone: '+1 617 555 0100', name: 'Test Customer' } },
      { metadata: { a: { b: n }, c: null } },
      { metadata: null },
      { shipping_address: { line2: `Flat ${n}` } },
    ][n % 4],
  ],
  split: (_, n) => ['split', { lines: one(n), occurred_at: n % 2 ? '2020-01-01T00:00:00Z' : undefined }],
  reship: (order, n) => ['reship', shipmentOf(order, n).number, { reason }],
  pay: (order, n) => ['recordPayment', { ...money(n), expected_version: order.version }],
  refund: (_, n) => ['recordRefund', { ...money(n), reason: n % 3 ? reason : '' }],
  edit: (_, n) => [
    'edit',
    {
      reason,
      ...[
        { remove: one(n) },
        { credit: one(n), refund: money(n) },
        { payment: money(n) },
        { shipping: 0 },
        { add: [{ name: 'Lid', quantity: 1, unit_price: 0, options: { size: 'S' } }] },
      ][n % 5],
    },
  ],
  request: (_, n) => ['requestReturn', { lines: [...one(n), ...one(n + 1)], reason }],
  receive: (order, n) => ['receiveReturn', order.returns.length, n % 2 ? { lines: one(n) } : {}],
  giveUp: (order) => ['cancelReturn', order.returns.length, {}],
};

const action = fc.oneof(
  { arbitrary: fc.constant('advance'), weight: 2 },
  { arbitrary: fc.constantFrom(...Object.keys(actions)), weight: 5 },
);
const history = fc.array(fc.tuple(action, fc.integer({ min: 0, max: 11 })), { minLength: 25, maxLength: 40 });
/** Reaches every command, whatever the random ones do. */
const everything =
  'pay 0,pay 0,edit 2,advance 0,split 1,weigh 8,advance 1,advance 2,reship 0,amend 0,advance 9,advance 9,advance 9,advance 9,request 0,giveUp 0,request 0,receive 0,edit 1,refund 0'
    .split(',')
    .map((step) => [step.split(' ')[0], Number(step.split(' ')[1])]);
const troubled = [['advance', 0], ['split', 0], ['hold', 9], ['hold', 9], ['cancel', 1], ['cancel', 9]]; // prettier-ignore

/** Sends random histories with `release`, and expects today's rehearsal to show each gate just what it saw then. */
export async function expectSameViews(release: typeof today, database: string): Promise<void> {
  const open = (one: typeof today) => one.createWaybill({ database, secret: SECRET, workflows: [spiedOn(one)], hooks });
  const seed = Number(process.env.SEED ?? 20_261_230);
  const histories = fc.sample(history, { seed, numRuns: Number(process.env.HISTORIES ?? 20) });
  let commands = 0;

  isRehearsing = false;
  addedSince = release === today ? [] : ADDED_SINCE_0_2.split(' ');
  const writer = await open(release);
  writer.worker.start();
  try {
    for (const steps of [everything, troubled, ...histories]) {
      let order = await writer.orders.place(anOrder(TWO_LINES));
      for (const [name, n] of steps) {
        const [method, ...rest] = actions[name](order, n);
        const call = { actor: `person:${n % 3}`, role: ['operator', 'admin', undefined][n % 3], waitSeconds: 20 };
        order = await writer.orders[method](order.id, ...rest, call).catch((error) => {
          if (!(error instanceof release.Problem) || error.status >= 500) throw error;
          return order;
        });
      }
      commands += order.version;
    }
  } finally {
    await writer.close();
  }

  isRehearsing = true;
  const reader = await open(today);
  const report = await reader.rehearse().finally(reader.close);
  expect(report).toMatchObject({ differences: [], ok: true, checked: commands });
  expect([...rehearsed].sort()).toEqual([...COMMANDS, 'advance_order', 'exception', 'cancel', 'weigh'].sort());
}
