import { z } from 'zod';
import { followShipments } from '../draft/follow.ts';
import { createShipment, endShipment } from '../draft/shipments.ts';
import { checkReason } from '../gates/reason.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, reasonShape } from '../input/shapes.ts';
import { findShipment, isPacked, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { checkRoom, refuseUnlessSplittable } from '../shipments/room.ts';
import { asShipment } from '../view.ts';
import { builtInCommand } from './command.ts';

export const reship = builtInCommand({
  name: 'reship',
  method: 'reship',
  part: 'shipment',
  route: { name: 'reshipShipment', path: '/shipments/{number}/reship' },
  summary: 'Send a shipment again',
  description:
    'For one that was lost, sent back or must be packed again. It ends cancelled, and its goods begin again as a new shipment. No price changes.',
  shape: z.strictObject({ shipment: z.int(), reason: reasonShape, ...commandFields }),

  check(record, data, errors, rules) {
    const shipment = findShipment(record.progress, data.shipment);
    if (!shipment) throw Problem.notFound('shipment');
    refuseUnlessSplittable(record.progress, rules);
    const units = unitsIn(record, shipment);
    if (shipment.finished || !isPacked(shipment) || units.length === 0) {
      const detail = `Shipment ${shipment.number} is ${shipment.state}. Only one with goods that is assembled, and not yet finished, can be sent again.`;
      throw Problem.forbiddenBy(shipment, detail);
    }
    checkReason(data, errors);
    checkRoom(record, units, errors);
  },

  seenAs: (order, { shipment }) => asShipment(order, shipment),

  write(draft, { shipment: replaces, reason, occurred_at }, rules, queue) {
    const old = shipmentAt(draft.record.progress, replaces);
    const lines = unitsIn(draft.record, old);
    const personal = { reason };
    endShipment(draft, rules, old, 'reship', { occurred_at, personal, queue });
    createShipment(draft, rules, { lines, cause: 'reship', replaces, occurred_at });
    followShipments(draft, rules, { event: 'reship', occurred_at, personal });
  },
});
