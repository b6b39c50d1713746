import { ships } from '../contents/lines.ts';
import { is } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord, Progress } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';

type Shipped = Pick<Progress, 'shipments'>;

export const isLive = (shipment: ShipmentState): boolean => !is(shipment, 'cancelled');

/** Whether the shipment was assembled, had a label queued or has shipped. Its goods then cannot change. */
export const isPacked = ({ assembled, labelled, shipped_at }: ShipmentState): boolean =>
  Boolean(assembled ?? labelled ?? shipped_at);

/** Whether the shipment has yet to leave. */
export const isStillHere = (shipment: ShipmentState): boolean =>
  !shipment.finished && !shipment.shipped_at && isLive(shipment);

/** Whether the shipment's goods can still change. */
export const isOpen = (shipment: ShipmentState): boolean => isStillHere(shipment) && !isPacked(shipment);

/** Whether the carrier has the shipment, and has yet to deliver it. */
export const isInTransit = (shipment: ShipmentState): boolean => is(shipment, 'shipped') && !shipment.finished;

/** Cancelled shipments count too. Once an order has had several shipments, each moves by `shipment.*` events. */
export const hasSeveral = ({ shipments }: Shipped): boolean => shipments.length > 1;

export const liveShipments = ({ shipments }: Shipped): ShipmentState[] => shipments.filter(isLive);

export const findShipment = ({ shipments }: Shipped, number: number): ShipmentState | undefined =>
  shipments[number - 1];

/** Only for a number that is known to exist. Use `findShipment` for a number that a caller sent. */
export const shipmentAt = ({ shipments }: Shipped, number = 1): ShipmentState => shipments[number - 1] as ShipmentState;

/** The shipment whose parcels and label the order shows: the first that is not cancelled, or else the last. */
export const mainShipment = (progress: Shipped): ShipmentState =>
  progress.shipments.find(isLive) ?? shipmentAt(progress, progress.shipments.length);

export function unitsIn({ contents }: Pick<OrderRecord, 'contents'>, shipment: ShipmentState): Units[] {
  if (shipment.lines) return shipment.lines;
  const units: Units[] = [];
  contents.lines.forEach((one, line) => ships(one) && units.push({ line, quantity: one.quantity }));
  return units;
}

/** The units of all shipments that pass the test. A line may come several times. */
export function unitsWhere(record: OrderRecord, test: (shipment: ShipmentState) => unknown): Units[] {
  return record.progress.shipments.flatMap((shipment) => (test(shipment) ? unitsIn(record, shipment) : []));
}
