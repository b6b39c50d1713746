import { unitsWithin, unitsWithout } from '../contents/units.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord, ReturnCredit, StoredReturn } from '../model/record.ts';
import { creditableUnits } from '../money/edit-shipments.ts';
import { isLive, isStillHere, unitsWhere } from '../shipments/lookup.ts';
import { keptUnits, orderedUnits, sentUnits } from '../shipments/owed.ts';

/** Its units that no credit is tied to. */
export const uncredited = ({ lines, credited = [] }: StoredReturn): Units[] => unitsWithout(lines, credited);

/** Nothing more is due for it: it was settled, or all of its units were credited. */
export const isSettled = (one: StoredReturn): boolean => one.settled ?? uncredited(one).length === 0;

/** A credit of goods that are coming back, or have come, is for their returns: the earliest first. */
export function tieToReturns({ progress }: OrderRecord, credit: Units[]): ReturnCredit[] {
  let rest = credit;
  return (progress.returns ?? []).flatMap((one) => {
    const lines = one.state === 'cancelled' || isSettled(one) ? [] : unitsWithin(uncredited(one), rest);
    rest = unitsWithout(rest, lines);
    return lines.length > 0 ? { return: one.number, lines } : [];
  });
}

/**
 * The units of a return that the customer should get their money for. That leaves out units that may come from a
 * parcel which was sent again or cancelled, since those were made good already.
 */
export function dueUnits(record: OrderRecord, of: StoredReturn): Units[] {
  const returns = record.progress.returns?.filter(({ state }) => state !== 'cancelled') ?? [];
  const givenUp = unitsWhere(record, (one) => !isLive(one) && one.shipped_at);
  const madeGood = unitsWithout(givenUp, keptUnits(record));
  // 0.2.0 tied no credit to its return, and nor does an import. So any credit that is tied to none may be for this one.
  const tied = returns.flatMap(({ credited = [] }) => credited);
  const held = [...sentUnits(record), ...unitsWhere(record, isStillHere)];
  const untied = of.credited ? [] : unitsWithout(held, [...orderedUnits(record), ...tied]);
  const earlier = returns.filter(({ number }) => number < of.number).flatMap(uncredited);
  const notDue = unitsWithout([...madeGood, ...untied], earlier);
  return unitsWithin(unitsWithout(uncredited(of), notDue), creditableUnits(record, []));
}
