import type { Client, Order, OrderShipment, Workflow } from '#client';
import { means, toneOf } from '../diagram/shape.ts';
import { inWords, surplus } from './goods.ts';

// The server only flags these reasons, since a program may be right to ship anyway. The console keeps such parcels
// back.

export type Attention = NonNullable<Order['attention']>[number];
type KeepBackReason = (typeof REASONS)[number];

const REASONS = ['label_replaced', 'refunded', 'more_than_owed'] as const;
const IDS_PER_REQUEST = 100;

/** What is wrong with a shipment that has not left, and what to do. */
export function keepBackSentence(reason: KeepBackReason, order: Order, shipment?: OrderShipment): string {
  if (reason === 'refunded')
    return 'The order was refunded in full, so its goods must not leave. Cancel it, or record a new payment';
  if (reason === 'more_than_owed')
    return `More waits to leave than is owed, by ${inWords(order, surplus(order))}. Remove that with “Edit”. If it is packed, use “Send again” for what is owed, or cancel the shipment`;
  return shipment && hasOwnLabel(shipment)
    ? 'Its address changed after it got a label of your own. Put a new label on the box, and confirm it'
    : 'Its label was replaced, and the one on the box is void. Print the new label, put it on the box, and confirm it';
}

export const hasOwnLabel = ({ tracking_number, label }: OrderShipment): boolean => !!tracking_number && !label;

/** The reasons why this shipment must not leave, apart from `besides`. Empty if it may leave. */
export function whyKeptBack(order: Order, number: number, besides?: KeepBackReason): string[] {
  const holds = (reason: KeepBackReason): boolean =>
    (reason === 'label_replaced' && !!order.shipments[number - 1]?.label_replaced) ||
    !!order.attention?.some((one) => one.reason === reason && (one.shipment ?? number) === number);
  return REASONS.filter((reason) => reason !== besides && holds(reason)).map((reason) =>
    keepBackSentence(reason, order, order.shipments[number - 1]),
  );
}

/** Whether the shipment's goods leave when it moves to `to`. In some workflows they leave at the final state. */
export function leavesWith(workflow: Workflow | undefined, shipment: OrderShipment, to: string): boolean {
  return !shipment.shipped_at && (means(workflow, to, 'shipped') || toneOf(workflow, to) === 'success');
}

/** The orders as they are at this moment, by id. */
export async function fetchOrders(client: Client, ids: string[]): Promise<Map<string, Order>> {
  const [distinct, orders] = [[...new Set(ids)], new Map<string, Order>()];
  for (let first = 0; first < distinct.length; first += IDS_PER_REQUEST) {
    for await (const order of client.orders.list({ ids: distinct.slice(first, first + IDS_PER_REQUEST) }))
      orders.set(order.id, order);
  }
  return orders;
}
