import { parseMoney, type ShopStatus } from '#shops';
import { isYes } from '../files/cell-text.ts';
import { refundIn } from '../layouts/packed-lines.ts';
import type { OrderCells } from '../tables/order-cells.ts';

/** The amount that was refunded. It is `some` where a mapped column has no amount, only a word, a yes or a date. */
export function readRefund(cells: OrderCells, { round = false } = {}): number | 'some' | undefined {
  return cells.value('refunded', (cell) => {
    const text = String(cell);
    const listed = refundIn(text, cells.currency);
    if (listed !== undefined) return listed;
    if (cells.isMapped('refunded') && !/^\D{0,5}\d[\d.,' ]*\D{0,5}$|^\D*\d+e/i.test(text)) {
      return isYes(text) || /^(?!no|un).{0,20}refund|\d/i.test(text) ? 'some' : undefined;
    }
    return Math.abs(parseMoney(cell, cells.currency, { mark: cells.conventions.mark, round }));
  });
}

/** As `readRefund`, but only an amount counts. */
export function refundAmount(cells: OrderCells, options?: { round: boolean }): number | undefined {
  const refund = readRefund(cells, options);
  return refund === 'some' ? undefined : refund;
}

export function shareRefunded(refund: number, total: number): ShopStatus['refunded'] {
  if (refund === 0) return 'none';
  return refund < total ? 'part' : 'all';
}
