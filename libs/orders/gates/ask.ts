import type { Data, DataSchema } from '#state-machine';
import { Problem } from '../input/problem.ts';
import { isBuiltInSchema } from '../model/facts.ts';

/** A value, or a promise of it. Deciding stays synchronous until a gate returns a promise. */
export type Later<Value> = Value | Promise<Value>;

/** Calls `next` with the value: at once if it is there, and otherwise when it comes. */
export function after<Value, Next>(value: Later<Value>, next: (value: Value) => Later<Next>): Later<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Maps the items, side by side where some take time. */
export function allOf<Item, Value>(items: Item[], map: (item: Item) => Later<Value>): Later<Value[]> {
  const values: Later<Value>[] = [];
  try {
    for (const item of items) values.push(map(item));
  } catch (error) {
    // Nobody will wait for the earlier ones, and a rejection that nobody catches ends the process.
    void Promise.allSettled(values);
    throw error;
  }
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as Value[]);
}

/** As `allOf`, but waits for the first item. While `mustWait` returns true, each further item also waits its turn. */
export function inTurn<Item, Value>(
  [first, ...rest]: Item[],
  map: (item: Item) => Later<Value>,
  mustWait: () => boolean,
): Later<Value[]> {
  if (first === undefined) return [];
  return after(map(first), (value) =>
    after(mustWait() ? inTurn(rest, map, mustWait) : allOf(rest, map), (values) => [value, ...values]),
  );
}

/** A gate, an `if` function or a workflow's schema threw its `cause`. Any other error while deciding is Waybill's own fault. */
export class GateFailure extends Error {}

class OwnFault extends Error {}

/** Runs a workflow's code. What it throws, other than a `Problem`, becomes a `GateFailure`. */
export function ask<Result>(run: () => Result): Result {
  try {
    const result = run();
    return result instanceof Promise ? (result.catch(blameGate) as Result) : result;
  } catch (error) {
    return blameGate(error);
  }
}

/** Marks a function of ours that runs inside `ask`, so that no gate is blamed for its faults. */
export function ownCode<Input extends unknown[], Result>(
  run: (...input: Input) => Result,
): (...input: Input) => Result {
  return (...input) => {
    try {
      return run(...input);
    } catch (cause) {
      throw new OwnFault(undefined, { cause });
    }
  };
}

function blameGate(cause: unknown): never {
  if (cause instanceof OwnFault) throw cause.cause;
  throw cause instanceof Problem ? cause : new GateFailure('A gate failed.', { cause });
}

/**
 * Whether a schema's output would fail or change if it were parsed again, as when the schema turns text into a list.
 * The log keeps only the output, so a rehearsal must then hand it to the gates without parsing it.
 */
export function isTransformed(schema: DataSchema | undefined, sent: Data, made: Data): Later<true | undefined> {
  if (!schema || isBuiltInSchema(schema)) return undefined;
  const text = JSON.stringify(made);
  const parseAgain = async (): Promise<true | undefined> => {
    const again = await schema['~standard'].validate(JSON.parse(text));
    return 'value' in again && !again.issues && JSON.stringify(again.value) === text ? undefined : true;
  };
  return text === JSON.stringify(sent) ? undefined : parseAgain().catch(() => true as const);
}
