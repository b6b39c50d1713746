import type { HookDefinition } from '#engine';
import type { Contents } from '#orders';

type Entry = { account: string; currency: string; debit: number; credit: number };

export function bookIncome(): HookDefinition {
  return { run: ({ order }) => ({ entries: incomeEntries(order) }) };
}

/** Balanced by construction: sales are what is left of the total, whether or not the prices included the tax. */
export function incomeEntries({ currency, total, shipping, tax, adjustment }: Contents): Entry[] {
  // Placing an order checks that its sales are a safe integer, but a step on the way there need not be one.
  const sales = Number(BigInt(total) - BigInt(shipping) - BigInt(tax) - BigInt(adjustment));
  const credits = { cash: -total, sales, shipping, tax, adjustments: adjustment };
  return Object.entries(credits)
    .filter(([, amount]) => amount !== 0)
    .map(([account, amount]) => ({ account, currency, debit: Math.max(-amount, 0), credit: Math.max(amount, 0) }));
}
