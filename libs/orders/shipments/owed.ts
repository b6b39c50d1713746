import { ships } from '../contents/lines.ts';
import { unitsWithin, unitsWithout } from '../contents/units.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { hasSeveral, isLive, isStillHere, unitsIn, unitsWhere } from './lookup.ts';

// What the customer is still owed of the goods that ship. A credit lowers a line's quantity, and names no shipment.

/** A finished shipment counts as having left, since a workflow may have no state that means `shipped`. */
export const hasLeft = (shipment: ShipmentState): boolean =>
  isLive(shipment) && Boolean(shipment.shipped_at ?? shipment.finished);

/** Of each line that ships, the quantity that the customer pays for. */
export const orderedUnits = ({ contents }: OrderRecord): Units[] =>
  contents.lines.flatMap((one, line) => (ships(one) ? { line, quantity: one.quantity } : []));

/** The units that a reship of only some `lines` left with the customer. */
export const keptUnits = ({ progress }: OrderRecord): Units[] => progress.shipments.flatMap(({ kept = [] }) => kept);

/** The units that have left, and were neither sent again nor cancelled. Some of them may be credited. */
export const sentUnits = (record: OrderRecord): Units[] => [...unitsWhere(record, hasLeft), ...keptUnits(record)];

/** The units that wait to leave although they were credited. Only a reship by 0.2.0 can have caused this. */
export function surplusUnits(record: OrderRecord): Units[] {
  if (!hasSeveral(record.progress)) return [];
  return unitsWithout(unitsWhere(record, isStillHere), orderedUnits(record));
}

/**
 * How many of a shipment's units are still owed. If other parcels with the same goods have left, a credit may have been
 * for any of them. `least` assumes that it was for this shipment, and `most` that it was for the others.
 */
export function owedOf(record: OrderRecord, shipment: ShipmentState): { least: Units[]; most: Units[] } {
  const units = unitsIn(record, shipment);
  const waiting = unitsWhere(record, (one) => one !== shipment && isStillHere(one));
  const rest = unitsWithout(orderedUnits(record), waiting);
  const most = unitsWithin(units, rest);
  if (!shipment.shipped_at) return { least: most, most };
  return { least: unitsWithin(units, unitsWithout([...rest, ...units], sentUnits(record))), most };
}
