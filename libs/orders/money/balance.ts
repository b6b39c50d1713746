import { is } from '../model/meanings.ts';
import type { Payment } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';

/**
 * Adds up the payments in this currency. A workflow's own gates may accept one in another currency, which adds nothing.
 */
export function sumOf(payments: Payment[] = [], currency: string): number {
  return payments.reduce((sum, payment) => (payment.currency === currency ? sum + payment.amount : sum), 0);
}

/** What was paid less what was refunded. */
export function netPaid({ contents: { currency }, progress }: OrderRecord): number {
  return sumOf(progress.payments, currency) - sumOf(progress.refunds, currency);
}

/** A cancelled order owes nothing, so its balance is what is left to give back. */
export function balanceOf(record: OrderRecord): number {
  const { contents, progress } = record;
  const rest = 0 - netPaid(record) - (progress.settled ?? 0);
  return is(progress, 'cancelled') ? Math.min(0, rest) : contents.total + rest;
}

/** 1 when there is money to collect, -1 when there is some to refund. An order that was only placed owes none yet. */
export function isOwing(record: OrderRecord): 1 | -1 | null {
  const balance = balanceOf(record);
  if (balance < 0) return -1;
  return balance > 0 && record.progress.previous_state !== undefined ? 1 : null;
}

type Referenced = { reference?: string | null; amount: number; currency: string };

export function isSamePayment(one: Referenced, other: Referenced): boolean {
  const { reference, amount, currency } = one;
  return Boolean(reference) && reference === other.reference && amount === other.amount && currency === other.currency;
}
