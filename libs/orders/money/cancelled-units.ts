import type { Errors } from '#validation';
import { editedContents } from '../contents/edited-contents.ts';
import { checkAmounts } from '../contents/total.ts';
import { tidyUnits, unitsWithin, unitsWithout } from '../contents/units.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isLive, liveShipments, unitsWhere } from '../shipments/lookup.ts';
import { hasLeft, keptUnits, orderedUnits } from '../shipments/owed.ts';

/**
 * The units to remove from the order when these shipments are cancelled and others go on.
 *
 * Units that were credited must not be removed again. A credit names no shipment, so it is counted in this sequence:
 * 1. for the cancelled shipments that had shipped, such as a lost parcel;
 * 2. for the other shipments that have left;
 * 3. for the cancelled shipments that had not shipped.
 */
export function cancelledUnits(record: OrderRecord, numbers: number[]): Units[] {
  const ends = ({ number }: ShipmentState): boolean => numbers.includes(number);
  const goesOn = (one: ShipmentState): boolean => isLive(one) && !ends(one);
  if (numbers.length === 0 || !record.progress.shipments.some(goesOn)) return [];
  const owed = orderedUnits(record);
  const sent = unitsWhere(record, (one) => ends(one) && one.shipped_at);
  const unsent = unitsWhere(record, (one) => ends(one) && !one.shipped_at);
  const stillToLeave = unitsWhere(record, (one) => goesOn(one) && !hasLeft(one));
  const ofSent = unitsWithin(
    sent,
    unitsWithout(owed, [...unsent, ...unitsWhere(record, goesOn), ...keptUnits(record)]),
  );
  return tidyUnits([...ofSent, ...unitsWithin(unsent, unitsWithout(owed, [...ofSent, ...stillToLeave]))]);
}

export function checkCancelledUnits(record: OrderRecord, numbers: number[], errors: Errors): void {
  const remove = cancelledUnits(record, numbers);
  if (remove.length > 0) checkAmounts(editedContents(record.contents, { remove }), errors);
  // After a reship of only some lines, the customer keeps the other goods. A cancelled order owes nothing, so
  // cancelling it would give those goods away.
  const endsOrder =
    numbers.length > 0 && liveShipments(record.progress).every(({ number }) => numbers.includes(number));
  const paidFor = endsOrder ? unitsWithout(orderedUnits(record), unitsWhere(record, isLive)) : [];
  if (unitsWithin(keptUnits(record), paidFor).length > 0) errors.add('base', 'kept_by_customer');
}
