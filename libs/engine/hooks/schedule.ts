import { type Draft, EXCEPTION, type QueuedHook } from '#orders';
import type { HookSet } from './definition.ts';

/** How long a hook lets the first attempt of an earlier one that holds nothing go ahead. It keeps the usual sequence. */
const HEAD_START_MS = 1000;

const isUntried = ({ attempts, prior_attempts }: QueuedHook): boolean => attempts === prior_attempts;

/** Running, or about to. A hook that is held or backing off is not. */
export function isBusy(hook: QueuedHook): boolean {
  return hook.status === 'running' || (hook.due_in_ms !== null && (hook.due_in_ms <= 0 || isUntried(hook)));
}

/**
 * Decides which of an order's hooks are due, as part of each write. A worker then needs no rule of its own: it claims
 * what is due.
 */
export function schedule(draft: Draft, hooks: HookSet): void {
  const paused = draft.record.progress.state === EXCEPTION;
  const earlier = { turn: false, running: false, never: false };
  let headStart = 0;
  for (const hook of draft.hooks) {
    const { holds = true, waits = 'turn' } = hooks.get(hook.hook) ?? {};
    const held = earlier[waits] || (paused && waits !== 'never');
    if (hook.status === 'pending') {
      const due_in_ms = held ? null : dueIn(hook, waits === 'turn' ? headStart : 0);
      if (due_in_ms !== hook.due_in_ms) draft.change(hook, { due_in_ms });
    }
    if (holds) {
      earlier.turn = true;
      earlier.running ||= hook.status === 'running';
    } else if (hook.status === 'running' ? hook.attempts === 1 : hook.attempts === 0) {
      headStart = HEAD_START_MS;
    }
  }
}

function dueIn(hook: QueuedHook, headStart: number): number {
  if (hook.due_in_ms === null) return headStart;
  return isUntried(hook) && hook.due_in_ms > 0 && headStart === 0 ? 0 : hook.due_in_ms;
}
