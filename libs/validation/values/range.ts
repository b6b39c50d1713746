import { DeclarationError } from '../rules/declaration-error.ts';
import { compare, type Comparable } from './compare.ts';
import { toText } from './text.ts';

/** Ruby's `min..max`. Make one with `range`. */
export class Range<T extends Comparable = Comparable> {
  /** @internal */
  constructor(
    readonly min: T | null,
    readonly max: T | null,
    readonly excludeEnd: boolean,
  ) {
    if (Number.isNaN(compare(min ?? max ?? 0, max ?? min ?? 0))) {
      throw new DeclarationError('A range needs two numbers, two dates or two strings. Write null for an open end.');
    }
  }

  includes(value: unknown): boolean {
    if (this.min !== null && !(compare(value, this.min) >= 0)) return false;
    if (this.max === null) return true;
    const order = compare(value, this.max);
    return this.excludeEnd ? order < 0 : order <= 0;
  }

  toString(): string {
    return `${toText(this.min)}${this.excludeEnd ? '...' : '..'}${toText(this.max)}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

type Widened<T> = T extends number ? number : T extends bigint ? bigint : T extends string ? string : Date;

/**
 * @example range(1, 10) // 1..10
 * @example range(0, 1, { excludeEnd: true }) // 0...1
 * @example range(18, null) // 18 or more
 */
export function range<T extends Comparable>(
  min: T | null,
  max: T | null,
  { excludeEnd = false }: { excludeEnd?: boolean } = {},
): Range<Widened<T>> {
  return new Range(min ?? null, max ?? null, excludeEnd) as Range as Range<Widened<T>>;
}
