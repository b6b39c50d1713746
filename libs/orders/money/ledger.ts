import type { Contents } from '../model/contents.ts';
import type { LedgerEntry } from '../model/event.ts';
import { is } from '../model/meanings.ts';
import type { Order } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import { heldOf } from './balance.ts';

/** Credits by account. A debit is a negative one. */
type Accounts = Map<string, bigint>;

/** Balanced by construction: sales are what is left of the total, whether or not the prices included the tax. */
function accountsOf(contents: Contents, held: number | undefined, isCancelled: boolean): Accounts {
  const { shipping_tax = 0, tax_included } = contents;
  const owed = (amount: number): bigint => (isCancelled ? 0n : BigInt(amount));
  const [total, tax, adjustments] = [owed(contents.total), owed(contents.tax), owed(contents.adjustment)];
  const shipping = owed(contents.shipping - (tax_included ? shipping_tax : 0));
  const cash = held === undefined ? total : BigInt(held);
  const sales = total - shipping - tax - adjustments;
  return new Map(Object.entries({ cash: -cash, receivable: cash - total, sales, shipping, tax, adjustments }));
}

export const hasNoPaymentOrTerms = ({ contents, progress }: OrderRecord): boolean =>
  !contents.payment_terms && !progress.payments;

/**
 * An order with neither terms nor a recorded payment is taken to have been paid in some way that was never recorded,
 * unless an edit has made money due.
 */
function accountsIn(record: OrderRecord): Accounts {
  const { contents, progress } = record;
  const isTakenAsPaid = progress.booked_as_paid ?? (hasNoPaymentOrTerms(record) && !progress.unpaid_raise);
  return accountsOf(contents, isTakenAsPaid ? undefined : heldOf(record), is(progress, 'cancelled'));
}

function entriesOf(accounts: Accounts, currency: string): LedgerEntry[] {
  return [...accounts]
    .filter(([, amount]) => amount !== 0n)
    .map(([account, amount]) => ({
      account,
      currency,
      debit: amount < 0n ? Number(-amount) : 0,
      credit: amount > 0n ? Number(amount) : 0,
    }));
}

/** What `book_income` books. */
export function incomeEntries(order: Order): LedgerEntry[] {
  const { payments, payment_terms, amount_paid, amount_refunded, shipments } = order;
  const held = payment_terms === 'prepaid' && payments.length === 0 ? undefined : amount_paid - amount_refunded;
  const isCancelled = shipments.every(({ cancelled }) => cancelled);
  return entriesOf(accountsOf(order, held, isCancelled), order.currency);
}

/** The entries that take the ledger from one moment of an order to a later one, joined with `others`. */
export function entriesBetween(before: OrderRecord, after: OrderRecord, others: LedgerEntry[] = []): LedgerEntry[] {
  const accounts = accountsIn(after);
  const add = (account: string, amount: bigint): unknown =>
    accounts.set(account, (accounts.get(account) ?? 0n) + amount);
  for (const [account, amount] of accountsIn(before)) add(account, -amount);
  for (const { account, debit, credit } of others) add(account, BigInt(credit) - BigInt(debit));
  return entriesOf(accounts, after.contents.currency);
}
