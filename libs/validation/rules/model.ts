import { Errors } from '../errors/errors.ts';
import { ValidationFailed } from '../errors/validation-failed.ts';
import { keep } from '../errors/own-errors.ts';
import { classLineage } from '../languages/model-name.ts';
import { ASYNC_ADVICE, RuleSet, type Context } from './rule-set.ts';
import { refusePending } from './sequence.ts';

type Class<R> = abstract new (...args: never[]) => R;

const ruleSets = new WeakMap<object, unknown>();

/**
 * The rule set of any class. It starts with the superclass's rules.
 *
 * @example
 * class Person extends Model {
 *   name = '';
 *   static {
 *     rulesOf(this).validates('name', { presence: true });
 *   }
 * }
 */
export function rulesOf<R, Local = object>(modelClass: Class<R>): RuleSet<R, Local> {
  if (!ruleSets.has(modelClass)) {
    const superclass = Object.getPrototypeOf(modelClass) as Class<unknown>;
    const [name = ''] = classLineage(modelClass).split(' < ');
    ruleSets.set(modelClass, new RuleSet(name, modelClass, superclass.prototype ? rulesOf(superclass) : undefined));
  }
  return ruleSets.get(modelClass) as RuleSet<R, Local>;
}

/** A base class whose instances validate themselves, and keep the errors of their last validation. */
export abstract class Model {
  readonly #errors = new Errors(this, { model: rulesOf(this.constructor as Class<unknown>).model });

  get errors(): Errors {
    return this.#errors;
  }

  isValid(context?: Context): boolean {
    const errors = new Errors(this, this.#errors);
    try {
      void refusePending(this.#run(errors, context), ASYNC_ADVICE);
      return errors.isEmpty();
    } finally {
      keep(this.#errors, errors);
    }
  }

  async isValidAsync(context?: Context): Promise<boolean> {
    const errors = new Errors(this, this.#errors);
    try {
      await this.#run(errors, context);
      return errors.isEmpty();
    } finally {
      keep(this.#errors, errors);
    }
  }

  isInvalid(context?: Context): boolean {
    return !this.isValid(context);
  }

  async isInvalidAsync(context?: Context): Promise<boolean> {
    return !(await this.isValidAsync(context));
  }

  /** Rails' `validate!`: throws `ValidationFailed`, which carries the errors. */
  assertValid(context?: Context): void {
    if (!this.isValid(context)) throw new ValidationFailed(this.#errors);
  }

  async assertValidAsync(context?: Context): Promise<void> {
    if (!(await this.isValidAsync(context))) throw new ValidationFailed(this.#errors);
  }

  /** Each validation fills a collection of its own, so that two at once cannot clear each other's errors. */
  #run(errors: Errors, context: Context | undefined): void | Promise<void> {
    return rulesOf(this.constructor as Class<unknown>).run(this, errors, context);
  }
}
