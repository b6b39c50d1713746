import { isStandardSchema } from '../schemas/standard-schema.ts';
import { isCollection } from '../validators/membership.ts';
import { isPlainObject } from '../values/path.ts';
import { DeclarationError, refuseUnknownOptions } from './declaration-error.ts';
import { CALL_OPTIONS, COMMON_OPTIONS } from './options.ts';
import type { Registry } from './registry.ts';
import { toRule, type Rule } from './rule.ts';

/** The rules that one `validates` call stands for, in the order of their keys. */
export function keyedRules(
  registry: Registry,
  attributes: readonly string[],
  validations: unknown,
  shared: object,
): Rule[] {
  refuseUnknownOptions("validates' third argument", shared, COMMON_OPTIONS);
  const entries = isPlainObject(validations) ? Object.entries(validations) : [];
  const defaults = { ...shared, ...Object.fromEntries(entries.filter(([key]) => CALL_OPTIONS.includes(key))) };
  const keyed = entries.filter(([key]) => !CALL_OPTIONS.includes(key));
  if (keyed.length === 0 || attributes.length === 0) {
    throw new DeclarationError(
      "validates needs an attribute and a validator. Write validates('name', { presence: true }).",
    );
  }
  return keyed.flatMap(([key, value]) => {
    const validator = registry.get(key);
    if (!validator) throw new DeclarationError(unknownKey(key, registry));
    if (value === false || value === null || value === undefined) return [];
    return [toRule(validator, { ...defaults, ...expandShortcut(key, value), attributes })];
  });
}

function expandShortcut(key: string, value: unknown): object {
  if (value === true) return {};
  if (isPlainObject(value) && !isStandardSchema(value)) return value;
  return isCollection(value) || key === 'inclusion' || key === 'exclusion' ? { in: value } : { with: value };
}

function unknownKey(key: string, registry: Registry): string {
  if (key === 'message') {
    return (
      "'message' is not a validator. Write presence: { message } for one validator, " +
      'or validates(attribute, validators, { message }) for all in the call.'
    );
  }
  return (
    `There is no validator '${key}'. Write one of: ${registry.keys().join(', ')}. ` +
    'An option goes inside its validator, as in length: { minimum: 3 }; a validator of your own must be registered first.'
  );
}
