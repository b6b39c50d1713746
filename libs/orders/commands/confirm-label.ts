import { z } from 'zod';
import { Problem } from '../input/problem.ts';
import { commandFields, optional, textShape } from '../input/shapes.ts';
import { hasReplacedLabel, liveLabel } from '../shipments/labels.ts';
import { findShipment } from '../shipments/lookup.ts';
import { asShipment } from '../view.ts';
import { builtInCommand } from './command.ts';

export const confirmLabel = builtInCommand({
  name: 'confirm_label',
  method: 'confirmLabel',
  part: 'shipment',
  packers: true,
  route: { name: 'confirmLabel', path: '/shipments/{number}/confirm_label' },
  summary: 'Confirm that the new label is on the box',
  description: 'A shipment whose label was replaced needs attention until then.',
  shape: z.strictObject({
    shipment: z.int(),
    tracking_number: optional(textShape.trim()).describe('The number on the box. It must be that of the new label.'),
    ...commandFields,
  }),

  check(record, { shipment: number, tracking_number }, errors) {
    const shipment = findShipment(record.progress, number);
    if (!shipment) throw Problem.notFound('shipment');
    if (!hasReplacedLabel(shipment))
      throw Problem.forbiddenBy(shipment, `Shipment ${number} has no new label to confirm.`);
    const numbers = shipment.own_tracking
      ? [shipment.own_tracking.tracking_number]
      : liveLabel(record.id, shipment)?.tracking_numbers;
    if (!numbers) errors.add('base', 'label_not_ready');
    else if (tracking_number !== undefined && !numbers.includes(tracking_number))
      errors.add('tracking_number', 'not_the_new_label', { list: numbers.join(', ') });
  },

  seenAs: (order, { shipment }) => asShipment(order, shipment),

  write(draft, { shipment, occurred_at }, _, queue) {
    draft.append({ type: 'label.confirmed', data: { shipment }, occurred_at, queue });
  },
});
