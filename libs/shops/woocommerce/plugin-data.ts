import type { PluginFields } from '../order/plugin-fields.ts';
import type { ShopOrder } from '../order/shop-order.ts';
import { JsonFields } from '../values/json-fields.ts';

/** What a line has beside its metadata, to tie it to its bundle and its product. */
const LINKS = ['id', 'product_id', 'variation_id', 'bundled_by', 'composite_parent', 'mnm_child_of'];

/** The metadata of an order and of its shipping lines, or of one line. */
export function metadataOf(...objects: JsonFields[]): PluginFields {
  const all = objects.flatMap((object) => object.list('meta_data'));
  return Object.fromEntries(
    all.flatMap((meta) => (meta.text('key') ? [[meta.text('key'), meta.json('value')]] : [])),
  ) as PluginFields;
}

export function metaOf(object: JsonFields, key: string): string | undefined {
  return object
    .list('meta_data')
    .find((meta) => meta.text('key') === key)
    ?.text('value');
}

export function fieldsOfLine(item: JsonFields): PluginFields {
  return { ...metadataOf(item), ...Object.fromEntries(LINKS.map((name) => [name, item.text(name)])) };
}

/** What WooCommerce Gift Cards, PW Gift Cards and YITH Gift Cards have taken off the order's total. */
export function redeemedIn(order: JsonFields, fields: PluginFields, currency: string): ShopOrder['gift_cards'] {
  const cards = [
    ...order.list('gift_cards'),
    ...order.list('pw_gift_card_lines'),
    ...order.list('pw_gift_cards_redeemed'),
  ];
  const yith = new JsonFields({ amount: fields._ywgc_applied_gift_cards_totals });
  const amount = [...cards, yith].reduce((sum, card) => sum + Math.abs(card.money('amount', currency) ?? 0), 0);
  const fees = order.list('fee_lines').reduce((sum, fee) => sum + (fee.money('total', currency) ?? 0), 0);
  return amount > 0 ? { amount, is_deducted: true, fees } : undefined;
}
