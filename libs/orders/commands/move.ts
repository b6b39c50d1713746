import { z } from 'zod';
import { moveShipment } from '../draft/warehouses.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, settingNameShape } from '../input/shapes.ts';
import type { Site } from '../model/shipment-state.ts';
import { findShipment, isOpen, isStillHere, shipmentAt } from '../shipments/lookup.ts';
import { checkSetting, siteNamed, warehouseOf } from '../shipments/warehouses.ts';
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

  write(draft, { shipment, warehouse, occurred_at }, setup, queue) {
    const site: Site = { ...siteNamed(warehouse, setup), pinned: true };
    moveShipment(draft, setup, shipmentAt(draft.record.progress, shipment), site, { occurred_at, queue });
  },
});
