import type { Entry } from '../event.ts';
import type { HookData } from '../hooks/queued-hook.ts';
import { merged } from '../merged.ts';
import type { Payment } from '../order.ts';
import type { Folds, OrderRecord } from '../record.ts';
import { hasSeveral } from '../shipments/lookup.ts';
import { balanceOf, heldOf, isSamePayment, sumOf } from './balance.ts';
import { editedContents } from './edited-contents.ts';
import { ledgerEntriesIn } from './ledger.ts';
import type { StoredPayment } from './state.ts';

/** `unsettled` marks imported history whose balance is still open, and `settled` is the part of it that is not. */
type Moved = { payment?: Payment; final?: true; imported?: true; unsettled?: true; settled?: number };

export const moneyFolds: Folds = {
  transition(record, { type, data, occurred_at }) {
    const { progress } = record;
    const { payment, final, imported, unsettled, settled } = data as Moved;
    const isOrders = type.startsWith('order.');
    if (payment && !(isOrders && hasSeveral(progress))) {
      progress.payment = payment;
      if (payment.amount > 0) paid(record, merged(payment, { occurred_at, with: 'transition' as const }));
    }
    if (isOrders && final && imported && !unsettled) progress.settled = (settled ?? balanceOf(record)) || undefined;
  },

  'payment.received': (record, entry) => paid(record, moneyIn(entry)),

  'payment.refunded'(record, entry) {
    const { progress } = record;
    const refund = moneyIn(entry);
    progress.refunds = [...(progress.refunds ?? []), refund];
    progress.booked_as_paid = undefined;
    if (progress.raised) owe(record, refund.amount);
  },

  'order.edited'(record, { data, personal }, before) {
    const { progress } = record;
    record.contents = editedContents(before.contents, { ...data, ...personal });
    const losesTerms = before.contents.payment_terms && !record.contents.payment_terms;
    // An imported order arrives as its edits left it, and says what they raised.
    const { raised = record.contents.total - before.contents.total } = data as { raised?: number };
    const more = losesTerms ? Infinity : raised;
    progress.raised = Math.max(0, Math.min((progress.raised ?? 0) + more, record.contents.total)) || undefined;
    owe(record, more);
    progress.booked_as_paid = undefined;
  },

  'hook.succeeded'(record, entry) {
    const { hook, result } = entry.data as HookData;
    if (hook !== 'book_income' || !result) return;
    const { total } = record.contents;
    const cash = ledgerEntriesIn(entry).find(({ account }) => account === 'cash');
    record.progress.booked = true;
    if (cash?.debit === total && heldOf(record) !== total) record.progress.booked_as_paid = true;
  },
};

function moneyIn({ data, occurred_at }: Entry): StoredPayment {
  const money = data as StoredPayment;
  return { amount: money.amount, currency: money.currency, reference: money.reference, occurred_at, with: money.with };
}

function paid(record: OrderRecord, payment: StoredPayment): void {
  const { progress, contents } = record;
  if (progress.payments?.some((known) => isSamePayment(known, payment))) return;
  progress.payments = [...(progress.payments ?? []), payment];
  if (progress.booked_as_paid) progress.booked_as_paid = undefined;
  if (progress.unpaid_raise) owe(record, -sumOf([payment], contents.currency));
}

function owe(record: OrderRecord, more: number): void {
  const { unpaid_raise = 0, raised = 0 } = record.progress;
  const raise = Math.min(unpaid_raise + more, raised, balanceOf(record));
  record.progress.unpaid_raise = raise > 0 ? raise : undefined;
}
