import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { phrasebook } from '../languages/phrasebook.ts';
import { isEqual } from '../values/compare.ts';
import { pathReader } from '../values/path.ts';

export interface ConfirmationOptions {
  caseSensitive?: boolean;
}

/** Compares `password` with `password_confirmation` or `passwordConfirmation`, when the record has one. */
export class ConfirmationValidator extends BuiltInValidator<ConfirmationOptions> {
  constructor(options: ConfirmationOptions & AttributesOption) {
    super('confirmation', options, ['caseSensitive']);
  }

  validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): void {
    for (const confirmation of [`${attribute}_confirmation`, `${attribute}Confirmation`]) {
      const repeated = pathReader(confirmation)(record) ?? null;
      if (repeated === null || isEqual(this.#folded(value), this.#folded(repeated))) continue;
      const localize = (locale: string) => ({
        attribute: phrasebook(locale, errors.model).attributes.get(attribute).name,
      });
      this.reject(errors, confirmation, 'confirmation', { ...localize('en'), localize });
    }
  }

  #folded(value: unknown): unknown {
    const folds = this.options.caseSensitive === false && typeof value === 'string';
    return folds ? value.toUpperCase().toLowerCase() : value;
  }
}
