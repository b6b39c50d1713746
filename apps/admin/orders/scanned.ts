import type { Client, Order } from '#client';

/** The pick list of a split order has the order's id and the shipment's number. */
const ID_AND_SHIPMENT = /^([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:\/(\d+))?$/i;

const compact = (code: string): string => code.replace(/[^\da-z]/gi, '').toUpperCase();

/** A postal barcode has more before the tracking number. */
export const isBarcodeOf = (code: string, trackingNumber: string): boolean =>
  compact(code).endsWith(compact(trackingNumber) || '-');

/** The order whose pick list, packing slip or label has this barcode. A mere likeness finds none. */
export async function findScanned(
  client: Client,
  code: string,
): Promise<{ order: Order; shipment?: number } | undefined> {
  const [named] = await client.orders.list({ reference: code }).all();
  if (named) return { order: named };

  const [, id, shipment] = ID_AND_SHIPMENT.exec(code) ?? [];
  const { data } = await client.orders.list({ q: id ?? code }).page({ limit: 10 });
  const isOn = (order: Order): boolean =>
    order.shipments
      .flatMap(({ tracking_number, label }) => label?.tracking_numbers ?? tracking_number ?? [])
      .some((number) => isBarcodeOf(code, number));
  const [order, another] = id ? data : data.filter(isOn);
  return order && !another ? { order, shipment: shipment ? Number(shipment) : undefined } : undefined;
}
