import type { FileHandle } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { CsvError, Parser } from 'csv-parse';
import { limits } from '../limits.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import { decode } from './encoding.ts';
import { giveWay } from './give-way.ts';
import { checkSize, isBlank, type Row, type Table, tooLong } from './table.ts';

const DELIMITERS = [',', ';', '\t', '|'];

/**
 * Opens delimited text. A `sep=` line names the delimiter. Without one, the delimiter is the one that splits a line
 * near the top into the most known headings, because a plain count is misled by decimal commas and titles. `isUnquoted`
 * recognises a format that never quotes its fields, in which `"` is ordinary text, as in `12" pan`.
 */
export function openCsv(
  file: FileHandle,
  encoding: string,
  head: string,
  isHeading: (text: string) => boolean,
  isUnquoted: (headings: string[]) => boolean = () => false,
): Table {
  const declared = /^"?sep=([^\r\n"])/i.exec(head)?.[1];
  const lines = head.split(/[\r\n]+/, 50);
  const delimiter = declared ?? likeliestDelimiter(lines, isHeading);
  const unquoted =
    delimiter === '\t' && lines.some((line) => !line.includes('"') && isUnquoted(line.split('\t', limits.columns)));
  return { delimited: true, rows: () => readRows(decode(file, encoding), delimiter, unquoted) };
}

function likeliestDelimiter(lines: string[], isHeading: (text: string) => boolean): string {
  const scores = DELIMITERS.map((delimiter) => {
    const splits = lines.map((line) => line.split(delimiter, limits.columns));
    const known = Math.max(...splits.map((cells) => (cells.length > 1 ? cells.filter(isHeading).length : 0)));
    return known * limits.columns + (splits[0]?.length ?? 0);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** A file of an unquoted format has some quoted fields after all, once a spreadsheet has saved it. */
function withoutQuotes(cell: string): string {
  if (cell.length < 2 || !cell.startsWith('"') || !cell.endsWith('"')) return cell;
  const inner = cell.slice(1, -1);
  return inner.replaceAll('""', '').includes('"') ? cell : inner.replaceAll('""', '"');
}

/** Numbers the records. The option `on_record` could too, but it builds a context for each, which slows a large file. */
class RowParser extends Parser {
  override push(cells: string[] | null): boolean {
    return super.push(cells && { number: this.info.records + this.info.empty_lines, cells });
  }
}

async function* readRows(text: AsyncIterable<string>, delimiter: string, unquoted: boolean): AsyncGenerator<Row> {
  const parser = new RowParser({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: true,
    relax_quotes: true,
    quote: unquoted ? false : '"',
    relax_column_count: true,
    skip_empty_lines: true,
    max_record_size: limits.rowCharacters,
    // Empty fields do not count towards a record's size, so a row of bare delimiters needs a bound of its own.
    ignore_last_delimiters: limits.columns + 1,
  });
  pipeline(Readable.from(text), parser, () => undefined);
  try {
    for await (const row of parser as AsyncIterable<Row>) {
      checkSize(row);
      if (unquoted) row.cells = row.cells.map((cell) => withoutQuotes(String(cell)));
      if (!row.cells.every(isBlank)) yield row;
      await giveWay();
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = parser.info.records + parser.info.empty_lines + 1;
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw tooLong(row);
    throw new UnreadableFile(`Row ${row} opens a quote that is never closed. Close it, or export the file again.`);
  }
}
