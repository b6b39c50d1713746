import { limits } from '../limits.ts';
import { FileTooLarge } from '../unreadable-file.ts';

/** Only a workbook has cells that are numbers. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet counts: from 1, empty rows included, and a line break inside a cell starts no new row. */
  number: number;
  cells: Cell[];
}

/** A CSV file or a workbook's sheet. */
export interface Table {
  /** Streams the rows that are not empty, from the top each time that it is called. */
  rows(): AsyncIterable<Row>;
  /** True for CSV, where one delimiter too many or too few shifts the rest of the row. */
  delimited: boolean;
  /** The workbook counts its days from 1904, as old Macs did. */
  from1904?: boolean;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

export function checkRowCount(number: number): void {
  if (number > limits.rows) throw new FileTooLarge(`The file has more than ${limits.rows.toLocaleString('en')} rows`);
}

export function checkSize({ number, cells }: Row): void {
  checkRowCount(number);
  if (cells.length > limits.columns) throw tooWide(number);
  if (cells.some((cell) => typeof cell === 'string' && cell.length > limits.cellCharacters)) throw tooLong(number);
}

export function tooWide(row: number): FileTooLarge {
  return new FileTooLarge(`Row ${row} has more than ${limits.columns.toLocaleString('en')} columns`, 'Remove some');
}

export function tooLong(row: number): FileTooLarge {
  const [cell, whole] = [limits.cellCharacters, limits.rowCharacters].map((limit) => limit.toLocaleString('en'));
  return new FileTooLarge(
    `Row ${row} is too long: a cell may have ${cell} characters and a row ${whole}`,
    'Shorten it, or look for a quote that is never closed',
  );
}

/** Why a delimited row cannot be lined up with its header, if it cannot. */
export function misfit({ number, cells }: Row, width: number): string | undefined {
  if (cells.length === width) return undefined;
  const remedy =
    cells.length > width
      ? 'Put quotes around any text that holds the delimiter'
      : 'Add the missing ones, even if empty';
  return `Row ${number} has ${cells.length} field${cells.length === 1 ? '' : 's'}, but the header has ${width}. ${remedy}`;
}
