import type { Edit } from '../contents/edited-contents.ts';
import { ships } from '../contents/lines.ts';
import { countUnits, tidyUnits, unitsWithin, unitsWithout } from '../contents/units.ts';
import { is } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isLive, isOpen, isStillHere, unitsIn, unitsWhere } from '../shipments/lookup.ts';
import { orderedUnits, sentUnits, surplusUnits } from '../shipments/owed.ts';
import { warehouseOf } from '../shipments/warehouses.ts';

/** A line that does not ship is in no shipment, so all of it can be removed or credited. */
function withinQuantities({ contents }: OrderRecord, shipping: Units[]): Units[] {
  const count = countUnits(shipping);
  return contents.lines.map((one, line) => ({
    line,
    quantity: ships(one) ? Math.min(one.quantity, count.get(line) ?? 0) : one.quantity,
  }));
}

export function removableUnits(record: OrderRecord): Units[] {
  const open = unitsWhere(record, isOpen);
  return tidyUnits([
    ...withinQuantities(record, unitsWithout(open, surplusUnits(record))),
    ...unitsWithin(open, surplusUnits(record)),
  ]);
}

export function creditableUnits(record: OrderRecord, removed: Units[]): Units[] {
  const gone = removed.filter(
    ({ line, quantity }) => quantity > 0 && record.contents.lines[line]?.requires_shipping === false,
  );
  const notWaiting = unitsWithout(orderedUnits(record), unitsWhere(record, isStillHere));
  const uncredited = is(record.progress, 'cancelled') ? [] : unitsWithin(sentUnits(record), notWaiting);
  return unitsWithout(withinQuantities(record, uncredited), gone);
}

/** Where an edit leaves the goods. */
export interface EditedShipments {
  /** The shipments whose goods change, with what they then hold. */
  changed: ShipmentState[];
  /** The numbers of the changed shipments that are left empty, and so end. */
  emptied: number[];
  /** Added units that no shipment can take, by their warehouse. */
  unassigned: Map<string, Units[]>;
}

/**
 * Added units join the first shipment of their warehouse that is not yet packed. Removed units come out of the last
 * such shipment first, since that is usually the backorder. `warehouseFor` gives an added line's warehouse.
 */
export function editedShipments(
  record: OrderRecord,
  { add = [], remove = [] }: Edit,
  warehouseFor: (line: number) => string,
): EditedShipments {
  const { contents, progress } = record;
  const unassigned = new Map<string, Units[]>();
  for (const [index, one] of add.entries()) {
    const line = contents.lines.length + index;
    const warehouse = warehouseFor(line);
    if (ships(one)) unassigned.set(warehouse, [...(unassigned.get(warehouse) ?? []), { line, quantity: one.quantity }]);
  }
  const open = progress.shipments.filter(isOpen);
  const joining = new Map<ShipmentState, Units[]>();
  for (const home of open.toSorted((a, b) => Number(is(a, 'exception')) - Number(is(b, 'exception')))) {
    joining.set(home, unassigned.get(warehouseOf(home)) ?? []);
    unassigned.delete(warehouseOf(home));
  }
  const changed: ShipmentState[] = [];
  let toRemove = tidyUnits(remove);
  for (const shipment of open.toReversed()) {
    const units = unitsIn(record, shipment);
    const kept = unitsWithout(units, toRemove);
    const taken = unitsWithout(units, kept);
    const added = joining.get(shipment) ?? [];
    toRemove = unitsWithout(toRemove, taken);
    if (taken.length + added.length > 0) changed.unshift({ ...shipment, lines: [...kept, ...added] });
  }
  const empty = changed.filter(({ lines }) => lines?.length === 0).map(({ number }) => number);
  // An order that is left with only lines that do not ship still needs one shipment to walk its workflow.
  const emptied =
    unassigned.size === 0 && empty.length === progress.shipments.filter(isLive).length ? empty.slice(1) : empty;
  return { changed, emptied, unassigned };
}
