import { type Address, countUnits, formatAddress, type Line, type Order } from '#orders';
import { printedName } from '../brand/brands.ts';
import { recipientOf } from '../carriers/recipient.ts';
import type { PickList } from '../hooks/pick-list.ts';
import type { Fact, GoodsList, Row } from './list-pdf.ts';
import type { OneShipment } from './shipments.ts';

// What each list says. A pick list's goods come from its hook's result, and all else from the order as it is now. So a
// shipment that is still here shows the current address, and one that has left shows the address that it went to.

/** What a list needs to know of a shipment's warehouse. */
export interface Origin {
  address?: Address;
  time_zone?: string;
  /** Only where there are several warehouses. */
  name?: string;
}

/** Two shops can share a number, so the warehouse's own papers add the reference where it differs. */
export function pickerName(order: OneShipment): string {
  const { reference } = order;
  return (
    printedName(order) + (reference && reference !== printedName(order) ? ` [${reference}]` : '') + whichShipment(order)
  );
}

export function pickListFor(order: OneShipment, source: PickList, warehouse: Origin, shops = 1): GoodsList {
  const rows = source.lines.flatMap(({ line, sku, name, quantity }) => {
    // After a short pick, the rest is on another shipment's list. A team's own hook may give no `line`.
    const held = order.lines[line];
    return held?.quantity === 0
      ? []
      : rowOf({ sku, name, options: held?.options }, Math.min(quantity, held?.quantity ?? quantity));
  });
  // The barcode has the order's id where the reference could be mistaken. Another shop may use the same number, and a
  // reference with a shipment's number after it might be another order's reference.
  const needsId = order.shipments.length > 1 || (shops > 1 && order.shop_number === order.reference && !!order.shop);
  const shipBy = order.ship_by && `ship by ${dayIn(warehouse, order.ship_by)}`;
  const shop = shops > 1 && order.shop ? [{ caption: 'Shop', lines: [order.shop] }] : [];
  return {
    title: 'Pick list',
    summary: summaryOf(rows),
    name: pickerName(order),
    warehouse: warehouse.name,
    urgency: [order.priority && 'PRIORITY', shipBy].filter(Boolean).join(', '),
    barcode: needsId ? `${order.id}/${order.shipment}` : source.reference,
    facts: [recipient(order, warehouse), [...shop, ...particulars(order, warehouse)]],
    note: order.note?.trim() ? { caption: 'Note', lines: order.note.split('\n') } : undefined,
    tables: [{ rows }],
    ticks: true,
  };
}

/** The slip goes in the parcel, which may be a gift. So it has no prices and no note. */
export function packingSlipFor(order: OneShipment, warehouse: Origin): GoodsList {
  const { lines, shipments, shipment } = order;
  const rows = lines.flatMap((line) => (line.quantity > 0 ? rowOf(line, line.quantity) : []));
  const left = shipments[shipment - 1]?.shipped_at;
  // Goods that left after this shipment still count as to follow, so that a reprinted slip says what the first one
  // said.
  const later = shipments.filter(
    ({ number, cancelled, shipped_at }) =>
      number !== shipment && !cancelled && (!shipped_at || (left && shipped_at > left)),
  );
  const toCome = countUnits(later.flatMap((other) => other.lines));
  const laterRows = lines.flatMap((line, index) => (toCome.get(index) ? rowOf(line, Number(toCome.get(index))) : []));
  const { address } = warehouse;
  const sender = address?.country
    ? [{ caption: 'From', lines: formatAddress(address, { from: order.shipping_address?.country }) }]
    : [];
  return {
    title: 'Packing slip',
    summary: summaryOf(rows),
    name: printedName(order) + whichShipment(order),
    barcode: order.reference ?? order.id,
    facts: [recipient(order, warehouse), sender, particulars(order, warehouse)].filter(({ length }) => length > 0),
    tables: [
      { heading: 'In this shipment', rows },
      ...(laterRows.length > 0 ? [{ heading: 'To follow', rows: laterRows }] : []),
    ],
    ticks: false,
  };
}

const whichShipment = ({ shipments, shipment }: OneShipment): string =>
  shipments.length > 1 ? `, shipment ${shipment}` : '';

function rowOf(
  { sku = null, name, options = {} }: Pick<Line, 'name' | 'options'> & { sku?: string | null },
  quantity: number,
): Row {
  return { sku, name, details: Object.entries(options).map((option) => option.join(': ')), quantity: String(quantity) };
}

function recipient(order: Order, { address }: Origin): Fact[] {
  const lines = formatAddress(recipientOf(order), { from: address?.country });
  return lines.length > 0 ? [{ caption: 'Ship to', lines }] : [];
}

const dates = new Map<string, Intl.DateTimeFormat>();

function dayIn({ time_zone: timeZone = 'UTC' }: Origin, time: string): string {
  const date = dates.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone });
  dates.set(timeZone, date);
  return date.format(new Date(time));
}

function particulars({ created_at, shipping_method }: Order, warehouse: Origin): Fact[] {
  const method = shipping_method ? [{ caption: 'Shipping method', lines: [shipping_method] }] : [];
  return [{ caption: 'Ordered', lines: [dayIn(warehouse, created_at)] }, ...method];
}

export function summaryOf(rows: Row[]): string {
  const units = rows.reduce((sum, { quantity }) => sum + BigInt(quantity), 0n);
  return `${counted(rows.length, 'line')}, ${counted(units, 'unit')}`;
}

export const counted = (count: number | bigint, noun: string): string =>
  `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;
