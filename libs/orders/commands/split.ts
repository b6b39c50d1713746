import { z } from 'zod';
import { checkUnits, tidyUnits, unitsWithout } from '../contents/units.ts';
import { followShipments } from '../draft/follow.ts';
import { planNewGoods } from '../draft/hook-plans.ts';
import { createShipment } from '../draft/shipments.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, optional, settingNameShape, unitsShape } from '../input/shapes.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState, Site } from '../model/shipment-state.ts';
import { findShipment, hasSeveral, mainShipment, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { checkRoom, obstacleToSplit, refuseUnlessSplittable } from '../shipments/room.ts';
import { checkSetting, siteNamed } from '../shipments/warehouses.ts';
import { builtInCommand } from './command.ts';

export const split = builtInCommand({
  name: 'split',
  method: 'split',
  // Choosing another warehouse is moving, which is not a packer's to do.
  packers: ({ warehouse }) => warehouse === undefined,
  route: { name: 'splitOrder', path: '/shipments' },
  summary: 'Split goods off into a new shipment',
  description: 'Only before they are assembled. Neither shipment may be empty, and no price changes.',
  shape: z.strictObject({
    lines: unitsShape,
    from: optional(z.int()).describe(
      'The shipment to take the units from. By default, the first that can give them up.',
    ),
    warehouse: optional(settingNameShape).describe(
      'Where the new shipment ships from. By default, the warehouse of `from`.',
    ),
    ...commandFields,
  }),

  check(record, { lines, from, warehouse }, errors, setup) {
    refuseUnlessSplittable(record.progress, setup);
    const source = sourceOf(record, lines, from, setup);
    const obstacle = source && obstacleToSplit(source, setup);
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
    checkSetting(setup.business?.warehouses, 'warehouse', warehouse, errors);
  },

  complete: (record, data, setup) => ({
    ...data,
    lines: tidyUnits(data.lines),
    from: sourceOf(record, data.lines, data.from, setup)?.number,
  }),

  write(draft, { lines, from, warehouse, occurred_at }, setup, queue) {
    const source = shipmentAt(draft.record.progress, from);
    const plan = planNewGoods(draft, source, setup);
    const site: Site = warehouse ? { ...siteNamed(warehouse, setup), pinned: true } : {};
    const shipment = { lines, cause: 'split', from, occurred_at, ...site } as const;
    createShipment(draft, setup, shipment, { ...plan, queue: [...plan.queue, ...queue] });
    followShipments(draft, setup, { event: 'split', occurred_at });
  },
});

/**
 * The shipment to split the units off. If no shipment can give them up, returns the one that comes nearest, so that the
 * refusal can say what stands in the way.
 */
function sourceOf(
  record: OrderRecord,
  units: Units[],
  from: number | undefined,
  setup: Setup,
): ShipmentState | undefined {
  if (from !== undefined) return findShipment(record.progress, from);
  const open = record.progress.shipments.filter((one) => !obstacleToSplit(one, setup));
  const holding = open.filter((one) => unitsWithout(units, unitsIn(record, one)).length === 0);
  const sparing = holding.find((one) => unitsWithout(unitsIn(record, one), units).length > 0);
  return sparing ?? holding[0] ?? open[0] ?? mainShipment(record.progress);
}
