import type { Errors } from '#validation';
import { Problem } from '../input/problem.ts';
import { limits } from '../input/shapes.ts';
import { hasBegun, underlyingState } from '../model/graph.ts';
import { is, shipmentsBeginIn } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord, Progress } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isPacked, unitsWhere } from './lookup.ts';

export function refuseUnlessSplittable(progress: Progress, { workflow }: Setup): void {
  if (shipmentsBeginIn(workflow) !== undefined) return;
  const detail = `The workflow "${workflow.name}" keeps an order in one shipment. Name a state as \`meanings.shipments_begin\` to change that.`;
  throw Problem.forbiddenBy(progress, detail);
}

/** Checks that the order has room for `count` more shipments with these units. */
export function checkRoom(record: OrderRecord, units: Units[], errors: Errors, count = 1): void {
  if (record.progress.shipments.length + count > limits.shipments) {
    errors.add('base', 'too_many_shipments', { count: limits.shipments });
  } else if (unitsWhere(record, () => true).length + units.length > limits.listedLines) {
    errors.add('base', 'too_many_listed_lines', { count: limits.listedLines });
  }
}

/** Why nothing can be split off a shipment, if that is so. */
export function obstacleToSplit(shipment: ShipmentState, { workflow }: Setup): string | undefined {
  if (shipment.finished) return 'That state is final.';
  if (isPacked(shipment)) return 'Its goods are packed: reship it to pack them again.';
  // The new shipment would begin afresh, and so escape whatever has stopped this one.
  if (is(shipment, 'exception') || underlyingState(workflow, shipment) !== shipment.state) return 'Resume it first.';
  return hasBegun(workflow, shipment) ? undefined : 'Its shipments have not begun yet.';
}
