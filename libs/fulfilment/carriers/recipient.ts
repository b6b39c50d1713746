import type { Address, Order } from '#orders';

/** The order's address, in the customer's name when it has none of its own. */
export function recipientOf({ shipping_address, customer }: Order): Address {
  return { ...shipping_address, name: shipping_address?.name?.trim() || customer?.name };
}
