import type { Line } from '#orders';
import type { Shop } from '../shop.ts';
import { withAttributes } from './attributes.ts';
import { linesInBundles } from './bundles.ts';
import { destinationOf } from './destination.ts';
import { fieldsMeaning, type PluginFields } from './plugin-fields.ts';
import { compact, type ShopOrder } from './shop-order.ts';
import { totalOf } from './totals.ts';

/**
 * Applies what plugins say of a shop's order: its bundles, its gift cards and where it goes. The result keeps the
 * unchanged order as `plain`.
 */
export function withPlugins<Order extends ShopOrder>(plain: Order, shop?: Pick<Shop, 'plugin_fields'>): Order {
  const { contents, items, fields } = plain;
  if (!items || !plain.status) return plain;
  const own = shop?.plugin_fields;
  const ofLines = contents.lines.map(({ options }, at): PluginFields => ({ ...options, ...items[at]?.fields }));
  const bundled = linesInBundles(ofLines);
  const lines = contents.lines.map((line, at): Line => {
    const card = fieldsMeaning('gift_card', ofLines[at], own);
    const isMailed = JSON.stringify(card).includes('@');
    const isLeftOut = bundled.has(at) || isMailed || fieldsMeaning('not_picked', ofLines[at], own).length > 0;
    const kind = card.length > 0 ? 'gift_card' : items[at]?.kind;
    return { ...line, ...compact({ kind, requires_shipping: isLeftOut ? false : undefined }) };
  });
  const shipped = ofLines.filter((_, at) => lines[at]?.requires_shipping !== false);
  const requires_shipping = contents.requires_shipping && (lines.length === 0 || shipped.length > 0);
  const { address, hold } = requires_shipping
    ? destinationOf(plain, shipped, own)
    : { address: contents.shipping_address, hold: undefined };
  const metadata = fields ? withAttributes(contents.metadata, fields) : contents.metadata;
  return withGiftCards<Order>({
    ...plain,
    ...(address !== contents.shipping_address && { bare_address: undefined }),
    contents: { ...contents, lines, requires_shipping, shipping_address: address, metadata },
    destination_hold: hold,
    plain,
  });
}

/** WooCommerce's plugins take a card off the order's total. Here the total is the price, and the card pays part of it. */
function withGiftCards<Order extends ShopOrder>(order: Order): Order {
  const { contents, status, gift_cards } = order;
  if (!gift_cards || !status) return order;
  const { amount, is_deducted, fees = 0 } = gift_cards;
  if (!is_deducted) return { ...order, contents: { ...contents, paid_by_gift_card: amount } };
  // If the total is not lower than its parts, the plugin entered the card as a coupon, and nothing is to be added back.
  if (contents.adjustment - fees >= 0) return order;
  const total = totalOf(contents);
  // The plugins put the balance back on the card when the whole order is refunded.
  const isRestored = status.refunded === 'all';
  const paid_amount = status.paid ? (status.paid_amount ?? total) + amount : status.terms && amount;
  return {
    ...order,
    contents: { ...contents, adjustment: contents.adjustment + amount, paid_by_gift_card: isRestored ? 0 : amount },
    status: {
      ...status,
      ...compact({ paid_amount, partly_paid: (!status.paid && paid_amount !== undefined) || undefined }),
      ...(isRestored && { refunded_amount: (status.refunded_amount || total) + amount }),
    },
  };
}
