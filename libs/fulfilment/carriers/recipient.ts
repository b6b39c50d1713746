import { type Address, type Order, recipientName } from '#orders';

/** The order's address, in the customer's name when it has none of its own. */
export function recipientOf(order: Order): Address {
  return { ...order.shipping_address, name: recipientName(order) };
}
