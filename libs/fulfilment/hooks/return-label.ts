import { type HookContext, type HookDefinition, inline, PermanentFailure } from '#engine';
import { asShipment, type ReturnSending, type ReturnShipment } from '#orders';
import { buyLabel } from '../carriers/buy-label.ts';
import type { Carriers } from '../carriers/carriers.ts';
import type { LookAgain } from '../carriers/strays.ts';
import type { Printers } from '../documents/printer.ts';
import { returnLabelFile } from '../documents/return-label.ts';
import { Lack, type Sources } from '../documents/sources.ts';
import type { Mailer } from '../mail/mailer.ts';
import { returnLabelMail } from '../mail/return-label-mail.ts';

/** The return that a hook is for. */
export function returnOf({ order, input }: Pick<HookContext, 'order' | 'input'>): ReturnShipment {
  const { return: number, shipment, parcels, ship_with } = input as unknown as ReturnSending & { return: number };
  const { lines, warehouse } = order.returns[number - 1] ?? {};
  if (!warehouse) throw new PermanentFailure('This hook is for no return with a label. Skip it.');
  return { order: asShipment(order, shipment, lines), return: number, warehouse, parcels, ship_with };
}

export function makeReturnLabel(carriers: Carriers, lookAgain: LookAgain): HookDefinition {
  return {
    timeoutMs: 120_000,
    run: inline(({ order, attempt, input, signal }) => {
      const purchase = { orderId: order.id, reference: input.reference as string, attempt, signal };
      return buyLabel(carriers, lookAgain, () => carriers.assignReturn(returnOf({ order, input })), purchase);
    }, carriers.onlyBuiltIn),
  };
}

export function mailReturnLabel(mailer: Mailer, sources: Sources, printers: Printers): HookDefinition {
  return {
    ...mailer.pace,
    holds: false,
    async run({ id, order, input, signal }) {
      const { order: goods, return: number } = returnOf({ order, input });
      const made = await returnLabelFile(sources, printers, order, number, signal);
      if (made instanceof Lack) throw new PermanentFailure(`There is no label to mail: ${made.because}.`);
      const { file: content, type } = made;
      const numbers = order.returns[number - 1]?.label?.tracking_numbers ?? [];
      const attachment = { filename: `return-label.${type.extension}`, content, contentType: type.mediaType };
      return mailer.sendToCustomer(id, order, (brand) => returnLabelMail(goods, numbers, brand), [attachment]);
    },
  };
}
