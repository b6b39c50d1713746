import { AbsenceValidator } from '../validators/absence.ts';
import { AcceptanceValidator } from '../validators/acceptance.ts';
import { ComparisonValidator } from '../validators/comparison.ts';
import { ConfirmationValidator } from '../validators/confirmation.ts';
import { ExclusionValidator } from '../validators/exclusion.ts';
import { FormatValidator } from '../validators/format.ts';
import { InclusionValidator } from '../validators/inclusion.ts';
import { LengthValidator } from '../validators/length.ts';
import { NestedValidator } from '../validators/nested.ts';
import { NumericalityValidator } from '../validators/numericality.ts';
import { PresenceValidator } from '../validators/presence.ts';
import { SchemaValidator } from '../validators/schema.ts';
import { UniquenessValidator } from '../validators/uniqueness.ts';
import { Validator } from '../validators/validator.ts';
import { DeclarationError } from './declaration-error.ts';
import { COMMON_OPTIONS } from './options.ts';
import type { CustomValidators } from './validations.ts';

export type ValidatorClass<R = never> = new (options: never) => Validator<R>;

export function isValidatorClass(value: unknown): value is ValidatorClass {
  return typeof value === 'function' && value.prototype instanceof Validator;
}

/** Validators by key. A model's own come before its ancestors', and those before the global ones. */
export class Registry {
  readonly #classes = new Map<string, ValidatorClass>();
  readonly #outer: Registry | undefined;

  constructor(outer?: Registry) {
    this.#outer = outer;
  }

  set(key: string, validator: ValidatorClass): void {
    if (COMMON_OPTIONS.includes(key)) throw new DeclarationError(`'${key}' is an option. Choose another key.`);
    if (!isValidatorClass(validator)) {
      throw new DeclarationError(`Register a subclass of EachValidator or Validator under '${key}'.`);
    }
    this.#classes.set(key, validator);
  }

  get(key: string): ValidatorClass | undefined {
    return this.#classes.get(key) ?? this.#outer?.get(key);
  }

  keys(): string[] {
    return [...new Set([...(this.#outer?.keys() ?? []), ...this.#classes.keys()])];
  }
}

export const globalRegistry = new Registry();

for (const [key, validator] of Object.entries({
  presence: PresenceValidator,
  absence: AbsenceValidator,
  acceptance: AcceptanceValidator,
  confirmation: ConfirmationValidator,
  inclusion: InclusionValidator,
  exclusion: ExclusionValidator,
  format: FormatValidator,
  length: LengthValidator,
  numericality: NumericalityValidator,
  comparison: ComparisonValidator,
  uniqueness: UniquenessValidator,
  nested: NestedValidator,
  schema: SchemaValidator,
})) {
  globalRegistry.set(key, validator);
}

/**
 * Makes `validates('contact', { email: true })` work in every model. Declare the key in `CustomValidators` first.
 *
 * @example registerValidator('email', EmailValidator)
 */
export function registerValidator<Key extends keyof CustomValidators>(
  key: Key,
  validator: new (options: never) => Validator<never> & { options: CustomValidators[Key] },
): void {
  globalRegistry.set(key, validator);
}
