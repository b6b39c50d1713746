import {
  checkOrder,
  commands,
  Draft,
  limits,
  orderErrors,
  orderWorkflow,
  recordCommand,
  recordPlacing,
  transition,
} from './index.ts';

const setup = {
  workflow: orderWorkflow,
  shipping: { carrier: { name: 'own' }, defaultParcelGrams: 1000 },
  shipmentHooks: new Set<string>(),
};

async function paid(lineCount: number) {
  const draft = new Draft(crypto.randomUUID(), '2026-01-01T00:00:00.000Z');
  const lines = Array(lineCount).fill({ name: 'Nail', quantity: 1000, unit_price: 1 });
  const input = { currency: 'EUR', lines, payment_terms: 'invoice', requires_shipping: false };
  recordPlacing(draft, setup, checkOrder(input, orderErrors()));
  await transition(draft, { event: 'advance_order' }, setup);
  return draft;
}

/** How often the command is accepted, and why it is then refused. */
function exhaust(draft: Draft, name: string, data: object) {
  for (let count = 0; ; count++) {
    try {
      recordCommand(draft, commands[name], data, setup);
    } catch (error) {
      return [count, error.errors?.details().base[0].error];
    }
  }
}

it('takes as many shipments, returns, payments and refunds as its limits say, and moves all shipments at once', async () => {
  const draft = await paid(1);
  const lines = [{ line: 0, quantity: 1 }];
  expect(exhaust(draft, 'split', { lines })).toEqual([limits.shipments - 1, 'too_many_shipments']);
  while (!draft.order.finished) await transition(draft, { event: 'advance_order' }, setup);
  expect(exhaust(draft, 'request_return', { lines, reason: 'Bent' })).toEqual([limits.returns, 'too_many_returns']);
  expect(exhaust(draft, 'payment', { amount: 2, currency: 'EUR' })).toEqual([limits.payments, 'too_many_payments']);
  expect(exhaust(draft, 'refund', { amount: 1, currency: 'EUR' })).toEqual([limits.refunds, 'too_many_refunds']);
});

it('bounds the lines that all shipments, and all returns, list together', async () => {
  const draft = await paid(limits.lines);
  const lines = draft.order.lines.map((_, line) => ({ line, quantity: 1 }));
  expect(exhaust(draft, 'split', { lines })).toEqual([9, 'too_many_listed_lines']);
  while (!draft.order.finished) await transition(draft, { event: 'advance_order' }, setup);
  expect(exhaust(draft, 'request_return', { lines, reason: 'Bent' })).toEqual([10, 'too_many_listed_lines']);
});
