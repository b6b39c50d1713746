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
  const { progress } = draft.record;
  const holds = ({ hook }: QueuedHook): boolean => hooks.get(hook)?.holds ?? true;
  const unfinished = draft.hooks;
  // Most orders have neither, and are spared comparing every pair of hooks.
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

  // A busy hook ends in a write, so those that stay held here are looked at again.
  for (const [hook, due_in_ms] of free) {
    const count = busy.get(hook.hook) ?? 0;
    if (count >= shareOfOneOrder(hooks.get(hook.hook)?.concurrency ?? Infinity)) continue;
    busy.set(hook.hook, count + 1);
    draft.change(hook, { due_in_ms });
  }
}

/** Each hook with the earlier ones that it may wait for, which leaves out those of other shipments. */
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

/** Whether it waits for another, whatever their `holds` and `waits`. With `once`, it does for each earlier run. */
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
