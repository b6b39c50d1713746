import { type HookDefinition, inline } from '#engine';
import type { Order } from '#orders';

export type PickList = {
  reference: string;
  /** Its number, when the order has several. */
  shipment?: number;
  /** `line` is the line's place in the order, from 0, as `picked` names it. */
  lines: { line: number; sku: string | null; name: string; quantity: number }[];
};

/** Sorts A-2 before A-10, as shelves are numbered. */
const shelves = new Intl.Collator('en', { numeric: true });

type Goods = { sku: string | null; name: string };

/** By SKU and then by name. Those without a SKU come last. */
export const byShelf = (a: Goods, b: Goods): number =>
  Number(!a.sku) - Number(!b.sku) || shelves.compare(a.sku ?? '', b.sku ?? '') || shelves.compare(a.name, b.name);

export function pickList(): HookDefinition {
  return { run: inline(({ order }) => pickListOf(order)) };
}

export function pickListOf(order: Order): PickList {
  return {
    reference: order.reference ?? order.id,
    shipment: order.shipments.length > 1 ? order.shipment : undefined,
    lines: order.lines
      .map(({ sku, name, quantity }, line) => ({ line, sku: sku || null, name, quantity }))
      .filter(({ quantity }) => quantity > 0)
      .sort(byShelf),
  };
}
