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

/** Each line once and in sequence, without those of which there is nothing. */
export function tidyUnits(units: Units[]): Units[] {
  return [...countUnits(units)]
    .filter(([, quantity]) => quantity > 0)
    .sort(([a], [b]) => a - b)
    .map(([line, quantity]) => ({ line, quantity }));
}

/** What is left of `units` without `taken`, and never less than nothing. */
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
  /** The least of each entry. By default, 1. */
  least?: number;
}

/** Each entry names a line that is there, and all together take no more of it than is available. */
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

/** As many of `units` as `most` has. */
export const unitsWithin = (units: Units[], most: Units[]): Units[] => unitsWithout(units, unitsWithout(units, most));
