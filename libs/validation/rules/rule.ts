import type { AttributeError } from '../errors/attribute-error.ts';
import type { Errors } from '../errors/errors.ts';
import { addSchemaIssues } from '../schemas/schema-issues.ts';
import { isStandardSchema, type StandardSchema } from '../schemas/standard-schema.ts';
import { attributeChecks, EachValidator, isEachValidator } from '../validators/each-validator.ts';
import { Validator } from '../validators/validator.ts';
import { pathReader } from '../values/path.ts';
import { withOptions } from './conditions.ts';
import { DeclarationError, requireMethod } from './declaration-error.ts';
import { isValidatorClass, type ValidatorClass } from './registry.ts';
import { andThen, runChecks, type Check } from './sequence.ts';

/** A rule adds errors. Returning `false` would refuse nothing, so it does not compile. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- with `undefined`, a void function would not fit
export type Outcome = void | AttributeError | Promise<void | AttributeError>;

export type ValidatorFunction<R, E = Errors> = (record: R, errors: E) => Outcome;

/** What `validatesWith` takes: a class, an instance with options of its own, a function or a Standard Schema. */
export type AnyValidator<R> = ValidatorClass<R> | Validator<R> | ValidatorFunction<R> | StandardSchema;

/** One declaration: how it runs and, unless it is a bare function or schema, its validator. */
export interface Rule {
  check: Check;
  validator?: Validator<never>;
}

export function toRule(declared: unknown, options: object): Rule {
  if (isValidatorClass(declared)) return validatorRule(new declared(options as never), options);
  const { check, validator }: Rule =
    declared instanceof Validator ? validatorRule(declared as Validator<never>) : { check: plainCheck(declared) };
  return { check: withOptions(check, options), validator };
}

/** `declared` are the rule's options. They apply even if the validator's constructor did not pass them to `super`. */
export function validatorRule(validator: Validator<never>, declared: object = {}): Rule {
  return { check: withOptions(validatorCheck(validator), { ...declared, ...validator.options }), validator };
}

function validatorCheck(validator: Validator<never>): Check {
  requireMethod(validator, 'validate', 'record, errors');
  if (!isEachValidator(validator) || validator.validate !== EachValidator.prototype.validate) {
    return (record, errors, contexts) => validator.validate(record as never, errors, contexts);
  }
  // Most rules are about one attribute, and go straight to it.
  const checks = attributeChecks(validator);
  return checks.length === 1 && checks[0] ? checks[0] : runChecks.bind(undefined, checks);
}

function plainCheck(declared: unknown): Check {
  if (isStandardSchema(declared)) {
    return (record, errors) =>
      andThen(declared['~standard'].validate(record), ({ issues = [] }) => addSchemaIssues(errors, issues, record));
  }
  if (typeof declared === 'function')
    return (record, errors) => (declared as ValidatorFunction<unknown>)(record, errors);
  throw new DeclarationError(
    'A rule is a subclass of Validator, an instance of one, a function (record, errors) or a Standard Schema.',
  );
}

export function methodCaller(name: string): ValidatorFunction<unknown> {
  const read = pathReader(name);
  return (record, errors) => {
    const method = read(record);
    if (typeof method === 'function') return method.call(record, errors) as Outcome;
    throw new DeclarationError(`The record has no method '${name}'. Add it, or pass validate a function.`);
  };
}
