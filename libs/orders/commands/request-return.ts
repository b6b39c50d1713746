import { z } from 'zod';
import { tidyUnits } from '../contents/units.ts';
import { forReturn } from '../draft/return-labels.ts';
import { checkReason } from '../gates/reason.ts';
import { checkReturnLabel } from '../gates/return-label.ts';
import { commandFields, limits, optional, reasonShape, settingNameShape, unitsShape } from '../input/shapes.ts';
import { factShapes } from '../model/facts.ts';
import { RETURN_HOOKS } from '../model/queued-hook.ts';
import { checkReturnable } from '../returns/lookup.ts';
import { returnParcels, wayBack } from '../returns/sending.ts';
import { checkSetting } from '../shipments/warehouses.ts';
import { builtInCommand } from './command.ts';

export const requestReturn = builtInCommand({
  name: 'request_return',
  method: 'requestReturn',
  route: { name: 'requestReturn', path: '/returns' },
  summary: 'Announce a return of goods that have shipped',
  description: 'A return moves no money.',
  shape: z.strictObject({
    lines: unitsShape,
    reason: reasonShape,
    warehouse: optional(settingNameShape).describe('Where the goods go. By default, the warehouse that sent them.'),
    label: optional(z.boolean()).describe('Buys a label that brings the goods back.'),
    mail_label: optional(z.boolean()).describe('Mails that label to the customer.'),
    parcels: factShapes.parcels.describe("For the label. By default one, in the shipment's box."),
    ship_with: factShapes.ship_with.describe("Who makes the label. By default, the shipment's carrier."),
    ...commandFields,
  }),

  check(record, data, errors, setup) {
    const { contents, progress } = record;
    checkReturnable(record, data.lines, errors);
    const isReturnable = errors.isEmpty();
    checkReason(data, errors);
    const count = limits.returns;
    if (progress.returns?.length === count) errors.add('base', 'too_many_returns', { count });
    checkSetting(setup.business?.warehouses, 'warehouse', data.warehouse, errors);
    if (!data.label) {
      for (const field of ['mail_label', 'parcels', 'ship_with'] as const)
        if (data[field]) errors.add(field, 'only_with_label');
    } else if (progress.erased) errors.add('label', 'address_erased');
    else {
      if (data.mail_label && !contents.customer?.email) errors.add('mail_label', 'no_customer_email');
      if (isReturnable) checkReturnLabel(record, data, errors, setup);
    }
  },

  complete(record, data, setup) {
    const tidy = { ...data, lines: tidyUnits(data.lines) };
    return data.label ? { ...tidy, parcels: returnParcels(record, tidy, setup) } : tidy;
  },

  write(draft, request, _, queue) {
    const { lines, reason, label, mail_label, parcels = [], ship_with, occurred_at } = request;
    const { returns = [], shipments } = draft.record.progress;
    const number = returns.length + 1;
    const isPlaced = label || request.warehouse || shipments.some(({ warehouse }) => warehouse);
    const way = isPlaced ? wayBack(draft.record, request) : undefined;
    const sending = label && way ? { shipment: way.shipment.number, parcels, ship_with } : undefined;
    const hooks = [...(label ? [RETURN_HOOKS.make] : []), ...(mail_label ? [RETURN_HOOKS.mail] : [])];
    draft.append({
      type: 'return.requested',
      data: { return: number, lines, warehouse: way?.warehouse, sending },
      personal: { reason },
      occurred_at,
      queue: [...hooks.map((hook) => forReturn(hook, number)), ...queue],
    });
  },
});
