import type { Errors } from '#validation';
import type { Line } from '../model/contents.ts';
import type { Units } from '../model/order.ts';

/** A quantity for each line. */
export type UnitCount = Map<number, number>;

export function countUnits(units: Units[]): UnitCount {
  const count: UnitCount = new Map();
  for (const { line, quantity } of units) count.set(line, (count.get(line) ?? 0) + quantity);
  return count;
}

/** Adds up the units of each line, sorts them by line, and drops quantities of zero or less. */
export function tidyUnits(units: Units[]): Units[] {
  return [...countUnits(units)]
    .filter(([, quantity]) => quantity > 0)
    .sort(([a], [b]) => a - b)
    .map(([line, quantity]) => ({ line, quantity }));
}

/** `units` minus `taken`, line by line. No quantity goes below zero. */
export function unitsWithout(units: Units[], taken: Units[]): Units[] {
  return tidyUnits([...units, ...taken.map(({ line, quantity }) => ({ line, quantity: -quantity }))]);
}

interface Bound {
  /** The field that holds the units. */
  attribute: string;
  lines: Line[];
  available: Units[];
  /** The error's type for more than is available. */
  excess: string;
  /** The smallest quantity that an entry may have. By default, 1. */
  least?: number;
}

/** Checks that each entry names an existing line, and that together they take no more of a line than is available. */
export function checkUnits(
  units: Units[],
  { attribute, lines, available, excess, least = 1 }: Bound,
  errors: Errors,
): void {
  const left = countUnits(available);
  for (const [index, { line, quantity }] of units.entries()) {
    const at = `${attribute}[${index}]`;
    const name = lines[line]?.name;
    const count = left.get(line) ?? 0;
    if (line < 0) errors.add(`${at}.line`, 'greater_than_or_equal_to', { count: 0 });
    else if (name === undefined) errors.add(`${at}.line`, 'less_than', { count: lines.length });
    if (quantity < least) errors.add(`${at}.quantity`, 'greater_than_or_equal_to', { count: least });
    else if (quantity <= count) left.set(line, count - quantity);
    else if (name !== undefined) errors.add(`${at}.quantity`, excess, { count, name });
  }
}

/** For each line, the smaller of its quantities in `units` and in `most`. */
export const unitsWithin = (units: Units[], most: Units[]): Units[] => unitsWithout(units, unitsWithout(units, most));
