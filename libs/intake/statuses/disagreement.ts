import { BadValue, type History, quote } from '#shops';
import type { Field } from '../tables/fields.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { type Goods, goodsIn } from './goods.ts';
import { parseStatus, stageOf, translatedState } from './read-status.ts';
import type { Stage } from './stage.ts';

/** A column's value, to be named in a reason: `Status is "open"`. */
export function describeCell(cells: OrderCells, field: Field): string {
  const row = cells.eachRow().find((one) => one.isFilled(field));
  return `${cells.heading(field)} is ${quote(row?.text(field) ?? '')}`;
}

const BY_STAGE: Partial<Record<Stage, Goods>> = { left: 'all', cancelled: 'restocked', exception: 'held' };

/** What the column `fulfillment_status` says, in its own word or by the option `status`. */
export function shippingStatus(cells: OrderCells): Goods | undefined {
  const meaning = translatedState(cells, 'fulfillment_status');
  if (meaning !== undefined) return BY_STAGE[stageOf(cells, meaning) ?? 'exception'] ?? 'none';
  // A shop's layout has refused what is not one of its own words.
  if (cells.header.format === 'shopify' || cells.header.format === 'squarespace')
    return goodsIn(cells.text('fulfillment_status') ?? '');
  return parseStatus(cells, 'fulfillment_status', (text) => {
    const goods = goodsIn(text);
    if (!goods) throw new BadValue('is no shipping status such as unshipped, partial or shipped');
    return goods;
  });
}

/**
 * Names two columns of which one says that the goods have left, and the other that they have not.
 * `byState` is what the order's state says, in a format whose state speaks of the goods.
 */
export function disagreeOnGoods(cells: OrderCells, byState: Goods | undefined, hasDate: boolean): string | undefined {
  const byStatus = shippingStatus(cells);
  const claims: [Field, Goods | undefined][] = [
    ['state', byState],
    ['fulfillment_status', byStatus],
  ];
  // A partly shipped order rightly has a shipping date, and both shipped and unshipped lines. So those are not
  // compared.
  if (byState !== 'part' && byStatus !== 'part') {
    claims.push(['fulfilled_at', hasDate ? 'all' : undefined], ['line_status', byLines(cells)]);
  }
  const gone = claims.find(([, goods]) => goods === 'all');
  const here = claims.find(([, goods]) => goods !== undefined && goods !== 'all');
  return gone && here && `${describeCell(cells, here[0])}, but ${describeCell(cells, gone[0])}`;
}

function byLines(cells: OrderCells): Goods | undefined {
  if (!cells.hasColumn('line_status')) return undefined;
  const lines = cells
    .eachRow()
    .map((row) => ({
      goods: goodsIn(row.text('line_status') ?? ''),
      ships: row.flag('line_requires_shipping') ?? true,
    }))
    .filter(({ goods }) => goods !== 'restocked');
  const shipped = lines.filter(({ ships }) => ships);
  if (shipped.length === 0) return undefined;
  if (shipped.every(({ goods }) => goods === 'all')) return 'all';
  return lines.every(({ goods }) => goods === 'none') ? 'none' : undefined;
}

/**
 * Puts an order whose columns disagree into `exception`. An unpaid order cannot enter that state, so it is rejected.
 */
export function inException(
  cells: OrderCells,
  disagreement: string,
  previous_state: string,
): Pick<History, 'state' | 'previous_state' | 'reason'> {
  if (previous_state === 'placed') cells.problems.push(`${disagreement}. Correct the one that is wrong`);
  else cells.remarks.push("The file's columns disagree about these orders, so they wait in exception");
  return { state: 'exception', previous_state, reason: `The file disagrees with itself: ${disagreement}` };
}
