import type { FileHandle } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { quote } from '#shops';
import { openCsv } from './files/csv.ts';
import { decode, encodingOf } from './files/encoding.ts';
import { looksLikeJson, readJson } from './files/json.ts';
import type { Sheet } from './files/xlsx.ts';
import { jsonOrders } from './json-orders.ts';
import { isHeading, isUnquoted } from './layouts/recognise.ts';
import { findHeader, headerScore, missingFields } from './tables/header.ts';
import type { Header } from './tables/layout.ts';
import { tableOrders } from './tables/table-orders.ts';
import { limits } from './limits.ts';
import type { OrderFile } from './order-file.ts';
import type { ReadOptions } from './read-options.ts';
import { fileTooLarge, UnreadableFile } from './unreadable-file.ts';

const HEAD_BYTES = 256 * 1024;
/** `PK`, and the first hex digit of the byte after it. */
const ZIP = '504b0';
/** Files that are mistaken for an export, by their first bytes. */
const OTHER_KINDS = [
  ['d0cf11e0', 'an .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password'],
  ['1f8b', 'packed with gzip. Unpack it first'],
  ['25504446', 'a PDF. Export the orders as CSV instead'],
] as const;

/** Tells a file's kind by its content, never its name, and reads it through once. Throws `UnreadableFile`. */
export async function openOrderFile(file: FileHandle, options: ReadOptions = {}): Promise<OrderFile> {
  if ((await file.stat()).size > limits.fileBytes) throw fileTooLarge();
  const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
  const head = buffer.subarray(0, bytesRead);
  const start = head.toString('hex', 0, 4);
  const other = OTHER_KINDS.find(([magic]) => start.startsWith(magic));
  if (other) throw new UnreadableFile(`The file is ${other[1]}.`);
  return start.startsWith(ZIP) ? openWorkbook(file, options) : openText(file, head, options);
}

async function openText(file: FileHandle, head: Buffer, options: ReadOptions): Promise<OrderFile> {
  const { name: encoding, note } = await encodingOf(file, options.encoding);
  const top = iconv.decode(head, encoding);
  const map = options.map ?? {};
  if (/^\s*<[!?a-z]/i.test(top)) throw new UnreadableFile('The file is a web page or XML. Export the orders as CSV.');
  let orders: OrderFile;
  if (looksLikeJson(top)) {
    orders = await jsonOrders(() => readJson(decode(file, encoding), top), options);
  } else {
    const table = openCsv(file, encoding, top, (text) => isHeading(text, map), isUnquoted);
    const header = await findHeader(table, options);
    if (!header) throw new UnreadableFile('The file is empty. Export it again.');
    orders = await tableOrders(table, header, options);
  }
  if (note) orders.notes.unshift(note);
  return orders;
}

async function openWorkbook(file: FileHandle, options: ReadOptions): Promise<OrderFile> {
  const { openXlsx } = await import('./files/xlsx.ts');
  const names: string[] = [];
  let found: { sheet: Sheet; header: Header } | undefined;
  for (const sheet of await openXlsx(file, options.sheet)) {
    const header = await findHeader(sheet, options);
    const isWhole = header !== undefined && missingFields(header).length === 0;
    if (isWhole) names.push(quote(sheet.name));
    if (header && (isWhole || (names.length === 0 && (!found || headerScore(header) > headerScore(found.header)))))
      found = { sheet, header };
  }
  if (!found) throw new UnreadableFile('The workbook is empty.');
  if (names.length > 1) {
    throw new UnreadableFile(
      `Several sheets hold orders. Set the option sheet to one of: ${names.join(', ')}.`,
      'sheet',
    );
  }
  return tableOrders(found.sheet, found.header, options);
}
