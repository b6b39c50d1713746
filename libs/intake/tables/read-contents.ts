import { type JsonObject, limits, type Line, type PaymentTerms } from '#orders';
import { compact, keyword, parseCountry, priceLine, quote, reconcile, type ShopLine, type ShopOrder } from '#shops';
import { parseText } from '../files/cell-text.ts';
import { unpackLines } from '../layouts/packed-lines.ts';
import { type Field, LINE_FIELDS } from './fields.ts';
import { parseJsonObject, readLineOptions } from './line-options.ts';
import type { OrderCells } from './order-cells.ts';
import { readAddress, readName } from './read-address.ts';
import { exactId } from './shop-numbers.ts';

/** Where a layout departs from what its columns' fields say. */
export interface Overrides {
  /** The rows that are lines. */
  rows?: OrderCells[];
  lines?: Line[];
  /** Reads an amount of the whole order. */
  amount?: (field: Field) => number | undefined;
  /** What the order's own discount may be, the likeliest first. */
  discounts?: number[];
  tax_included?: boolean;
}

/** What was ordered, by whom and for how much: the reader that all layouts share. */
export function readContents(cells: OrderCells, overrides: Overrides = {}): ShopOrder['contents'] {
  const { rows = lineRows(cells), lines = rows.map(readLine) } = overrides;
  const address = readAddress(cells, 'shipping');
  checkLineIds(cells, rows);
  const fields = compact({
    payment_terms: cells.parsed('payment_terms', parseTerms),
    shipping_method: cells.text('shipping_method'),
    note: cells.text('note'),
    paid_by_gift_card: cells.money('paid_by_gift_card'),
  });
  return {
    reference: cells.code('reference') ?? null,
    currency: cells.currency,
    customer: compact({
      name: readName(cells, 'customer') ?? (cells.header.format === 'plain' ? undefined : address?.name),
      email: cells.text('customer_email'),
      phone: cells.code('shipping_phone') ?? cells.code('customer_phone') ?? cells.code('billing_phone'),
    }),
    shipping_address: address,
    lines,
    ...readAmounts(cells, rows, lines, overrides),
    requires_shipping:
      cells.flag('requires_shipping') ?? (lines.length === 0 || lines.some((line) => line.requires_shipping !== false)),
    metadata: readMetadata(cells, { ...(cells.parsed('metadata', parseJsonObject) as JsonObject | undefined) }),
    ...fields,
  };
}

export function lineRows(cells: OrderCells): OrderCells[] {
  return cells.eachRow().filter((row) => LINE_FIELDS.some((field) => row.isFilled(field)));
}

/** The lines of an order whose cells each hold whole lines, as WooCommerce's plugins write them. */
export function packedLines(cells: OrderCells): ShopLine[] {
  const lines: ShopLine[] = [];
  for (const column of cells.header.packed) {
    if (lines.length > limits.lines) break;
    lines.push(...(cells.column(column, (cell) => unpackLines(parseText(cell) ?? '', cells.currency)) ?? []));
  }
  return lines.map((line) => ({ ...line, ...compact({ options: readLineOptions(cells, line.options) }) }));
}

/** The order's metadata: `known`, and the columns that the option `map` sends there. Absent values are left out. */
export function readMetadata(cells: OrderCells, known: Partial<JsonObject>): JsonObject {
  const mapped = [...cells.header.metadata].map(([key, column]) => [key, cells.column(column, parseText)] as const);
  const entries = [...Object.entries(known), ...mapped].filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as JsonObject;
}

export function readLine(row: OrderCells): Line {
  row.require('quantity');
  row.require('unit_price', 'line_total', 'line_subtotal');
  const quantity = row.whole('quantity') ?? 1;
  return { quantity, ...readPrice(row, quantity), ...readGoods(row) };
}

/** A line without its quantity and price. */
export function readGoods(row: OrderCells): Omit<Line, 'quantity' | 'unit_price' | 'discount'> {
  const options = readLineOptions(row);
  const ships = row.flag('line_requires_shipping');
  const optional = compact({
    sku: row.code('sku'),
    weight_grams: row.whole('weight_grams'),
    options: options && (row.header.isOwnFormat || Object.keys(options).length > 0) ? options : undefined,
    requires_shipping: ships && !row.header.isOwnFormat ? undefined : ships,
    tax: sum([row.money('line_tax', { round: row.header.format === 'woocommerce' }), row.money('line_gift_wrap_tax')]),
    kind: row.text('line_kind') as Line['kind'],
    needs_weighing: row.flag('line_needs_weighing'),
    hs_code: row.code('hs_code'),
    origin_country: row.parsed('origin_country', parseCountry),
    warehouse: row.text('line_warehouse')?.toLowerCase(),
  });
  return { name: row.text('line_name') ?? '', ...optional };
}

function readPrice(row: OrderCells, quantity: number): Pick<Line, 'unit_price' | 'discount'> {
  const [price, stated] = [row.money('unit_price'), row.money('line_discount')];
  const [total, subtotal] = [row.money('line_total'), row.money('line_subtotal')];
  // Tills and Amazon write a discount as a negative amount.
  const discount = stated === undefined || row.header.isOwnFormat ? stated : Math.abs(stated);
  if (price !== undefined && subtotal !== undefined && subtotal !== price * quantity) {
    const factors = `${row.heading('quantity')} times ${row.heading('unit_price')}`;
    row.problems.push(`${row.heading('line_subtotal')} in row ${row.row} is not ${factors}`);
  }
  if (price !== undefined && (total === undefined || discount !== undefined)) {
    return { unit_price: price, discount: discount ?? 0 };
  }
  const before = price === undefined ? (subtotal ?? (total ?? 0) + (discount ?? 0)) : price * quantity;
  return priceLine(quantity, before, total ?? before - (discount ?? 0));
}

function readAmounts(cells: OrderCells, rows: OrderCells[], lines: Line[], overrides: Overrides) {
  const { amount = (field: Field) => cells.money(field) } = overrides;
  const ofLines = (field: Field) => (cells.hasColumn(field) ? sum(rows.map((row) => row.money(field))) : undefined);
  const linesShipping = ofLines('line_shipping');
  const charged = amount('shipping') ?? linesShipping ?? 0;
  if (linesShipping !== undefined && linesShipping !== charged) {
    cells.problems.push(`${cells.heading('shipping')} is not the sum of ${cells.heading('line_shipping')}`);
  }
  const waived = Math.abs(ofLines('line_shipping_discount') ?? 0);
  const shipping_tax = amount('shipping_tax') ?? ofLines('line_shipping_tax');
  const stated = amount('discount') ?? 0;
  const amounts = reconcile({
    lines,
    shipping: charged - Math.min(waived, Math.max(charged, 0)),
    tax: sum([amount('tax'), amount('marketplace_tax')]) ?? sum([...lines.map(({ tax }) => tax), shipping_tax]),
    tax_included: cells.flag('tax_included') ?? overrides.tax_included,
    discounts: overrides.discounts ?? [
      (cells.header.isOwnFormat ? stated : Math.abs(stated)) + Math.max(waived - Math.max(charged, 0), 0),
    ],
    adjustment: sum([amount('adjustment'), ofLines('line_gift_wrap')]),
    total: amount('total'),
  });
  return shipping_tax ? { ...amounts, shipping_tax } : amounts;
}

/** Where exports overlap, a line comes twice, and there may be no total to show it. */
function checkLineIds(cells: OrderCells, rows: OrderCells[]): void {
  const seen = new Map<string, number>();
  for (const row of cells.hasColumn('line_id') ? rows : []) {
    const id = exactId(row.code('line_id'));
    if (id === undefined) continue;
    const first = seen.get(id);
    if (first === undefined) seen.set(id, row.row);
    else
      cells.problems.push(`${row.heading('line_id')} ${quote(id)} in row ${row.row} repeats row ${first}. Remove one`);
  }
}

/** An unknown word is passed on as it is, and the API's rules refuse it later. */
function parseTerms(text: string): PaymentTerms {
  const word = keyword(text);
  if (/^(net\d+|dueonreceipt)/.test(word)) return 'invoice';
  return (/^(cod|(cash)?ondelivery)$/.test(word) ? 'on_delivery' : word) as PaymentTerms;
}

function sum(amounts: (number | undefined)[]): number | undefined {
  return amounts.reduce((all, amount) => (amount === undefined ? all : (all ?? 0) + amount), undefined);
}
