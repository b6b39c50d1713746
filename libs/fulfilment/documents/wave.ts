import { byShelf } from '../hooks/pick-list.ts';
import type { Paper } from '../settings.ts';
import type { Part } from './draw.ts';
import { counted, pickerName, summaryOf } from './goods-lists.ts';
import type { GoodsList, Row } from './list-pdf.ts';
import { type OneShipment, shipmentIn } from './shipments.ts';

/** Why a shipment's goods are not to be picked, as the wave list words it. */
const LEFT_OUT = {
  document_shipped: 'shipped',
  document_external: "a supplier's",
  document_held: 'on hold',
  document_exception: 'stopped by an exception',
};

export type NotToPick = keyof typeof LEFT_OUT;

export function whyNotToPick(order: OneShipment, isInException: boolean): NotToPick | undefined {
  const { shipped_at, finished, external } = shipmentIn(order);
  if (shipped_at || finished) return 'document_shipped';
  if (external) return 'document_external';
  if (order.held) return 'document_held';
  return isInException ? 'document_exception' : undefined;
}

interface Member {
  name: string;
  warehouse: string;
}

/** Gathers pick lists into one list for each warehouse, and names the shipments that it leaves out. */
export class Wave {
  private readonly members: (Member & { isPacked: boolean; list: GoodsList; paper?: Paper })[] = [];
  private readonly leftOut: (Member & { because: string })[] = [];

  get isEmpty(): boolean {
    return this.members.length === 0;
  }

  add(order: OneShipment, { list, paper }: { list: GoodsList; paper?: Paper }): void {
    const { warehouse, assembled } = shipmentIn(order);
    this.members.push({ name: list.name, warehouse, isPacked: assembled, list, paper });
  }

  leaveOut(order: OneShipment, reason: NotToPick): void {
    this.leftOut.push({ name: pickerName(order), warehouse: shipmentIn(order).warehouse, because: LEFT_OUT[reason] });
  }

  parts(): Part[] {
    // If every shipment is packed already, the wave is being printed again, so none is left out for that.
    const isReprint = this.members.every(({ isPacked }) => isPacked);
    const due = this.members.filter(({ isPacked }) => isReprint || !isPacked);
    const packed = isReprint ? [] : this.members.filter(({ isPacked }) => isPacked);
    const leftOut = [...this.leftOut, ...packed.map((one) => ({ ...one, because: 'packed already' }))];
    const firsts = due.filter((one, index) => due.findIndex(({ warehouse }) => warehouse === one.warehouse) === index);
    const pageOf = ({ warehouse }: Member): Member | undefined =>
      firsts.find((first) => first.warehouse === warehouse) ?? firsts[0];

    return firsts.map((first) => {
      const lists = due.flatMap(({ warehouse, list }) => (warehouse === first.warehouse ? list : []));
      const lines = leftOut.flatMap((one) => (pageOf(one) === first ? `${one.name}: ${one.because}` : []));
      const [rows, shipments] = [rowsOf(lists), counted(lists.length, 'shipment')];
      const list = {
        title: 'Wave list',
        summary: `${shipments}, ${summaryOf(rows)}${lines.length > 0 ? `; ${lines.length} left out` : ''}`,
        name: `Wave of ${shipments}`,
        warehouse: first.list.warehouse,
        facts: [],
        tables: [{ rows }],
        footnote: lines.length > 0 ? { caption: 'Left out', lines } : undefined,
        ticks: true,
      };
      return { list, paper: first.paper };
    });
  }
}

/** A row for each SKU, and for each name that has none. */
function rowsOf(lists: GoodsList[]): Row[] {
  const goods = new Map<string, { sku: string | null; name: string; sum: bigint; details: string[] }>();
  for (const { name: taker, urgency, tables } of lists) {
    for (const { sku, name, details, quantity } of tables.flatMap(({ rows }) => rows)) {
      const key = JSON.stringify(sku ? [sku] : [null, name]);
      const item = goods.get(key) ?? { sku, name, sum: 0n, details: [] };
      goods.set(key, item);
      item.sum += BigInt(quantity);
      const remarks = [...(name === item.name ? [] : [name]), ...details, ...(urgency ? [urgency] : [])].join('; ');
      item.details.push(`${quantity} for ${taker}${remarks && ` (${remarks})`}`);
    }
  }
  return [...goods.values()].sort(byShelf).map(({ sum, ...item }) => ({ ...item, quantity: String(sum) }));
}
