import { type Line, minorUnits } from '#orders';
import { withTaxInParts } from '../order/lines.ts';
import type { ShopStatus } from '../order/shop-order.ts';
import { type Amounts, linesToPick, reconcile, sumOfLines } from '../order/totals.ts';
import type { JsonFields } from '../values/json-fields.ts';
import { type OrderedLine, taxOf } from './lines.ts';
import { inShopCurrency } from './presentment.ts';
import { shopifyDiscounts } from './statuses.ts';

const sum = (amounts: (number | undefined)[]): number => amounts.reduce<number>((all, one) => all + (one ?? 0), 0);

/**
 * The order's amounts for the `lines` that are left. In Shopify, `total_price` and its like still include removed
 * goods. The fields named `current_…` do not.
 */
export function readAmounts(
  order: JsonFields,
  all: OrderedLine[],
  lines: Line[],
  currency: string,
): Amounts & { lines: Line[]; shipping_tax?: number } {
  const money = (key: string): number | undefined => order.money(key, currency);
  const inSet = (key: string): number | undefined => order.object(key).object('shop_money').money('amount', currency);
  const methods = order.list('shipping_lines');
  const kept = methods.filter((line) => !line.flag('is_removed'));
  const priceOf = (some: JsonFields[]): number => sum(some.map((line) => line.money('price', currency)));
  const shippingTax = sum(kept.map((line) => taxOf(line, currency)));
  const ordered = linesToPick(all.map(({ line }) => line));
  const tax_included = order.flag('taxes_included');
  const original = reconcile({
    lines: ordered,
    shipping: inSet('total_shipping_price_set') ?? priceOf(methods),
    tax: money('total_tax'),
    tax_included,
    discounts: shopifyDiscounts(ordered, money('subtotal_price'), money('total_discounts')),
    total: money('total_price'),
  });

  const shippingBack = sum(
    order
      .list('refunds')
      .flatMap((refund) => refund.list('refund_shipping_lines'))
      .map((line) => line.object('subtotal_amount_set').object('shop_money').money('amount', currency)),
  );
  const isEmptied = money('current_total_price') === 0 && sumOfLines(lines) > 0;
  const isEdited = all.some(({ line, left }) => left !== line.quantity) || kept.length < methods.length;
  if (!isEdited && (isEmptied || shippingBack === 0)) return withTaxInParts({ ...original, lines }, shippingTax);

  // Where Shopify gives no current amount, the original one is scaled to the goods that are left.
  const current = (key: string): number | undefined => (isEmptied ? undefined : money(`current_${key}`));
  const share = (amount: number): number => Math.round((amount * sumOfLines(lines)) / (sumOfLines(ordered) || 1));
  const charged = kept.length < methods.length ? priceOf(kept) : original.shipping;
  const shipping = Math.max(0, charged - (isEmptied ? 0 : shippingBack));
  const onShipping = Math.round((shippingTax * shipping) / (charged || 1));
  const goodsTax = lines.every(({ tax }) => tax !== undefined)
    ? sum(lines.map(({ tax }) => tax))
    : share(original.tax - shippingTax);
  const amounts = reconcile({
    lines,
    shipping,
    tax: current('total_tax') ?? goodsTax + onShipping,
    tax_included: original.tax_included,
    discounts: [
      share(original.discount),
      ...shopifyDiscounts(lines, current('subtotal_price'), current('total_discounts')),
    ],
    adjustment: original.adjustment,
    total: current('total_price'),
  });
  return withTaxInParts({ ...amounts, lines }, onShipping);
}

/**
 * The order's refunds. `amount` includes what is `pending`. `failed` is what failed and was not refunded again later.
 */
export function readRefunds(order: JsonFields, currency: string): Record<'amount' | 'pending' | 'failed', number> {
  const all = { amount: 0, pending: 0, failed: 0 };
  for (const one of order.list('refunds').flatMap((refund) => refund.list('transactions'))) {
    if (one.text('kind') === 'void') continue;
    const [amount = 0, status = 'success'] = [inShopCurrency(order, one, currency), one.text('status')];
    const hasFailed = /^(failure|error)$/.test(status);
    all.failed = hasFailed ? Math.max(all.failed, amount) : Math.max(0, all.failed - amount);
    if (!hasFailed) all.amount += amount;
    if (!hasFailed && status !== 'success') all.pending += amount;
  }
  return all;
}

/**
 * What the customer still owes. Shopify does not say in which currency a webhook's `total_outstanding` is. So if the
 * customer paid in another currency, it is used only where it equals the order's original total, its current total or
 * their difference.
 */
export function readOutstanding(order: JsonFields, currency: string): number | undefined {
  const polled = inShopCurrency(order, order.object('outstanding'), currency);
  const stated = Number(order.text('total_outstanding'));
  if (polled !== undefined) return polled;
  if (!stated || (order.text('presentment_currency') ?? currency) === currency)
    return order.money('total_outstanding', currency);
  const sums = (side: string): number[] => {
    const [total = NaN, current = NaN] = ['total_price_set', 'current_total_price_set'].map((key) =>
      Number(order.object(key).object(side).text('amount')),
    );
    return [total, current, total - current];
  };
  const ours = sums('shop_money');
  const found = [...ours, ...sums('presentment_money')].findIndex((sum) => Math.abs(sum - Math.abs(stated)) < 1e-4);
  return found < 0
    ? undefined
    : Math.sign(stated) * Math.round((ours[found % ours.length] ?? 0) * 10 ** minorUnits(currency));
}

/**
 * What the customer has paid. A webhook does not say, so it is worked out from what is outstanding and what was
 * refunded.
 */
export function readReceived(
  order: JsonFields,
  { paid, partly_paid, refunded, refunded_amount = 0 }: ShopStatus,
  total: number,
  currency: string,
): Pick<ShopStatus, 'paid_amount' | 'refund_explained'> {
  const money = (key: string): number | undefined => order.money(key, currency);
  if (!paid && !partly_paid) return {};
  // Only a poll gives this.
  const received = inShopCurrency(order, order.object('received'), currency);
  const outstanding = readOutstanding(order, currency);
  if (refunded === 'all') return { paid_amount: received || refunded_amount || total };
  if (partly_paid && (received ?? outstanding) === undefined) return {};
  // A cancelled order has a current total of 0, and shows what was paid as a negative outstanding amount.
  const owed = money('current_total_price') === 0 && (outstanding ?? 0) < 0 ? 0 : total;
  const paid_amount = received || Math.min(money('total_price') ?? total, owed - (outstanding ?? 0) + refunded_amount);
  const refund_explained =
    refunded_amount > 0 && paid_amount - refunded_amount >= total - (outstanding ?? 0) * Number(!paid);
  return { paid_amount: Math.max(0, paid_amount), refund_explained: refund_explained || undefined };
}
