import { type History, type ShopOrder, type ShopStatus, stateFor, totalOf } from '#shops';
import { disagreeOnGoods, inException, shippingStatus, describeCell } from '../statuses/disagreement.ts';
import { type Goods } from '../statuses/goods.ts';
import { readRefund, shareRefunded } from '../statuses/read-refund.ts';
import { stageOf, translatedState } from '../statuses/read-status.ts';
import { STATUS_FIELDS } from './fields.ts';
import type { OrderCells } from './order-cells.ts';
import { type Dates, hasHappened } from './read-dates.ts';
import { ungrouped } from './shop-numbers.ts';

/** What a layout knows of an order beside its status. */
interface StatusHints {
  /** What the order's state says of the goods, in a format whose state speaks of them. */
  goods?: Goods;
  /** A disagreement that only this format can have. */
  disagreement?: string;
}

/** A shop's order in the state that its status gives. `history` has its dates, and what else is known. */
export function shopOrder(
  cells: OrderCells,
  contents: ShopOrder['contents'],
  read: ShopStatus,
  history: Partial<History>,
  hints: StatusHints = {},
): ShopOrder {
  const { reference } = contents;
  // A spreadsheet has rounded it, so other orders may have come to share it.
  if (reference !== null && /^\d([.,]\d+)?E\+\d+$/i.test(reference)) {
    cells.problems.push(
      `${cells.heading('reference')} ${reference} has lost its digits in a spreadsheet. Export the file again`,
    );
  }
  const status = withMappedRefund(cells, withTranslations(cells, read), totalOf(contents));
  const hasDate = history.fulfilled_at !== undefined;
  const meaning = translatedState(cells, 'state');
  const byState = hints.goods && meaning !== undefined ? status.fulfilled : hints.goods;
  const ships = contents.lines.some((line) => line.requires_shipping !== false);
  const onGoods = ships ? disagreeOnGoods(cells, byState, hasDate) : undefined;
  const disagreement = status.cancelled
    ? undefined
    : (onGoods ?? hints.disagreement ?? otherDisagreement(cells, status, totalOf(contents)));
  let state = stateFor(status, contents.lines);
  if (disagreement) {
    const hasLeft = !onGoods && status.fulfilled === 'all';
    state = inException(cells, disagreement, status.paid || status.terms ? (hasLeft ? 'shipped' : 'paid') : 'placed');
    if (status.fulfilled === 'all' && !hasLeft) status.fulfilled = 'none';
    if (readRefund(cells, { round: true }) === 0) status.refunded = 'none';
  }
  return {
    contents: { ...contents, reference: ungrouped(reference ?? undefined) ?? null },
    history: { ...state, ...history, payment_reference: cells.code('payment_reference') },
    status,
  };
}

/** Applies the statuses that the option `status` translates. The layout has read those as blank. */
function withTranslations(cells: OrderCells, read: ShopStatus): ShopStatus {
  const status = { ...read };
  for (const field of STATUS_FIELDS) {
    const meaning = translatedState(cells, field);
    const stage = meaning === undefined ? undefined : stageOf(cells, meaning);
    if (stage === undefined) continue;
    if (stage === 'cancelled') status.cancelled = true;
    else if (field === 'state') status.paid = stage !== 'placed';
    if (stage === 'exception') status.on_hold = true;
    if (stage === 'left') status.fulfilled = 'all';
    else if (field !== 'state' || !cells.hasColumn('fulfillment_status')) status.fulfilled = 'none';
  }
  return status;
}

/** The option `map` can add a column of refunds to a format that has none. */
function withMappedRefund(cells: OrderCells, status: ShopStatus, total: number): ShopStatus {
  const refund = status.refunded === 'none' ? readRefund(cells, { round: true }) : undefined;
  return typeof refund === 'number' && refund > 0
    ? { ...status, refunded: shareRefunded(refund, total), refunded_amount: refund }
    : status;
}

/** Finds a refund that contradicts the status, or a column that shows an open order as cancelled or shipped. */
function otherDisagreement(cells: OrderCells, status: ShopStatus, total: number): string | undefined {
  const refund = readRefund(cells, { round: true });
  if (refund === 0 && status.refunded === 'all' && total > 0)
    return `${describeCell(cells, 'state')}, but ${describeCell(cells, 'refunded')}`;
  if (refund === 'some' && status.refunded === 'none')
    return `${describeCell(cells, 'refunded')}, but no amount is refunded`;
  if (status.fulfilled === 'all') return undefined;
  if (hasHappened(cells, 'cancelled_at')) return `${describeCell(cells, 'cancelled_at')}, but the order is open`;
  const goods = cells.isMapped('fulfillment_status') ? shippingStatus(cells) : undefined;
  const isFurther = goods !== undefined && goods !== 'none' && status.fulfilled === 'none' && !status.on_hold;
  return isFurther ? `${describeCell(cells, 'fulfillment_status')}, but the order is open` : undefined;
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
