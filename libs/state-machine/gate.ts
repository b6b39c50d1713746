import {
  addSchemaIssues,
  andThen,
  type AnyValidator,
  Errors,
  rules,
  type RuleSet,
  type SchemaIssue,
  type StandardSchema,
  type ValidatorFunction,
} from '#validation';

export type Data = Record<string, unknown>;
export type DataSchema = StandardSchema<unknown, unknown>;

// A method, so that a gate may declare the type of its own `data`.
interface Checking<Record> {
  check(record: Record, errors: Errors): ReturnType<ValidatorFunction<Record>>;
}

/** A gate whose record has its `data` typed already. */
export type GateOn<Record> = Checking<Record>['check'] | Exclude<AnyValidator<never>, ValidatorFunction<never>>;

/** A validator class, an instance with options of its own, a Standard Schema, or a function `(record, errors)`. */
export type Gate<Subject> = GateOn<Subject & { data: Data }>;

export interface Gates {
  names: readonly string[];
  /** @internal */
  rules: RuleSet<object>;
  /** The gates as the definition has them. @internal */
  validators: readonly Gate<never>[];
}

export function compileGates(gates: readonly Gate<never>[]): Gates {
  const validators = gates.map((gate) => (isFunction(gate) ? withReason(gate) : gate)) as AnyValidator<object>[];
  return {
    names: gates.map(nameOf),
    validators: gates,
    rules: validators.length > 0 ? rules<object>().validatesWith(validators) : rules(),
  };
}

function isFunction(gate: unknown): gate is ValidatorFunction<object> {
  return typeof gate === 'function' && !('~standard' in gate) && !(gate.prototype && 'validate' in gate.prototype);
}

export const nameOf = (gate: object): string =>
  (typeof gate === 'function' ? gate.name : gate.constructor.name) || 'gate';

/** Returning `false` does not compile, but a configuration file is not compiled, and it must not pass for consent. */
function withReason(gate: ValidatorFunction<object>): ValidatorFunction<object> {
  return (record, errors) =>
    andThen(gate(record, errors), (answer: unknown) => {
      if (answer === false) errors.add('base', 'refused_by', { gate: nameOf(gate) });
    });
}

/**
 * Checks a command's data, then runs every validator. When some fields have the wrong shape and the rest can stand
 * without them, the validators still run, so that one refusal has every reason. It makes no promise until a schema or
 * a validator does.
 *
 * @internal
 */
export function passGate(
  { data: schema, gates }: { data?: DataSchema; gates: Gates },
  sent: Data,
  record: (data: Data, schema?: DataSchema) => object,
  model: string,
  isParsed = false,
): Judged | Promise<Judged> {
  const judge = (data: Data): Errors | Promise<Errors> => validate(gates, record(data, schema), model);
  return andThen(isParsed ? { value: sent } : check(schema, sent), (first: Checked) => {
    if (!first.issues) return andThen(judge(first.value), (errors) => ({ data: first.value, errors }));

    const errors = new Errors(sent, { model });
    addSchemaIssues(errors, first.issues, sent);
    const broken = new Set(errors.attributeNames().map(fieldOf));
    const sound = Object.fromEntries(Object.entries(sent).filter(([name]) => !broken.has(name)));
    const more = andThen(check(schema, sound), (second) => (second.issues ? [] : judge(second.value)));
    return andThen(more, (rest) => {
      for (const error of rest) if (!broken.has(fieldOf(error.attribute))) errors.import(error);
      return { data: sent, errors };
    });
  });
}

const fieldOf = (attribute: string): string => attribute.replace(/[.[].*/s, '');

export function validate(gates: Gates, record: object, model: string): Errors | Promise<Errors> {
  const errors = new Errors(record, { model });
  return andThen(gates.rules.run(record, errors), () => errors);
}

type Judged = { data: Data; errors: Errors };
type Checked = { value: Data; issues?: undefined } | { issues: readonly SchemaIssue[] };

function check(schema: DataSchema | undefined, data: Data): Checked | Promise<Checked> {
  if (schema) return schema['~standard'].validate(data) as Checked | Promise<Checked>;
  const keys = Object.keys(data).filter((key) => data[key] !== undefined);
  const issue = { code: 'unrecognized_keys', keys, message: 'It takes no data.' };
  return keys.length === 0 ? { value: {} } : { issues: [issue] };
}
