import { keyword, quote } from '#shops';
import type { Row } from '../files/table.ts';
import { unusableExport } from '../layouts/unusable.ts';
import type { ReadOptions } from '../read-options.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import { type Field, isField } from './fields.ts';
import { columnHeaded, isEssential, missingFields } from './header.ts';
import type { Header } from './layout.ts';

const MEANINGS: Partial<Record<Field, string>> = {
  unit_price: ' for the price of one unit',
  line_total: ' for that of the whole line',
};

const USELESS =
  "Where none does, this file cannot be used, because it does not list each order's lines with their prices.";

/** Refuses options that do not fit the table, and a table that lacks a column. */
export function checkHeader(header: Header, firstRows: Row[], { map = {}, ignore = [] }: ReadOptions): void {
  const { headings, columns, row } = header;
  const words = headings.map(keyword);
  const unknown = Object.keys(map).find((field) => !isField(field) && !/^(metadata|options)\../.test(field));
  if (unknown !== undefined) {
    throw new UnreadableFile(
      `The option map names ${quote(unknown)}, which is no column of the plain format. ` +
        'Use one such as reference, line_name, quantity, unit_price, options.NAME or metadata.KEY.',
      'map',
    );
  }
  for (const [option, named] of [
    ['map', Object.values(map)],
    ['ignore', ignore],
  ] as const) {
    const absent = named.find((heading) => heading !== '' && columnHeaded(headings, heading, words) < 0);
    if (absent === undefined) continue;
    throw new UnreadableFile(
      `The option ${option} names the heading ${quote(absent)}. ${listHeadings(header)}`,
      option,
    );
  }
  for (const column of columns.values()) {
    const heading = headings[column] ?? '';
    if (headings.lastIndexOf(heading) === column) continue;
    throw new UnreadableFile(`Row ${row} has two columns headed ${quote(heading)}. Remove or rename one.`);
  }
  const missing = missingFields(header);
  if (missing.length === 0) return;
  const unusable = unusableExport(headings, firstRows);
  throw unusable ? new UnreadableFile(unusable) : incomplete(header, missing);
}

function incomplete(header: Header, missing: Field[][]): UnreadableFile {
  const { format, name, headings } = header.layout;
  // WooCommerce's plugins each have headings of their own.
  const usual = ([field]: Field[]): string =>
    field && format !== 'plain' && format !== 'woocommerce' ? ` (headed ${headings[field]?.[0]})` : '';
  const lacks = missing.map((fields) => `no column ${fields.map(quote).join(' or ')}${usual(fields)}`);
  const pairs = missing.map((fields) => fields.map((field) => `${field}=HEADING${MEANINGS[field] ?? ''}`).join(' or '));
  const optional = missing.find((fields) => !isEssential(fields))?.[0];
  const sentences = [
    `The file ${format === 'plain' ? '' : `looks like ${name}, but `}has ${lacks.join(', and ')}.`,
    listHeadings(header),
    `Where one of them holds it, set the option map: ${pairs.join('; ')}.`,
    ...(optional ? [`To go on without, leave the heading out: ${optional}=.`] : []),
    ...(missing.some(isEssential) ? [USELESS] : []),
    ...(format === 'plain' ? [] : ['If the file is no such export, set the option format to plain.']),
  ];
  return new UnreadableFile(sentences.join(' '), 'map');
}

function listHeadings({ row, headings }: Header): string {
  return `Row ${row} has ${headings.filter(Boolean).map(quote).join(', ')}.`;
}
