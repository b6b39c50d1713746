import type { Client, Order } from '#client';
import { isStillHere } from '../order/goods.ts';

/** A pick list may have the order's id and the shipment's number. */
const ID_AND_SHIPMENT = /^([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:\/(\d+))?$/i;

const compact = (code: string): string => code.replace(/[^\da-z]/gi, '').toUpperCase();
const plain = (number: string): string => number.replace(/^#/, '').toUpperCase();

/** A postal barcode has more before the tracking number. */
export const isBarcodeOf = (code: string, trackingNumber: string): boolean =>
  compact(code).endsWith(compact(trackingNumber) || '-');

interface Scanned {
  order: Order;
  shipment?: number;
}

/** The order whose pick list, packing slip or label has exactly this barcode. Undefined if none or several have it. */
export async function findScanned(client: Client, code: string): Promise<Scanned | undefined> {
  const [one, another] = await findAllScanned(client, code);
  return another ? undefined : one;
}

/** Each order that a barcode or a typed number may mean. Two shops can share a number, and its `#` is optional. */
export async function findAllScanned(client: Client, code: string): Promise<Scanned[]> {
  const [, id, shipment] = ID_AND_SHIPMENT.exec(code) ?? [];
  const isCode = (number: string | null | undefined): boolean => !!number && plain(number) === plain(code);
  const [[named], open] = await Promise.all([
    client.orders.list({ reference: code }).all(),
    id ? undefined : client.orders.list({ q: code, finished: false }).page({ limit: 200 }),
  ]);
  if (named) {
    const twins = open?.data.filter(
      (order) => order.id !== named.id && isCode(order.shop_number) && order.shipments.some(isStillHere),
    );
    return [named, ...(twins ?? [])].map((order) => ({ order }));
  }

  const { data } = await client.orders.list({ q: id ?? code }).page({ limit: 10 });
  if (id)
    return data
      .filter((order) => order.id === id.toLowerCase())
      .map((order) => ({ order, shipment: Number(shipment) || undefined }));
  const alike = new Map([...(open?.data ?? []), ...data].map((order) => [order.id, order]));
  return [...alike.values()].flatMap((order): Scanned[] => {
    if (isCode(order.reference) || isCode(order.shop_number)) return [{ order }];
    const labelled = order.shipments.findLast(({ tracking_number, label }) =>
      (label?.tracking_numbers ?? [tracking_number ?? '']).some((number) => isBarcodeOf(code, number)),
    );
    return labelled ? [{ order, shipment: labelled.number }] : [];
  });
}
