import type { Errors } from '../errors/errors.ts';
import { DeclarationError } from './declaration-error.ts';

/** The occasions of a validation, such as `['create']`. */
export type Contexts = readonly string[];

/** A rule, ready to run. It returns a promise if it has not finished. */
export type Check = (record: unknown, errors: Errors, contexts: Contexts) => unknown;

export function isPending(result: unknown): result is PromiseLike<unknown> {
  return typeof result === 'object' && result !== null && typeof (result as PromiseLike<unknown>).then === 'function';
}

/** Runs checks one after the other, so that errors keep their order, and makes no promise until a check does. */
export function runChecks(
  checks: readonly Check[],
  record: unknown,
  errors: Errors,
  contexts: Contexts,
): void | Promise<void> {
  for (let index = 0; index < checks.length; index++) {
    const result = checks[index]?.(record, errors, contexts);
    if (isPending(result))
      return andThen(result, runChecks.bind(undefined, checks.slice(index + 1), record, errors, contexts));
  }
}

/** Calls `next` with a result: at once if it is there, later if it is a promise. */
export function andThen<T, Next>(result: T | PromiseLike<T>, next: (value: T) => Next): Next | Promise<Awaited<Next>> {
  return isPending(result) ? (Promise.resolve(result).then(next) as Promise<Awaited<Next>>) : next(result);
}

/** Throws if the result is a promise. A caller that does not await it would take it for a success. */
export function refusePending<T>(result: T, advice: string): T {
  if (!isPending(result)) return result;
  // The caller gets the error below; a later rejection would have nobody to catch it, and would end the process.
  result.then(undefined, () => undefined);
  throw new DeclarationError(advice);
}
