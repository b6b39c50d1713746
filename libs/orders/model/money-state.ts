import type { Payment } from './order.ts';

export interface StoredPayment extends Payment {
  occurred_at: string;
  /** The command that brought it, unless it came by itself. */
  with?: 'transition' | 'edit';
  /** A later edit named this payment as its own. */
  edited?: true;
}

/** What is left of a line's part of the order's `discount` and `tax`. */
export type Share = [discount: number, tax: number];

export interface MoneyState {
  /** The last payment that a transition brought. */
  payment?: Payment;
  payments?: StoredPayment[];
  refunds?: StoredPayment[];
  /** What edits have added to the total, or made due by ending the terms. */
  raised?: number;
  /** The part of `raised` that is still to be paid. */
  unpaid_raise?: number;
  /** The balance that imported history ended with, which was settled elsewhere. */
  settled?: number;
  booked?: true;
  /**
   * The booking put the whole total in `cash`, although a different amount was paid. The next ledger entries correct
   * that.
   */
  booked_as_paid?: true;
}
