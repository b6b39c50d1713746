import { type History, type ShopOrder, type ShopStatus, stateFor } from '#shops';
import type { OrderCells } from './order-cells.ts';
import { ungrouped } from './shop-numbers.ts';

type Dates = ReturnType<OrderCells['dates']>;

/** A shop's order in the state that its status gives. `history` has its dates, and what else is known. */
export function shopOrder(
  cells: OrderCells,
  contents: ShopOrder['contents'],
  status: ShopStatus,
  history: Partial<History>,
): ShopOrder {
  const { reference } = contents;
  // A spreadsheet has rounded it, so other orders may have come to share it.
  if (reference !== null && /^\d([.,]\d+)?E\+\d+$/i.test(reference)) {
    cells.problems.push(
      `${cells.heading('reference')} ${reference} has lost its digits in a spreadsheet. Export the file again`,
    );
  }
  return {
    contents: { ...contents, reference: ungrouped(reference ?? undefined) ?? null },
    history: { ...stateFor(status, contents.lines), ...history, payment_reference: cells.code('payment_reference') },
    status,
  };
}

/** For an export without statuses. `lines` are the rows that would each have the date on which they left. */
export function statusByDates({ paid_at, fulfilled_at, cancelled_at }: Dates, lines: OrderCells[]): ShopStatus {
  const fulfilled = fulfilled_at ? shareOf(lines, (row) => row.code('fulfilled_at') !== undefined) : 'none';
  return { paid: paid_at !== undefined, cancelled: cancelled_at !== undefined, fulfilled, refunded: 'none' };
}

export function shareOf<Item>(items: Item[], holds: (item: Item) => boolean): 'none' | 'part' | 'all' {
  if (items.every(holds)) return 'all';
  return items.some(holds) ? 'part' : 'none';
}

/** How much of a total has been given back. */
export function shareRefunded(refund: number, total: number): ShopStatus['refunded'] {
  if (refund === 0) return 'none';
  return refund < total ? 'part' : 'all';
}
