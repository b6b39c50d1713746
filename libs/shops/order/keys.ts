import type { OrderRecord } from '#orders';
import { isFirstShop, type Shop } from '../shop.ts';

// An order's `shop_id` is its key. A first shop's is `woocommerce:727`, with `@` and the prefix after an id that is not
// unique in the world. Any other shop's is `name/woocommerce:727`. Keys are in signed events, so these forms cannot change.

/** These ids are unique in the world. WooCommerce's are unique only within one shop. */
export const WORLDWIDE = /^(shopify|etsy|amazon|ebay|waybill|file):/;

export const prefixedKey = (id: string, prefix?: string): string =>
  !prefix || WORLDWIDE.test(id) ? id : `${id}@${prefix}`;

/** Without the name of the shop. */
export const unscoped = (key: string): string => key.replace(/^[a-z0-9_-]+\//, '');

/**
 * The keys under which a shop's order may be stored. A new order takes the first that is free. The others are what a file
 * that was imported without `shop` gave it, or what a first shop falls back on when such an order has its key.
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
  // Where no shop was recorded, a second shop's file is told by its prefix.
  const prefix = shop.reference_prefix ?? '';
  const isOurs =
    platform === 'shopify'
      ? contents.reference?.startsWith(prefix + (contents.shop_number ?? ''))
      : itsPrefix === prefix;
  return isOurs ? id : undefined;
}
