import { z } from 'zod';
import { isCurrency } from '../input/currency.ts';
import { isObject, type Json } from '../input/json.ts';
import { type LastingResult, UnusableResult } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import { entriesBetween, hasNoPaymentOrTerms } from '../money/ledger.ts';
import type { HookRules } from './hook-rules.ts';

interface Booking {
  result: Json;
  lasting: LastingResult | undefined;
}

/**
 * The result of `book_income` to record now. An order is booked only once, even if its workflow runs the hook twice. If
 * the order's money changed during the attempt, the entries are corrected for that.
 */
export function bookingNow({ result, lasting, seen }: Booking & { seen: OrderRecord }, now: OrderRecord): Booking {
  if (now.progress.booked) return { result: null, lasting: undefined };
  // The hook books an order with no payment and no terms as paid in full, since it cannot see what an edit has made
  // due.
  const taken: OrderRecord = hasNoPaymentOrTerms(seen)
    ? { ...seen, progress: { ...seen.progress, booked_as_paid: true } }
    : seen;
  if (!lasting || !('entries' in lasting) || entriesBetween(taken, now).length === 0) return { result, lasting };
  const entries = entriesBetween(taken, now, lasting.entries);
  return { result: { ...(result as object), entries }, lasting: { entries } };
}

const entryShape = z.object({
  account: z.string().min(1).max(255),
  currency: z.string().refine(isCurrency),
  debit: z.int().min(0),
  credit: z.int().min(0),
});

const entriesShape = z.array(entryShape).refine((all) => {
  const balance = all.reduce((sum, { debit, credit }) => sum + BigInt(debit) - BigInt(credit), 0n);
  const count = (key: 'account' | 'currency'): number => new Set(all.map((one) => one[key])).size;
  return balance === 0n && count('account') === all.length && count('currency') <= 1;
});

export const bookIncomeRules: HookRules = {
  lasting(result) {
    if (!isObject(result) || !('entries' in result)) return undefined;
    const { data: entries } = entriesShape.safeParse(result.entries);
    if (entries) return { entries };
    throw new UnusableResult('book_income must return entries that balance, in one currency, one an account.');
  },
};
