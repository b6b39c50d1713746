import { keyword, totalOf } from '#shops';
import { shortKey } from '../short-key.ts';
import type { Field } from '../tables/fields.ts';
import type { Header } from '../tables/layout.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { lineRows } from '../tables/read-contents.ts';
import type { Check } from './unclear-column.ts';
import { isRate } from './misleading-headings.ts';

const OF_A_LINE = { shipping: 'line_shipping', tax: 'line_tax', discount: 'line_discount' } as const;
const MOST_GOODS = 10_000;

/** Checks on the amounts of another program's file that were taken by their headings alone. */
export function checksOnGuessed({ format, isOwnFormat, columns, mapped, headings }: Header): Check[] {
  if (format !== 'plain' || isOwnFormat) return [];
  const on = (field: Field, look: (column: number) => Check['look']): Check[] => {
    const column = columns.get(field);
    return column === undefined || mapped.has(field) ? [] : [{ column, look: look(column) }];
  };
  const isBarePrice = keyword(headings[columns.get('unit_price') ?? -1] ?? '') !== 'unitprice';
  return [
    ...(isBarePrice && !columns.has('line_total') ? on('unit_price', priceOfLine) : []),
    ...on('total', () => totalOfLine),
    ...on('discount', rate),
    ...on('balance', () => runningBalance),
    ...(['shipping', 'tax', 'discount'] as const).flatMap((field) => on(field, () => repeated(field))),
  ];
}

/**
 * Asks about an amount that stands on several rows of one order. There is no question if the amounts are equal, and the
 * total adds up with one of them.
 */
function repeated(field: keyof typeof OF_A_LINE): Check['look'] {
  return ({ rows, cells, order }) => {
    const [first, second] = rows.length > 1 ? cells.eachRow().filter((row) => row.money(field)) : [];
    if (!first || !second) return undefined;
    const isEqual = first.money(field) === second.money(field);
    if (isEqual && cells.isFilled('total') && order().contents.adjustment === 0) return undefined;
    return {
      question: `has an amount in rows ${first.row} and ${second.row} of one order: it may be each line's, or the order's once`,
      fields: [OF_A_LINE[field], field],
    };
  };
}

function rate(column: number): Check['look'] {
  return ({ rows, cells, order }) => {
    const row = rows.find(({ cells }) => isRate(cells[column]));
    if (!row || (cells.isFilled('total') && order().contents.adjustment === 0)) return undefined;
    return {
      question: `may be a rate in row ${row.number}, and only an amount can be read`,
      fields: ['discount', 'line_discount'],
    };
  };
}

const runningBalance: Check['look'] = ({ cells, order }) => {
  if ((cells.money('balance') ?? 0) <= totalOf(order().contents) || cells.problems.length > 0) return undefined;
  return { question: `is more than the total of the order in row ${cells.row}, so it may be an account's`, fields: [] };
};

const totalOfLine: Check['look'] = ({ rows, cells }) => {
  const isOfLine = (row: OrderCells): boolean => {
    const total = row.money('total');
    return Boolean(total) && total === (row.whole('quantity') ?? 0) * (row.money('unit_price') ?? 0);
  };
  if (rows.length === 1 || lineRows(cells).filter(isOfLine).length < 2) return undefined;
  return { question: `is each line's own amount in the order of row ${cells.row}`, fields: ['line_total', 'total'] };
};

/**
 * Asks whether `Price` is for the whole line. There are two signs of that: one product's price grows with its quantity,
 * or prices times quantities come to far more than the total.
 */
function priceOfLine(): Check['look'] {
  const seen = new Map<string, { quantity: number; price: number; row: number }>();
  const ask = (evidence: string): ReturnType<Check['look']> => ({
    question: `may be for the whole line rather than for one unit: ${evidence}`,
    fields: ['line_total', 'unit_price'],
  });
  return ({ cells, order }) => {
    let excess = 0;
    for (const row of lineRows(cells)) {
      const [quantity = 0, price = 0] = [row.whole('quantity'), row.money('unit_price')];
      if (quantity <= 0 || price <= 0) continue;
      excess += (quantity - 1) * price;
      const key = shortKey(`${row.currency} ${row.code('sku') ?? row.text('line_name')}`);
      const other = seen.get(key);
      if (other && other.quantity !== quantity && other.price * quantity === price * other.quantity) {
        return ask(`it grows with the quantity in rows ${other.row} and ${row.row}`);
      }
      if (!other && seen.size < MOST_GOODS) seen.set(key, { quantity, price, row: row.row });
    }
    // Half of the excess is enough, because the total may include shipping or tax that the file does not list.
    const overshoots = excess > 0 && cells.isFilled('total') && 2 * -order().contents.adjustment > excess;
    return overshoots ? ask(`the lines in row ${cells.row} come to far more than the total`) : undefined;
  };
}
