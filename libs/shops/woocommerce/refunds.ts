import type { JsonFields } from '../values/json-fields.ts';
import { metaOf } from './plugin-data.ts';

/** What an order's refunds were for. An amount that names no line is in none of these. */
export interface Refunded {
  /** By the id of the order's line. */
  lines: Map<string, { quantity: number; total: number; tax: number }>;
  shipping: number;
  shipping_tax: number;
  tax: number;
  total: number;
}

/** Reads the reply to `GET /orders/{id}/refunds`, whose quantities and amounts are negative. */
export function readRefunds(refunds: JsonFields[], currency: string): Refunded {
  const all: Refunded = { lines: new Map(), shipping: 0, shipping_tax: 0, tax: 0, total: 0 };
  for (const kind of ['line_items', 'shipping_lines', 'fee_lines']) {
    for (const item of refunds.flatMap((refund) => refund.list(kind))) {
      const [total = 0, tax = 0] = ['total', 'total_tax'].map((key) => Math.abs(item.money(key, currency) ?? 0));
      const id = metaOf(item, '_refunded_item_id');
      if (kind === 'line_items') {
        if (id === undefined) continue;
        const known = all.lines.get(id) ?? { quantity: 0, total: 0, tax: 0 };
        const quantity = known.quantity + (Math.abs(Number(item.text('quantity'))) || 0);
        all.lines.set(id, { quantity, total: known.total + total, tax: known.tax + tax });
      } else if (kind === 'shipping_lines') {
        all.shipping += total;
        all.shipping_tax += tax;
      }
      all.tax += tax;
      all.total += total + tax;
    }
  }
  return all;
}
