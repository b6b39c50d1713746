import { isDeepStrictEqual } from 'node:util';
import { addTranslations, DeclarationError, Errors, rules, type RuleSet, type Translations } from '#validation';
import { decode, encode, type Collections } from './encoding.ts';

type Fields = Record<string, unknown>;

interface Declared {
  model: string;
  rules?: { attributes: string[]; options: Fields }[];
}

interface Step {
  op: string;
  args?: unknown[];
  target?: 'other';
  result?: unknown;
  raises?: string;
  message?: string;
}

export interface Case extends Declared {
  id: string;
  feature: string;
  kind: 'validation' | 'errors';
  record: Fields;
  parent?: Declared;
  other?: { model: string; record: Fields };
  context?: string | string[];
  locale?: string;
  translations?: Record<string, Translations>;
  steps?: Step[];
  expected: Fields;
}

/** Runs one recorded case through the public API, and says how the outcome differs from Rails'. */
export function runCase(given: Case): string[] {
  const removals = Object.entries(given.translations ?? {}).map(([locale, tree]) => addTranslations(locale, tree));
  try {
    return given.kind === 'errors'
      ? runScript(given)
      : differences(
          given.expected,
          attempt(() => validate(given)),
        );
  } finally {
    for (const remove of removals) remove();
  }
}

function validate(given: Case): Fields {
  const errors = ruleSet(given).check(decode(given.record), { context: given.context, locale: given.locale });
  return { valid: errors.isEmpty(), ...views(errors) };
}

function runScript(given: Case): string[] {
  const { locale, other, steps = [] } = given;
  const declared = ruleSet(given);
  const collections: Collections = {
    main: new Errors(decode(given.record), { model: declared.model, locale }),
    other: other && new Errors(decode(other.record), { model: other.model, locale }),
  };
  const found = steps.flatMap(({ op, args = [], target, ...expected }, index) => {
    const errors = collections[target ?? 'main'] as Errors;
    const outcome = attempt(() => ({ result: perform(op, decode(args, collections) as unknown[], errors, declared) }));
    return differences(expected, outcome).map((difference) => `step ${index + 1} (${op}): ${difference}`);
  });
  return [...found, ...differences(given.expected, views(collections.main))];
}

function perform(op: string, args: unknown[], errors: Errors, declared: RuleSet<unknown>): unknown {
  if (op === 'size') return errors.size;
  if (op === 'validate') {
    errors.clear();
    void declared.run(errors.record, errors, (args[0] ?? undefined) as string | undefined);
    return errors.isEmpty();
  }
  return Reflect.apply(
    Reflect.get(errors, op),
    errors,
    args.map((arg) => arg ?? undefined),
  );
}

function ruleSet({ parent, ...own }: Case): RuleSet<unknown> {
  return declare(parent ? declare(rules(parent.model), parent).extend(own.model) : rules(own.model), own);
}

function declare(target: RuleSet<unknown>, declared: Declared): RuleSet<unknown> {
  for (const { attributes, options } of declared.rules ?? []) {
    target.validates(attributes, decode(nameConditions(options)) as never);
  }
  return target;
}

/** A symbol under `if` or `unless` is an attribute's name here. Anywhere else it is a function of the record. */
function nameConditions(options: Fields): Fields {
  const entries = Object.entries(options).map(([key, value]) => {
    if (key === 'if' || key === 'unless') return [key, [value].flat().map((symbol) => (symbol as Fields).$attribute)];
    const isOptions = typeof value === 'object' && value !== null && !Array.isArray(value);
    return [key, isOptions ? nameConditions(value as Fields) : value];
  });
  return Object.fromEntries(entries);
}

function views(errors: Errors): Fields {
  return { messages: errors.messages(), details: errors.details(), fullMessages: errors.fullMessages() };
}

function attempt(action: () => Fields): Fields {
  try {
    return action();
  } catch (error) {
    const { name, message } = error as Error;
    return { raises: error instanceof DeclarationError ? 'ArgumentError' : name, message };
  }
}

function differences(expected: Fields, actual: Fields): string[] {
  if (actual.raises && !expected.raises) return [`threw ${actual.raises}: ${actual.message}`];
  // An ArgumentError's message is in Ruby's terms.
  const compared = expected.raises === 'ArgumentError' ? ['raises'] : Object.keys(expected);
  return compared.flatMap((field) => {
    const [wanted, got] = [encode(decode(expected[field])), encode(actual[field])];
    return isDeepStrictEqual(wanted, got)
      ? []
      : [`${field}: expected ${JSON.stringify(wanted)}, got ${JSON.stringify(got)}`];
  });
}
