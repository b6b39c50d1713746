import { bookingNow } from '../hooks/booking.ts';
import { shipmentOf } from '../hooks/built-in.ts';
import type { Json } from '../input/json.ts';
import { merged } from '../model/merged.ts';
import { type HookData, hookId, type LastingResult, type QueuedHook, type SkipReason } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import { hasSeveral } from '../shipments/lookup.ts';
import type { Draft } from './draft.ts';

function hookData({ id, record }: Draft, queued: QueuedHook): HookData {
  const { hook, number, attempts } = queued;
  const data: HookData = { hook, hook_id: hookId(id, number), attempts };
  if (hasSeveral(record.progress)) data.shipment = shipmentOf(queued);
  if (queued.input?.return) data.return = queued.input.return;
  return data;
}

interface Success {
  result: Json;
  /** The part of the result that stays in the log after erasure. See `lastingResult`. */
  lasting: LastingResult | undefined;
  /** The order as the attempt saw it. */
  seen: OrderRecord;
}

export function succeedHook(draft: Draft, hook: QueuedHook, success: Success): void {
  const { result, lasting } = hook.hook === 'book_income' ? bookingNow(success, draft.record) : success;
  const outcome_seq = draft.append({
    type: 'hook.succeeded',
    data: merged(hookData(draft, hook), { result: lasting }),
    // A result that is all in the lasting part, as a booking is, is not kept twice.
    personal:
      result === null || (lasting && JSON.stringify(lasting) === JSON.stringify(result)) ? undefined : { result },
  });
  draft.change(hook, { status: 'succeeded', error: null, due_in_ms: null, outcome_seq });
}

/**
 * Records a failed attempt. Without `retryInMs` the hook gives up. Giving up is an event, while an attempt that will be
 * retried only sets the hook's `error`.
 */
export function failHook(draft: Draft, hook: QueuedHook, message: string, retryInMs?: number): void {
  const error = draft.record.progress.erased ? null : message;
  if (hook.superseded) return skipHook(draft, { ...hook, error });
  if (retryInMs !== undefined) return draft.change(hook, { status: 'pending', error, due_in_ms: retryInMs });
  draft.append({ type: 'hook.failed', data: hookData(draft, hook), personal: { error } });
  draft.change(hook, { status: 'dead', error, due_in_ms: null });
}

export function skipHook(draft: Draft, hook: QueuedHook, reason?: SkipReason): void {
  const data = merged(hookData(draft, hook), { superseded: hook.superseded || undefined, ...reason });
  draft.change(hook, { status: 'skipped', due_in_ms: null, outcome_seq: draft.append({ type: 'hook.skipped', data }) });
}

/** Gives the hook all its attempts again. */
export function reviveHook(draft: Draft, hook: QueuedHook, cause?: { new_address: true }): void {
  draft.append({ type: 'hook.retried', data: { ...hookData(draft, hook), ...cause } });
  draft.change(hook, { status: 'pending', prior_attempts: hook.attempts, due_in_ms: null });
}
