import { type HookContext, type HookDefinition, PermanentFailure } from '#engine';
import { asShipment, type ReturnSending, type ReturnShipment } from '#orders';
import type { Carriers } from '../carriers/carriers.ts';
import type { LookAgain } from '../carriers/strays.ts';
import type { Printers } from '../documents/printer.ts';
import { returnLabelFile } from '../documents/return-label.ts';
import { NoDocument, type Sources } from '../documents/sources.ts';
import type { Mailer } from '../mail/mailer.ts';
import { returnLabelMail } from '../mail/return-label-mail.ts';
import { shippingLabel } from './shipping-label.ts';

/** The return that a hook is for. */
export function returnOf({ order, input }: Pick<HookContext, 'order' | 'input'>): ReturnShipment {
  const { return: number, shipment, parcels, ship_with } = input as unknown as ReturnSending & { return: number };
  const { lines, warehouse } = order.returns[number - 1] ?? {};
  if (!warehouse) throw new PermanentFailure('This hook is for no return with a label. Skip it.');
  return { order: asShipment(order, shipment, lines), return: number, warehouse, parcels, ship_with };
}

export function makeReturnLabel(carriers: Carriers, lookAgain: LookAgain): HookDefinition {
  return shippingLabel(carriers, lookAgain, (context) => carriers.assignReturn(returnOf(context)));
}

export function mailReturnLabel(mailer: Mailer, sources: Sources, printers: Printers): HookDefinition {
  return {
    ...mailer.hookOptions,
    holds: false,
    async run({ id, order, input, signal }) {
      const { order: goods, return: number } = returnOf({ order, input });
      const made = await returnLabelFile(sources, printers, order, number, signal);
      if (made instanceof NoDocument) throw new PermanentFailure(`There is no label to mail: ${made.because}.`);
      const { file: content, type } = made;
      const numbers = order.returns[number - 1]?.label?.tracking_numbers ?? [];
      const attachment = { filename: `return-label.${type.extension}`, content, contentType: type.mediaType };
      return mailer.sendToCustomer(id, order, (brand) => returnLabelMail(goods, numbers, brand), [attachment]);
    },
  };
}
