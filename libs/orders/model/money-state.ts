import type { Payment } from './order.ts';

export interface StoredPayment extends Payment {
  occurred_at: string;
  /** The command that brought it, unless it came by itself. */
  with?: 'transition' | 'edit';
  /** An edit named it after it had been recorded. */
  edited?: true;
}

/** What is left of a line's part of the order's `discount` and `tax`. */
export type Share = [discount: number, tax: number];

export interface MoneyState {
  /** The last one that a transition brought. */
  payment?: Payment;
  payments?: StoredPayment[];
  refunds?: StoredPayment[];
  /** What edits have added to the total, or made due by ending the terms. */
  raised?: number;
  /** The part of it that is still to be paid. */
  unpaid_raise?: number;
  /** The balance that imported history ended with, which was settled elsewhere. */
  settled?: number;
  booked?: true;
  /** The booking took the whole total for cash, although another amount was paid. The next entries put that right. */
  booked_as_paid?: true;
}
