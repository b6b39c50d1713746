import { keyword, quote } from '#shops';
import type { Row, Table } from '../files/table.ts';
import { plainLayout } from '../layouts/plain.ts';
import { recognise } from '../layouts/recognise.ts';
import { limits } from '../limits.ts';
import type { ReadOptions } from '../read-options.ts';
import { type Field, isField, LINE_FIELDS, NUMBER_FIELDS } from './fields.ts';
import type { Header, Layout } from './layout.ts';
import { optionColumns } from './option-columns.ts';

/** Titles and export details above the header take no more rows than this. */
const ROWS_SEARCHED = 50;
const OWN_HEADINGS = [['linename'], ['quantity'], ['unitprice', 'linetotal']];

type Choices = Pick<ReadOptions, 'map' | 'ignore' | 'format'>;

/** The first row near the top that has every column which its layout needs, or else the nearest to that. */
export async function findHeader(table: Table, choices: Choices): Promise<Header | undefined> {
  let nearest: Header | undefined;
  let searched = 0;
  for await (const row of table.rows()) {
    const header = headerOf(row, choices);
    if (missingFields(header).length === 0) return header;
    if (!nearest || headerScore(header) > headerScore(nearest)) nearest = header;
    if (++searched === ROWS_SEARCHED) break;
  }
  return nearest;
}

/**
 * Ranks the rows that might be the header: first by the columns that are understood, then by the cells that are filled.
 */
export function headerScore({ columns, headings }: Header): number {
  return columns.size * 10_000 + headings.filter(Boolean).length;
}

/**
 * The lists of required fields that have no column. A field that is not essential counts as present if the option `map`
 * says that the file has none.
 */
export function missingFields({ layout, columns, packed, mapped, headings }: Header): Field[][] {
  const { required, needs = {}, untrimmed } = layout;
  const known = (): number => columns.size + headings.filter((heading) => isHarmless(layout, heading)).length;
  const also = [
    ...[...columns.keys()].flatMap((field) => needs[field] ?? []),
    ...(untrimmed && known() >= untrimmed.columns ? untrimmed.required : []),
  ];
  return [...required, ...[...new Set(also)].map((field) => [field])].filter((fields) => {
    if (fields.some((field) => columns.has(field) || (packed.length > 0 && LINE_FIELDS.includes(field)))) return false;
    return isEssential(fields) || !fields.some((field) => mapped.has(field));
  });
}

export function isEssential(fields: Field[]): boolean {
  return fields.some((field) => /^(reference|line_name|quantity|unit_price|line_subtotal)$/.test(field));
}

export function isHarmless({ harmless }: Layout, heading = ''): boolean {
  return harmless?.test(keyword(heading)) ?? false;
}

export function columnsOf({ columns }: Header, fields: readonly Field[]): number[] {
  return fields.flatMap((field) => columns.get(field) ?? []);
}

export function unreadColumns({ headings, columns, packed, metadata, options }: Header): number[] {
  const ofOptions = options.flatMap(({ column, name }) => [column, name]);
  const read = new Set([...columns.values(), ...packed, ...metadata.values(), ...ofOptions]);
  return headings.flatMap((_, column) => (read.has(column) ? [] : column));
}

/** The column that an option names, or −1. */
export function columnHeaded(headings: string[], heading: string, words: string[]): number {
  const exact = heading.trim() === '' ? -1 : headings.indexOf(heading.trim());
  return exact >= 0 || keyword(heading) === '' ? exact : words.indexOf(keyword(heading));
}

function headerOf({ number, cells }: Row, { map = {}, ignore = [], format }: Choices): Header {
  const headings = Array.from(cells, (cell = '') => String(cell).trim().slice(0, limits.headingCharacters));
  const words = headings.map(keyword);
  const isOwnFormat = OWN_HEADINGS.every((names) => names.some((name) => words.includes(name)));
  const layout = (format === undefined && !isOwnFormat && recognise(headings)) || plainLayout;
  const header: Header = {
    row: number,
    end: number,
    layout,
    format: layout.format,
    headings,
    columns: new Map(),
    packed: words.flatMap((word, column) => (layout.packedLines?.test(word) ? column : [])),
    metadata: new Map(),
    options: [],
    mapped: new Set(),
    ignored: new Set(ignore.map((heading) => columnHeaded(headings, heading, words))),
    notes: [],
    isOwnFormat,
    datesByLine: layout.marketplace ?? (layout === plainLayout && !isOwnFormat),
    currencyInPrices: layout.currencyInPrices,
    clean: layout.clean,
  };
  applyMap(header, words, map);
  const freeColumns = (): number[] => unreadColumns(header).filter((column) => !header.ignored.has(column));
  const free = new Set(freeColumns());
  for (const [field, names] of Object.entries(layout.headings) as [Field, string[]][]) {
    const column = names.map((name) => words.indexOf(keyword(name))).find((at) => free.has(at));
    if (column === undefined) continue;
    if (header.mapped.has(field)) header.ignored.add(column);
    else header.columns.set(field, column);
  }
  header.options.push(...optionColumns(headings, freeColumns()));
  return header;
}

function applyMap(
  { layout, headings, columns, metadata, options, mapped, notes }: Header,
  words: string[],
  map: Record<string, string>,
): void {
  for (const [field, heading] of Object.entries(map)) {
    const column = columnHeaded(headings, heading, words);
    const own = layout.marketplace && column >= 0 ? amountHeaded(layout, heading) : undefined;
    if (own !== undefined && own !== field && NUMBER_FIELDS.some((amount) => amount === field)) {
      notes.push(`${quote(heading)} was read as ${own}, which it is in ${layout.name}, and not as ${field}.`);
      continue;
    }
    mapped.add(field);
    if (column < 0) continue;
    if (isField(field)) columns.set(field, column);
    else if (field.startsWith('options.')) options.push({ column, name: field.slice('options.'.length) });
    else metadata.set(field.slice('metadata.'.length), column);
  }
}

function amountHeaded({ headings }: Layout, heading: string): Field | undefined {
  return NUMBER_FIELDS.find((field) => headings[field]?.some((name) => keyword(name) === keyword(heading)));
}
