import { rulesOf, shipmentOf } from '../hooks/built-in.ts';
import type { Facts } from '../model/facts.ts';
import { hasBegun } from '../model/graph.ts';
import { shipmentsBeginIn } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { HookInput, QueuedHook, WantedHook } from '../model/queued-hook.ts';
import type { Setup, ShippingSettings } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { labelReference } from '../shipments/labels.ts';
import { unitsIn } from '../shipments/lookup.ts';
import type { Draft } from './draft.ts';
import { reviveHook, skipHook } from './hook-outcomes.ts';

/** What a command does to an order's hooks. */
export interface HookPlan {
  queue: WantedHook[];
  /** Hooks that are no longer wanted. */
  drop: QueuedHook[];
  /** Failing or dead hooks to retry, since the command may have removed the cause. */
  revive: QueuedHook[];
  /**
   * Hooks that stay as they are. The write fails if a worker claims one meanwhile, since the plan would then be wrong.
   */
  watch: QueuedHook[];
}

export const NO_PLAN: HookPlan = { queue: [], drop: [], revive: [], watch: [] };

export function joinPlans(plans: HookPlan[]): HookPlan {
  return {
    queue: plans.flatMap(({ queue }) => queue),
    drop: plans.flatMap(({ drop }) => drop),
    revive: plans.flatMap(({ revive }) => revive),
    watch: plans.flatMap(({ watch }) => watch),
  };
}

/**
 * Carries out all of a plan but its `queue`. Call it after the command's own event, so that the skips follow that
 * event.
 */
export function carryOut(draft: Draft, { drop, revive, watch }: HookPlan): void {
  for (const hook of watch) draft.change(hook);
  for (const hook of revive) reviveHook(draft, hook, { new_address: true });
  for (const hook of drop) {
    if (hook.status === 'running') draft.change(hook, { superseded: true });
    else skipHook(draft, { ...hook, superseded: true });
  }
}

export const isPerShipment = (hook: string, { shipmentHooks }: Setup): boolean =>
  rulesOf(hook).isPerShipment ?? shipmentHooks.has(hook);

export function isWanted(draft: Draft, hook: string, shipment: ShipmentState, shipping: ShippingSettings): boolean {
  const { record } = draft;
  const rules = rulesOf(hook);
  if (rules.needsWarehouse && shipment.external) return false;
  if (rules.needsShipping && !(record.contents.requires_shipping && unitsIn(record, shipment).length > 0)) return false;
  return rules.isWanted?.({ record, shipment, unfinished: unfinished(draft, shipment, hook), shipping }) ?? true;
}

/** Plans a transition's `hooks` for one shipment. A hook that does not run per shipment is queued for the order. */
export function planTransition(
  draft: Draft,
  shipment: ShipmentState,
  { hooks, cancels }: { hooks: readonly string[]; cancels: boolean },
  { tracking_number, carrier }: Facts,
  setup: Setup,
): HookPlan {
  const after = tracking_number
    ? merged(shipment, { own_tracking: { tracking_number, carrier: carrier ?? null } })
    : shipment;
  const voids = hooks.includes('void_label') || tracking_number !== undefined;
  const drop = cancels ? droppedOnCancel(draft, shipment) : voids ? unfinished(draft, shipment, 'shipping_label') : [];
  const wanted = hooks
    .filter((hook) => hook !== 'void_label' && isWanted(draft, hook, after, setup.shipping))
    .map((hook) => (isPerShipment(hook, setup) ? forShipment(hook, shipment) : { hook }));
  return { queue: [...(voids ? voidLabels(draft, shipment, drop) : []), ...wanted], drop, revive: [], watch: [] };
}

/** The workflow's hooks on a command. */
export function hooksOn(command: string, { workflow }: Pick<Setup, 'workflow'>): WantedHook[] {
  return workflow.commands[command]?.hooks.map((hook) => ({ hook, input: { command } })) ?? [];
}

/** For a shipment that ends without a transition: drops its hooks and voids its labels. */
export function planCancel(draft: Draft, shipment: ShipmentState): HookPlan {
  const drop = droppedOnCancel(draft, shipment);
  return { ...NO_PLAN, queue: voidLabels(draft, shipment, drop), drop };
}

/** Drops the order's own hooks. Hooks on its commands, such as a team's hook on a refund, still run after a cancel. */
export function planOrderCancel({ hooks }: Draft): HookPlan {
  return { ...NO_PLAN, drop: hooks.filter((hook) => shipmentOf(hook) === undefined && !hook.input?.command) };
}

/** A new shipment gets the per-shipment hooks of the transitions into the state where shipments begin. */
export function planBeginning(draft: Draft, shipment: ShipmentState, setup: Setup): WantedHook[] {
  return beginningHooks(setup)
    .filter((hook) => isWanted(draft, hook, shipment, setup.shipping))
    .map((hook) => forShipment(hook, shipment));
}

/** A shipment whose goods change begins again, with a fresh pick list. */
export function planNewGoods(draft: Draft, shipment: ShipmentState, setup: Setup): HookPlan {
  const begun = hasBegun(setup.workflow, shipment) ? beginningHooks(setup) : [];
  const hooks = [...new Set([...(shipment.listed ? ['pick_list'] : []), ...begun])];
  return {
    ...NO_PLAN,
    queue: hooks
      .filter((hook) => isWanted(draft, hook, shipment, setup.shipping))
      .map((hook) => forShipment(hook, shipment)),
    drop: hooks.flatMap((hook) => unfinished(draft, shipment, hook)),
  };
}

/**
 * Voids the shipment's label and has a new one made. What becomes of an unfinished label hook depends on its status:
 * - A failing or dead hook is retried, since the old address may be why it failed.
 * - A running hook is replaced, since it has read the old address.
 * - A hook that was never attempted stays, and reads the new address when it runs.
 */
export function planNewLabel(draft: Draft, shipment: ShipmentState): HookPlan {
  if (!shipment.labelled || shipment.own_tracking) return NO_PLAN;
  const labels = unfinished(draft, shipment, 'shipping_label');
  const kept = labels.filter(({ status }) => status !== 'running');
  return {
    queue: [...voidLabels(draft, shipment, []), ...(kept.length > 0 ? [] : [forShipment('shipping_label', shipment)])],
    drop: labels.filter(({ status }) => status === 'running'),
    revive: kept.filter(({ attempts }) => attempts > 0),
    watch: kept.filter(({ attempts }) => attempts === 0),
  };
}

function beginningHooks(setup: Setup): string[] {
  const state = shipmentsBeginIn(setup.workflow);
  const hooks = setup.workflow.transitions.flatMap(({ from, to, back, hooks }) =>
    to === state && from !== to && !back ? hooks : [],
  );
  return [...new Set(hooks)].filter((hook) => isPerShipment(hook, setup));
}

function forShipment(hook: string, { number }: ShipmentState, input?: HookInput): WantedHook {
  return { hook, input: number === 1 && rulesOf(hook).isPerShipment ? input : { ...input, shipment: number } };
}

const hooksOf = ({ hooks }: Draft, { number }: ShipmentState): QueuedHook[] =>
  hooks.filter((hook) => shipmentOf(hook) === number);

const unfinished = (draft: Draft, shipment: ShipmentState, name: string): QueuedHook[] =>
  hooksOf(draft, shipment).filter(({ hook, superseded }) => hook === name && !superseded);

/** The hooks that a cancel drops: all but a running void. A waiting void's labels pass to the cancel's own void. */
const droppedOnCancel = (draft: Draft, shipment: ShipmentState): QueuedHook[] =>
  hooksOf(draft, shipment).filter(({ hook, status }) => hook !== 'void_label' || status !== 'running');

/**
 * One `void_label` hook for all labels that the carrier may hold and no remaining void covers. Empty if there are none.
 */
function voidLabels(draft: Draft, shipment: ShipmentState, drop: QueuedHook[]): WantedHook[] {
  const references = new Set(shipment.unvoided);
  if (unfinished(draft, shipment, 'shipping_label').some(({ attempts }) => attempts > 0)) {
    references.add(labelReference(draft.id, shipment));
  }
  if (shipment.shipped_at) references.clear();
  for (const { hook, number, input } of hooksOf(draft, shipment)) {
    if (hook !== 'void_label') continue;
    const isDropped = drop.some((other) => other.number === number);
    for (const reference of input?.references ?? []) {
      if (isDropped) references.add(reference);
      else references.delete(reference);
    }
  }
  return references.size > 0 ? [forShipment('void_label', shipment, { references: [...references] })] : [];
}
