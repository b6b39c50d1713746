import type { JsonObject, NewOrder, Order } from '#client';
import { toDecimal } from '../format/money.ts';
import type { GroupDraft } from '../forms/field.ts';
import { formatPairs } from '../forms/pairs.ts';
import { supplied } from '../order/goods.ts';

/** The form for a new order, filled from another. Discounts and tax are left out, since they depend on the goods. */
export function draftFrom(order: Order, decimals: number): GroupDraft {
  const { currency, customer, shipping_address, shipping_method, payment_terms, requires_shipping, tax_included } =
    order;
  const lines = supplied(order).flatMap(({ line, quantity }) => {
    const original = order.lines[line];
    if (!original) return [];
    const { name, sku, unit_price, weight_grams, options = {}, hs_code, origin_country, warehouse } = original;
    return {
      name,
      sku,
      quantity: String(quantity),
      unit_price: toDecimal(unit_price, decimals),
      weight_grams: weight_grams?.toString(),
      options: formatPairs(options),
      hs_code,
      origin_country,
      warehouse,
      requires_shipping: original.requires_shipping,
    };
  });
  return {
    currency,
    shop: order.shop ?? undefined,
    lines,
    customer: { ...customer },
    shipping_address: { ...shipping_address },
    shipping: toDecimal(order.shipping, decimals),
    shipping_method: shipping_method ?? undefined,
    payment_terms,
    requires_shipping,
    tax_included,
    workflow: order.workflow.name,
  };
}

/** The total of what has been typed so far, unless it is too large or a quantity is not whole. */
export function runningTotal(typed: JsonObject): number | undefined {
  const { lines = [], shipping, tax, tax_included, discount } = typed as Partial<NewOrder>;
  const terms = [
    ...lines.flatMap((line: Partial<NewOrder['lines'][number]>) => [
      (line.quantity ?? 0) * (line.unit_price ?? 0),
      -(line.discount ?? 0),
    ]),
    shipping ?? 0,
    tax_included ? 0 : (tax ?? 0),
    -(discount ?? 0),
  ];
  if (!terms.every(Number.isSafeInteger)) return undefined;
  const total = Number(terms.reduce((sum, term) => sum + BigInt(term), 0n));
  return Number.isSafeInteger(total) ? total : undefined;
}
