import { formatAmount } from '#orders';
import type { Brand } from '../brand/brand.ts';
import type { CarrierLabel } from '../carriers/carrier.ts';
import type { PickList } from '../hooks/pick-list.ts';
import type { Paper } from '../settings.ts';
import type { Part } from './draw.ts';
import { type Origin, packingSlipFor, pickListFor } from './goods-lists.ts';
import { isLive, type OneShipment } from './shipments.ts';
import { CANCELLED, ERASED, NoDocument, type Sources } from './sources.ts';

export type PdfName = 'pick_list' | 'packing_slip' | 'shipping_label' | 'commercial_invoice';

/** A label for a thermal printer, in base64, which no PDF can hold. */
export interface Zpl {
  zpl: string;
  of: string;
}

/** What the settings say about a shipment's lists. `shops` is how many there are. */
export interface ListSettings {
  warehouse: Origin;
  paper: Paper;
  shops: number;
  brand?: Brand;
}

/** What the printer needs to draw one of a shipment's documents. */
export async function readPart(
  sources: Sources,
  order: OneShipment,
  name: PdfName,
  { warehouse, paper, shops, brand }: ListSettings,
): Promise<Part | Zpl | NoDocument> {
  if (name === 'packing_slip') return whyNoSlip(order) ?? { list: packingSlipFor(order, warehouse), paper, brand };
  if (name === 'pick_list') {
    const source = await sources.read<PickList>(order, name);
    return source instanceof NoDocument ? source : { list: pickListFor(order, source, warehouse, shops), paper };
  }
  const source = await sources.read<CarrierLabel>(order, 'shipping_label');
  if (source instanceof NoDocument) return source;
  const { tracking_numbers, document, invoice } = source;
  if (name === 'commercial_invoice') {
    return invoice
      ? { pdf: invoice, of: order.id }
      : new NoDocument('document_none', 'the carrier made none with its label');
  }
  if (document.format === 'zpl') return { zpl: document.file, of: order.id };
  if ('file' in document) return { pdf: document.file, of: order.id };
  const amount = order.shipments[order.shipment - 1]?.collect ?? 0;
  const collect = amount > 0 ? `${formatAmount(amount, order.currency)} ${order.currency}` : undefined;
  return { label: { tracking_numbers, document, collect }, of: order.id };
}

function whyNoSlip(order: OneShipment): NoDocument | undefined {
  if (order.erased) return ERASED;
  if (!isLive(order)) return CANCELLED;
  if (order.lines.every(({ quantity }) => quantity === 0))
    return new NoDocument('document_none', 'none of its goods ship');
  const hasMoved = order.previous_state !== null || order.shipment > 1;
  return hasMoved ? undefined : new NoDocument('document_not_due', 'it has only been placed');
}
