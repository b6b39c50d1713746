import { DeclarationError } from '../rules/declaration-error.ts';
import { resolve, type Dynamic } from '../rules/options.ts';
import { isEqual, type Comparable } from '../values/compare.ts';
import { Range } from '../values/range.ts';

export type Members<V> = readonly V[] | ReadonlySet<V> | Range<unknown extends V ? Comparable : V & Comparable>;

export type MembershipOptions<R = unknown, V = unknown> =
  { in: Dynamic<R, Members<V>>; within?: never } | { within: Dynamic<R, Members<V>>; in?: never };

/** Whether a value, or every item of an array, is among the members: the test of inclusion and of exclusion. */
export function membership(kind: string, options: MembershipOptions): (record: unknown, value: unknown) => boolean {
  const declared: unknown = options.in ?? options.within;
  if (typeof declared !== 'function' && !isCollection(declared)) {
    throw new DeclarationError(
      `${kind} needs 'in': an array, a Set, a range or a function that returns one. Write ${kind}: { in: ['a', 'b'] }.`,
    );
  }
  return (record, value) => {
    const members = resolve(declared, record);
    return Array.isArray(value) ? value.every((item) => has(members, item)) : has(members, value);
  };
}

export function isCollection(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Set || value instanceof Range;
}

function has(members: unknown, value: unknown): boolean {
  if (Array.isArray(members)) {
    return typeof value === 'string' ? members.includes(value) : members.some((member) => isEqual(member, value));
  }
  if (members instanceof Set) return members.has(value) || (typeof value !== 'string' && has([...members], value));
  return members instanceof Range && members.includes(value);
}
