import type { JsonFields } from '../values/json-fields.ts';
import { parseCurrency } from '../values/money.ts';

/**
 * Converts a payment or a refund from the customer's currency to the shop's. It uses the order's own rate, and not the
 * day's, so that an order that is paid or refunded in full comes out even.
 */
export function inShopCurrency(order: JsonFields, moved: JsonFields, currency: string): number | undefined {
  const theirs = moved.parsed('currency', parseCurrency) ?? currency;
  const amount = moved.money('amount', theirs);
  if (theirs === currency || !amount) return amount;

  const read = (key: string, side: string, unit: string): number =>
    order.object(key).object(side).money('amount', unit) ?? NaN;
  const inBoth = (key: string) => ({
    ours: read(key, 'shop_money', currency),
    theirs: read(key, 'presentment_money', theirs),
  });
  const [total, current] = [inBoth('total_price_set'), inBoth('current_total_price_set')];
  const removed = { ours: total.ours - current.ours, theirs: total.theirs - current.theirs };
  // If the amount is the current total, or all that was removed, Shopify's own conversion of that sum is exact. A rate
  // could be a cent off, because Shopify rounds each line.
  const rate = [current, removed].find((sum) => sum.theirs === Math.abs(amount)) ?? total;
  const converted = Math.round((amount * rate.ours) / rate.theirs);
  if (Number.isFinite(converted)) return converted;
  order.problems.push(`total_price_set gives no rate for an amount in ${theirs}`);
  return undefined;
}
