import type { Strict } from '../errors/attribute-error.ts';
import { strictFailure } from '../errors/strict-failure.ts';
import { pathReader } from '../values/path.ts';
import { checkCommonOptions, resolve, toList, type RuleOptions } from './options.ts';
import { andThen, type Contexts, type Check } from './sequence.ts';

type Test = (record: unknown, contexts: Contexts) => boolean;

/** Applies `on`, `exceptOn`, `if`, `unless` and `strict`. A check without them is left as it is, and costs nothing more. */
export function withOptions(check: Check, declared: object): Check {
  checkCommonOptions(declared);
  const options: RuleOptions<unknown> = declared;
  const run = options.strict ? strictly(check, options.strict) : check;
  const tests: Test[] = [
    ...(options.on === undefined ? [] : [inContext(options.on)]),
    ...(options.exceptOn === undefined ? [] : [not(inContext(options.exceptOn))]),
    ...toList(options.if).map(holds),
    ...toList(options.unless).map(holds).map(not),
  ];
  return tests.reduceRight<Check>(
    (next, test) => (record, errors, contexts) => (test(record, contexts) ? next(record, errors, contexts) : undefined),
    run,
  );
}

function inContext(names: string | readonly string[]): Test {
  const wanted = toList(names);
  return (_, contexts) => contexts.some((context) => wanted.includes(context));
}

function not(test: Test): Test {
  return (record, contexts) => !test(record, contexts);
}

function holds(condition: string | ((record: unknown) => unknown)): Test {
  if (typeof condition === 'function') return (record) => Boolean(resolve(condition, record));
  const read = pathReader(condition);
  return (record) => {
    const found = read(record);
    const value = typeof found === 'function' ? resolve(() => found.call(record) as unknown, record) : found;
    // As in Ruby, only `false`, `null` and `undefined` fail. An attribute that is 0 or '' holds.
    return value !== false && value !== null && value !== undefined;
  };
}

/** Makes any validator strict, including one that never looks at its options. */
function strictly(check: Check, strict: Strict): Check {
  return (record, errors, contexts) => {
    const before = errors.size;
    return andThen(check(record, errors, contexts), () => {
      const first = errors.size > before ? [...errors][before] : undefined;
      if (first) throw strictFailure(strict, first);
    });
  };
}
