import type { ListedShipment, Order } from '#client';
import { orderName } from '../format/words.ts';

/** A shipment as it was seen in a list. */
export type Target = Pick<
  ListedShipment,
  | 'order_id'
  | 'reference'
  | 'version'
  | 'workflow'
  | 'number'
  | 'shipment_count'
  | 'state'
  | 'previous_state'
  | 'entered_at'
  | 'finished'
  | 'cancelled'
  | 'shipped_at'
  | 'external'
  | 'held'
>;

/** "#1042" or, for one of several, "#1042/2", as its pick list has it. */
export function shipmentName({ order_id: id, reference, number, shipment_count }: Target): string {
  return orderName({ id, reference }) + (shipment_count > 1 ? `/${number}` : '');
}

export function shipmentsOf({ id, reference, version, workflow, held, shipments }: Order): Target[] {
  return shipments.map((shipment) => ({
    ...shipment,
    order_id: id,
    reference,
    version,
    workflow,
    shipment_count: shipments.length,
    external: shipment.external ?? false,
    held: held && !shipment.shipped_at,
  }));
}

/** Why its goods are not to be picked, if they are not. */
export function whyNotToPick({ cancelled, shipped_at, finished, external, held }: Target): string | undefined {
  if (cancelled) return 'cancelled';
  if (shipped_at || finished) return 'shipped';
  if (external) return 'a supplier’s';
  return held ? 'on hold' : undefined;
}
