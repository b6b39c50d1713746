import type { Errors } from '#validation';
import { tooLarge } from '../contents/total.ts';
import { countedIn } from '../input/currency.ts';
import { limits } from '../input/shapes.ts';
import type { Payment } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import { sumOf } from './balance.ts';
import { isKnown } from './payments.ts';

// Checks on a transition's money that apply in every workflow, whatever its own gates are.

/**
 * Several transitions may each bring a part of a payment under one reference. A transition cannot bring a different
 * amount under the reference of a payment that no transition brought.
 */
export function checkBroughtPayment(record: OrderRecord, payment: Payment, errors: Errors): void {
  if (isKnown(record, 'payment', payment)) return;
  const { payments = [] } = record.progress;
  const other = payments.find(
    (one) => one.reference && one.reference === payment.reference && one.with !== 'transition',
  );
  if (other) errors.add('payment.reference', 'other_amount', countedIn(other.currency, other.amount));
  const room = Number.MAX_SAFE_INTEGER - sumOf(payments, payment.currency);
  if (payment.amount > room) tooLarge('payment.amount', payment.currency, errors, room);
  if (payments.length >= limits.payments) errors.add('base', 'too_many_payments', { count: limits.payments });
}

/** A prepaid order whose total an edit has raised does not ship until that is paid. */
export function checkRaiseIsPaid(record: OrderRecord, brought: Payment | undefined, errors: Errors): void {
  const { currency, payment_terms } = record.contents;
  const paidNow = brought && !isKnown(record, 'payment', brought) ? sumOf([brought], currency) : 0;
  const due = (record.progress.unpaid_raise ?? 0) - paidNow;
  if (due > 0 && !payment_terms) errors.add('balance', 'unpaid_edit', countedIn(currency, due));
}
