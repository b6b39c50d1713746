import { z } from 'zod';
import { isCurrency } from './currency.ts';
import type { Json, JsonObject, Label } from './order.ts';

export interface LedgerEntry {
  account: string;
  currency: string;
  debit: number;
  credit: number;
}

const label = z.object({
  tracking_number: z.string().min(1).max(64),
  tracking_numbers: z.array(z.string()).optional(),
  carrier: z.string().optional(),
});

const entry = z.object({
  account: z.string().min(1).max(255),
  currency: z.string().refine(isCurrency),
  debit: z.int().min(0),
  credit: z.int().min(0),
});

const entries = z.array(entry).refine((all) => {
  const balance = all.reduce((sum, { debit, credit }) => sum + BigInt(debit) - BigInt(credit), 0n);
  const count = (key: 'account' | 'currency'): number => new Set(all.map((one) => one[key])).size;
  return balance === 0n && count('account') === all.length && count('currency') <= 1;
});

/** A hook returned something that the order cannot take up. Another attempt would return the same. */
export class UnusableResult extends Error {}

/**
 * The part of a hook's result that the order and the ledger are folded from. It stays in the log for good, while the
 * whole result counts as personal data.
 */
export function lastingResult(hook: string, input: object, result: Json): object | undefined {
  if (hook === 'void_label') return { references: (input as { references: string[] }).references };
  if (hook === 'shipping_label') return labelIn(result, (input as { reference: string }).reference);
  if (hook === 'book_income') return entriesIn(result);
  return undefined;
}

function labelIn(result: Json, reference: string): Label {
  const { data } = label.safeParse(result);
  if (!data) throw new UnusableResult('shipping_label must return { tracking_number }, of 1 to 64 characters.');
  const { tracking_number, tracking_numbers = [tracking_number], carrier = 'other' } = data;
  return { reference, carrier, tracking_number, tracking_numbers };
}

function entriesIn(result: Json): { entries: LedgerEntry[] } | undefined {
  if (typeof result !== 'object' || result === null || !('entries' in result)) return undefined;
  const { data } = entries.safeParse((result as JsonObject).entries);
  if (!data) throw new UnusableResult('book_income must return entries that balance, in one currency, one an account.');
  return { entries: data };
}
