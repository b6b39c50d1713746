import type { Errors } from '../errors/errors.ts';
import { DeclarationError, requireMethod } from '../rules/declaration-error.ts';
import type { CommonOptions } from '../rules/options.ts';
import { runChecks, type Contexts, type Check } from '../rules/sequence.ts';
import { isBlank } from '../values/blank.ts';
import { pathReader } from '../values/path.ts';
import { Validator } from './validator.ts';

export interface AttributesOption {
  attributes: readonly string[];
}

/**
 * A rule about each of some attributes. It can be registered under a key, and honours `allowNil` and `allowBlank`.
 *
 * @example
 * class EmailValidator extends EachValidator {
 *   validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): void {
 *     if (!String(value).includes('@')) this.reject(errors, attribute, 'not_an_email');
 *   }
 * }
 */
export abstract class EachValidator<R = unknown, Options extends object = object> extends Validator<
  R,
  Options & AttributesOption
> {
  readonly attributes: readonly string[];
  #checks: Check[] | undefined;

  constructor(options: Options & AttributesOption & CommonOptions<R>) {
    super(options);
    const attributes: unknown = this.options.attributes;
    if (!Array.isArray(attributes) || attributes.length === 0 || attributes.some((name) => typeof name !== 'string')) {
      throw new DeclarationError("Name at least one attribute to validate, such as 'name' or ['name', 'email'].");
    }
    this.attributes = [...this.options.attributes];
  }

  validate(record: R, errors: Errors, contexts: Contexts = []): void | Promise<void> {
    return runChecks((this.#checks ??= attributeChecks(this)), record, errors, contexts);
  }

  abstract validateEach(
    record: R,
    attribute: string,
    value: unknown,
    errors: Errors,
    contexts: Contexts,
  ): void | Promise<void>;
}

export function isEachValidator(validator: unknown): validator is EachValidator<never> {
  return validator instanceof EachValidator;
}

/** One check for each attribute, with its path parsed and its options read beforehand. */
export function attributeChecks(validator: EachValidator<never>): Check[] {
  requireMethod(validator, 'validateEach', 'record, attribute, value, errors');
  const { allowNil, allowBlank } = validator.options;
  const validateEach = validator.validateEach.bind(validator);
  return validator.attributes.map((attribute): Check => {
    const read = pathReader(attribute);
    return (record, errors, contexts) => {
      const value = read(record);
      if (allowBlank ? isBlank(value) : allowNil && (value === null || value === undefined)) return undefined;
      return validateEach(record as never, attribute, value, errors, contexts);
    };
  });
}
