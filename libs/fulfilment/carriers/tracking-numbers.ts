import type { Order } from '#orders';

/**
 * A tracking number for each parcel of the shipment's label. If a caller supplied the number, there is only that one.
 */
export function trackingNumbersOf({ label, tracking_number }: Pick<Order, 'label' | 'tracking_number'>): string[] {
  if (tracking_number === null) return [];
  return label?.tracking_number === tracking_number ? label.tracking_numbers : [tracking_number];
}
