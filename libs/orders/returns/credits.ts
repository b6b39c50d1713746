import { unitsWithin, unitsWithout } from '../contents/units.ts';
import type { Notice, Units } from '../model/order.ts';
import type { OrderRecord, ReturnCredit, StoredReturn } from '../model/record.ts';
import { creditableUnits } from '../money/edit-shipments.ts';
import { isLive, isStillHere, unitsWhere } from '../shipments/lookup.ts';
import { keptUnits, orderedUnits, sentUnits } from '../shipments/owed.ts';

/** The return's units that no credit is tied to. */
export const uncredited = ({ lines, credited = [] }: StoredReturn): Units[] => unitsWithout(lines, credited);

/** Whether nothing more is due for the return: it was settled, or all of its units were credited. */
export const isSettled = (one: StoredReturn): boolean => one.settled ?? uncredited(one).length === 0;

/** Shares credited units out among the unsettled returns that hold such units, the earliest return first. */
export function tieToReturns({ progress }: OrderRecord, credit: Units[]): ReturnCredit[] {
  let rest = credit;
  return (progress.returns ?? []).flatMap((one) => {
    const lines = one.state === 'cancelled' || isSettled(one) ? [] : unitsWithin(uncredited(one), rest);
    rest = unitsWithout(rest, lines);
    return lines.length > 0 ? { return: one.number, lines } : [];
  });
}

/** The return's units that were credited but did not come back, because it was cancelled or fewer were counted. */
const creditedNotReturned = ({ state, lines, credited = [] }: StoredReturn): Units[] =>
  unitsWithout(credited, state === 'cancelled' ? [] : lines);

/**
 * The units of a return that the customer should get money for. Two kinds are left out, since the customer may have
 * been compensated already: units of a parcel that was sent again or cancelled, and units that an earlier return
 * credited but did not bring back.
 */
export function dueUnits(record: OrderRecord, of: StoredReturn): Units[] {
  const returns = record.progress.returns ?? [];
  const tied = returns.flatMap(({ credited = [] }) => credited);
  const paidOrTied = [...orderedUnits(record), ...tied];
  const held = [...sentUnits(record), ...unitsWhere(record, isStillHere)];
  const givenUp = unitsWithout(
    unitsWhere(record, (one) => !isLive(one) && one.shipped_at),
    keptUnits(record),
  );
  const unpaid = unitsWithout([...held, ...givenUp], paidOrTied);
  // 0.2.0 tied no credit to its return, and nor does an import. So any credit that is tied to none may be for this one.
  let notDue = of.credited ? unitsWithin(unpaid, givenUp) : unpaid;
  for (const earlier of returns.slice(0, of.number - 1)) {
    const came = earlier.state === 'cancelled' ? [] : uncredited(earlier);
    notDue = [...unitsWithout(notDue, came), ...creditedNotReturned(earlier)];
  }
  return unitsWithin(unitsWithout(uncredited(of), notDue), creditableUnits(record, []));
}

/**
 * A return may be credited before it arrives. Counting or cancelling it does not change that credit, so these notices
 * tell the sender when the two no longer agree.
 */
export function creditMismatchNotices(before: StoredReturn, changes: Partial<StoredReturn>): Notice[] {
  const { number, settled, lines } = before;
  const after = { ...before, ...changes };
  const notices: Notice[] = [];
  if (creditedNotReturned(after).length > 0) {
    const message = `Return ${number} was credited for units that have not come back. The credit stands: to charge for them again, edit the order.`;
    notices.push({ code: 'credited_not_returned', message });
  }
  if (settled && unitsWithout(after.lines, lines).length > 0) {
    const message = `Return ${number} was settled for fewer units than have come back. To credit the others, edit the order.`;
    notices.push({ code: 'returned_not_settled', message });
  }
  return notices;
}
