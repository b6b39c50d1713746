import type { Order } from '#orders';

/** One for each parcel of the live label, or the caller's own. */
export function trackingNumbersOf({ label, tracking_number }: Pick<Order, 'label' | 'tracking_number'>): string[] {
  if (tracking_number === null) return [];
  return label?.tracking_number === tracking_number ? label.tracking_numbers : [tracking_number];
}
