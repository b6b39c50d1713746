import { balanceOf, is, isStillHere } from '#orders';
import type { StripeEvent, StripeFact } from '../stripe/payment.ts';
import { checkCancelledIsNotDue } from './cancellation.ts';
import { stopOrder } from './stop-order.ts';
import type { OrderUpdate } from './order-update.ts';
import { inWords, recordMoney, reportedByShop, reportedByStripe } from './money.ts';
import { finishIfNothingToSend } from './sent.ts';

/** Records Stripe's payment or refund, unless the shop has reported that money already, or stops a disputed order. */
export async function syncStripe(update: OrderUpdate, fact: StripeFact, event: StripeEvent): Promise<void> {
  const { currency, problem } = event;
  const { draft, facts, past, problems, stopReasons } = update;
  const { contents, progress } = draft.record;
  const sum = inWords(fact.amount, currency);
  const subject = `A ${fact.kind === 'lost' ? 'lost dispute' : fact.kind.replace(/ed$/, '')} of ${sum} came for an order of ${inWords(contents.total, contents.currency)}`;
  const isHere = (): boolean => draft.record.progress.shipments.some(isStillHere);
  if (fact.kind === 'lost' && currency !== contents.currency) problems.push(`${subject}: the currencies differ`);
  else if (fact.kind === 'lost') {
    facts.stripe = fact;
    await recordMoney(update, { releases: false });
  }
  if (fact.kind === 'dispute' || fact.kind === 'lost') {
    if (isHere()) stopReasons.push({ key: `dispute:${fact.id}`, reason: `disputed in Stripe, over ${sum}` });
    else if (!is(progress, 'cancelled')) problems.push(`${subject}, which has left already`);
    return stopOrder(update);
  }
  if (problem) return void problems.push(`${subject}: ${problem}`);
  if (currency !== contents.currency) return void problems.push(`${subject}: the currencies differ`);

  past.deliveries.push(...paidOtherwise(update, fact).map((stripe) => ({ stripe })));
  facts.stripe = fact;
  const isPayment = fact.kind === 'payment';
  await recordMoney(update, { reference: fact.payment, occurred_at: fact.at, releases: isPayment });
  if (progress.shop_id) await finishIfNothingToSend(update);

  const [shop, stripe] = [reportedByShop(update.allFacts), reportedByStripe(update.allFacts)];
  const balance = balanceOf(draft.record);
  if (isPayment && balance < 0 && stripe.paid > Math.max(contents.total, shop.paid)) {
    const isSecond = stripe.paid - fact.amount >= contents.total;
    problems.push(
      `${subject}: ${isSecond ? 'another payment has paid it already. Refund one of them' : 'refund what is too much'}`,
    );
  } else if (!isPayment && balance > 0 && isHere() && !update.isWaiting) {
    // Stripe does not say what a refund is for. A shop will, and then this delivery is applied again.
    if (!progress.shop_id) stopReasons.push({ key: `refund:${stripe.refunded}`, reason: 'refunded in Stripe' });
    else if (shop.refunded < stripe.refunded) problems.push(`${subject}, and the shop has not said what it is for`);
  }
  await stopOrder(update);
  checkCancelledIsNotDue(update);
}

/** The Stripe payments that are already on the order, because a caller, the shop or 0.1.0 recorded them. */
function paidOtherwise({ draft, past }: OrderUpdate, fact: StripeFact): StripeFact[] {
  const { payments, total } = draft.order;
  const known = new Set(past.deliveries.map(({ stripe }) => stripe?.kind === 'payment' && stripe.id));
  // A shop names one payment for its whole total, which may have come in parts.
  const mayBePartOfShopPayment = past.deliveries.some(({ paid }) => paid) && fact.amount < total;
  return [
    ...(mayBePartOfShopPayment ? [] : payments.filter(({ reference }) => reference?.startsWith('pi_'))),
    ...past.deliveries.map(({ payment_reference: reference }) => ({ reference, amount: total })),
  ].flatMap(({ reference: id, amount }) =>
    id && !known.has(id) ? { kind: 'payment' as const, id, payment: id, amount } : [],
  );
}
