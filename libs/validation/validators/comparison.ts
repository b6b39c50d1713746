import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { resolve } from '../rules/options.ts';
import { isBlank } from '../values/blank.ts';
import { BOUND_NAMES, boundsOf, breach, type BoundOptions } from './bounds.ts';

export type ComparisonOptions<R = unknown, V = unknown> = BoundOptions<R, V>;

/** Compares numbers with numbers, dates with dates and texts with texts. It converts nothing. */
export class ComparisonValidator extends BuiltInValidator<ComparisonOptions> {
  readonly #bounds = boundsOf(this.options);

  constructor(options: ComparisonOptions & AttributesOption) {
    super('comparison', options, BOUND_NAMES);
    if (this.#bounds.length === 0) throw new DeclarationError(`comparison needs one of: ${BOUND_NAMES.join(', ')}.`);
  }

  validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): void {
    for (const bound of this.#bounds) {
      const count = resolve(bound.limit, record);
      if (isBlank(value)) return this.reject(errors, attribute, 'blank', { count, value });
      const type = breach(bound, value, count);
      if (type) this.reject(errors, attribute, type, { count, value });
    }
  }
}
