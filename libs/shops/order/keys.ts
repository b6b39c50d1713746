import type { OrderRecord } from '#orders';
import { isFirstShop, type Shop } from '../shop.ts';

// An order's `shop_id` is its key. For a shop that is named after its platform (`isFirstShop`), the key is
// `woocommerce:727`. If that shop has a prefix, and the id is not unique worldwide, the key is
// `woocommerce:727@PREFIX`. For any other shop it is `name/woocommerce:727`. Keys are in signed events, so these forms
// cannot change.

/** These ids are unique in the world. WooCommerce's are unique only within one shop. */
export const WORLDWIDE = /^(shopify|etsy|amazon|ebay|waybill|file):/;

export const prefixedKey = (id: string, prefix?: string): string =>
  !prefix || WORLDWIDE.test(id) ? id : `${id}@${prefix}`;

/** A key without its leading `name/`. */
export const unscoped = (key: string): string => key.replace(/^[a-z0-9_-]+\//, '');

/**
 * The keys under which a shop's order may be stored. A new order takes the first that is free. For a first shop, the
 * second key is a fallback for when an order from a file has taken the first. For any other shop, the later keys are
 * those that an import without the option `shop` gave.
 */
export function keysOf(shop: Shop, id: string): string[] {
  const [scoped, prefixed] = [`${shop.name}/${id}`, prefixedKey(id, shop.reference_prefix)];
  return isFirstShop(shop) ? [prefixed, scoped] : [...new Set([scoped, prefixed, id])];
}

/** The shop's own id for one of its orders, if the order's key has it. */
export function idIn(shop: Shop, { contents, progress }: OrderRecord): string | undefined {
  const [, platform, id, itsPrefix = ''] = /^(\w+):(\d+)(?:@(.*))?$/s.exec(unscoped(progress.shop_id ?? '')) ?? [];
  if (platform !== shop.platform) return undefined;
  if (contents.shop) return id;
  // The order has no shop recorded. If it has another prefix than this shop's, it came from another shop's file.
  const prefix = shop.reference_prefix ?? '';
  const isOurs =
    platform === 'shopify'
      ? contents.reference?.startsWith(prefix + (contents.shop_number ?? ''))
      : itsPrefix === prefix;
  return isOurs ? id : undefined;
}
