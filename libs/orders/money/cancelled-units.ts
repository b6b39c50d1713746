import type { Errors } from '#validation';
import { editedContents } from '../contents/edited-contents.ts';
import { ships } from '../contents/lines.ts';
import { checkAmounts } from '../contents/total.ts';
import { tidyUnits, unitsWithout } from '../contents/units.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isLive, unitsWhere } from '../shipments/lookup.ts';
import { hasLeft } from './edit-shipments.ts';

/**
 * What the order loses when these shipments are cancelled and others go on. Units that were credited do not go twice:
 * a credit names no shipment, so it counts first for those of these that have shipped, such as a lost parcel, then for
 * the others that have left, and beyond that for the rest of these.
 */
export function cancelledUnits(record: OrderRecord, numbers: number[]): Units[] {
  const ends = ({ number }: ShipmentState): boolean => numbers.includes(number);
  const goesOn = (one: ShipmentState): boolean => isLive(one) && !ends(one);
  if (numbers.length === 0 || !record.progress.shipments.some(goesOn)) return [];
  const owed = record.contents.lines.flatMap((one, line) => (ships(one) ? { line, quantity: one.quantity } : []));
  const sent = unitsWhere(record, (one) => ends(one) && one.shipped_at);
  const unsent = unitsWhere(record, (one) => ends(one) && !one.shipped_at);
  const stillToLeave = unitsWhere(record, (one) => goesOn(one) && !hasLeft(one));
  const ofSent = unitsWithin(sent, unitsWithout(owed, [...unsent, ...unitsWhere(record, goesOn)]));
  return tidyUnits([...ofSent, ...unitsWithin(unsent, unitsWithout(owed, [...ofSent, ...stillToLeave]))]);
}

const unitsWithin = (units: Units[], most: Units[]): Units[] => unitsWithout(units, unitsWithout(units, most));

export function checkCancelledUnits(record: OrderRecord, numbers: number[], errors: Errors): void {
  const remove = cancelledUnits(record, numbers);
  if (remove.length > 0) checkAmounts(editedContents(record.contents, { remove }), errors);
}
