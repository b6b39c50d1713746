import type { ClaimedDelivery, DeliveryOutcome } from '#db';
import type { Answer } from './connections.ts';

const LONGEST_RETRY_AFTER_MS = 86_400_000;

/** The delivery's next status, after this answer. An `excused` failure uses up none of its attempts. */
export function outcomeOf(
  { id, claims, failures }: ClaimedDelivery,
  { status: answer, error, retryAfterMs = 0 }: Answer,
  { retryDelaysMs, excused }: { retryDelaysMs: readonly number[]; excused: boolean },
): DeliveryOutcome {
  const attempt = { id, claims, failures, answer, error };
  if (error === undefined) return { ...attempt, status: 'succeeded' };
  if (excused) return { ...attempt, status: 'pending', retry_in_ms: 0 };
  const delay = retryDelaysMs[failures];
  if (delay === undefined) return { ...attempt, status: 'dead', failures: failures + 1 };
  const retry_in_ms = Math.max(delay * (0.9 + Math.random() / 5), Math.min(retryAfterMs, LONGEST_RETRY_AFTER_MS));
  return { ...attempt, status: 'pending', failures: failures + 1, retry_in_ms };
}
