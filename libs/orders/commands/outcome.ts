import type { Draft, QueuedHook } from '../draft.ts';
import { hookData, skipHook } from '../hook-rules.ts';
import { merged } from '../merged.ts';
import type { Json } from '../order.ts';
import { Problem } from '../problem.ts';

/** `lasting` is the result's `lastingResult`. */
export function succeedHook(draft: Draft, hook: QueuedHook, result: Json, lasting: object | undefined): void {
  // A workflow may pass book_income twice, but an order is booked once.
  const repeated = hook.hook === 'book_income' && draft.record.progress.booked;
  const outcome_seq = draft.append({
    type: 'hook.succeeded',
    data: merged(hookData(draft, hook), { result: repeated ? undefined : lasting }),
    personal: result === null || repeated ? undefined : { result },
  });
  draft.change(hook, { status: 'succeeded', error: null, due_in_ms: null, outcome_seq });
}

/** Without `retryInMs` the hook gives up. Only that is an event; a failed attempt shows on the hook. */
export function failHook(draft: Draft, hook: QueuedHook, message: string, retryInMs?: number): void {
  const error = draft.record.progress.erased ? null : message;
  if (hook.superseded) return skipHook(draft, { ...hook, error });
  if (retryInMs !== undefined) return draft.change(hook, { status: 'pending', error, due_in_ms: retryInMs });
  draft.append({ type: 'hook.failed', data: hookData(draft, hook), personal: { error } });
  draft.change(hook, { status: 'dead', error, due_in_ms: null });
}

export function hookConflict(status: string, action: string): Problem {
  const detail = `The hook's status is ${status}, and only a pending or dead hook can be ${action}.`;
  return new Problem('invalid_transition', detail, { members: { hook_status: status } });
}
