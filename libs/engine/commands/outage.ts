import { ClockSkew, isLockTimeout, isOutage, isSerializationFailure, outageCause, Overloaded } from '#db';
import { Problem } from '#orders';
import type { Call } from './call.ts';

export function unavailable(detail: string, cause?: unknown): Problem {
  return new Problem('unavailable', detail, { retryAfterSeconds: 1, cause });
}

/** The refusal of a request that this process has no room for. Nothing has been done for it. */
export function overloaded(reason: string): Problem {
  return unavailable(`${reason} Nothing was written: try again.`, new Overloaded(reason));
}

/** Turns a failure of the database that is worth trying again into a `Problem`. Any other error is returned as it is. */
export function asProblem(error: unknown, { idempotencyKey, transaction }: Call = {}): unknown {
  if (isLockTimeout(error) && idempotencyKey !== undefined) {
    const detail = 'An earlier request on this order or key has not finished. Send this one again, unchanged.';
    return new Problem('request_in_progress', detail, { retryAfterSeconds: 1 });
  }
  // A serialization failure in the caller's own transaction is passed on, since only the caller can retry that.
  if (isLockTimeout(error) || (isSerializationFailure(error) && !transaction)) {
    return unavailable('Another transaction holds this order. Nothing was written: try again.', error);
  }
  if (error instanceof ClockSkew) return unavailable(error.message, error);
  if (!isOutage(error)) return error;
  const what = ['The database cannot take this now', outageCause(error)].filter(Boolean).join(': ');
  return unavailable(`${what}. Try again; the same idempotency key makes that safe.`, error);
}
