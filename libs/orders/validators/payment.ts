import { type Errors, Validator } from '#validation';
import type { Order } from '../order.ts';

type Paying = Pick<Order, 'payment' | 'total' | 'currency'>;

/** The payment equals the order's total, in its currency. An order that costs nothing needs none. */
export class PaymentValidator extends Validator<Paying> {
  validate({ payment, total, currency }: Paying, errors: Errors): void {
    if (!payment) {
      if (total > 0) errors.add('payment', 'blank');
      return;
    }
    if (payment.amount !== total) errors.add('payment.amount', 'equal_to', { count: total });
    if (payment.currency !== currency) errors.add('payment.currency', 'other_currency', { currency });
  }
}
