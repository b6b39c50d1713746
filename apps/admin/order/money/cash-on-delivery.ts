import type { Order } from '#client';

/** What the labels of delivered shipments collected, and how much of that is not yet recorded as a payment. */
export function cashOf({ shipments, payments, currency }: Order): { collected: number; unrecorded: number } {
  const delivered = shipments.filter(({ collect, finished }) => collect && finished);
  const collected = delivered.reduce((sum, { collect = 0 }) => sum + collect, 0);
  // As on the server, any payment made after a parcel left counts as its cash.
  const recorded = payments
    .filter((one) => one.currency === currency)
    .filter(({ occurred_at }) => delivered.some(({ shipped_at }) => occurred_at >= (shipped_at ?? '')))
    .reduce((sum, { amount }) => sum + amount, 0);
  return { collected, unrecorded: Math.max(0, collected - recorded) };
}
