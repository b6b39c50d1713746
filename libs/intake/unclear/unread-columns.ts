import { quote } from '#shops';
import { isBlank, type Row } from '../files/table.ts';
import { shortKey } from '../short-key.ts';
import { goodsIn } from '../statuses/goods.ts';
import { NAMING_FIELDS } from '../tables/data-rows.ts';
import { columnsOf, isHarmless, unreadColumns } from '../tables/header.ts';
import type { Header } from '../tables/layout.ts';
import type { Check } from './unclear-column.ts';
import { mayBeAmount } from './unread-amounts.ts';
import { checksOnLookalikes } from './unread-fields.ts';
import { mayBeState } from './unread-states.ts';

const NAMES_AN_ORDER =
  /\b(order|invoice|receipt|transaction|sale|ticket|bill|id|no|nr|num|number|ref|reference)\b|nummer|numero|bestell|commande|pedido|^$/;
const NAMES_ANOTHER =
  /\b(customer|client|buyer|user|product|item|sku|stock|row|line|date|time|phone|zip|post(al)?|tracking|location|device|store|employee|qty|quantity|count)\b/;
const ORDERS_NUMBER = /\b(order|invoice|receipt|transaction) (id|no|nr|num|number|ref|reference)\b/;
const CODE = /^(?=.*\d|[A-Z]+$)[\w#/-]{1,40}$/;
const OF_A_BUYER = /buyer|customer|client|kunde|user|recipient|mail|address|street|\bname\b/;
/** The most values that `mayBeId` keeps, for all columns together. */
const MOST_KEPT = 200_000;

/** Checks on the columns that are neither read, nor empty, nor known to the layout, nor left out on purpose. */
export function checksOnUnread(header: Header, empty: Set<number>): Check[] {
  const { layout, headings, ignored, columns, mapped } = header;
  const unknown = unreadColumns(header).filter(
    (column) => !ignored.has(column) && !empty.has(column) && !isHarmless(layout, headings[column]),
  );
  const naming = columnsOf(header, NAMING_FIELDS);
  const unread = unknown.map((column) => ({ column, words: wordsOf(headings[column] ?? '') }));
  const others = unread.flatMap(({ column, words }) => {
    const looks = [
      naming.length === 0 && !mapped.has('reference') && mayBeId(column, words, MOST_KEPT / unknown.length),
      naming.length > 0 &&
        layout.format === 'plain' &&
        (!header.isOwnFormat || OF_A_BUYER.test(words)) &&
        mayBeBuyer(column, naming),
      !columns.has('currency') && mayBeCurrency(column, words),
      mayBeState(header, column, words),
      mayBeAmount(header, column, words),
      mayBeOption(header, column),
    ];
    return looks.flatMap((look) => (look ? { column, look } : []));
  });
  return [...checksOnLookalikes(header, unread), ...others];
}

/** `InvoiceNo` and `invoice_no` are both `invoice no`. */
function wordsOf(heading: string): string {
  return heading
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll('%', ' percent ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/**
 * In a file without ids, each row is read as one order. This asks about a column that may be the id: a code in it
 * repeats, or has blanks below it.
 */
function mayBeId(column: number, words: string, most: number): Check['look'] | undefined {
  if (NAMES_ANOTHER.test(words) && !ORDERS_NUMBER.test(words)) return undefined;
  const isNamed = NAMES_AN_ORDER.test(words);
  const seen = new Map<string, number>();
  let above: { key: string; row: number } | undefined;
  return ({ rows: [row] }) => {
    if (!row) return undefined;
    const text = String(row.cells[column] ?? '').trim();
    if (text !== '' && !isNamed && !CODE.test(text.slice(0, 41))) return undefined;
    const key = shortKey(text);
    const first = above?.key === key || (text === '' && isNamed) ? above?.row : seen.get(key);
    if (first !== undefined) {
      return {
        question: `may say which rows are one order, such as rows ${first} and ${row.number}`,
        fields: ['reference'],
      };
    }
    if (text === '') return undefined;
    above = { key, row: row.number };
    if (seen.size < most) seen.set(key, row.number);
    return undefined;
  };
}

/**
 * Asks about a currency that is not the order's, which the option `currency` would silently overrule. If the heading
 * does not say currency, only common codes count, since others such as `ALL` are words too.
 */
function mayBeCurrency(column: number, words: string): Check['look'] {
  const codes = /\b(currency|ccy|devise|moneda|valuta)\b|wahrung/.test(words)
    ? /^[A-Z]{3}$/
    : /^(USD|EUR|GBP|JPY|CHF|AUD|INR)$/;
  return ({ rows, cells: { currency } }) => {
    const other = rows.find(({ cells }) => codes.test(String(cells[column])) && cells[column] !== currency);
    return (
      other && {
        question: `has ${other.cells[column]} in row ${other.number}, but that order would be in ${currency}`,
        fields: ['currency'],
      }
    );
  };
}

/** Asks about a column that alone tells two lines of one product apart. Whatever its heading, the picker needs it. */
function mayBeOption({ columns, headings, options }: Header, column: number): Check['look'] {
  const goods = [
    ...(['line_name', 'sku', 'options'] as const).flatMap((field) => columns.get(field) ?? []),
    ...options.map((one) => one.column),
  ];
  const name = (headings[column] ?? '').replaceAll('=', ' ');
  return ({ rows }) => {
    const seen = new Map<string, Row>();
    for (const row of rows.length > 1 && columns.has('line_name') ? rows : []) {
      const text = String(row.cells[column] ?? '');
      if (!/^\P{N}*\p{L}/u.test(text.slice(0, 100)) || /\d{3}/.test(text) || goodsIn(text)) continue;
      const key = shortKey(JSON.stringify(goods.map((at) => row.cells[at])));
      const twin = seen.get(key);
      if (twin && twin.cells[column] !== text) {
        const question = `is not read, but is all that tells the lines in rows ${twin.number} and ${row.number} apart`;
        return { question, fields: [`options.${name}`] };
      }
      seen.set(key, row);
    }
    return undefined;
  };
}

/** A row without an id is read as a line of the order above. This asks if such a row may name a different buyer. */
function mayBeBuyer(column: number, naming: number[]): Check['look'] {
  return ({ rows: [first, ...others] }) => {
    const stranger = others.find(
      ({ cells }) =>
        naming.every((at) => isBlank(cells[at])) && !isBlank(cells[column]) && cells[column] !== first?.cells[column],
    );
    if (!stranger) return undefined;
    const value = quote(String(stranger.cells[column]));
    return {
      question: `has ${value} in row ${stranger.number}, which has no id: it may be another buyer's, and no line of the order above`,
      fields: ['customer_name', 'options'],
    };
  };
}
