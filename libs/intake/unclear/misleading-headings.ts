import { findRegion } from '#orders';
import { keyword, quote } from '#shops';
import { type Cell, isBlank, type Row, type Table } from '../files/table.ts';
import type { Field } from '../tables/fields.ts';
import type { Header } from '../tables/layout.ts';
import { firstRows } from '../tables/preview.ts';

/** Countries whose addresses name a state. */
const WITH_STATES = ['US', 'CA', 'AU', 'IN', 'MX', 'BR'];

/** Corrects the header of another program's file where the first rows prove what a heading means. */
export async function correctGuesses(table: Table, header: Header): Promise<void> {
  const { format, isOwn, columns, mapped, headings } = header;
  const guessed = (field: Field) => (format !== 'plain' || isOwn || mapped.has(field) ? undefined : columns.get(field));
  const [state, discount] = [guessed('state'), guessed('discount')];
  if (state === undefined && discount === undefined) return;
  const rows = await firstRows(table, header);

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

function holdsRegions(rows: Row[], column: number): boolean {
  const values = rows.flatMap(({ cells }) => (isBlank(cells[column]) ? [] : String(cells[column]).slice(0, 100)));
  const regions = values.filter((region) => WITH_STATES.some((country) => findRegion({ country, region })));
  return 2 * regions.length > values.length;
}

/** All are rates or nothing, and two rows of one order differ. */
function holdsLinesRates(rows: Row[], column: number, reference = -1): boolean {
  const differs = ({ cells }: Row, at: number): boolean => {
    const above = rows[at - 1]?.cells ?? [];
    const areFilled = [cells[reference], cells[column], above[column]].every((cell) => !isBlank(cell));
    return areFilled && cells[reference] === above[reference] && cells[column] !== above[column];
  };
  return rows.every(({ cells }) => isRate(cells[column]) || !/[1-9]/.test(String(cells[column]))) && rows.some(differs);
}
