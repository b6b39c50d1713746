import {
  clashesOverLabel,
  type Draft,
  hasSeveral,
  isPaused,
  type OrderRecord,
  type Progress,
  type QueuedHook,
  shipmentOf,
  VOID_STRAY_LABEL,
  waitsFor,
} from '#orders';
import type { Hook, HookSet } from './definition.ts';
import { shareOfOneOrder } from './slots.ts';

/**
 * How long a hook waits for the first attempt of an earlier hook with `holds: false`. So hooks usually run in sequence,
 * and a slow one delays the next only briefly.
 */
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
  const { progress } = draft.record;
  const holds = ({ hook }: QueuedHook): boolean => hooks.get(hook)?.holds ?? true;
  const unfinished = draft.hooks;
  // Skip comparing every pair of hooks, unless one of them voids a stray label or has `once`.
  const mayFollow = unfinished.some(({ hook }) => hook === VOID_STRAY_LABEL || hooks.get(hook)?.once);
  const busy = new Map<string, number>();
  const free: [QueuedHook, due_in_ms: number][] = [];
  for (const [hook, earlier] of withEarlier(progress, unfinished)) {
    let { due_in_ms } = hook;
    if (hook.status === 'pending') {
      const waits = hooks.get(hook.hook)?.waits ?? 'turn';
      const ahead = waits === 'never' ? [] : earlier.filter((other) => waitsFor(progress, hook, other));
      const isHeld =
        (mayFollow && mustFollow(draft.record, hook, hooks.get(hook.hook), unfinished)) ||
        ahead.some((other) => holds(other) && (waits === 'turn' || other.status === 'running'));
      const headStart = waits === 'turn' && ahead.some(isOnFirstAttempt) ? HEAD_START_MS : 0;
      due_in_ms = isHeld || (waits !== 'never' && isPaused(progress, hook)) ? null : dueIn(hook, headStart);
    }
    if (hook.due_in_ms === null && due_in_ms !== null) free.push([hook, due_in_ms]);
    else if (due_in_ms !== hook.due_in_ms) draft.change(hook, { due_in_ms });
    if (isBusy(hook) && (due_in_ms !== null || hook.status === 'running'))
      busy.set(hook.hook, (busy.get(hook.hook) ?? 0) + 1);
  }

  // Release held hooks only up to the order's share of slots. Each busy hook ends in a write, which schedules the rest.
  for (const [hook, due_in_ms] of free) {
    const count = busy.get(hook.hook) ?? 0;
    if (count >= shareOfOneOrder(hooks.get(hook.hook)?.concurrency ?? Infinity)) continue;
    busy.set(hook.hook, count + 1);
    draft.change(hook, { due_in_ms });
  }
}

/** Pairs each hook with the earlier hooks that it may have to wait for. Other shipments' hooks are left out. */
function* withEarlier(progress: Progress, hooks: QueuedHook[]): Generator<[QueuedHook, QueuedHook[]]> {
  const ofOrder: QueuedHook[] = [];
  const ofShipments: QueuedHook[][] = [];
  for (const hook of hooks) {
    const shipment = hasSeveral(progress) && !hook.input?.command ? shipmentOf(hook) : undefined;
    const ofShipment = shipment === undefined ? undefined : (ofShipments[shipment] ??= []);
    yield [hook, ofOrder.concat(ofShipment ?? [])];
    (ofShipment ?? ofOrder).push(hook);
  }
}

/**
 * Whether `queued` must wait for another unfinished hook, whatever their `holds` and `waits` say. That is so for an
 * earlier run of a hook with `once`, and for a hook that works on the same label.
 */
export function mustFollow(
  record: OrderRecord,
  queued: QueuedHook,
  hook: Hook | undefined,
  unfinished: QueuedHook[],
): boolean {
  const isEarlierRun = (other: QueuedHook): boolean => other.hook === queued.hook && other.number < queued.number;
  return unfinished.some((other) => (hook?.once && isEarlierRun(other)) || clashesOverLabel(record, queued, other));
}

const isOnFirstAttempt = ({ status, attempts }: QueuedHook): boolean => attempts === (status === 'running' ? 1 : 0);

function dueIn(hook: QueuedHook, headStart: number): number {
  if (hook.due_in_ms === null) return headStart;
  return isUntried(hook) && hook.due_in_ms > 0 && headStart === 0 ? 0 : hook.due_in_ms;
}
