import {
  commands,
  type Draft,
  isPerShipment,
  meaningIn,
  recordCommand,
  recordTransition,
  type Rules,
  shipmentAt,
  shipmentOf,
  skipHook,
  type Units,
  unitsIn,
  unitsWithout,
} from '#orders';
import { pathFrom } from './path.ts';

// Goods that never pass through the warehouse: the shop has sent them or handed them over, or they are downloads.

/** The shipment that holds just these units of shipment `from`: that one, or one that is split off it. */
export function setApart(draft: Draft, rules: Rules, from: number, lines: Units[]): number {
  const { record } = draft;
  if (unitsWithout(unitsIn(record, shipmentAt(record.progress, from)), lines).length === 0) return from;
  recordCommand(draft, commands.split, { lines, from }, rules);

  return draft.record.progress.shipments.length;
}

/**
 * Takes a shipment past the warehouse's steps, without their gates and hooks. The order's own hooks, such as
 * `book_income`, still run unless it is history. Gives false where the workflow has no way there.
 */
export function passWarehouse(
  draft: Draft,
  rules: Rules,
  shipment: number,
  goal: 'shipped' | 'end',
  origin: { imported: true } | { elsewhere: true },
): boolean {
  const { workflow } = rules;
  const isGoal = (state: string): boolean =>
    goal === 'shipped'
      ? meaningIn(workflow, state) === 'shipped'
      : workflow.finalStates.includes(state) && meaningIn(workflow, state) !== 'cancelled';
  const path = pathFrom(workflow, shipmentAt(draft.record.progress, shipment).state, isGoal);
  if (!path) return false;
  for (const hook of draft.hooks.filter((one) => shipmentOf(one) === shipment && !one.input?.command)) {
    if (hook.status === 'running') draft.change(hook, { superseded: true });
    else skipHook(draft, { ...hook, superseded: true });
  }
  for (const step of path) {
    const hooks = 'imported' in origin ? [] : step.hooks.filter((hook) => !isPerShipment(hook, rules));
    // No weight is made up for a parcel that was never here.
    const data = meaningIn(workflow, step.to) === 'assembled' ? { parcels: [] } : {};
    recordTransition(draft, rules, [{ step: { ...step, hooks }, shipment, data }], { origin });
  }
  return true;
}
