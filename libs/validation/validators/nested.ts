import { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { andThen, isPending, type Contexts } from '../rules/sequence.ts';
import { isObject } from '../values/path.ts';

/** What `nested` needs of a rule set. */
interface NestedRules<R> {
  readonly model: string;
  readonly run: (record: R, errors: Errors, context?: Contexts) => void | Promise<void>;
}

export interface NestedOptions<V = unknown> {
  /** A rule set, or a function that picks one for each object. */
  with: NestedRules<V> | ((item: V) => NestedRules<never>);
}

/** Validates an object, or each object of an array, and reports at paths such as `lines[2].quantity`. */
export class NestedValidator extends BuiltInValidator<NestedOptions> {
  readonly #rules = this.options.with;

  constructor(options: NestedOptions & AttributesOption) {
    super('nested', options, ['with']);
    const rules: unknown = options.with;
    if (typeof rules !== 'function' && !(isObject(rules) && typeof rules.run === 'function')) {
      throw new DeclarationError('nested takes a rule set. Write nested: lineRules, or nested: rulesOf(Line).');
    }
  }

  validateEach(
    _: unknown,
    attribute: string,
    value: unknown,
    errors: Errors,
    contexts: Contexts,
  ): void | Promise<void> {
    if (Array.isArray(value)) return this.#validateItems(attribute, value, 0, errors, contexts);
    if (value !== null && value !== undefined) return this.#validateItem(attribute, undefined, value, errors, contexts);
  }

  #validateItems(
    attribute: string,
    items: unknown[],
    from: number,
    errors: Errors,
    contexts: Contexts,
  ): void | Promise<void> {
    for (let index = from; index < items.length; index++) {
      const result = this.#validateItem(attribute, index, items[index], errors, contexts);
      if (isPending(result))
        return result.then(() => this.#validateItems(attribute, items, index + 1, errors, contexts));
    }
  }

  #validateItem(
    attribute: string,
    index: number | undefined,
    item: unknown,
    errors: Errors,
    contexts: Contexts,
  ): void | Promise<void> {
    if (!isObject(item) || Array.isArray(item)) return this.reject(errors, itemPath(attribute, index), 'not_an_object');
    const rules = typeof this.#rules === 'function' ? this.#rules(item) : this.#rules;
    if (isBeingValidated(item, rules.model, errors)) return;
    const inner = new Errors(item, { model: rules.model, locale: errors.locale, parent: errors });
    const result = rules.run(item as never, inner, contexts);
    if (result || !inner.isEmpty())
      return andThen(result, () => this.#report(inner, itemPath(attribute, index), errors));
  }

  #report(inner: Errors, path: string, errors: Errors): void {
    if (this.options.message !== undefined && !inner.isEmpty()) return this.reject(errors, path, 'invalid');
    for (const error of inner) {
      errors.import(error, { attribute: error.attribute === 'base' ? path : `${path}.${error.attribute}` });
    }
  }
}

function itemPath(attribute: string, index: number | undefined): string {
  return index === undefined ? attribute : `${attribute}[${index}]`;
}

/** Stops a cycle, as when a line points back at its order. */
function isBeingValidated(item: unknown, model: string, errors: Errors): boolean {
  for (let outer: Errors | undefined = errors; outer; outer = outer.parent) {
    if (outer.record === item && outer.model === model) return true;
  }
  return false;
}
