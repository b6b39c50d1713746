import { keyword } from '#shops';
import { isSpreadsheetError, parseCode } from '../files/cell-text.ts';
import { isBlank, misfit, type Row, type Table } from '../files/table.ts';
import { shortKey } from '../short-key.ts';
import { type Field, LINE_FIELDS } from './fields.ts';
import { columnsOf } from './header.ts';
import type { Header } from './layout.ts';

/** The fields that say which order a row belongs to, the most reliable first. */
export const NAMING_FIELDS: Field[] = ['reference', 'waybill_id', 'shop_id', 'record_number'];

export interface DataRow extends Row {
  /** The same for all rows of one order. */
  key: string;
  /** Why the row's fields cannot be trusted, and the orders that it may belong to. */
  broken?: { why: string; keys: string[] };
}

/** Streams the rows below the header, each with the key of its order. */
export async function* dataRows(table: Table, header: Header): AsyncGenerator<DataRow> {
  const naming = columnsOf(header, NAMING_FIELDS);
  const ofOrder = [...header.columns].flatMap(([field, column]) => (LINE_FIELDS.includes(field) ? [] : column));
  ofOrder.push(...header.metadata.values());
  const record = header.columns.get('record_number');
  // Shopify's rows may stop short of the last columns, which are not read.
  const lastRead = Math.max(...header.columns.values(), ...header.metadata.values());
  const mayStopAt = header.layout.format === 'shopify' ? lastRead + 1 : header.headings.length;
  let previous: string | undefined;
  let previousRecord: string | undefined;

  for await (const row of table.rows()) {
    const { number, cells } = row;
    if (number <= header.end || repeatsHeader(row, header) || isSum(row, header) || isFiller(row, header)) continue;
    const stopsShort = cells.length >= mayStopAt && cells.length < header.headings.length;
    const why = table.delimited && !stopsShort ? misfit(row, header.headings.length) : undefined;
    const continues =
      naming.length > 0 && !header.layout.marketplace && ofOrder.every((column) => isBlank(cells[column]));
    const named = naming.map((column) => keyAt(row, column, column)).find((key) => key !== undefined);
    // Where a row of eBay's lacks the order's number, its record's number ties it to the row above.
    const ownRecord = record === undefined ? undefined : keyAt(row, record, record);
    const sameRecord = ownRecord !== undefined && ownRecord === previousRecord && [named, previous].includes(ownRecord);
    const key = (sameRecord ? previous : named) ?? (continues ? previous : undefined) ?? `row ${number}`;
    const keys = why === undefined ? [] : [...shiftedKeys(row, header, naming), named ?? previous ?? key];
    yield why === undefined ? { number, cells, key } : { number, cells, key, broken: { why, keys } };
    [previous, previousRecord] = [key, ownRecord];
  }
}

/**
 * In a broken row, the order's number may have been shifted out of its column. These are the keys found where it would
 * be.
 */
function shiftedKeys(row: Row, header: Header, naming: number[]): string[] {
  const shift = row.cells.length - header.headings.length;
  return naming.flatMap((column) => (column === 0 ? [] : (keyAt(row, column + shift, column) ?? [])));
}

function keyAt({ cells }: Row, at: number, column: number): string | undefined {
  const cell = cells[at] ?? '';
  // A spreadsheet's error names no order. It is reported when the order is read.
  const name = isSpreadsheetError(String(cell)) ? undefined : parseCode(cell);
  return name === undefined ? undefined : shortKey(`${column} ${name}`);
}

/** The row that a spreadsheet's user adds below the orders: it starts with `Total`, and names no goods. */
function isSum({ cells }: Row, { columns, packed }: Header): boolean {
  if (!isBlank(cells[columns.get('line_name') ?? -1]) || !packed.every((column) => isBlank(cells[column]))) {
    return false;
  }
  return /^(grand)?(totals?|sum)$/.test(keyword(String(cells.find((cell) => !isBlank(cell)))));
}

/** eBay puts rows that are no orders around its own. */
function isFiller({ cells }: Row, { layout: { footer }, columns }: Header): boolean {
  if (!footer) return false;
  if ([...columns.values()].every((column) => isBlank(cells[column]))) return true;
  const filled = cells.filter((cell) => !isBlank(cell));
  const isShort = filled.length <= 3 || isBlank(cells[columns.get('line_name') ?? -1]);
  return isShort && filled.slice(0, 3).some((cell) => footer.test(String(cell).trim()));
}

/** A second row of headings, as where two exports were joined. */
function repeatsHeader({ cells }: Row, { columns, headings }: Header): boolean {
  for (const column of columns.values()) {
    if (keyword(String(cells[column] ?? '')) !== keyword(headings[column] ?? '')) return false;
  }
  return true;
}

/** Roughly what a row takes in memory, with the line that it becomes. */
export function bytesOf({ cells }: Row): number {
  return cells.reduce<number>(
    (sum, cell) => sum + (typeof cell === 'string' ? 2 * cell.length : 0),
    600 + 16 * cells.length,
  );
}
