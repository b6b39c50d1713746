import { type History, keyword, type ShopOrder, stateFor, totalOf } from '#shops';
import type { Field } from '../tables/fields.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { lineRows } from '../tables/read-contents.ts';
import { hasHappened } from '../tables/read-dates.ts';
import { shareOf } from '../tables/shop-order.ts';
import { disagreeOnGoods, inException, shippingStatus, describeCell } from './disagreement.ts';
import { type Goods, goodsNamed } from './goods.ts';
import { readRefund, shareRefunded } from './read-refund.ts';
import { stageOf, translatedState } from './read-status.ts';
import type { Stage } from './stage.ts';

/**
 * Statuses that mean the payment in some programs and the goods in others. Each maps to the state for its first sense.
 */
const TWO_SENSES = new Map([
  ['completed', 'paid'],
  ['pending', 'placed'],
]);

/**
 * Corrects the state of an order in a plain table by its other columns, such as a shipping date or a refund. In another
 * program's file, `placed` and `paid` describe only the payment, so those columns may move the order further on. Any
 * other state describes the goods too, so the columns must agree with it.
 */
export function furtherOn(cells: OrderCells, history: History, contents: ShopOrder['contents']): Partial<History> {
  const word = cells.text('state');
  const stage = word === undefined ? undefined : stageOf(cells, history.state);
  if (word !== undefined && (stage === undefined || stage === 'exception' || stage === 'cancelled')) return {};
  const isPlain = cells.header.isOwnFormat && !cells.isMapped('fulfillment_status') && !cells.isMapped('refunded');
  if (isPlain) return inOwnFormat(cells, history, stage);

  const total = totalOf(contents);
  const hasDate = hasHappened(cells, 'fulfilled_at');
  const byStatus = shippingStatus(cells);
  const refund = readRefund(cells) ?? Math.abs(cells.money('amount_refunded') ?? 0);
  const isCancelled = hasHappened(cells, 'cancelled_at');
  const paid = stage === undefined ? hasHappened(cells, 'paid_at') || byStatus === 'part' : stage !== 'placed';
  const reached = stage === 'working' ? history.state.toLowerCase() : paid ? 'paid' : 'placed';
  const stop = (disagreement: string, from = reached): Partial<History> => ({
    ...inException(cells, disagreement, from),
    fulfilled_at: from === 'shipped' ? history.fulfilled_at : undefined,
  });

  const onGoods = disagreeOnGoods(cells, goodsByState(cells, stage), hasDate);
  if (onGoods && !(isCancelled && stage !== 'left')) {
    const ofMoney = translatedState(cells, 'state') === undefined ? TWO_SENSES.get(keyword(word ?? '')) : undefined;
    if (!ofMoney || disagreeOnGoods(cells, undefined, hasDate)) return stop(onGoods);
    cells.problems.push(
      `${onGoods}. If the status speaks only of payment, set the option status to ${word}=${ofMoney}`,
    );
    return {};
  }
  if (refund === 'some' && !isCancelled) {
    const hasLeft = stage === 'left' || byStatus === 'all' || hasDate;
    return stop(`${describeCell(cells, 'refunded')}, but no amount is refunded`, hasLeft ? 'shipped' : undefined);
  }
  if (stage === 'left') return {};
  if (stage === 'working') {
    const signs: [Field, unknown][] = [
      ['cancelled_at', isCancelled],
      [cells.isFilled('refunded') ? 'refunded' : 'amount_refunded', refund],
      ['fulfillment_status', byStatus && byStatus !== 'none'],
    ];
    const other = signs.find(([, isShown]) => isShown)?.[0];
    return other ? stop(`${describeCell(cells, 'state')}, but ${describeCell(cells, other)}`) : {};
  }

  // If each row repeats the order's date, each shipped row has a shipping date too. A row without one has not left.
  const dated = lineRows(cells).filter((row) => row.isFilled('created_at') || row.isFilled('fulfilled_at'));
  const goods = byStatus ?? (hasDate ? shareOf(dated, (row) => hasHappened(row, 'fulfilled_at')) : 'none');
  const further = stateFor({
    paid,
    cancelled: isCancelled || goods === 'restocked',
    fulfilled: goods === 'restocked' || goods === 'held' ? 'none' : goods,
    refunded: refund === 'some' ? 'part' : shareRefunded(refund, total),
    on_hold: goods === 'held' || undefined,
  });
  if (further.state === 'paid' && total === 0 && contents.adjustment < 0) {
    return stop(`${describeCell(cells, 'total')}, which is less than its parts, as after a refund`);
  }
  return { ...further, reason: history.reason ?? further.reason };
}

/**
 * In Waybill's own format, a date of shipping or cancellation contradicts a state in which the goods are still to be
 * picked. Only a Waybill export may have both, because one of its shipments may have left.
 */
function inOwnFormat(cells: OrderCells, history: History, stage: Stage | undefined): Partial<History> {
  const date = (['cancelled_at', 'fulfilled_at'] as const).find((field) => hasHappened(cells, field));
  const waits =
    stage === 'paid' || (stage === 'working' && !['assembled', 'packaged'].includes(keyword(history.state)));
  if (!waits || !date || cells.isFilled('waybill_id') || cells.isFilled('waybill_history')) return {};
  return {
    ...inException(cells, `${describeCell(cells, 'state')}, but ${describeCell(cells, date)}`, 'paid'),
    fulfilled_at: undefined,
  };
}

function goodsByState(cells: OrderCells, stage: Stage | undefined): Goods | undefined {
  if (stage === 'left') return 'all';
  const word = cells.text('state') ?? '';
  const isUnsure =
    translatedState(cells, 'state') === undefined &&
    TWO_SENSES.has(keyword(word)) &&
    !/pay|financ/i.test(cells.heading('state'));
  return stage === 'working' || isUnsure || goodsNamed(word) === 'none' ? 'none' : undefined;
}
