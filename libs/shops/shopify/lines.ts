import type { Line } from '#orders';
import { optionsOf, type ShopLine } from '../order/lines.ts';
import type { PluginFields } from '../order/plugin-fields.ts';
import { compact } from '../order/shop-order.ts';
import type { JsonFields } from '../values/json-fields.ts';

/** A line as it was ordered, and how many of its units edits and refunds have left. */
export interface OrderedLine {
  line: ShopLine;
  left: number;
}

/** A cancellation's own refund is stamped within moments of it. */
const WITH_CANCELLATION_MS = 10_000;

/** The numeric `id` can pass 2^53, and has then been rounded by the time that it is parsed. */
export function idOf(object: JsonFields, type: 'Order' | 'LineItem'): string | undefined {
  const exact = new RegExp(`^gid://shopify/${type}/(\\d{1,30})$`).exec(object.text('admin_graphql_api_id') ?? '')?.[1];
  return exact ?? /^\d{1,15}$/.exec(object.text('id') ?? '')?.[0];
}

/**
 * Shopify shows no units left on an order that `isOver`, being cancelled or refunded in full. Here such an order keeps
 * the units that it had just before.
 */
export function readLines(order: JsonFields, currency: string, isOver: boolean): OrderedLine[] {
  const fulfilments = order.list('fulfillments').filter((one) => (one.text('status') ?? 'success') === 'success');
  const sent = countBy(fulfilments, 'line_items', 'id');
  const refunded = countBy(order.list('refunds'), 'refund_line_items', 'line_item_id');
  const items = order.list('line_items');
  const lines = items.map((item) => readLine(item, currency, sent));
  const less = (gone: Map<string, number>, index: number): number =>
    Math.max(0, (lines[index]?.quantity ?? 0) - (gone.get(items[index]?.text('id') ?? '') ?? 0));
  let left = items.map((item, index) => item.whole('current_quantity') ?? less(refunded, index));
  if (isOver && left.every((quantity) => quantity === 0)) {
    const times = order.list('refunds').map((refund) => Date.parse(refund.date('created_at') ?? ''));
    const end = Date.parse(order.date('cancelled_at') ?? '') || (times.at(-1) ?? NaN);
    const earlier = order.list('refunds').filter((_, index) => (times[index] ?? NaN) < end - WITH_CANCELLATION_MS);
    const gone = countBy(earlier, 'refund_line_items', 'line_item_id');
    left = items.map((_, index) => less(gone, index));
    if (left.every((quantity) => quantity === 0)) left = lines.map(({ quantity }) => quantity);
  }
  return lines.map((line, index) => ({ line, left: left[index] ?? 0 }));
}

function countBy(parents: JsonFields[], list: string, key: string): Map<string, number> {
  const count = new Map<string, number>();
  for (const one of parents.flatMap((parent) => parent.list(list))) {
    const id = one.text(key);
    if (id !== undefined) count.set(id, (count.get(id) ?? 0) + (one.whole('quantity') ?? 0));
  }
  return count;
}

function readLine(item: JsonFields, currency: string, sent: Map<string, number>): ShopLine {
  item.require('quantity', 'price');
  const quantity = item.whole('quantity') ?? 1;
  const [name = '', variant] = [item.text('name') ?? item.text('title'), item.text('variant_title')];
  const ships = item.flag('requires_shipping') ?? !item.flag('gift_card');
  return {
    name,
    quantity,
    unit_price: item.money('price', currency) ?? 0,
    discount: item.money('total_discount', currency) ?? 0,
    ...compact({
      sku: item.text('sku'),
      weight_grams: item.whole('grams') || undefined,
      options: optionsOf([
        ['Variant', variant && !name.includes(variant) ? variant : undefined],
        ...item.list('properties').map((one) => [one.text('name'), one.text('value')] as [string, string]),
      ]),
      requires_shipping: ships ? undefined : false,
      tax: item.has('tax_lines') ? taxOf(item, currency) : undefined,
    }),
    item: {
      id: idOf(item, 'LineItem'),
      sent: sent.get(item.text('id') ?? '') ?? sentByStatus(item, quantity),
      kind: item.flag('gift_card')
        ? 'gift_card'
        : isTip(item)
          ? 'tip'
          : kindByName(name, item.text('sku'), ships, 'tip'),
      service: item.has('fulfillment_service')
        ? !/^(manual|gift_card|)$/.test(item.text('fulfillment_service') ?? '')
        : undefined,
      fields: attributesOf(item, 'properties'),
    },
  };
}

/** A tip's line has `tip_payment_gateway`, even where that is null. */
const isTip = (item: JsonFields): boolean => item.flag('tip') ?? item.json('tip_payment_gateway') !== undefined;

const NAMES = {
  tip: /^(tip|gratuity|trinkgeld|pourboire|propina|mancia|fooi|gorjeta|チップ)$/i,
  gift_card:
    /gift ?(card|voucher|certificate)|geschenk(gutschein|karte)|carte[ -]cadeau|tarjeta (de )?regalo|cadeaubon/i,
};

/**
 * Recognises a tip or a gift card by its name, for a source that does not mark them. A line that ships is neither, and
 * a line with a SKU is no tip.
 */
export function kindByName(
  name: string,
  sku: string | undefined,
  ships: boolean,
  ...kinds: (keyof typeof NAMES)[]
): Line['kind'] {
  return ships ? undefined : kinds.find((kind) => NAMES[kind].test(name) && (kind !== 'tip' || !sku));
}

export function attributesOf(object: JsonFields, list: string): PluginFields {
  return Object.fromEntries(object.list(list).map((one) => [one.text('name') ?? '', one.json('value')]));
}

/**
 * How many of a line's units were sent. `fulfillable_quantity` alone does not show it, because it is 0 for an order on
 * hold too.
 */
function sentByStatus(item: JsonFields, ordered: number): number {
  const quantity = item.whole('current_quantity') ?? ordered;
  const status = item.text('fulfillment_status');
  if (status === 'fulfilled') return quantity;
  return status === 'partial' ? Math.max(0, quantity - (item.whole('fulfillable_quantity') ?? quantity)) : 0;
}

export function taxOf(taxed: JsonFields, currency: string): number {
  return taxed.list('tax_lines').reduce((sum, line) => sum + (line.money('price', currency) ?? 0), 0);
}
