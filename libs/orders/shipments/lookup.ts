import { ships } from '../contents/lines.ts';
import { is } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord, Progress } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';

type Shipped = Pick<Progress, 'shipments'>;

export const isLive = (shipment: ShipmentState): boolean => !is(shipment, 'cancelled');

/** Its goods cannot change. */
export const isPacked = ({ assembled, labelled, shipped_at }: ShipmentState): boolean =>
  Boolean(assembled ?? labelled ?? shipped_at);

/** It has yet to leave. */
export const isStillHere = (shipment: ShipmentState): boolean =>
  !shipment.finished && !shipment.shipped_at && isLive(shipment);

/** Its goods can still change. */
export const isOpen = (shipment: ShipmentState): boolean => isStillHere(shipment) && !isPacked(shipment);

/** The carrier has it, and has yet to deliver it. */
export const isInTransit = (shipment: ShipmentState): boolean => is(shipment, 'shipped') && !shipment.finished;

/** From then on each moves by events of its own, even when only one is left. */
export const hasSeveral = ({ shipments }: Shipped): boolean => shipments.length > 1;

export const liveShipments = ({ shipments }: Shipped): ShipmentState[] => shipments.filter(isLive);

export const findShipment = ({ shipments }: Shipped, number: number): ShipmentState | undefined =>
  shipments[number - 1];

/** For a number that the order itself gave. */
export const shipmentAt = ({ shipments }: Shipped, number = 1): ShipmentState => shipments[number - 1] as ShipmentState;

/** The one whose parcels and label are the order's: the first that is not cancelled, or else the last. */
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
