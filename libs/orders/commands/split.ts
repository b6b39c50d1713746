import { z } from 'zod';
import { checkUnits, tidyUnits, unitsWithout } from '../contents/units.ts';
import { followShipments } from '../draft/follow.ts';
import { planNewGoods } from '../draft/hook-plans.ts';
import { createShipment } from '../draft/shipments.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, optional, unitsShape } from '../input/shapes.ts';
import { hasBegun, restsAt } from '../model/graph.ts';
import { is } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Rules } from '../model/rules.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { findShipment, hasSeveral, isPacked, mainShipment, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { checkRoom, refuseUnlessSplittable } from '../shipments/room.ts';
import { builtInCommand } from './command.ts';

export const split = builtInCommand({
  name: 'split',
  method: 'split',
  packers: true,
  route: { name: 'splitOrder', path: '/shipments' },
  summary: 'Split goods off into a new shipment',
  description: 'Only before they are assembled. Neither shipment may be empty, and no price changes.',
  shape: z.strictObject({
    lines: unitsShape,
    from: optional(z.int()).describe('The shipment that has them. By default, the first that can give them up.'),
    ...commandFields,
  }),

  check(record, { lines, from }, errors, rules) {
    refuseUnlessSplittable(record.progress, rules);
    const source = sourceOf(record, lines, from, rules);
    const obstacle = source && obstacleTo(source, rules);
    if (obstacle) {
      const subject = hasSeveral(record.progress) ? `Shipment ${source.number}` : 'The order';
      throw Problem.forbiddenBy(source, `${subject} is ${source.state}, so nothing can be split off. ${obstacle}`);
    }

    if (!source) errors.add('from', 'unknown_shipment', { count: record.progress.shipments.length });
    if (lines.length === 0) errors.add('lines', 'blank');
    const available = source ? unitsIn(record, source) : lines;
    checkUnits(
      lines,
      { attribute: 'lines', lines: record.contents.lines, available, excess: 'not_in_shipment' },
      errors,
    );
    if (errors.isEmpty() && unitsWithout(available, lines).length === 0) errors.add('lines', 'leaves_nothing');
    checkRoom(record, lines, errors);
  },

  complete: (record, data, rules) => ({
    ...data,
    lines: tidyUnits(data.lines),
    from: sourceOf(record, data.lines, data.from, rules)?.number,
  }),

  write(draft, { lines, from, occurred_at }, rules, queue) {
    const source = shipmentAt(draft.record.progress, from);
    const plan = planNewGoods(draft, source, rules);
    const shipment = { lines, cause: 'split', from, occurred_at } as const;
    createShipment(draft, rules, shipment, { ...plan, queue: [...plan.queue, ...queue] });
    followShipments(draft, rules, { event: 'split', occurred_at });
  },
});

function obstacleTo(shipment: ShipmentState, { workflow }: Rules): string | undefined {
  if (shipment.finished) return 'That state is final.';
  if (isPacked(shipment)) return 'Its goods are packed: reship it to pack them again.';
  // A new shipment would slip out of whatever holds this one.
  if (is(shipment, 'exception') || restsAt(workflow, shipment) !== shipment.state) return 'Resume it first.';
  return hasBegun(workflow, shipment) ? undefined : 'Its shipments have not begun yet.';
}

/** Where none can give up the units, it is the one that comes nearest, and the refusal speaks of that. */
function sourceOf(
  record: OrderRecord,
  units: Units[],
  from: number | undefined,
  rules: Rules,
): ShipmentState | undefined {
  if (from !== undefined) return findShipment(record.progress, from);
  const open = record.progress.shipments.filter((one) => !obstacleTo(one, rules));
  const holding = open.filter((one) => unitsWithout(units, unitsIn(record, one)).length === 0);
  const sparing = holding.find((one) => unitsWithout(unitsIn(record, one), units).length > 0);
  return sparing ?? holding[0] ?? open[0] ?? mainShipment(record.progress);
}
