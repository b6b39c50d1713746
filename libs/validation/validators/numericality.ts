import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { resolve, type Dynamic } from '../rules/options.ts';
import { isNumeric } from '../values/compare.ts';
import { isWrittenAsInteger, parseNumber } from '../values/number.ts';
import { Range } from '../values/range.ts';
import { BOUND_NAMES, boundsOf, breach, type Bound, type BoundOptions } from './bounds.ts';

export type NumericalityOptions<R = unknown> = {
  [Name in keyof BoundOptions<R, never>]:
    number | bigint | ((record: R) => number | bigint | string | null | undefined);
} & {
  onlyInteger?: Dynamic<R, boolean>;
  /** Refuses text, even `'12'`. */
  onlyNumeric?: boolean;
  odd?: boolean;
  even?: boolean;
  in?: Range<number | bigint>;
};

export class NumericalityValidator extends BuiltInValidator<NumericalityOptions> {
  readonly #bounds = boundsOf(this.options).map(checkBound);

  constructor(options: NumericalityOptions & AttributesOption) {
    super('numericality', options, [...BOUND_NAMES, 'onlyInteger', 'onlyNumeric', 'odd', 'even', 'in']);
    const range: unknown = options.in;
    if (range !== undefined && !(range instanceof Range && isNumeric(range.min ?? range.max ?? 0))) {
      throw new DeclarationError("numericality's 'in' takes a range of numbers. Write numericality: range(1, 10).");
    }
  }

  validateEach(record: unknown, attribute: string, raw: unknown, errors: Errors): void {
    const { onlyNumeric, onlyInteger, odd, even, in: range } = this.options;
    const value = onlyNumeric && !isNumeric(raw) ? undefined : parseNumber(raw);
    if (value === undefined) return this.reject(errors, attribute, 'not_a_number', { value: raw });
    if (resolve(onlyInteger, record) && !isWrittenAsInteger(raw)) {
      return this.reject(errors, attribute, 'not_an_integer', { value: raw });
    }
    for (const bound of this.#bounds) {
      const count = typeof bound.limit === 'function' ? parseLimit(resolve(bound.limit, record)) : bound.limit;
      const type = breach(bound, value, count);
      if (type) this.reject(errors, attribute, type, { value, count });
    }
    if (odd && isEven(value)) this.reject(errors, attribute, 'odd', { value });
    if (even && !isEven(value)) this.reject(errors, attribute, 'even', { value });
    if (range?.includes(value) === false) this.reject(errors, attribute, 'in', { value, count: range });
  }
}

function checkBound(bound: Bound): Bound {
  if (typeof bound.limit === 'function') return bound;
  if (isNumeric(bound.limit) && !Number.isNaN(bound.limit)) return { ...bound, limit: parseLimit(bound.limit) };
  throw new DeclarationError(
    `numericality's '${bound.name}' takes a number, or a function that returns one. For dates and texts, use comparison.`,
  );
}

function parseLimit(limit: unknown): unknown {
  return parseNumber(limit) ?? limit;
}

/** As in Rails, a fraction is cut off first. */
function isEven(value: number | bigint): boolean {
  return typeof value === 'bigint' ? value % 2n === 0n : Math.trunc(value) % 2 === 0;
}
