import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { PermanentFailure, verifyLog } from '#engine';
import { commands, orderWorkflow } from '#orders';
import { TWO_LINES, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { meddle } from '../support/meddle.ts';
import { ledgerOf, replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

/** The labels that stand at the carrier, and what it does with each order's next requests. */
const liveLabels = new Map<string, { order: string; shipment: number }>();
const moods = new Map<string, string[]>();

async function misbehave({ id }, work: () => unknown = () => {}) {
  const mood = moods.get(id)?.shift();
  if (mood === 'refuses') throw new PermanentFailure('No.');
  if (mood === 'down') throw new Error('Down.');
  if (mood === 'slow') await sleep(30);
  const result = await work();
  if (mood === 'loses the reply') throw new Error('No reply.');
  return result;
}

const labelFor = (reference: string) => ({ tracking_number: reference, tracking_numbers: [reference], document: {} });
const carrier = {
  name: 'bikes',
  ship: ({ order }, reference) =>
    misbehave(
      order,
      () => (liveLabels.set(reference, { order: order.id, shipment: order.shipment }), labelFor(reference)),
    ),
  recover: async (reference) => (liveLabels.has(reference) ? [labelFor(reference)] : []),
  void: async (reference) => void liveLabels.delete(reference),
};

const retry = { firstDelayMs: 5, maxDelayMs: 5 };
/** A gate and a hook on every transition and command, which spoil all that they are handed. */
const meddled = { gates: 0, hooks: 0 };
const validatesWith = [(record) => void (meddled.gates++, meddle(record))];
const workflow = orderWorkflow.extend({
  hooks: ['meddle'],
  events: Object.fromEntries(
    orderWorkflow.events.map((event) => [
      event,
      orderWorkflow.transitions
        .filter((one) => one.event === event && !one.back)
        .map(({ from, to }) => ({ from, to, validatesWith, onTransition: 'meddle', remember: to })),
    ]),
  ),
  commands: Object.fromEntries(
    ['place', ...Object.keys(commands)].map((name) => [name, { validatesWith, onCommand: 'meddle' }]),
  ),
});
const waybill = useWaybill({
  carrier,
  workflows: [workflow],
  hooks: {
    shipping_label: { retry },
    book_income: { retry },
    meddle: (context) => void (meddled.hooks++, meddle(context)),
  },
});
beforeAll(() => {
  const booking = waybill.services.engine.hookSet.get('book_income');
  const { run } = booking;
  booking.run = (context) => misbehave(context.order, () => run(context));
});

const reason = 'A test';
const transition = (event: string, shipment?: number, data?: object) => ['transitions', { event, shipment, data }];
const usd = (amount: number) => ({ amount, currency: 'USD' });

/** Each gives a route and a body. `one` is a shipment, and `some` a few of its units. */
const steps = {
  advance: () => transition('advance_order'),
  advanceOne: ({ one }) => transition('advance_order', one.number),
  pickShort: ({ one, some }) => transition('advance_order', one.number, { picked: some, backorder: true }),
  ownNumber: ({ one }) => transition('advance_order', one.number, { tracking_number: `OWN-${one.number}` }),
  exception: ({ one, n }) => transition('exception', n % 3 ? one.number : undefined, { reason }),
  resume: () => transition('resume'),
  cancel: ({ one, n }) => transition('cancel', n % 5 ? one.number : undefined, { reason }),
  split: ({ one, some }) => ['shipments', { from: one.number, lines: some }],
  reship: ({ one }) => [`shipments/${one.number}/reship`, { reason }],
  add: () => ['edits', { reason, add: [{ name: 'Cup', quantity: 2, unit_price: 700 }] }],
  remove: ({ some }) => ['edits', { reason, remove: some }],
  credit: ({ some }) => ['edits', { reason, credit: some }],
  pay: ({ n }) => ['payments', usd(100 * (n % 20))],
  refund: ({ n }) => ['refunds', usd(100 * (n % 50))],
  sendBack: ({ some }) => ['returns', { reason, lines: some }],
  settleReturn: ({ n, returns }) => [`returns/${Math.max(1, returns.length)}/${n % 3 ? 'receive' : 'cancel'}`],
};

/** Most commands go to a shipment that can take them, or few would get past their first check. */
const isOpen = ({ assembled, finished }) => !assembled && !finished;
const suits = {
  advanceOne: ({ finished, state }) => !finished && state !== 'exception',
  ownNumber: ({ state }) => state === 'assembled',
  reship: ({ assembled, finished }) => assembled && !finished,
  split: isOpen,
  pickShort: isOpen,
  remove: isOpen,
  credit: ({ shipped_at }) => shipped_at,
  sendBack: ({ shipped_at }) => shipped_at,
};

const weights = {
  advance: 4,
  advanceOne: 12,
  split: 3,
  pickShort: 2,
  exception: 2,
  resume: 3,
  reship: 2,
  readdress: 2,
  skip: 2,
  settle: 8,
  sendBack: 3,
  settleReturn: 3,
};
const names = [...new Set([...Object.keys(steps), ...Object.keys(weights)])];
const story = fc.record({
  mood: fc.array(fc.constantFrom('well', 'slow', 'slow', 'down', 'refuses', 'loses the reply'), {
    size: 'max',
    maxLength: 8,
  }),
  plan: fc.array(
    fc.tuple(fc.constantFrom(...names.flatMap((name) => Array(weights[name] ?? 1).fill(name))), fc.nat(999)),
    {
      minLength: 30,
      maxLength: 30,
    },
  ),
});

const quantityOf = (parts, line: number) =>
  parts.flatMap(({ lines }) => lines).reduce((sum, units) => sum + (units.line === line ? units.quantity : 0), 0);

/** `allotted` is what the accepted commands have put into live shipments, for each line. */
function expectBounds(order, allotted: number[]) {
  const live = order.shipments.filter(({ state }) => state !== 'cancelled');
  const shipped = order.shipments.filter(({ shipped_at }) => shipped_at);
  const returned = order.returns.filter(({ state }) => state !== 'cancelled');
  for (const [line, { quantity }] of order.lines.entries()) {
    if (live.length > 0) expect([line, quantityOf(live, line)]).toEqual([line, allotted[line]]);
    if (live.length > 0) expect(quantity).toBeLessThanOrEqual(allotted[line]);
    expect(quantity).toBeGreaterThanOrEqual(0);
    expect(quantityOf(returned, line)).toBeLessThanOrEqual(quantityOf(shipped, line));
  }
  const sequence = ['exception', 'paid', 'assembled', 'packaged', 'shipped', 'received', 'cancelled'];
  expect(order.state).toBe(sequence.find((state) => order.shipments.some((one) => one.state === state)));
  expect(order.amount_refunded).toBeLessThanOrEqual(order.amount_paid);
}

const settled = async ({ id }) => (await waybill.api.get(`/v1/orders/${id}`, WAIT)).body;
const steer = ({ id }, action: string) => waybill.api.post(`/v1/hooks/${id}/${action}`, undefined, WAIT);

async function play({ mood, plan }, accepted: Set<string>) {
  const { api } = waybill;
  let order = await api.orderIn(plan[0][1] % 4 ? 'paid' : 'shipped', TWO_LINES);
  moods.set(order.id, [...mood]);
  const allotted = [3, 2];
  for (const [name, n] of plan) {
    const suited = n % 10 ? order.shipments.filter(suits[name] ?? (({ finished }) => !finished)) : [];
    const among = suited.length > 0 ? suited : order.shipments;
    const one = among[n % among.length];
    const some = one.lines
      .slice(n % 2, (n % 2) + 1)
      .map(({ line, quantity }) => ({ line, quantity: 1 + (n % quantity) }));
    if (name === 'settle') await settled(order);
    else if (name === 'readdress')
      await api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: `${n} Road` } });
    else if (name === 'skip') {
      const stuck = (await api.hooks(order)).find(({ hook, status }) => status === 'dead' && hook !== 'void_label');
      if (stuck && (await steer(stuck, 'skip')).status === 200) accepted.add(name);
    } else {
      const [route, body] = steps[name]({ one, some, n, returns: order.returns });
      const { status, body: after } = await api.ask(order, route, body, {});
      expect([200, 404, 409, 422]).toContain(status);
      expect((await api.order(order)).version).toBe(order.version + Number(status === 200));
      if (status === 200) accepted.add(name);
      if (status === 200 && name === 'add') allotted.push(2);
      const gone = { remove: some, cancel: after.state === 'cancelled' ? [] : one.lines }[name];
      if (status === 200) for (const { line, quantity } of gone ?? []) allotted[line] -= quantity;
    }
    // Hooks go on meanwhile, so the row and the log are read until they are of one moment.
    await eventually(async () => expect(await replayed(waybill, order)).toEqual((order = await api.order(order))));
    expectBounds(order, allotted);
    const labels = order.shipments.flatMap(({ label }) => label?.reference ?? []);
    expect(new Set(labels).size).toBe(labels.length);
  }
  return order;
}

/** Whatever has happened, an operator can take the order to its end. */
async function finish(order) {
  const { api } = waybill;
  moods.delete(order.id);
  await eventually(async () => {
    for (const hook of await api.hooks(order)) if (/dead|skipped/.test(hook.status)) await steer(hook, 'retry');
    order = await settled(order);
    if (order.balance > 0) await api.tell(order, 'payments', usd(order.balance));
    while (!order.finished) order = await api.move(order, order.state === 'exception' ? 'resume' : 'advance_order');
    expect((await api.hooks(order)).filter(({ status }) => !/succeeded|skipped/.test(status))).toEqual([]);
  });
  return api.order(order);
}

it('keeps every bound through random commands and hooks that are slow or fail, and finds no dead end', async () => {
  const accepted = new Set<string>();
  const numRuns = 24 * Number(process.env.EFFORT ?? 1);
  const stories = fc.sample(story, { seed: Number(process.env.SEED ?? 20_261_224), numRuns }).values();
  async function playAll() {
    for (const one of stories) {
      const order = await finish(await play(one, accepted));
      const atCarrier = [...liveLabels].flatMap(([reference, { order: id }]) => (id === order.id ? reference : []));
      expect(atCarrier.sort()).toEqual(order.shipments.flatMap(({ label }) => label?.reference ?? []).sort());
      const { cash = 0, receivable = 0 } = await ledgerOf(waybill, order);
      const isBooked = order.state === 'received';
      expect([cash, receivable]).toEqual(
        isBooked ? [order.amount_paid - order.amount_refunded, order.balance] : [0, 0],
      );
      expect(order.needs_attention).toBe(false);
    }
  }
  await Promise.all(Array.from({ length: 8 }, playAll));
  expect([...Object.keys(steps), 'skip'].filter((name) => !accepted.has(name))).toEqual([]);
  expect(Math.min(meddled.gates, meddled.hooks)).toBeGreaterThan(numRuns);
  expect((await verifyLog(waybill.services.engine)).problems).toEqual([]);
}, 600_000);
