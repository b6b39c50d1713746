import type { Errors } from '#validation';
import { z } from 'zod';
import { tooLarge } from '../contents/total.ts';
import { countedIn, formatMoney } from '../input/currency.ts';
import { limits, optional, textShape } from '../input/shapes.ts';
import type { StoredPayment } from '../model/money-state.ts';
import type { Notice, Payment } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import { netPaid, isSamePayment, sumOf } from './balance.ts';

// What payments and refunds have in common.

export type MoneyKind = 'payment' | 'refund';

/** The bounds are left to `checkMoney`, so that a refusal has every reason. */
export const moneyFields = {
  amount: z.number().meta({ type: 'integer', minimum: 1, maximum: Number.MAX_SAFE_INTEGER }),
  currency: textShape.toUpperCase().meta({ description: "The order's.", example: 'USD' }),
  reference: optional(textShape).describe('The same reference and amount again changes nothing.'),
};

const listOf = ({ progress }: OrderRecord, kind: MoneyKind): StoredPayment[] => progress[`${kind}s`] ?? [];

export function isKnown(record: OrderRecord, kind: MoneyKind, money: Payment): boolean {
  return listOf(record, kind).some((known) => isSamePayment(known, money));
}

/** Tells the sender that a payment or a refund was not counted again, since they may have meant a second instalment. */
export function noticeOfKnown(record: OrderRecord, kind: MoneyKind, money: Payment | undefined): Notice[] {
  if (!money || !isKnown(record, kind, money)) return [];
  const what = `A ${kind} of ${formatMoney(money.amount, money.currency)} with the reference ${money.reference}`;
  const message = `${what} was recorded already, so it was not counted again. If this is another, give it another reference.`;
  return [{ code: 'already_recorded', message }];
}

interface MoneyContext {
  /** The command that includes this payment or refund. */
  within?: 'edit';
  /** The amount that the same command pays. A refund may give that back too. */
  alsoPaid?: number;
}

export function checkMoney(
  record: OrderRecord,
  kind: MoneyKind,
  money: Payment,
  errors: Errors,
  { within, alsoPaid = 0 }: MoneyContext = {},
): void {
  const { currency } = record.contents;
  const { amount, reference } = money;
  const at = (field: string): string => (within ? `${kind}.${field}` : field);
  const all = listOf(record, kind);
  const known = reference ? all.filter((one) => one.reference === reference) : [];
  const same = known.find((one) => isSamePayment(one, money));
  // This money belongs to an earlier edit. Sending that edit again would change the order twice, but count the money
  // once.
  if (same?.with === 'edit' || same?.edited) errors.add(at('reference'), 'came_with_edit');
  if (same) return;

  const room = Number.MAX_SAFE_INTEGER - sumOf(all, currency);
  // What imported history had settled elsewhere was paid too.
  const refundable = netPaid(record) + Math.max(0, record.progress.settled ?? 0) + alsoPaid;
  if (amount <= 0) errors.add(at('amount'), 'greater_than', countedIn(currency, 0));
  else if (amount > room) tooLarge(at('amount'), currency, errors, room);
  else if (!Number.isInteger(amount)) errors.add(at('amount'), 'not_an_integer');
  else if (kind === 'refund' && amount > refundable && Number.isSafeInteger(refundable)) {
    errors.add(at('amount'), 'more_than_paid', countedIn(currency, Math.max(0, refundable)));
  }
  if (money.currency !== currency) errors.add(at('currency'), 'other_currency', { currency });
  const other = known.find((one) => one.amount !== amount);
  if (other) errors.add(at('reference'), 'other_amount', countedIn(other.currency, other.amount));
  if (all.length >= limits[`${kind}s`]) errors.add('base', `too_many_${kind}s`, { count: limits[`${kind}s`] });
}
