import type { Errors } from '#validation';
import type { Contents } from '../model/contents.ts';
import { is } from '../model/meanings.ts';
import type { Label } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isLive, isStillHere } from './lookup.ts';

const idInReference = (orderId: string): string => orderId.replaceAll('-', '').slice(-24).toUpperCase();

/** At most 35 characters, which is what UPS takes: the random end of the order's id, and the address's version. */
export function labelReference(orderId: string, { number, address_version = 1 }: ShipmentState): string {
  return `${idInReference(orderId)}-${address_version}${number > 1 ? `S${number}` : ''}`;
}

export const returnReference = (orderId: string, number: number): string => `${idInReference(orderId)}-R${number}`;

export const isReturnReference = (reference: string): boolean => /-R\d+$/.test(reference);

export function liveLabel(orderId: string, shipment: ShipmentState): Label | null {
  const { labels, own_tracking, shipped_at } = shipment;
  if (!labels || own_tracking || (is(shipment, 'cancelled') && !shipped_at)) return null;
  const reference = labelReference(orderId, shipment);
  return labels.find((label) => label.reference === reference && !label.voided) ?? null;
}

/** Who carries the shipment, which need not be who sold the label. */
export function carrierOf(orderId: string, shipment: ShipmentState): string | null {
  const label = liveLabel(orderId, shipment);
  return label?.delivered_by ?? (shipment.own_tracking ?? label)?.carrier ?? null;
}

/**
 * Whether the shipment will leave without a label: its label's hook was skipped, and it has no number of its own. An
 * assembled shipment does not count, since the caller can still bring a number when packaging it.
 */
export function lacksLabel(shipment: ShipmentState): boolean {
  const { label_skipped = false, own_tracking } = shipment;
  return label_skipped && !own_tracking && isStillHere(shipment) && !is(shipment, 'assembled');
}

/** The customer's name stands in for one that the address lacks. */
export function recipientName({
  shipping_address,
  customer,
}: Pick<Contents, 'shipping_address' | 'customer'>): string | undefined {
  return shipping_address?.name?.trim() || customer?.name;
}

/** The box may carry a label that was voided. Once the shipment has arrived or is cancelled, that no longer matters. */
export const hasReplacedLabel = (shipment: ShipmentState): boolean =>
  Boolean(shipment.label_replaced) && !shipment.finished && isLive(shipment);

/** A tracking number in capitals, without the spaces and hyphens that it is printed with. */
export const compactTrackingNumber = (number: string): string => number.replace(/[\s-]/g, '').toUpperCase();

/** Whether the label shows this tracking number, however it was typed. */
export const isOnLabel = (label: Label | null, number: string): boolean =>
  label?.tracking_numbers.some((one) => compactTrackingNumber(one) === compactTrackingNumber(number)) ?? false;

/** A number from one of the order's labels that was replaced or voided must not pass for the caller's own. */
export function checkNotVoided({ id, progress }: OrderRecord, number: string, errors: Errors): void {
  const has = (label: Label | null): boolean => isOnLabel(label, number);
  const made = progress.shipments.filter(({ labels }) => labels?.some(has));
  const isVoided =
    made.length > 0 ? !made.some((one) => has(liveLabel(id, one))) : progress.stray_labels?.includes(number);
  if (isVoided) errors.add('tracking_number', 'voided_label');
}
