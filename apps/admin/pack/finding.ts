import type { Order, OrderShipment } from '#client';
import { orderName } from '../format/words.ts';
import { subjectName } from '../order/action.ts';
import { inWords, isStillHere } from '../order/goods.ts';
import { findAllScanned } from '../orders/scanned.ts';
import { keyOf, type Station } from './job.ts';

/** One order or shipment that an ambiguous barcode may mean. Its `code` is unambiguous. */
export interface Choice {
  code: string;
  name: string;
  detail: string;
}

export class Ambiguous extends Error {
  constructor(
    message: string,
    readonly choices: Choice[],
  ) {
    super(`${message} Choose the one that you are packing.`);
  }
}

/** The shipment that a barcode stands for. Throws if there is none, and `Ambiguous` if there are several. */
export async function findShipment(station: Station, code: string): Promise<{ order: Order; number: number }> {
  const found = await findAllScanned(station.client, code);
  const [{ order, shipment } = {}] = found;
  if (!order) throw new Error(`No order has the barcode “${code}”. Scan a pick list first.`);
  if (found.length > 1) {
    const choices = found.map(({ order: one }) => ({
      code: one.id,
      name: orderName(one),
      detail: [one.shop, one.shipping_address?.name ?? one.customer?.name].filter(Boolean).join(', '),
    }));
    throw new Ambiguous(`${found.length} orders have the number “${code}”.`, choices);
  }
  if (shipment) return { order, number: shipment };

  // The barcode names only the order, as on a sheet printed before a split. Narrow down by each test that some shipment
  // passes.
  const meant = [
    ({ cancelled }: OrderShipment) => !cancelled,
    isStillHere,
    ({ warehouse }: OrderShipment) => warehouse === station.warehouse.name,
    ({ assembled }: OrderShipment) => assembled,
  ].reduce((some, test) => (some.some(test) ? some.filter(test) : some), order.shipments);
  const ours = meant.filter((one) => one.warehouse === station.warehouse.name && isStillHere(one));
  if (ours.length < 2) return { order, number: (meant.at(-1) as OrderShipment).number };
  const choices = ours.map((one) => ({
    code: keyOf({ order, shipment: one }),
    name: subjectName({ order, shipment: one }),
    detail: inWords(order, one.lines),
  }));
  throw new Ambiguous(`${orderName(order)} has several shipments here.`, choices);
}
