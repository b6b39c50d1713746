import type { Errors } from '../errors/errors.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';

type EachFunction = (record: unknown, attribute: string, value: unknown, errors: Errors) => void | Promise<void>;

/** What `validatesEach` declares. */
export class FunctionValidator extends BuiltInValidator {
  readonly validateEach: EachFunction;

  constructor(options: AttributesOption, each: unknown) {
    super('validatesEach', options, []);
    if (typeof each !== 'function') {
      throw new DeclarationError(
        'validatesEach takes a function (record, attribute, value, errors) after the attributes.',
      );
    }
    this.validateEach = each as EachFunction;
  }
}
