import fc from 'fast-check';
import {
  checkOrder,
  commands,
  Draft,
  incomeEntries,
  ledgerEntriesIn,
  orderErrors,
  orderWorkflow,
  Problem,
  recordCommand,
  recordPlacing,
  replay,
  succeedHook,
  transition,
} from '../index.ts';

const setup = {
  workflow: orderWorkflow,
  shipping: { carrier: { name: 'own' }, defaultParcelGrams: 1000 },
  shipmentHooks: new Set<string>(),
};
const reason = 'A test';
const percent = (amount: number, rate: number) => Math.floor((amount * rate) / 100);

const lines = fc
  .tuple(
    fc.integer({ min: 1, max: 7 }),
    fc.oneof(fc.nat(9), fc.nat(99_999), fc.nat(2 ** 31 - 1)),
    fc.nat(100),
    fc.nat(9),
  )
  .map(([quantity, unit_price, off, kind]) => {
    const discount = kind % 2 ? percent(quantity * unit_price, off) : 0;
    return { name: 'Item', quantity, unit_price, discount, requires_shipping: kind !== 4, hasTax: kind > 6 };
  });

const orders = fc
  .record({
    currency: fc.constantFrom('JPY', 'EUR', 'KWD'),
    tax_included: fc.boolean(),
    lines: fc.array(lines, { minLength: 1, maxLength: 5 }),
    shipping: fc.nat(2000),
    off: fc.nat(70),
    rate: fc.nat(25),
  })
  .map(({ lines, off, rate, ...order }) => {
    const worth = (line) => line.quantity * line.unit_price - line.discount;
    const goods = lines.reduce((sum, line) => sum + worth(line), 0);
    const taxOn = (amount: number) => percent(amount - percent(amount, off), rate);
    const shipping_tax = percent(order.shipping, rate);
    return {
      ...order,
      lines: lines.map(({ hasTax, ...line }) => (hasTax ? { ...line, tax: taxOn(worth(line)) } : line)),
      discount: percent(goods, off),
      shipping_tax,
      tax: lines.reduce((sum, line) => sum + taxOn(worth(line)), shipping_tax),
      payment_terms: 'invoice',
      requires_shipping: false,
    };
  });

const steps = {
  pay: (order, n) => ['payment', { amount: 1 + percent(order.total, n % 100), currency: order.currency }],
  refund: (order, n) => ['refund', { amount: 1 + percent(order.amount_paid, n % 120), currency: order.currency }],
  add: (_, n) => [
    'edit',
    {
      add: [{ name: 'More', quantity: 3, unit_price: n, discount: n % 2, tax: percent(n, 10) }],
      requires_shipping: false,
    },
  ],
  remove: (_, __, some) => ['edit', { remove: some }],
  credit: (_, __, some) => ['edit', { credit: some }],
  shipping: (_, n) => ['edit', { shipping: n }],
  adjust: (_, n) => ['edit', { adjustment: n - 500 }],
  split: (_, __, some) => ['split', { lines: some }],
  advance: (order, n) => ['transition', { event: 'advance_order', shipment: 1 + (n % order.shipments.length) }],
  cancel: (order, n) => ['transition', { event: 'cancel', shipment: 2 + (n % 2), data: { reason } }],
};
const plans = fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps), 'advance', 'advance', 'split'), fc.nat(999)), {
  maxLength: 40,
  size: 'max',
});

/** Whether it was accepted. */
async function send(draft: Draft, [name, data]) {
  try {
    if (name === 'transition') await transition(draft, data, setup);
    else recordCommand(draft, commands[name], name === 'edit' ? { reason, ...data } : data, setup);
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
  const booking = draft.hooks.find(({ hook }) => hook === 'book_income');
  const lasting = { entries: incomeEntries(draft.order) };
  if (booking) succeedHook(draft, booking, { result: lasting, lasting, seen: draft.record });
  return true;
}

function ledgerOf({ entries }: Draft) {
  const ledger = { cash: 0, receivable: 0, sales: 0, tax: 0, shipping: 0, adjustments: 0 };
  for (const entry of entries) {
    const booked = ledgerEntriesIn(entry);
    expect(booked.reduce((sum, { debit, credit }) => sum + debit - credit, 0)).toBe(0);
    for (const { account, debit, credit } of booked) ledger[account] += debit - credit;
  }
  return ledger;
}

function expectSound(draft: Draft) {
  const { order } = draft;
  const goods = order.lines.reduce((sum, line) => sum + line.quantity * line.unit_price - line.discount, 0);
  const tax = order.tax_included ? 0 : order.tax;
  expect(order.total).toBe(goods - order.discount + order.shipping + tax + order.adjustment);
  const pieces = [
    order.total,
    order.discount,
    order.tax - order.shipping_tax,
    order.amount_paid - order.amount_refunded,
  ];
  const ofLines = order.lines.flatMap(({ quantity, discount, tax = 0 }) => [quantity, discount, tax]);
  expect([...pieces, ...ofLines].filter((piece) => !Number.isSafeInteger(piece) || piece < 0)).toEqual([]);
  if (!draft.record.progress.booked) return;
  expect(ledgerOf(draft)).toMatchObject({ cash: order.amount_paid - order.amount_refunded, receivable: order.balance });
}

it('adds up exactly after any payments, edits, refunds and cancelled shipments', async () => {
  const accepted = new Set<string>();
  const property = fc.asyncProperty(orders, plans, fc.infiniteStream(fc.nat()), async (input, plan, dice) => {
    const draft = new Draft(crypto.randomUUID(), '2026-01-01T00:00:00.000Z');
    recordPlacing(draft, setup, checkOrder(input, orderErrors()));
    const advance = ['transition', { event: 'advance_order' }];
    await send(draft, advance);
    for (const [name, n] of plan) {
      const { order, record } = draft;
      const line = n % order.lines.length;
      const some = [{ line, quantity: 1 + (n % 3) }];
      if (await send(draft, steps[name](order, n, some))) accepted.add(name);
      expectSound(draft);
      if (name !== 'remove' && name !== 'credit') continue;
      expect(draft.order.total).toBeLessThanOrEqual(order.total);
      const others = ({ contents }) => contents.shares?.filter((_, index) => index !== line);
      if (record.contents.shares) expect(others(draft.record)).toEqual(others(record));
    }

    while (!draft.order.finished) expect(await send(draft, advance)).toBe(true);
    if (draft.order.state === 'received') {
      expect(await send(draft, ['edit', { adjustment: 0 }])).toBe(true);
      for (let left; (left = draft.order.lines.flatMap(({ quantity }, line) => (quantity ? line : []))).length > 0;) {
        const { total, lines } = draft.order;
        const line = left[dice.next().value % left.length];
        const credit = [{ line, quantity: 1 + (dice.next().value % lines[line].quantity) }];
        expect(await send(draft, ['edit', { credit }])).toBe(true);
        expect(draft.order.total).toBeLessThanOrEqual(total);
        expectSound(draft);
      }
      await send(draft, ['edit', { shipping: 0 }]);
      expect(ledgerOf(draft)).toMatchObject({ sales: 0, tax: 0, shipping: 0, adjustments: 0 });
    }
    const stored = JSON.parse(JSON.stringify(draft.entries));
    expect(replay(draft.id, stored)).toEqual(draft.record);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 14), numRuns: 100 * Number(process.env.EFFORT ?? 1) });
  expect([...accepted].sort()).toEqual(Object.keys(steps).sort());
}, 600_000);
