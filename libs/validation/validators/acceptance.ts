import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { toList } from '../rules/options.ts';
import { isEqual } from '../values/compare.ts';

export interface AcceptanceOptions {
  /** The value, or values, that count as accepting. By default `true` and `'1'`. */
  accept?: unknown;
  /** True by default: a form that never showed the box is not refused. */
  allowNil?: boolean;
}

export class AcceptanceValidator extends BuiltInValidator<AcceptanceOptions> {
  readonly #accepted: readonly unknown[];

  constructor(options: AcceptanceOptions & AttributesOption) {
    super('acceptance', { ...options, allowNil: options.allowNil ?? true }, ['accept']);
    this.#accepted = toList(options.accept ?? ['1', true]);
  }

  validateEach(_: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (!this.#accepted.some((accepted) => isEqual(accepted, value))) this.reject(errors, attribute, 'accepted');
  }
}
