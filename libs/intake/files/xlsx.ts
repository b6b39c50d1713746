import type { FileHandle } from 'node:fs/promises';
import { posix } from 'node:path';
import { quote } from '#shops';
import { limits } from '../limits.ts';
import { FileTooLarge, UnreadableFile } from '../unreadable-file.ts';
import { giveWay } from './give-way.ts';
import { type Cell, checkSize, isBlank, type Row, type Table, tooLong, tooWide } from './table.ts';
import { WorkbookParts, type XmlVisitor } from './workbook-parts.ts';
import { readSharedTexts, TextRuns } from './workbook-texts.ts';

export interface Sheet extends Table {
  name: string;
}

interface Lookups {
  textOf: (number: number) => string | undefined;
  /** For each cell style, the digits that it pads a number to: `00000` shows the postcode 2134 as 02134. */
  paddings: number[];
}

/** Opens a workbook's visible sheets, or the one that is named. Rows are streamed, so size costs no memory. */
export async function openXlsx(file: FileHandle, wanted?: string): Promise<Sheet[]> {
  const parts = await WorkbookParts.open(file);
  if (parts.size('xl/workbook.xml') === undefined) {
    throw new UnreadableFile(
      'The file is a ZIP archive, not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  const { sheets, from1904 } = await readSheetList(parts);
  const chosen = sheets.filter(({ name, hidden }) => (wanted ? name.toLowerCase() === wanted.toLowerCase() : !hidden));
  if (chosen.length === 0) {
    const names = sheets.map(({ name }) => quote(name)).join(', ');
    throw new UnreadableFile(`The workbook has no such sheet. Set the option sheet to one of: ${names}.`, 'sheet');
  }
  const lookups = { textOf: await readSharedTexts(parts), paddings: await readPaddings(parts) };
  return chosen.map(({ name, part }) => ({ name, from1904, delimited: false, rows: () => rows(parts, part, lookups) }));
}

async function readSheetList(parts: WorkbookParts) {
  const targets = new Map<string | undefined, string>();
  await parts.visit('xl/_rels/workbook.xml.rels', {
    open(name, { Id, Target = '' }) {
      if (name === 'Relationship') targets.set(Id, posix.resolve('/xl', Target).slice(1));
    },
  });
  const list = { sheets: [] as { name: string; part: string; hidden: boolean }[], from1904: false };
  await parts.visit('xl/workbook.xml', {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (element === 'workbookPr') list.from1904 ||= date1904 === '1' || date1904 === 'true';
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      if (list.sheets.length === limits.sheets) {
        throw new FileTooLarge(`The workbook has more than ${limits.sheets} sheets`, 'Save the sheet of orders as CSV');
      }
      list.sheets.push({ name, part: targets.get(id) ?? name, hidden: state !== 'visible' });
    },
  });
  return list;
}

async function readPaddings(parts: WorkbookParts): Promise<number[]> {
  const digits = new Map<string | undefined, number>();
  const paddings: number[] = [];
  await parts.visit('xl/styles.xml', {
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmt' && /^0{2,20}$/.test(formatCode)) digits.set(numFmtId, formatCode.length);
      if (name === 'cellXfs') paddings.length = 0;
      if (name === 'xf') paddings.push(digits.get(numFmtId) ?? 0);
    },
  });
  return paddings;
}

/**
 * A row whose shared texts are not yet looked up. That is done one row at a time, because a few bytes of XML can stand
 * for a long text, many times over.
 */
interface StoredRow extends Row {
  characters: number;
  shared: Map<number, number>;
}

async function* rows(parts: WorkbookParts, part: string, { textOf, paddings }: Lookups): AsyncGenerator<Row> {
  const ready: StoredRow[] = [];
  const pieces = parts.stream(
    part,
    rowVisitor(paddings, (row) => ready.push(row)),
  );
  try {
    while (!(await pieces.next()).done) {
      for (let row = ready.shift(); row; row = ready.shift()) {
        for (const [column, text] of row.shared) {
          row.characters += (row.cells[column] = textOf(text) ?? '#REF!').length;
          if (row.characters > limits.rowCharacters) throw tooLong(row.number);
        }
        checkSize(row);
        if (!row.cells.every(isBlank)) yield row;
        await giveWay();
      }
    }
  } finally {
    await pieces.return(undefined);
  }
}

function rowVisitor(paddings: number[], emit: (row: StoredRow) => void): XmlVisitor {
  const runs = new TextRuns();
  const rowAt = (number: number): StoredRow => ({ number, cells: [], characters: 0, shared: new Map() });
  let row = rowAt(0);
  /** The number of a row element that has had no cell yet. */
  let opened: number | undefined;
  let cell: Record<string, string> = {};
  let value: string | undefined;
  const nextRow = (number = 0): void => {
    emit(row);
    row = rowAt(Math.max(row.number + 1, number));
  };
  // TikTok Shop writes each cell in a row element of its own, so the cells' addresses say where a row ends.
  const continuesRow = (address?: string): boolean =>
    address?.replace(/^[A-Z]+/, '') === String(row.number) && row.cells[columnOf(address)] === undefined;
  return {
    open(name, attributes) {
      if (name === 'row') opened = Math.floor(Number(attributes.r)) || 0;
      else if (name === 'c') {
        if (opened !== undefined && !continuesRow(attributes.r)) nextRow(opened);
        [cell, value, opened] = [attributes, undefined, undefined];
      } else runs.open(name);
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name === 'is') value = runs.take();
      else if (name === 'f') value = '#UNCALCULATED';
      else if (name === 'c') {
        const column = cell.r === undefined ? row.cells.length : columnOf(cell.r);
        if (column >= limits.columns && value) throw tooWide(row.number);
        if (column < limits.columns) row.cells[column] = value ? cellOf(value, cell, paddings) : '';
        if (value && cell.t === 's') row.shared.set(column, Number(value));
      } else if (name === 'row') {
        if (opened !== undefined && (opened === 0 || opened !== row.number)) nextRow(opened);
      } else if (name === 'worksheet') emit(row);
      else runs.close(name, text);
      if ((name === 'v' || name === 't') && (row.characters += text.length) > limits.rowCharacters) {
        throw tooLong(row.number);
      }
    },
  };
}

function cellOf(value: string, { t: type = 'n', s: style }: Record<string, string>, paddings: number[]): Cell {
  if (type === 'b') return value === '1' ? 'true' : 'false';
  // Past 15 digits a number is an id that only its text holds exactly.
  if (type !== 'n' || !Number.isFinite(Number(value)) || /^\d{16,}$/.test(value)) return value;
  const padding = paddings[Number(style)];
  return padding && /^\d+$/.test(value) ? value.padStart(padding, '0') : Number(value);
}

function columnOf(address: string): number {
  const letters = /^[A-Z]{1,3}/.exec(address)?.[0];
  if (letters === undefined) throw new Error(`a cell has the address ${address}`);
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
