import type { Errors } from '#validation';
import { Problem } from '../input/problem.ts';
import { limits } from '../input/shapes.ts';
import { shipmentsBeginIn } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord, Progress } from '../model/record.ts';
import type { Rules } from '../model/rules.ts';
import { unitsWhere } from './lookup.ts';

export function refuseUnlessSplittable(progress: Progress, { workflow }: Rules): void {
  if (shipmentsBeginIn(workflow) !== undefined) return;
  const detail = `The workflow "${workflow.name}" keeps an order in one shipment. Name a state as \`meanings.shipments_begin\` to change that.`;
  throw Problem.forbiddenBy(progress, detail);
}

/** The order has room for `count` more shipments with these units. */
export function checkRoom(record: OrderRecord, units: Units[], errors: Errors, count = 1): void {
  if (record.progress.shipments.length + count > limits.shipments) {
    errors.add('base', 'too_many_shipments', { count: limits.shipments });
  } else if (unitsWhere(record, () => true).length + units.length > limits.listedLines) {
    errors.add('base', 'too_many_listed_lines', { count: limits.listedLines });
  }
}
