import { rulesOf, shipmentOf } from '../hooks/built-in.ts';
import { Problem } from '../input/problem.ts';
import { is } from '../model/meanings.ts';
import { type QueuedHook, RETURN_HOOKS } from '../model/queued-hook.ts';
import type { ShippingSettings } from '../model/setup.ts';
import { liveLabel } from '../shipments/labels.ts';
import { isStillHere, shipmentAt } from '../shipments/lookup.ts';
import type { Draft } from './draft.ts';
import { reviveHook } from './hook-outcomes.ts';
import { isWanted } from './hook-plans.ts';

export function hookConflict(status: string, action: string): Problem {
  const detail = `The hook's status is ${status}, and only a pending or dead hook can be ${action}.`;
  return new Problem('invalid_transition', detail, { members: { hook_status: status } });
}

/** Retries a hook that an operator skipped. Throws a `Problem` when the order no longer has a use for the hook. */
export function reviveSkippedHook(draft: Draft, hook: QueuedHook, shipping: ShippingSettings): void {
  const { progress } = draft.record;
  const shipment = shipmentAt(progress, shipmentOf(hook));
  const voids = hook.hook === 'void_label';
  const live = liveLabel(draft.id, shipment)?.reference;
  const references = voids ? (shipment.unvoided?.filter((reference) => reference !== live) ?? []) : undefined;
  const isOver =
    hook.superseded ||
    (progress.erased && rulesOf(hook.hook).needsAddress) ||
    (!voids && !hook.input?.command && is(shipmentOf(hook) ? shipment : progress, 'cancelled')) ||
    (hook.hook === 'shipping_label' && !isStillHere(shipment)) ||
    (hook.input?.return &&
      hook.hook !== RETURN_HOOKS.void &&
      progress.returns?.[hook.input.return - 1]?.state !== 'requested') ||
    references?.length === 0 ||
    !isWanted(draft, hook.hook, shipment, shipping);
  if (isOver) {
    const detail = "The hook's status is skipped, and the order has moved on, so it cannot be retried.";
    throw new Problem('invalid_transition', detail, { members: { hook_status: 'skipped' } });
  }
  reviveHook(draft, { ...hook, input: references ? { references, ...hook.input } : hook.input });
}
