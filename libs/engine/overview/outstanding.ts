import { countOwing, readOwing, type Sql } from '#db';
import { balanceOf, type OrderRecord } from '#orders';

export interface Outstanding {
  count: number;
  /** For each currency, above 0. Null when the orders are over 500, or too large, to add up cheaply. */
  sums: { currency: string; amount: number }[] | null;
}

/** The most orders to sum. A sum reads each of its orders, and every open console asks up to once a second. */
const MOST_ORDERS = 500;
const MOST_BYTES = 20_000;

/** The orders with money to collect (1) or to refund (-1). */
export async function readOutstanding(sql: Sql, owing: 1 | -1): Promise<Outstanding> {
  const count = await countOwing(sql, owing);
  if (count === 0 || count > MOST_ORDERS) return { count, sums: count === 0 ? [] : null };

  const records = (await readOwing(sql, owing, {
    limit: MOST_ORDERS + 1,
    mostBytes: MOST_BYTES,
  })) as (OrderRecord | null)[];
  const amounts = new Map<string, number>();
  for (const record of records) {
    if (!record) return { count, sums: null };
    const { currency } = record.contents;
    amounts.set(currency, (amounts.get(currency) ?? 0) + Math.abs(balanceOf(record)));
  }
  if (records.length > MOST_ORDERS || ![...amounts.values()].every(Number.isSafeInteger)) return { count, sums: null };
  const sums = [...amounts].map(([currency, amount]) => ({ currency, amount }));
  return { count: records.length, sums: sums.sort((a, b) => a.currency.localeCompare(b.currency)) };
}
