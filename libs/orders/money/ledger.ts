import { giftCardsSold, tipsIn } from '../contents/total.ts';
import type { Contents } from '../model/contents.ts';
import type { LedgerEntry } from '../model/event.ts';
import { is } from '../model/meanings.ts';
import type { Order } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import { sumOf } from './balance.ts';

/** Credits by account. A debit is a negative one. */
type Accounts = Map<string, bigint>;

interface Moved {
  paid: number;
  refunded: number;
}

/** Balanced by construction: sales are what is left of the total, whether or not the prices included the tax. */
function accountsOf(contents: Contents, moved: Moved | undefined, isCancelled: boolean): Accounts {
  const { shipping_tax = 0, tax_included, paid_by_gift_card = 0 } = contents;
  const owed = (amount: number | bigint): bigint => (isCancelled ? 0n : BigInt(amount));
  const [total, tax, cards] = [owed(contents.total), owed(contents.tax), owed(giftCardsSold(contents))];
  const adjustments = owed(contents.adjustment) + owed(tipsIn(contents));
  const shipping = owed(contents.shipping - (tax_included ? shipping_tax : 0));
  const { paid, refunded } = moved ?? { paid: Number(total), refunded: 0 };
  const net = BigInt(paid) - BigInt(refunded);
  // Gift cards count only for money that has moved.
  const spent = BigInt(Math.max(-refunded, Math.min(paid_by_gift_card, paid)));
  const sales = total - shipping - tax - adjustments - cards;
  const [cash, receivable, gift_cards] = [spent - net, net - total, cards - spent];
  return new Map(Object.entries({ cash, receivable, sales, shipping, tax, adjustments, gift_cards }));
}

export const hasNoPaymentOrTerms = ({ contents, progress }: OrderRecord): boolean =>
  !contents.payment_terms && !progress.payments;

/**
 * If an order has no payment terms and no recorded payment, the ledger assumes that it was paid in full. It stops
 * assuming so once an edit has made money due.
 */
function accountsIn(record: OrderRecord): Accounts {
  const { contents, progress } = record;
  const isTakenAsPaid = progress.booked_as_paid ?? (hasNoPaymentOrTerms(record) && !progress.unpaid_raise);
  const { currency } = contents;
  const moved = { paid: sumOf(progress.payments, currency), refunded: sumOf(progress.refunds, currency) };
  return accountsOf(contents, isTakenAsPaid ? undefined : moved, is(progress, 'cancelled'));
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
  const { payments, payment_terms, amount_paid: paid, amount_refunded: refunded, shipments } = order;
  const moved = payment_terms === 'prepaid' && payments.length === 0 ? undefined : { paid, refunded };
  const isCancelled = shipments.every(({ cancelled }) => cancelled);
  return entriesOf(accountsOf(order, moved, isCancelled), order.currency);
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
