import { BadValue, parseMoney, quote, sumOfLines, totalOf } from '#shops';
import type { Cell, Row } from '../files/table.ts';
import type { Field } from '../tables/fields.ts';
import type { Header } from '../tables/layout.ts';
import type { Check, Sample } from './unclear-column.ts';
import { isRate } from './misleading-headings.ts';

/** What an amount under such a heading may be. */
const KINDS: [RegExp, Field[]][] = [
  [/\b(unit|each) price\b|\bprice (each|per (unit|item))\b|einzelpreis/, ['unit_price']],
  [/\b(discounts?|coupon|voucher|promo(tion)?|rebate)\b|rabatt|remise|descuento/, ['discount', 'line_discount']],
  [/\b(tax(es)?|vat|gst|hst|mwst|ust|tva|iva|btw)\b|steuer/, ['tax', 'line_tax']],
  [/\b(shipping|postage|freight|delivery|handling|porto|envio|livraison)\b|versand/, ['shipping', 'line_shipping']],
  [/\b(fees?|tips?|surcharge|duty|duties|wrap)\b/, ['adjustment']],
  [/\b((sub)?total|amount|sum|summe|montant|importe)\b|gesamt|betrag/, ['total', 'line_total']],
];
const NO_MONEY =
  /\b(id|no|nr|number|code|zip|post(al|code)?|phone|date|time|days?|address\d?|line\d|street|house|weight|grams|kg|lbs?|oz|length|width|height|size|products|items|qty|quantity|count|spent|orders|rating|score|lat|latitude|lng|lon|longitude|version)\b/;
/** Amounts that the customer is not charged, such as profit, or that only restate the price of the goods. */
const NOT_CHARGED =
  /\b(profit|costs?|margin|commission|gross|net|sales|revenue|price|msrp|rrp|exchange|refund(s|ed)?)\b/;
const NEAR = 5;
const NUMBER = /^\D{0,5}\d[\d.,' ]{0,30}\D{0,5}$/;
const LIKE_MONEY = /\d[.,]\d\d\D{0,5}$|[$€£]/;

/**
 * A check for money in the column that the order would lack. A file with a total needs none, since that total is kept.
 */
export function mayBeAmount({ columns }: Header, column: number, words: string): Check['look'] | undefined {
  const named = KINDS.find(([heading]) => heading.test(words))?.[1];
  if (columns.has('total') || NO_MONEY.test(words) || (!named && NOT_CHARGED.test(words))) return undefined;
  const fields = named ?? ['shipping', 'tax', 'discount', 'total'];
  // A rate of tax adds nothing where the tax itself is read.
  if (/\b(rate|percent)\b/.test(words) && fields.some((field) => columns.has(field))) return undefined;
  return (sample) => {
    let isCounted: Counted | undefined;
    for (const [at, row] of sample.rows.entries()) {
      const cell = row.cells[column];
      if (!named && !(typeof cell === 'number' ? !Number.isInteger(cell) : LIKE_MONEY.test(cell?.slice(0, 40) ?? '')))
        continue;
      const amount = amountIn(cell, sample) ?? (named && isRate(cell) ? 1 : 0);
      if (amount === 0 || (isCounted ??= countedIn(sample, column, fields))(row, at, amount)) continue;
      return {
        question: `has ${quote(String(cell))} in row ${row.number}, which is not read, and may change the order's total`,
        fields,
      };
    }
    return undefined;
  };
}

type Counted = (row: Row, at: number, amount: number) => boolean;

/** Whether an amount is in the order already: as a sum of what is read, or as a discount taken off the line's total. */
function countedIn(sample: Sample, column: number, fields: Field[]): Counted {
  const { cells, rows, order } = sample;
  const { contents } = order();
  // Such an order is rejected anyway.
  if (cells.problems.length > 0 || contents.lines.some(({ quantity }) => quantity < 1)) return () => true;
  const sums = [totalOf(contents), sumOfLines(contents.lines)];
  return (row, at, amount) => {
    const line = contents.lines.length === rows.length ? contents.lines[at] : undefined;
    const { discount = 0, tax = 0 } = line ?? {};
    const after = line ? sumOfLines([line]) : NaN;
    if (fields.includes('unit_price'))
      return amount === line?.unit_price || cells.isMapped('unit_price') || cells.hasColumn('line_total');
    if (fields.includes('total')) return [...sums, after, after + discount, after + tax].includes(amount);
    if (!fields.includes('line_discount') || !cells.hasColumn('line_total')) return false;
    // A till writes the line's amount before the discount beside it.
    const beside = row.cells.slice(Math.max(column - NEAR, 0), column + NEAR);
    const isBefore = (cell: Cell): boolean => amountIn(cell, sample) === after + Math.abs(amount);
    return isRate(row.cells[column]) || discount === Math.abs(amount) || beside.some(isBefore);
  };
}

function amountIn(cell: Cell | undefined, { cells, conventions }: Sample): number | undefined {
  if (cell === undefined || !NUMBER.test(String(cell).trim())) return undefined;
  try {
    return parseMoney(typeof cell === 'string' ? cell.replace(/^'/, '') : cell, cells.currency, {
      mark: conventions.mark,
      round: true,
    });
  } catch (error) {
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}
