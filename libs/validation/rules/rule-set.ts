import { Errors, type ErrorsOf } from '../errors/errors.ts';
import { ValidationFailed } from '../errors/validation-failed.ts';
import { lend, ownErrors } from '../errors/own-errors.ts';
import { classLineage } from '../languages/model-name.ts';
import { toSchemaIssues } from '../schemas/schema-issues.ts';
import type { SchemaResult, StandardSchema } from '../schemas/standard-schema.ts';
import type { ModelInfo } from '../validators/validator.ts';
import { isObject } from '../values/path.ts';
import type { OwnOptions } from './declarations.ts';
import { toList } from './options.ts';
import type { ValidatorClass } from './registry.ts';
import { refusePending, runChecks, type Contexts } from './sequence.ts';
import { Shorthands } from './shorthands.ts';

/** The occasion of a validation, which `on` and `exceptOn` look at: `'create'`, or several. */
export type Context = string | readonly string[];

export interface CheckOptions {
  context?: Context;
  locale?: string;
}

const NO_CONTEXTS: Contexts = [];
export const ASYNC_ADVICE =
  'A rule is async. Await checkAsync, isValidAsync, isInvalidAsync or assertValidAsync instead.';

/** Rules for records of type `R`. `Local` holds the keys that were registered for it alone. Make one with `rules`. */
export class RuleSet<R, Local = object> extends Shorthands<R, Local> implements StandardSchema<R> {
  /** The name with its ancestors', as `Errors` takes it. */
  readonly model: string;

  /** @internal */
  constructor(name: string, modelClass?: ModelInfo['modelClass'], parent?: { model: string }) {
    super(name, modelClass, parent);
    this.model = modelClass ? classLineage(modelClass) : [name, parent?.model].filter(Boolean).join(' < ');
  }

  readonly '~standard': StandardSchema<R>['~standard'] = {
    version: 1,
    vendor: 'waybill',
    validate: (value) => {
      const errors = new Errors(value, { model: this.model });
      const result = (): SchemaResult<R> =>
        errors.isEmpty() ? { value: value as R } : { issues: toSchemaIssues(errors) };
      if (isObject(value) && !Array.isArray(value)) return this.run(value as R, errors)?.then(result) ?? result();
      errors.add('base', 'not_an_object');
      return result();
    },
  };

  /** A rule set that starts with these rules, and whose translations fall back on this one's. */
  extend<Sub extends R = R>(name = ''): RuleSet<Sub, Local> {
    return new RuleSet(name, undefined, this);
  }

  /**
   * Gives a validator a key in this rule set and those that extend it. It may replace a built-in one.
   *
   * @example rules<Film>().register('title', TitleValidator).validates('name', { title: true })
   */
  register<Key extends string, V extends ValidatorClass<R>>(
    key: Key,
    validator: V,
  ): RuleSet<R, Omit<Local, Key> & Record<Key, Omit<OwnOptions<V>, 'attributes'>>> {
    this.registry.set(key, validator);
    return this as never;
  }

  /** Adds the record's errors to a collection. It returns a promise only if a rule did. */
  run(record: R, errors: Errors, context?: Context): void | Promise<void> {
    const contexts = context === undefined ? NO_CONTEXTS : toList(context);
    const own = ownErrors(record);
    if (!own || own === errors) return runChecks(this.checks, record, errors, contexts);
    return lend(own, errors, runChecks.bind(undefined, this.checks, record, errors, contexts));
  }

  /**
   * Every error of a record. Throws if it meets an async rule.
   *
   * @example personRules.check(person, { context: 'create', locale: 'de' }).fullMessages()
   */
  check(record: R, options?: CheckOptions): ErrorsOf<R> {
    const errors = new Errors(record, { model: this.model, locale: options?.locale });
    void refusePending(this.run(record, errors, options?.context), ASYNC_ADVICE);
    return errors;
  }

  async checkAsync(record: R, options?: CheckOptions): Promise<ErrorsOf<R>> {
    const errors = new Errors(record, { model: this.model, locale: options?.locale });
    await this.run(record, errors, options?.context);
    return errors;
  }

  isValid(record: R, options?: CheckOptions): boolean {
    return this.check(record, options).isEmpty();
  }

  async isValidAsync(record: R, options?: CheckOptions): Promise<boolean> {
    return (await this.checkAsync(record, options)).isEmpty();
  }

  isInvalid(record: R, options?: CheckOptions): boolean {
    return !this.isValid(record, options);
  }

  async isInvalidAsync(record: R, options?: CheckOptions): Promise<boolean> {
    return !(await this.isValidAsync(record, options));
  }

  /** Rails' `validate!`: throws `ValidationFailed`, which carries the errors. */
  assertValid(record: R, options?: CheckOptions): void {
    const errors = this.check(record, options);
    if (!errors.isEmpty()) throw new ValidationFailed(errors);
  }

  async assertValidAsync(record: R, options?: CheckOptions): Promise<void> {
    const errors = await this.checkAsync(record, options);
    if (!errors.isEmpty()) throw new ValidationFailed(errors);
  }
}

/**
 * A new, empty rule set for plain objects. Translations are found under its name.
 *
 * @example
 * const personRules = rules<Person>('Person').validates('name', { presence: true });
 * personRules.check({ name: '' }).fullMessages(); // ["Name can't be blank"]
 */
export function rules<R = unknown>(name = ''): RuleSet<R> {
  return new RuleSet(name);
}
