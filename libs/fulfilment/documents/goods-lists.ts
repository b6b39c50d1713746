import { countUnits, formatAddress, type Line, type Order } from '#orders';
import { recipientOf } from '../carriers/recipient.ts';
import { byShelf, type PickList } from '../hooks/pick-list.ts';
import type { Warehouse } from '../warehouse.ts';
import type { Fact, GoodsList, Row } from './list-pdf.ts';
import type { OneShipment } from './shipments.ts';

// What each list says. All but a pick list's goods is read from the order as it stands, so a shipment that is still
// here has the present address, and one that has left has the address that it went to.

export const nameOf = (order: Order): string => order.reference ?? order.id;

export function pickListFor(order: OneShipment, source: PickList, warehouse: Warehouse): GoodsList {
  const rows = source.lines.flatMap(({ line, sku, name, quantity }) => {
    // After a short pick, the rest is on another shipment's list. A team's own hook may give no `line`.
    const held = order.lines[line];
    return held?.quantity === 0
      ? []
      : rowOf({ sku, name, options: held?.options }, Math.min(quantity, held?.quantity ?? quantity));
  });
  const isSplit = order.shipments.length > 1;
  return {
    title: 'Pick list',
    summary: summaryOf(rows),
    name: source.reference + whichShipment(order),
    // With the reference before it, the number might spell another order's reference.
    barcode: isSplit ? `${order.id}/${order.shipment}` : source.reference,
    facts: [recipient(order, warehouse), particulars(order, warehouse)],
    note: order.note?.trim() ? { caption: 'Note', lines: order.note.split('\n') } : undefined,
    tables: [{ rows }],
    ticks: true,
  };
}

/** It goes in the parcel, which may be a gift, so it has no prices and no note. */
export function packingSlipFor(order: OneShipment, warehouse: Warehouse): GoodsList {
  const { lines, shipments, shipment } = order;
  const rows = lines.flatMap((line) => (line.quantity > 0 ? rowOf(line, line.quantity) : []));
  const left = shipments[shipment - 1]?.shipped_at;
  // A slip that is printed again says what it said then.
  const later = shipments.filter(
    ({ number, cancelled, shipped_at }) =>
      number !== shipment && !cancelled && (!shipped_at || (left && shipped_at > left)),
  );
  const toCome = countUnits(later.flatMap((other) => other.lines));
  const laterRows = lines.flatMap((line, index) => (toCome.get(index) ? rowOf(line, Number(toCome.get(index))) : []));
  const { address } = warehouse;
  const sender = address
    ? [{ caption: 'From', lines: formatAddress(address, { from: order.shipping_address?.country }) }]
    : [];
  return {
    title: 'Packing slip',
    summary: summaryOf(rows),
    name: nameOf(order) + whichShipment(order),
    barcode: nameOf(order),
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

/** Gathers pick lists into one, with a row for each SKU, and for each name that has none. */
export class Wave {
  private readonly goods = new Map<string, { sku: string | null; name: string; sum: bigint; details: string[] }>();
  private lists = 0;

  add({ name: taker, tables }: GoodsList): void {
    this.lists++;
    for (const { sku, name, details, quantity } of tables.flatMap(({ rows }) => rows)) {
      const key = JSON.stringify(sku ? [sku] : [null, name]);
      const item = this.goods.get(key) ?? { sku, name, sum: 0n, details: [] };
      this.goods.set(key, item);
      item.sum += BigInt(quantity);
      const differences = [...(name === item.name ? [] : [name]), ...details].join('; ');
      item.details.push(`${quantity} for ${taker}${differences && ` (${differences})`}`);
    }
  }

  list(): GoodsList {
    const rows = [...this.goods.values()].sort(byShelf).map(({ sum, ...item }) => ({ ...item, quantity: String(sum) }));
    const name = `Wave of ${counted(this.lists, 'shipment')}`;
    return {
      title: 'Wave list',
      summary: `${counted(this.lists, 'shipment')}, ${summaryOf(rows)}`,
      name,
      facts: [],
      tables: [{ rows }],
      ticks: true,
    };
  }
}

function recipient(order: Order, { address }: Warehouse): Fact[] {
  const lines = formatAddress(recipientOf(order), { from: address?.country });
  return lines.length > 0 ? [{ caption: 'Ship to', lines }] : [];
}

const dates = new Map<string, Intl.DateTimeFormat>();

function particulars({ created_at, shipping_method }: Order, { timeZone }: Warehouse): Fact[] {
  const date = dates.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone });
  dates.set(timeZone, date);
  const method = shipping_method ? [{ caption: 'Shipping method', lines: [shipping_method] }] : [];
  return [{ caption: 'Ordered', lines: [date.format(new Date(created_at))] }, ...method];
}

function summaryOf(rows: Row[]): string {
  const units = rows.reduce((sum, { quantity }) => sum + BigInt(quantity), 0n);
  return `${counted(rows.length, 'line')}, ${counted(units, 'unit')}`;
}

const counted = (count: number | bigint, noun: string): string => `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;
