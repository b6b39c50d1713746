import type { Dynamic } from '../rules/options.ts';
import { compare, isEqual } from '../values/compare.ts';

/** In the order in which Rails reports them. */
const COMPARISONS = {
  greaterThan: { type: 'greater_than', less: false, same: false, more: true },
  greaterThanOrEqualTo: { type: 'greater_than_or_equal_to', less: false, same: true, more: true },
  equalTo: { type: 'equal_to', less: false, same: true, more: false },
  lessThan: { type: 'less_than', less: true, same: false, more: false },
  lessThanOrEqualTo: { type: 'less_than_or_equal_to', less: true, same: true, more: false },
  otherThan: { type: 'other_than', less: true, same: false, more: true },
};

type BoundName = keyof typeof COMPARISONS;
export const BOUND_NAMES = Object.keys(COMPARISONS) as BoundName[];

export type BoundOptions<R, Limit> = { [Name in BoundName]?: Dynamic<R, Limit> };

/** One declared comparison. `less`, `same` and `more` say whether a value below, at or above the limit passes. */
export type Bound = { name: BoundName; limit: unknown } & (typeof COMPARISONS)[BoundName];

export function boundsOf(options: { [Name in BoundName]?: unknown }): Bound[] {
  const declared = BOUND_NAMES.filter((name) => options[name] !== undefined);
  return declared.map((name) => ({ name, limit: options[name], ...COMPARISONS[name] }));
}

/** The type of the error, if the value breaks the bound. */
export function breach({ type, less, same, more }: Bound, value: unknown, limit: unknown): string | undefined {
  const order = compare(value, limit);
  if (!Number.isNaN(order)) return (order < 0 ? less : order > 0 ? more : same) ? undefined : type;
  if (less !== more) return 'incomparable';
  return isEqual(value, limit) === same ? undefined : type;
}
