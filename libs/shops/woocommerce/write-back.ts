import { trackingNumbersOf } from '#fulfilment';
import { carrierName, type OrderShipment } from '#orders';
import { type Dispatch, trackingLinksOf } from '../connection/connection.ts';
import type { Shop } from '../shop.ts';
import { JsonFields } from '../values/json-fields.ts';
import { quote } from '../values/words.ts';
import type { WooClient } from './client.ts';
import { readWooOrder } from './order.ts';
import { meaningOf } from './statuses.ts';

/** Adds a note for the shipment, and completes the order when all of it has left. It reads before each write. */
export async function writeToWoo(
  client: WooClient,
  { reference_prefix: prefix = '', statuses, tracking_mail }: Shop,
  dispatch: Dispatch,
  signal: AbortSignal,
): Promise<{ note: string | null; completed: boolean }> {
  const { id, order } = dispatch;
  /** Reads the shop's order. Throws if it is a different order, or if it was cancelled or refunded there. */
  async function read() {
    const theirs = new JsonFields((await client.get(`orders/${id}`, {}, signal)).json);
    const [status = '', { contents, status: shopStatus }] = [theirs.text('status'), readWooOrder(theirs, { statuses })];
    // Earlier releases recorded no `shop_number`.
    const isSameNumber = order.shop_number === contents.reference || order.reference === prefix + contents.reference;
    if (theirs.has('number') && !isSameNumber) {
      throw client.http.refusal(`has another order under this one's id. If it came from a second shop, skip this`);
    }
    const meaning = meaningOf(status, statuses);
    const refusal = client.http.refusal(
      `has the order as ${quote(status)}, and it is left so. Settle it there, then retry or skip`,
    );
    if (meaning === 'cancelled' || meaning === 'refunded') throw refusal;
    // Completing marks it as paid, which would hide a chargeback.
    const isUnpaid = (meaning === 'pending' || meaning === 'on-hold') && !shopStatus.terms;
    return { isCompleted: meaning === 'completed', refusal: isUnpaid && refusal };
  }

  let theirs = await read();
  let note: string | null = null;
  const shipment = order.shipments[(dispatch.shipment ?? 0) - 1];
  if (shipment) {
    // A retry finds its note by the mark at the end, because WordPress may change the text before it.
    const mark = `[${order.id.slice(-8)}/${shipment.number}]`;
    const { items } = await client.list(`orders/${id}/notes`, {}, signal);
    let written = items.map((item) => new JsonFields(item)).find((item) => item.text('note')?.endsWith(mark));
    if (!written) {
      const body = { note: `${noteOn(shipment, dispatch)}\n${mark}`, customer_note: tracking_mail === 'shop' };
      written = new JsonFields((await client.call('POST', `orders/${id}/notes`, {}, body, signal)).json);
    }
    note = written.text('id') ?? null;
  }

  const live = order.shipments.filter(({ cancelled }) => !cancelled);
  const hasAllLeft = live.length > 0 && live.every(({ shipped_at, finished }) => shipped_at ?? finished);
  if (!hasAllLeft || theirs.isCompleted) return { note, completed: theirs.isCompleted };
  if (shipment) theirs = await read();
  if (theirs.refusal) throw theirs.refusal;
  await client.call('PUT', `orders/${id}`, {}, { status: 'completed' }, signal);
  return { note, completed: true };
}

/** A note is HTML. */
function noteOn(shipment: OrderShipment, dispatch: Dispatch): string {
  const [{ order }, { carrier }, links] = [dispatch, shipment, trackingLinksOf(shipment, dispatch)];
  const by = carrier && carrier !== 'built_in' ? ` with ${carrierName(carrier)}` : '';
  const lines = [
    `Shipped${by}:`,
    ...shipment.lines.map(({ line, quantity }) => `${quantity} × ${order.lines[line]?.name}`),
    ...trackingNumbersOf(shipment).map((number, at) => `Tracking number: ${number} ${links[at] ?? ''}`),
  ];
  return lines
    .map((line) => line.trim().replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'))
    .join('\n');
}
