import type { Edit } from '../contents/edited-contents.ts';
import { ships } from '../contents/lines.ts';
import { countUnits, tidyUnits, unitsWithin, unitsWithout } from '../contents/units.ts';
import { is } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isLive, isPacked, isStillHere, unitsIn, unitsWhere } from '../shipments/lookup.ts';
import { orderedUnits, sentUnits, surplusUnits } from '../shipments/owed.ts';

const isOpen = (shipment: ShipmentState): boolean => isStillHere(shipment) && !isPacked(shipment);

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
  /** Those whose goods change, with what they then hold. */
  changed: ShipmentState[];
  /** Those among them that are left empty, and end. */
  emptied: number[];
  /** Added units that no shipment can take. */
  homeless: Units[];
}

/** Added units join the first shipment that is not yet assembled. Removed ones leave the last first, which is the backorder. */
export function editedShipments(record: OrderRecord, { add = [], remove = [] }: Edit): EditedShipments {
  const { contents, progress } = record;
  const added = add.flatMap((one, index) =>
    ships(one) ? { line: contents.lines.length + index, quantity: one.quantity } : [],
  );
  const open = progress.shipments.filter(isOpen);
  const home = open.find((one) => !is(one, 'exception')) ?? open[0];
  const changed: ShipmentState[] = [];
  let toRemove = tidyUnits(remove);
  for (const shipment of open.toReversed()) {
    const units = unitsIn(record, shipment);
    const kept = unitsWithout(units, toRemove);
    const taken = unitsWithout(units, kept);
    const joining = shipment === home ? added : [];
    toRemove = unitsWithout(toRemove, taken);
    if (taken.length + joining.length > 0) changed.unshift({ ...shipment, lines: [...kept, ...joining] });
  }
  const empty = changed.filter(({ lines }) => lines?.length === 0).map(({ number }) => number);
  // An order that is left with only lines that do not ship still needs one shipment to walk its workflow.
  const emptied = empty.length === progress.shipments.filter(isLive).length ? empty.slice(1) : empty;
  return { changed, emptied, homeless: home ? [] : added };
}
