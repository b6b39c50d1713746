import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { isBlank } from '../values/blank.ts';

export class PresenceValidator extends BuiltInValidator {
  constructor(options: AttributesOption) {
    super('presence', options, []);
  }

  validateEach(_: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (isBlank(value)) this.reject(errors, attribute, 'blank');
  }
}
