import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { isBlank } from '../values/blank.ts';

export class AbsenceValidator extends BuiltInValidator {
  constructor(options: AttributesOption) {
    super('absence', options, []);
  }

  validateEach(_: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (!isBlank(value)) this.reject(errors, attribute, 'present');
  }
}
