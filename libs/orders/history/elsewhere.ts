import { recordCommand } from '../commands/run.ts';
import { split } from '../commands/split.ts';
import { effectOnTags, type TagChange } from '../contents/tags.ts';
import { unitsWithout } from '../contents/units.ts';
import { writeHold } from '../draft/desk.ts';
import type { Draft } from '../draft/draft.ts';
import { carryOut, isPerShipment, NO_PLAN } from '../draft/hook-plans.ts';
import { shipmentOf } from '../hooks/built-in.ts';
import type { Contents } from '../model/contents.ts';
import type { Origin } from '../model/event.ts';
import { type Facts, packaging } from '../model/facts.ts';
import { meaningIn, stateFacts } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { Setup } from '../model/setup.ts';
import { rerunRules } from '../rules/apply.ts';
import { isPacked, liveShipments, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { recordTransition } from '../transitions/record.ts';
import { pathFrom } from './paths.ts';

// Records what was done to an order in its shop. It has happened already, so no gate is asked.

/**
 * Returns the number of a shipment that holds only these units. If `from` holds others too, the units are split off it.
 */
export function setApart(draft: Draft, setup: Setup, from: number, lines: Units[]): number {
  const { record } = draft;
  if (unitsWithout(unitsIn(record, shipmentAt(record.progress, from)), lines).length === 0) return from;
  recordCommand(draft, split, { lines, from }, setup);
  return draft.record.progress.shipments.length;
}

/**
 * Moves a shipment to `goal` without the gates and the per-shipment hooks on the way. The order's own hooks, such as
 * `book_income`, still run, except for an import. Returns false if the workflow has no way there.
 */
export function passWarehouse(
  draft: Draft,
  setup: Setup,
  shipment: number,
  goal: 'shipped' | 'end',
  origin: Origin = { elsewhere: true },
  { tracking_number, carrier }: Facts = {},
): boolean {
  const { workflow } = setup;
  const isGoal = (state: string): boolean =>
    goal === 'shipped'
      ? meaningIn(workflow, state) === 'shipped'
      : workflow.finalStates.includes(state) && meaningIn(workflow, state) !== 'cancelled';
  const path = pathFrom(workflow, shipmentAt(draft.record.progress, shipment).state, isGoal);
  if (!path) return false;
  const drop = draft.hooks.filter((one) => shipmentOf(one) === shipment && !one.input?.command);
  carryOut(draft, { ...NO_PLAN, drop });
  const tracking = tracking_number && packaging.safeParse({ tracking_number, carrier }).data;
  const tracked = path.find(({ to }) => to === 'packaged') ?? path.at(-1);
  for (const step of path) {
    const hooks = origin.imported ? [] : step.hooks.filter((hook) => !isPerShipment(hook, setup));
    // No weight is made up for a parcel that was never here.
    const data = {
      ...(meaningIn(workflow, step.to) === 'assembled' && { parcels: [] }),
      ...(step === tracked && tracking),
    };
    recordTransition(draft, setup, [{ step: { ...step, hooks }, shipment, data }], { origin });
  }
  return true;
}

/** Cancels every live shipment, shipped or not. Gives false, and changes nothing, if the workflow cannot cancel one. */
export function cancelElsewhere(draft: Draft, setup: Setup, reason: string, occurred_at?: string): boolean {
  const { workflow } = setup;
  const live = liveShipments(draft.record.progress);
  const moves = live.flatMap(({ number: shipment, state }) => {
    const step = workflow.transitions.find(({ from, to }) => from === state && meaningIn(workflow, to) === 'cancelled');
    return step ? { step, shipment, data: { reason } } : [];
  });
  if (moves.length < live.length) return false;
  recordTransition(draft, setup, moves, { occurred_at, origin: { elsewhere: true } });
  return true;
}

/** Takes a cancelled order back to where orders begin. Gives false, and changes nothing, if it had been split or packed. */
export function reviveElsewhere(draft: Draft, { workflow }: Setup): boolean {
  const { shipments } = draft.record.progress;
  if (shipments.length > 1 || shipments.some(isPacked)) return false;
  const state = workflow.initial;
  draft.accept({ name: 'revive', ungated: true });
  draft.append({ type: 'order.revived', data: { state, ...stateFacts(workflow, state, draft.now), elsewhere: true } });
  return true;
}

export function holdElsewhere(draft: Draft, reason: string): void {
  draft.accept({ name: 'hold', ungated: true });
  writeHold(draft, { reason }, {});
}

/** Takes over the details that a shop has changed, without asking a gate. `fields` names those that changed. */
export function amendElsewhere(
  draft: Draft,
  setup: Setup,
  fields: string[],
  { metadata, note, shipping_method }: Pick<Contents, 'metadata' | 'note' | 'shipping_method'>,
): void {
  const before = draft.record;
  draft.accept({ name: 'amend', ungated: true });
  draft.append({
    type: 'order.amended',
    data: { fields, shipping_method: shipping_method ?? null, elsewhere: true },
    personal: { changes: { metadata, note: note ?? null } },
  });
  rerunRules(draft, setup, before);
}

export function billElsewhere(draft: Draft, billing_address: Contents['billing_address']): void {
  draft.accept({ name: 'amend', ungated: true });
  const data = { fields: ['billing_address'], elsewhere: true as const };
  draft.append({ type: 'order.amended', data, personal: { changes: { billing_address } } });
}

export function tagElsewhere(draft: Draft, change: TagChange): void {
  const { add, remove } = effectOnTags(draft.record.contents.tags, change);
  if (add.length + remove.length === 0) return;
  draft.accept({ name: 'tag', ungated: true });
  draft.append({ type: 'order.tagged', data: { add, remove, elsewhere: true } });
}
