import { type Errors, Validator } from '#validation';
import { countedIn } from '../input/currency.ts';
import type { Order } from '../model/order.ts';
import { unhidden } from './gate-record.ts';

type Paying = Pick<Order, 'payment' | 'total' | 'currency'> &
  Partial<Pick<Order, 'amount_paid' | 'amount_refunded' | 'payment_terms'>> & { data?: { payment?: unknown } };

/** The payments cover the total, or the terms let it wait. A payment that the command brings equals what is due. */
export class PaymentValidator extends Validator<Paying> {
  validate(order: Paying, errors: Errors): void {
    const { total, currency, amount_paid = 0, amount_refunded = 0, payment_terms = 'prepaid', data } = unhidden(order);
    const due = Math.max(0, total - amount_paid + amount_refunded);
    // If the command brings no payment, `order.payment` is an earlier one, which `amount_paid` includes already.
    const payment = amount_paid > 0 && !data?.payment ? null : order.payment;
    if (payment) {
      if (payment.amount !== due) errors.add('payment.amount', 'equal_to', countedIn(currency, due));
      if (payment.currency !== currency) errors.add('payment.currency', 'other_currency', { currency });
    } else if (due > 0 && payment_terms === 'prepaid') {
      if (amount_paid === 0) errors.add('payment', 'blank');
      else errors.add('payment', 'still_due', countedIn(currency, due));
    }
  }
}
