import { balanceOf, commands, formatAmount, type JsonObject, type Payment } from '#orders';
import type { StripeFact } from '../stripe/payment.ts';
import type { OrderUpdate } from './order-update.ts';
import type { DeliveryFacts } from './delivery-facts.ts';

export interface Reported {
  paid: number;
  refunded: number;
}

const most = (amounts: (number | undefined)[]): number => amounts.reduce<number>((a, b) => Math.max(a, b ?? 0), 0);
const sum = (stripeFacts: StripeFact[]): number =>
  [...new Map(stripeFacts.map(({ id, amount }) => [id, amount])).values()].reduce((all, amount) => all + amount, 0);

export function reportedByShop(deliveries: DeliveryFacts[]): Reported {
  return {
    paid: most(deliveries.map(({ paid, standing }) => paid ?? standing?.paid_amount)),
    refunded: most(deliveries.map(({ refunded }) => refunded)),
  };
}

/** Stripe reports a refund twice: by itself, and in its charge's sum. */
export function reportedByStripe(deliveries: DeliveryFacts[]): Reported {
  const stripeFacts = deliveries.flatMap(({ stripe }) => stripe ?? []);
  const refundedOf = (payment: string): number => {
    const its = stripeFacts.filter((fact) => fact.payment === payment);
    const sums = its.filter(({ kind }) => kind === 'refunded').map(({ amount }) => amount);
    return most([...sums, sum(its.filter(({ kind }) => kind === 'refund'))]);
  };
  return {
    paid: sum(stripeFacts.filter(({ kind }) => kind === 'payment')),
    refunded: [...new Set(stripeFacts.map(({ payment }) => payment))].reduce((all, one) => all + refundedOf(one), 0),
  };
}

/**
 * What has been paid and refunded. The shop and Stripe report the same money, so the larger sum counts. Neither reports
 * a lost dispute as a refund, so that is added.
 */
function reported(deliveries: DeliveryFacts[]): Reported {
  const [shop, stripe] = [reportedByShop(deliveries), reportedByStripe(deliveries)];
  const lost = sum(deliveries.flatMap(({ stripe: fact }) => (fact?.kind === 'lost' ? fact : [])));
  return { paid: Math.max(shop.paid, stripe.paid), refunded: Math.max(shop.refunded, stripe.refunded) + lost };
}

export const inWords = (amount: number, currency: string): string => `${currency} ${formatAmount(amount, currency)}`;

interface MoneyOptions {
  reference?: string;
  occurred_at?: string;
  /** Whether the order is to go to the warehouse if the money, or its terms, allow it. */
  releases: boolean;
}

/** Records the payments and refunds that have been reported and that the order does not have yet. */
export async function recordMoney(
  update: OrderUpdate,
  { reference, occurred_at, releases }: MoneyOptions,
): Promise<void> {
  const { engine, draft, past } = update;
  const [before, now] = [reported(past.deliveries), reported(update.allFacts)];
  const { currency, total, amount_paid, amount_refunded, payments, payment_terms } = draft.order;
  // A shop's sum includes payments that a caller recorded, but Stripe's does not. So a new Stripe payment is added to
  // them, up to the order's total.
  const besides = update.facts.stripe ? Math.min(now.paid - before.paid, total - amount_paid) : 0;
  // An order that was imported as settled counts as paid, although it lists no payment.
  const settled = payments.length === 0 ? (draft.record.progress.settled ?? 0) : 0;
  const amount = Math.max(0, besides, now.paid - amount_paid) - settled;
  const isNew = !payments.some((known) => known.reference === reference);
  const payment: Payment = { reference: isNew ? reference : undefined, amount, currency };
  const subject = `A payment of ${inWords(Math.max(0, amount), currency)} came for an order of ${inWords(total, currency)}`;
  const advance = (data: object): Promise<boolean> =>
    update.attempt(amount > 0 ? subject : 'The shop has the order as ready to send', () =>
      engine.gates.transition(draft, { event: 'advance_order', data: data as JsonObject, occurred_at }),
    );

  const isCovered = amount_paid + Math.max(0, amount) >= total;
  const advances = releases && update.isWaiting && (isCovered || payment_terms !== 'prepaid');
  const isExact = advances && amount >= 0 && amount === balanceOf(draft.record) && (amount > 0 || total === 0);
  const isPaidWithIt = isExact && (await advance({ payment }));
  if (amount > 0 && !isPaidWithIt) {
    await update.attempt(subject, () => engine.gates.command(draft, commands.payment, { ...payment, occurred_at }));
  }
  if (advances && !isExact) await advance({});

  const refund = now.refunded - amount_refunded;
  if (refund <= 0 || (settled > 0 && draft.order.amount_paid === 0)) return;
  const { stripe } = update.facts;
  const isLost = stripe?.kind === 'lost';
  const data = { amount: refund, currency, reference: stripe?.kind === 'refund' || isLost ? stripe?.id : undefined };
  await update.attempt(`A refund of ${inWords(refund, currency)} was reported`, () =>
    engine.gates.command(draft, commands.refund, {
      ...data,
      reason: isLost ? 'A dispute was lost in Stripe' : stripe ? 'Refunded in Stripe' : 'Refunded in the shop',
    }),
  );
}
