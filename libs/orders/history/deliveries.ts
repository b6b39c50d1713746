import type { Draft } from '../draft/draft.ts';

/** A webhook of a shop or of Stripe, or an order that a poll found. Further keys are the shop's facts, and are kept too. */
interface Delivery {
  delivery_id: string;
  source: string;
  topic: string;
  shop_id?: string;
  /** For an order that came by file or by the API, and that this shop turns out to have. */
  shop?: string;
  shop_number?: string;
}

/** Records a delivery's outcome, after the changes that it made. A `shop_id` that is new becomes a name of the order. */
export function recordDelivery(
  draft: Draft,
  outcome: 'applied' | 'failed',
  delivery: Delivery,
  personal?: object,
): void {
  const shop_id = delivery.shop_id === draft.record.progress.shop_id ? undefined : delivery.shop_id;
  if (shop_id !== undefined) draft.names.push({ kind: 'shop_id', name: shop_id });
  draft.append({ type: `inbound.${outcome}`, data: { ...delivery, shop_id }, personal });
}

/** The order no longer needs attention for this failed delivery. */
export function dismissDelivery(draft: Draft, delivery_id: string): void {
  if (!draft.record.progress.failed_deliveries?.includes(delivery_id)) return;
  draft.append({ type: 'inbound.dismissed', data: { delivery_id } });
}
