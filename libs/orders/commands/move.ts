import { z } from 'zod';
import { unitsWithout } from '../contents/units.ts';
import { moveShipment } from '../draft/warehouses.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, settingNameShape } from '../input/shapes.ts';
import { hasBegun } from '../model/graph.ts';
import { findShipment, isOpen, isStillHere, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { checkSetting, misplacedGoods, siteNamed, warehouseOf } from '../shipments/warehouses.ts';
import { asShipment } from '../view.ts';
import { builtInCommand } from './command.ts';

export const move = builtInCommand({
  name: 'move',
  method: 'moveShipment',
  part: 'shipment',
  route: { name: 'moveShipment', path: '/shipments/{number}/move' },
  summary: 'Move a shipment to another warehouse',
  description: 'Only before it is assembled. It gets a new pick list there, and no rule or shop moves it again.',
  shape: z.strictObject({ shipment: z.int(), warehouse: settingNameShape, ...commandFields }),

  isRepeat({ progress }, { shipment: number, warehouse }) {
    const shipment = findShipment(progress, number);
    return shipment?.pinned === true && isOpen(shipment) && warehouseOf(shipment) === warehouse;
  },

  check({ progress }, { shipment: number, warehouse }, errors, { business }) {
    const shipment = findShipment(progress, number);
    if (!shipment) throw Problem.notFound('shipment');
    if (!isOpen(shipment)) {
      const advice = isStillHere(shipment) ? ' Its goods are packed: reship it, and move the new shipment.' : '';
      throw Problem.forbiddenBy(shipment, `Shipment ${number} is ${shipment.state}, so it cannot be moved.${advice}`);
    }
    checkSetting(business?.warehouses, 'warehouse', warehouse, errors);
  },

  seenAs: (order, { shipment }) => asShipment(order, shipment),

  write(draft, { shipment: number, warehouse, occurred_at }, setup, queue) {
    const { record } = draft;
    const shipment = shipmentAt(record.progress, number);
    const site = siteNamed(warehouse, setup);
    if (hasBegun(setup.workflow, shipment))
      return moveShipment(draft, setup, shipment, { ...site, pinned: true }, { occurred_at, queue });
    // Before shipments begin, the only shipment also holds other warehouses' goods. Those goods must not move along.
    const others = [...(misplacedGoods(record).get(number)?.values() ?? [])].flat();
    const moved_lines = unitsWithout(unitsIn(record, shipment), others).map(({ line }) => line);
    moveShipment(draft, setup, shipment, site, { occurred_at, queue, moved_lines });
  },
});
