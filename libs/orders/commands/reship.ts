import { z } from 'zod';
import { checkUnits, tidyUnits, unitsWithout } from '../contents/units.ts';
import { followShipments } from '../draft/follow.ts';
import { createShipment, endShipment } from '../draft/shipments.ts';
import { checkReason } from '../gates/reason.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, optional, reasonShape, unitsShape } from '../input/shapes.ts';
import { findShipment, isPacked, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { owedOf } from '../shipments/owed.ts';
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
    'For a shipment that was lost or sent back, or must be packed again. The shipment is cancelled, and its goods that are still owed become a new shipment. No price changes.',
  shape: z.strictObject({
    shipment: z.int(),
    reason: reasonShape,
    lines: optional(unitsShape).describe('Sends only these units. By default, all of its units that are still owed.'),
    ...commandFields,
  }),

  check(record, data, errors, setup) {
    const shipment = findShipment(record.progress, data.shipment);
    if (!shipment) throw Problem.notFound('shipment');
    refuseUnlessSplittable(record.progress, setup);
    const units = unitsIn(record, shipment);
    if (shipment.finished || !isPacked(shipment) || units.length === 0) {
      const detail = `Shipment ${shipment.number} is ${shipment.state}. Only one with goods that is assembled, and not yet finished, can be sent again.`;
      throw Problem.forbiddenBy(shipment, detail);
    }
    checkReason(data, errors);
    const { least, most } = owedOf(record, shipment);
    const { lines = least } = data;
    if (most.length === 0) errors.add('base', 'nothing_owed');
    else if (lines.length === 0) errors.add('lines', data.lines ? 'blank' : 'maybe_credited');
    else
      checkUnits(
        lines,
        { attribute: 'lines', lines: record.contents.lines, available: most, excess: 'not_owed' },
        errors,
      );
    const staying = shipment.shipped_at ? [] : unitsWithout(least, lines);
    checkRoom(record, [...lines, ...staying], errors, staying.length > 0 ? 2 : 1);
  },

  notices(record, { shipment: number, lines }) {
    const shipment = shipmentAt(record.progress, number);
    const { least, most } = owedOf(record, shipment);
    if (lines || unitsWithout(unitsIn(record, shipment), least).length === 0) return [];
    const advice =
      unitsWithout(most, least).length > 0
        ? ' If that credit was for another parcel, add them with an edit, at no charge.'
        : '';
    return [
      { code: 'fewer_units', message: `Units of shipment ${number} that were credited are not sent again.${advice}` },
    ];
  },

  seenAs: (order, { shipment }) => asShipment(order, shipment),

  write(draft, { shipment: replaces, reason, lines: chosen, occurred_at }, setup, queue) {
    const old = shipmentAt(draft.record.progress, replaces);
    const { least } = owedOf(draft.record, old);
    const lines = tidyUnits(chosen ?? least);
    const rest = unitsWithout(least, lines);
    // `rest` is owed, and is not sent again. If the parcel has left, the customer has those units. Otherwise they wait
    // in a shipment of their own.
    const kept = old.shipped_at && rest.length > 0 ? rest : undefined;
    const personal = { reason };
    endShipment(draft, setup, old, 'reship', { occurred_at, personal, queue, kept });
    createShipment(draft, setup, { lines, cause: 'reship', replaces, occurred_at });
    if (rest.length > 0 && !kept)
      createShipment(draft, setup, { lines: rest, cause: 'backorder', replaces, occurred_at });
    followShipments(draft, setup, { event: 'reship', occurred_at, personal });
  },
});
