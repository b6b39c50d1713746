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

// Declared as a method, whose parameter the compiler checks loosely. A gate may then declare the type of its own
// `data`.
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
  compiled: readonly CompiledGate[];
  /** The gates as the definition has them. @internal */
  validators: readonly Gate<never>[];
}

interface CompiledGate {
  /** The `source` of its errors. */
  label: string;
  rules: RuleSet<object>;
}

/** Is handed each gate to run, such as to time it. @internal */
export type GateWatcher = (gate: string, errors: Errors, run: () => void | Promise<void>) => void | Promise<void>;

/** A gate without a name of its own is known by its place: `refund#2` is the second gate of `refund`. */
export function compileGates(gates: readonly Gate<never>[], place: string): Gates {
  return {
    names: gates.map(nameOf),
    validators: gates,
    compiled: gates.map((gate, index) => ({
      rules: rules<object>().validatesWith((isFunction(gate) ? withReason(gate) : gate) as AnyValidator<object>),
      label: '~standard' in gate || nameOf(gate) === 'gate' ? `${place}#${index + 1}` : nameOf(gate),
    })),
  };
}

function isFunction(gate: unknown): gate is ValidatorFunction<object> {
  return typeof gate === 'function' && !('~standard' in gate) && !(gate.prototype && 'validate' in gate.prototype);
}

export const nameOf = (gate: object): string =>
  (typeof gate === 'function' ? gate.name : gate.constructor.name) || 'gate';

/**
 * Makes a gate that returns `false` refuse. The compiler rejects such a gate, but a configuration file is not
 * type-checked.
 */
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
  watch?: GateWatcher,
): Judged | Promise<Judged> {
  const judge = (data: Data): Errors | Promise<Errors> => validate(gates, record(data, schema), model, watch);
  return andThen(isParsed ? { value: sent } : check(schema, sent), (first: Checked) => {
    if (!first.issues) return andThen(judge(first.value), (errors) => ({ data: first.value, errors }));

    const errors = new Errors(sent, { model });
    addSchemaIssues(errors, first.issues, sent);
    setSource(errors, '(data)');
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

/** Every reason that the gates have against a record. @internal */
export function validate(
  gates: Gates | undefined,
  record: object,
  model: string,
  watch?: GateWatcher,
): Errors | Promise<Errors> {
  return runGates(gates?.compiled ?? [], 0, record, new Errors(record, { model }), watch);
}

/** Runs the gates one after the other, so that each new error can be attributed to the gate that just ran. */
function runGates(
  gates: readonly CompiledGate[],
  first: number,
  record: object,
  errors: Errors,
  watch?: GateWatcher,
): Errors | Promise<Errors> {
  for (let index = first; ; index++) {
    if (index > 0 && !errors.isEmpty()) setSource(errors, gates[index - 1]?.label);
    const gate = gates[index];
    if (!gate) return errors;
    const { label, rules } = gate;
    const running = watch ? watch(label, errors, rules.run.bind(rules, record, errors)) : rules.run(record, errors);
    if (running) return running.then(runGates.bind(undefined, gates, index + 1, record, errors, watch));
  }
}

function setSource(errors: Errors, name: string | undefined): void {
  for (const error of errors) error.source ??= name;
}

type Judged = { data: Data; errors: Errors };
type Checked = { value: Data; issues?: undefined } | { issues: readonly SchemaIssue[] };

function check(schema: DataSchema | undefined, data: Data): Checked | Promise<Checked> {
  if (schema) return schema['~standard'].validate(data) as Checked | Promise<Checked>;
  const keys = Object.keys(data).filter((key) => data[key] !== undefined);
  const issue = { code: 'unrecognized_keys', keys, message: 'It takes no data.' };
  return keys.length === 0 ? { value: {} } : { issues: [issue] };
}
