import { type Draft, hookId, type QueuedHook, type WantedHook } from './draft.ts';
import type { Shop } from './gate-record.ts';
import type { JsonObject } from './order.ts';
import { labelReference, type OrderRecord } from './record.ts';
import type { Facts } from './shapes.ts';

/** How an order's hooks follow a command. */
export interface HookPlan {
  queue: WantedHook[];
  /** Not wanted any more. */
  drop: QueuedHook[];
  /** Failing or dead for a cause that the command may have removed. */
  revive: QueuedHook[];
  /** The plan holds only if no worker claims these meanwhile. */
  watch: QueuedHook[];
}

const SHIPPING_HOOKS = ['shipping_label', 'ups_pickup', 'send_tracking_code', 'void_label'];

/** The rules go by the hooks' names, so they hold in any workflow that uses those hooks. */
export function planTransition(
  draft: Draft,
  { to, hooks }: { to: string; hooks: readonly string[] },
  { tracking_number, carrier }: Facts,
  shop: Shop,
): HookPlan {
  const { contents, progress } = draft.record;
  const own = tracking_number ? { carrier } : progress.own_tracking;
  const cancelled = to === 'cancelled';
  const voids = hooks.includes('void_label') || tracking_number !== undefined;

  // A void that is under way is still wanted after a cancel. One that is waiting is folded into the cancel's own.
  const drop = cancelled
    ? draft.hooks.filter(({ hook, status }) => hook !== 'void_label' || status !== 'running')
    : voids
      ? openLabels(draft)
      : [];
  const wanted = hooks.filter((hook) => {
    if (!contents.requires_shipping && SHIPPING_HOOKS.includes(hook)) return false;
    if (hook === 'shipping_label') return !own && !draft.order.label && openLabels(draft).length === 0;
    if (hook === 'ups_pickup') return !own || own.carrier?.toLowerCase() === shop.carrier.name.toLowerCase();
    return hook !== 'void_label';
  });
  const voiding = voids && !progress.shipped ? voidLabels(draft, drop) : [];
  return { queue: [...voiding, ...wanted.map((hook) => ({ hook }))], drop, revive: [], watch: [] };
}

/**
 * The label is voided and made anew. A failing or dead label hook is retried, since the old address may be why. A
 * running one is replaced, and one that has not been attempted reads the new address when its turn comes.
 */
export function planNewAddress(draft: Draft): HookPlan {
  const { labelled, own_tracking } = draft.record.progress;
  if (!labelled || own_tracking) return { queue: [], drop: [], revive: [], watch: [] };
  const drop = openLabels(draft).filter(({ status }) => status === 'running');
  const kept = openLabels(draft).filter(({ status }) => status !== 'running');
  return {
    queue: [...voidLabels(draft, []), ...(kept.length > 0 ? [] : [{ hook: 'shipping_label' }])],
    drop,
    revive: kept.filter(({ attempts }) => attempts > 0),
    watch: kept.filter(({ attempts }) => attempts === 0),
  };
}

/** Call it after the command's own event, so that the skips follow it in the log. */
export function carryOut(draft: Draft, { drop, revive, watch }: HookPlan): void {
  for (const hook of watch) draft.change(hook);
  for (const hook of revive) reviveHook(draft, hook, { new_address: true });
  for (const hook of drop) {
    if (hook.status === 'running') draft.change(hook, { superseded: true });
    else skipHook(draft, { ...hook, superseded: true });
  }
}

/** Gives the hook all its attempts again. */
export function reviveHook(draft: Draft, hook: QueuedHook, cause?: { new_address: true }): void {
  draft.append({ type: 'hook.retried', data: { ...hookData(draft, hook), ...cause } });
  draft.change(hook, { status: 'pending', prior_attempts: hook.attempts, due_in_ms: null });
}

export function skipHook(draft: Draft, hook: QueuedHook): void {
  const data = { ...hookData(draft, hook), superseded: hook.superseded || undefined };
  draft.change(hook, { status: 'skipped', due_in_ms: null, outcome_seq: draft.append({ type: 'hook.skipped', data }) });
}

/** What a hook is told besides the order, as of the attempt. */
export function hookInput(record: OrderRecord, { hook, input }: QueuedHook): JsonObject {
  if (hook === 'shipping_label') return { reference: labelReference(record) };
  if (hook === 'void_label') return { ...input, labels: (record.progress.labels ?? []).map((label) => ({ ...label })) };
  return { ...input };
}

export function hookData({ id }: Draft, { hook, number, attempts }: QueuedHook): object {
  return { hook, hook_id: hookId(id, number), attempts };
}

const openLabels = ({ hooks }: Draft): QueuedHook[] =>
  hooks.filter(({ hook, superseded }) => hook === 'shipping_label' && !superseded);

/** A void for every label that the carrier may hold and that no remaining void covers, or none. */
function voidLabels(draft: Draft, dropped: QueuedHook[]): WantedHook[] {
  const references = new Set(draft.record.progress.unvoided);
  if (openLabels(draft).some(({ attempts }) => attempts > 0)) references.add(labelReference(draft.record));
  for (const { hook, number, input } of draft.hooks) {
    if (hook !== 'void_label') continue;
    const isDropped = dropped.some((other) => other.number === number);
    for (const reference of (input as { references: string[] }).references) {
      if (isDropped) references.add(reference);
      else references.delete(reference);
    }
  }
  return references.size > 0 ? [{ hook: 'void_label', input: { references: [...references] } }] : [];
}
