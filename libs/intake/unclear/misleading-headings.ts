import { findRegion } from '#orders';
import { keyword, quote } from '#shops';
import { type Cell, isBlank, type Row } from '../files/table.ts';
import type { Field } from '../tables/fields.ts';
import type { Header } from '../tables/layout.ts';

/** Countries whose addresses name a state. */
const WITH_STATES = ['US', 'CA', 'AU', 'IN', 'MX', 'BR'];

const PACKED_LINE = /^(?=(.*\|)?(product_)?name:)(.*\|)?quantity:\d/;

/** Corrects the header of another program's file where its first rows prove what a heading means. */
export function correctGuesses(rows: Row[], header: Header): void {
  const { format, isOwnFormat, columns, mapped, headings } = header;
  if (format !== 'plain' || isOwnFormat) return;
  const guessed = (field: Field) => (mapped.has(field) ? undefined : columns.get(field));
  const [state, discount] = [guessed('state'), guessed('discount')];

  if (rows[0] && describesColumns(rows[0])) {
    header.end = rows[0].number;
    header.notes.push(`Row ${header.end} describes the columns, so it was not read as an order.`);
    rows.shift();
  }
  const packed = headings.findIndex(
    (_, column) => !header.ignored.has(column) && PACKED_LINE.test(String(rows[0]?.cells[column]).slice(0, 2000)),
  );
  if (packed >= 0) {
    header.packed.push(packed);
    for (const field of ['line_name', 'sku', 'quantity', 'unit_price', 'line_total', 'line_subtotal'] as const) {
      if (mapped.has(field)) header.ignored.add(columns.get(field) ?? -1);
      columns.delete(field);
    }
    header.notes.push(`${quote(headings[packed] ?? '')} holds whole lines, with their names, quantities and prices.`);
  }
  if (state !== undefined && keyword(headings[state] ?? '') === 'state' && holdsRegions(rows, state)) {
    const status = headings.findIndex((heading) => /^(order)?status$/.test(keyword(heading)));
    if (status < 0 || header.ignored.has(status)) columns.delete('state');
    else columns.set('state', status);
    if (!mapped.has('shipping_region')) columns.set('shipping_region', state);
    header.notes.push(`${quote(headings[state] ?? '')} holds regions, so it was not read as the order's state.`);
  }
  if (
    discount !== undefined &&
    columns.has('line_total') &&
    holdsLinesRates(rows, discount, columns.get('reference'))
  ) {
    columns.delete('discount');
    header.ignored.add(discount);
    header.notes.push(
      `${quote(headings[discount] ?? '')} is a rate for each line, taken to be in the line's total already.`,
    );
  }
}

/** `0.2` or `20%`. */
export function isRate(cell: Cell | undefined): boolean {
  return /^0?[.,]\d*[1-9]\d*$|%$/.test(String(cell).trim());
}

/** Whether the row explains the columns. Such a row has only phrases, while an order has a quantity or an amount. */
function describesColumns({ cells }: Row): boolean {
  const filled = cells.filter((cell) => !isBlank(cell)).map((cell) => String(cell).slice(0, 200).trim());
  const phrases = filled.filter((text) => /\p{L}\S* \S*\p{L}|。$/u.test(text));
  return filled.length >= 4 && phrases.length >= 0.8 * filled.length && !filled.some((text) => /^\P{L}+$/u.test(text));
}

function holdsRegions(rows: Row[], column: number): boolean {
  const values = rows.flatMap(({ cells }) => (isBlank(cells[column]) ? [] : String(cells[column]).slice(0, 100)));
  const regions = values.filter((region) => WITH_STATES.some((country) => findRegion({ country, region })));
  return 2 * regions.length > values.length;
}

/**
 * Whether a discount column has a rate for each line: each value is a rate or zero, and two rows of one order differ.
 */
function holdsLinesRates(rows: Row[], column: number, reference = -1): boolean {
  const differs = ({ cells }: Row, at: number): boolean => {
    const above = rows[at - 1]?.cells ?? [];
    const areFilled = [cells[reference], cells[column], above[column]].every((cell) => !isBlank(cell));
    return areFilled && cells[reference] === above[reference] && cells[column] !== above[column];
  };
  return rows.every(({ cells }) => isRate(cells[column]) || !/[1-9]/.test(String(cells[column]))) && rows.some(differs);
}
