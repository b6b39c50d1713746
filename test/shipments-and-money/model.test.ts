import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { PermanentFailure, verifyLog } from '#engine';
import { commands, orderWorkflow } from '#orders';
import type { Exchange } from '../faults/checker/accepted.ts';
import { readDatabase, type Reply } from '../faults/checker/evidence.ts';
import { checkRefundedOrders, checkReplacedLabels } from '../faults/checker/flags.ts';
import { checkCredits, checkOwed, checkSettlements } from '../faults/checker/owed.ts';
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

/** Mostly the last return that is still open. */
const aReturn = ({ returns }, n: number) =>
  (n % 7 && returns.findLast(({ state, settled }) => state !== 'cancelled' && !settled)) ||
  returns.at(-1) || { number: 1, lines: [] };
const settling = (order, n: number, body: object) => [`returns/${aReturn(order, n).number}/settle`, body];
const oneOf = ({ lines }) => lines.slice(0, 1).map(({ line }) => ({ line, quantity: 1 }));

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
  reshipSome: ({ one, some }) => [`shipments/${one.number}/reship`, { reason, lines: some }],
  confirmLabel: ({ one }) => [`shipments/${one.number}/confirm_label`, {}],
  scanLabel: ({ one }) => transition('advance_order', one.number, { tracking_number: one.tracking_number ?? 'OWN' }),
  add: () => ['edits', { reason, add: [{ name: 'Cup', quantity: 2, unit_price: 700 }] }],
  remove: ({ some }) => ['edits', { reason, remove: some }],
  credit: ({ some }) => ['edits', { reason, credit: some }],
  creditKept: ({ some }) => ['edits', { reason, credit: some, without_return: true }],
  creditRefunded: ({ one, order }) => {
    const { amount = 100, reference = 're_0' } = order.refunds.findLast(({ reference }) => reference) ?? {};
    return ['edits', { reason, credit: oneOf(one), refund: { ...usd(amount), reference } }];
  },
  pay: ({ n }) => ['payments', usd(100 * (n % 20))],
  refund: ({ n }) => ['refunds', usd(100 * (n % 50))],
  namedRefund: ({ n, order }) => ['refunds', { ...usd(1 + n), reference: `re_${order.version}` }],
  refundAll: ({ order }) => ['refunds', usd(order.amount_paid - order.amount_refunded)],
  goodwill: ({ n, order }) => [
    'edits',
    { reason, adjustment: order.adjustment - Math.floor((order.total * n) / 1000) },
  ],
  sendBack: ({ some }) => ['returns', { reason, lines: some }],
  endReturn: ({ n, order }) => [`returns/${Math.max(1, order.returns.length)}/${n % 3 ? 'receive' : 'cancel'}`],
  countReturn: ({ order, some }) => [`returns/${Math.max(1, order.returns.length)}/receive`, { lines: some }],
  settleReturn: ({ n, order }) => settling(order, n, { refund: n % 3 ? undefined : usd(2 * n) }),
  settleSome: ({ n, order }) =>
    settling(order, n, {
      lines: n % 4 ? oneOf(aReturn(order, n)) : [],
      fee: n % 2 ? n : undefined,
      refund: n % 3 ? usd(1 + n) : undefined,
    }),
};

/** Most commands go to a shipment that can take them, or few would get past their first check. */
const isOpen = ({ assembled, finished }) => !assembled && !finished;
const isPacked = ({ assembled, finished }) => assembled && !finished;
const hasLeft = ({ shipped_at }) => shipped_at;
const suits = {
  advanceOne: ({ finished, state }) => !finished && state !== 'exception',
  ownNumber: ({ state }) => state === 'assembled',
  reship: isPacked,
  reshipSome: isPacked,
  confirmLabel: ({ label_replaced }) => label_replaced,
  scanLabel: ({ state }) => state === 'packaged',
  split: isOpen,
  pickShort: isOpen,
  remove: isOpen,
  credit: hasLeft,
  creditKept: hasLeft,
  creditRefunded: hasLeft,
  sendBack: hasLeft,
  countReturn: hasLeft,
};

const weights = {
  advance: 4,
  advanceOne: 12,
  split: 3,
  pickShort: 2,
  exception: 2,
  resume: 3,
  reship: 3,
  reshipSome: 2,
  readdress: 4,
  confirmLabel: 3,
  credit: 2,
  creditRefunded: 3,
  namedRefund: 2,
  skip: 2,
  settle: 8,
  sendBack: 5,
  endReturn: 2,
  settleReturn: 4,
  settleSome: 3,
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
      minLength: 45,
      maxLength: 45,
    },
  ),
});

const quantityOf = (parts, line: number) =>
  parts.flatMap(({ lines }) => lines).reduce((sum, units) => sum + (units.line === line ? units.quantity : 0), 0);

/** `allotted` is what the accepted commands have put into live shipments, for each line. */
function expectBounds(order, allotted: number[]) {
  const live = order.shipments.filter(({ state }) => state !== 'cancelled');
  const shipped = order.shipments.filter(({ shipped_at }) => shipped_at);
  const kept = order.shipments.map(({ kept = [] }) => ({ lines: kept }));
  const returned = order.returns.filter(({ state }) => state !== 'cancelled');
  for (const [line, { quantity }] of order.lines.entries()) {
    if (live.length > 0) expect([line, quantityOf(live, line)]).toEqual([line, allotted[line]]);
    if (live.length > 0) expect(quantity).toBeLessThanOrEqual(allotted[line] + quantityOf(kept, line));
    expect(quantity).toBeGreaterThanOrEqual(0);
    expect(quantityOf(returned, line)).toBeLessThanOrEqual(quantityOf(shipped, line));
  }
  const sequence = ['exception', 'paid', 'assembled', 'packaged', 'shipped', 'received', 'cancelled'];
  expect(order.state).toBe(sequence.find((state) => order.shipments.some((one) => one.state === state)));
  expect(order.amount_refunded).toBeLessThanOrEqual(order.amount_paid);
}

const settled = async ({ id }) => (await waybill.api.get(`/v1/orders/${id}`, WAIT)).body;
const steer = ({ id }, action: string) => waybill.api.post(`/v1/hooks/${id}/${action}`, undefined, WAIT);

/** The reply to each command that a story sent. The key is the request's id, which its events keep. */
const replies: Reply[] = [];
async function send({ id }, method: string, route: string, sent?: object) {
  const key = crypto.randomUUID();
  const reply = await waybill.api.request(method, `/v1/orders/${id}${route}`, sent, { 'x-request-id': key });
  if (reply.status === 200)
    replies.push({ key, status: 200, sent, order: reply.body, attention: reply.body.attention });
  return reply;
}

/** What a reship sends: no unit of a parcel that has left, if a credit may have been for it, unless `lines` names it. */
function sentAgain(order, one, lines?: { line: number; quantity: number }[]) {
  if (!one.shipped_at) return one.lines;
  const held = order.shipments.map(({ cancelled, lines, kept = [] }) => ({ lines: cancelled ? kept : lines }));
  const credited = (line: number) => quantityOf(held, line) - order.lines[line].quantity;
  return lines ?? one.lines.map(({ line, quantity }) => ({ line, quantity: Math.max(0, quantity - credited(line)) }));
}

async function play({ mood, plan }, accepted: Set<string>) {
  const { api } = waybill;
  const start = ['paid', 'paid', 'packaged', 'shipped'][plan[0][1] % 4];
  let order = await api.orderIn(start, TWO_LINES);
  // By chance alone, few new labels are ready while their box is still here.
  const opening = start === 'packaged' ? ['readdress', 'settle', 'confirmLabel'].map((name) => [name, 1]) : [];
  moods.set(order.id, [...mood]);
  const allotted = [3, 2];
  for (const [name, n] of [...opening, ...plan]) {
    const suited = n % 10 ? order.shipments.filter(suits[name] ?? (({ finished }) => !finished)) : [];
    const among = suited.length > 0 ? suited : order.shipments;
    const one = among[n % among.length];
    const some = one.lines
      .slice(n % 2, (n % 2) + 1)
      .map(({ line, quantity }) => ({ line, quantity: 1 + (n % quantity) }));
    if (name === 'settle') await settled(order);
    else if (name === 'readdress') await send(order, 'PATCH', '', { shipping_address: { line1: `${n} Road` } });
    else if (name === 'skip') {
      const stuck = (await api.hooks(order)).find(({ hook, status }) => status === 'dead' && hook !== 'void_label');
      if (stuck && (await steer(stuck, 'skip')).status === 200) accepted.add(name);
    } else {
      const [route, body] = steps[name]({ one, some, n, order });
      const { status, body: after } = await send(order, 'POST', `/${route}`, body);
      expect([200, 404, 409, 422]).toContain(status);
      expect((await api.order(order)).version).toBe(order.version + Number(status === 200));
      if (status === 200) accepted.add(name);
      if (status === 200 && name === 'add') allotted.push(2);
      const gone = { remove: some, cancel: after.state === 'cancelled' ? [] : one.lines }[name];
      if (status === 200) for (const { line, quantity } of gone ?? []) allotted[line] -= quantity;
      if (status === 200 && name.startsWith('reship')) {
        for (const { line, quantity } of one.lines) allotted[line] -= quantity;
        for (const { line, quantity } of sentAgain(order, one, body.lines)) allotted[line] += quantity;
      }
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

/** The fault checker's rules, which know nothing of Waybill's arithmetic. */
const rules = {
  'no more waits to leave than is owed': checkOwed,
  'no unit is credited twice': checkCredits,
  'no return is refunded past its worth': checkSettlements,
  'no shipment with a replaced label is unflagged': checkReplacedLabels,
  'no prepaid order that was refunded in full waits to leave unflagged': checkRefundedOrders,
};

async function exchanges(): Promise<(Exchange & { id: string })[]> {
  const { orders, events } = await readDatabase(waybill.databaseUrl);
  return orders.map(({ id }) => ({
    id,
    events: events.filter(({ order_id }) => order_id === id),
    replies: structuredClone(replies.filter(({ order }) => order?.id === id)),
  }));
}

it('keeps every bound through random commands and hooks that are slow or fail, and finds no dead end', async () => {
  const accepted = new Set<string>();
  const numRuns = 32 * Number(process.env.EFFORT ?? 1);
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
  const played = await exchanges();
  for (const [rule, check] of Object.entries(rules))
    expect([rule, played.flatMap((one) => [...check(one)].map((finding) => `${one.id}: ${finding}`))]).toEqual([
      rule,
      [],
    ]);
  expect([...Object.keys(steps), 'skip'].filter((name) => !accepted.has(name))).toEqual([]);
  expect(Math.min(meddled.gates, meddled.hooks)).toBeGreaterThan(numRuns);
  expect((await verifyLog(waybill.services.engine)).problems).toEqual([]);
}, 600_000);

describe('each rule can fail', () => {
  const pot = (quantity: number) => [{ line: 0, quantity }];
  const dataOf = ({ events }, type: string) => events.findLast((event) => event.type === type).data;
  const creditOne = ['/edits', { reason, credit: pot(1) }];
  const oneBack = ['/returns', { reason, lines: pot(1) }];
  const reship = ['/shipments/1/reship', { reason }];
  const forgetFlags = ({ replies }) => replies.map((reply) => delete reply.attention);

  /** Each story is sound. Its damage makes of it what a wrong model would have recorded. */
  const cases: [
    rule: keyof typeof rules,
    damage: string,
    state: string,
    story: unknown[][],
    inflict: (exchange) => unknown,
  ][] = [
    [
      'no more waits to leave than is owed',
      'a reship of a credited unit',
      'shipped',
      [creditOne, reship],
      (one) => dataOf(one, 'shipment.created').lines[0].quantity++,
    ],
    [
      'no unit is credited twice',
      'two credits for one refund',
      'shipped',
      [['/edits', { reason, credit: pot(1), refund: { ...usd(1400), reference: 're_1' } }], creditOne],
      ({ replies }) => (replies[1].sent = replies[0].sent),
    ],
    [
      'no unit is credited twice',
      'a credited unit that is sent again, and then removed',
      'shipped',
      [creditOne, reship, ['/edits', { reason, remove: pot(1) }]],
      (one) => dataOf(one, 'order.edited').shipments[0].lines[0].quantity++,
    ],
    [
      'no unit is credited twice',
      'an offer for goods that were sent again',
      'shipped',
      [['/shipments/1/reship', { reason, lines: pot(1) }], oneBack, ['/returns/1/settle', { lines: pot(1) }]],
      ({ replies }) => delete replies.at(-1).sent.lines,
    ],
    [
      'no return is refunded past its worth',
      'a refund of the fee',
      'shipped',
      [oneBack, ['/returns/1/settle', { fee: 400, refund: usd(1000) }]],
      (one) => dataOf(one, 'payment.refunded').amount++,
    ],
    [
      'no shipment with a replaced label is unflagged',
      'a new address without a flag',
      'packaged',
      [['', { shipping_address: { line1: '2 Road' } }]],
      forgetFlags,
    ],
    [
      'no prepaid order that was refunded in full waits to leave unflagged',
      'a refund without a flag',
      'paid',
      [['/refunds', usd(6300)]],
      forgetFlags,
    ],
  ];

  it.each(cases)('"%s" finds %s', async (rule, _, state, story, inflict) => {
    const order = await waybill.api.orderIn(state, TWO_LINES);
    for (const [route, body] of story as [string, object][])
      expect((await send(order, route ? 'POST' : 'PATCH', route, body)).status).toBe(200);
    const [exchange] = (await exchanges()).filter(({ id }) => id === order.id);
    expect([...rules[rule](exchange)]).toEqual([]);
    inflict(exchange);
    expect([...rules[rule](exchange)]).not.toEqual([]);
  });
});
