import { storable } from '#orders';
import {
  currencyBySign,
  type DateOrder,
  dateOrderOf,
  type DecimalMark,
  hasThreeDecimals,
  lacksOffset,
  markOf,
  quote,
} from '#shops';
import { isBlank, type Table } from '../files/table.ts';
import type { ReadOptions } from '../read-options.ts';
import { translation } from '../statuses/translation.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import { bytesOf, type DataRow, dataRows } from './data-rows.ts';
import { DATE_FIELDS, NUMBER_FIELDS, STATUS_FIELDS } from './fields.ts';
import { columnsOf, unreadColumns } from './header.ts';
import type { Header } from './layout.ts';
import type { Conventions } from './order-cells.ts';

/** What one reading of the whole table finds, before any order is written. */
export interface FirstPass {
  conventions: Conventions;
  /**
   * The bytes of each order's rows, by its key. The next pass knows by this when it has all of an order's rows,
   * wherever they lie.
   */
  sizes: Map<string, number>;
  /** For each broken row in turn, the key of the order that it spoils. */
  brokenKeys: string[];
  assumesUtc: boolean;
  /** Unread columns that hold nothing at all. */
  empty: Set<number>;
  /** The first distinct statuses, for a preview. */
  statuses: Set<string>;
}

const MOST_STATUSES = 50;
const STATUS_CHARACTERS = 100;

export async function firstPass(table: Table, header: Header, options: ReadOptions): Promise<FirstPass> {
  const decimalMarks = new Evidence<DecimalMark>();
  const orders = new Evidence<DateOrder>(header.layout.dateOrder);
  const [numbers, dates] = [columnsOf(header, NUMBER_FIELDS), columnsOf(header, DATE_FIELDS)];
  const prices = header.columns.get('unit_price') ?? -1;
  const empty = new Set(unreadColumns(header));
  const [statuses, ofStatuses] = [new Set<string>(), options.preview ? columnsOf(header, STATUS_FIELDS) : []];
  const sizes = new Map<string, number>();
  const count = (key: string, row: DataRow): unknown => sizes.set(key, (sizes.get(key) ?? 0) + bytesOf(row));
  let [currency, assumesUtc, hasBroken] = [options.currency, false, false];

  for await (const row of dataRows(table, header)) {
    const { cells } = row;
    if (row.broken) {
      hasBroken = true;
      continue;
    }
    count(row.key, row);
    for (const column of empty) if (!isBlank(cells[column])) empty.delete(column);
    for (const column of ofStatuses) {
      const status = String(cells[column] ?? '').trim();
      if (status && status.length <= STATUS_CHARACTERS && statuses.size < MOST_STATUSES) statuses.add(storable(status));
    }
    const named = String(cells[header.columns.get('currency') ?? -1] ?? '').trim();
    currency = named || (header.currencyInPrices && currencyBySign(String(cells[prices] ?? ''))) || currency;
    for (const column of numbers) {
      const cell = cells[column];
      if (typeof cell !== 'string' || cell === '') continue;
      const mark = markOf(cell.replace(/^'/, ''));
      const isDinars = mark === 'either' && cell.includes('.') && hasThreeDecimals(currency);
      decimalMarks.add(isDinars ? 'point' : mark, header.headings[column], cell, row.number);
    }
    for (const column of dates) {
      const cell = cells[column];
      if (cell === undefined || !/\d/.test(String(cell))) continue;
      assumesUtc ||= options.time_zone === undefined && lacksOffset(cell);
      orders.add(dateOrderOf(String(cell).replace(/^'/, '')), header.headings[column], String(cell), row.number);
    }
  }

  if (currency === undefined && sizes.size > 0) throw UnreadableFile.noCurrency();
  const mark =
    options.decimal ??
    decimalMarks.verdict(
      'decimal',
      'may have a decimal mark or a thousands separator',
      'point (1,234.50) or comma (1.234,50)',
    );
  const order = options.date_order ?? orders.verdict('date_order', 'may have the day or the month first', 'dmy or mdy');
  const conventions = {
    currency: options.currency,
    usualCurrency: currency,
    mark,
    dates: { order, zone: options.time_zone, from1904: table.from1904 },
    translate: translation(options),
    workflows: options.workflows,
    wooStatuses: options.wooStatuses,
  };
  // A broken row rejects its whole order, which would otherwise be imported with a line missing.
  const brokenKeys: string[] = [];
  for await (const row of hasBroken ? dataRows(table, header) : []) {
    if (!row.broken) continue;
    const key = row.broken.keys.find((candidate) => sizes.has(candidate)) ?? row.key;
    brokenKeys.push(key);
    count(key, row);
  }
  return { conventions, sizes, brokenKeys, assumesUtc, empty, statuses };
}

/**
 * Decides how a file writes its numbers or dates. `13/04/2026` can be read only one way, and so settles `03/04/2026`.
 * Such values settle nothing if they disagree.
 */
class Evidence<Way extends string> {
  private readonly proved = new Set<Way>();
  private ambiguous: string | undefined;

  /** `usual` holds where no value proves either way. */
  constructor(private readonly usual?: Way) {}

  add(way: Way | 'either' | undefined, heading: string | undefined, value: string, row: number): void {
    if (way === 'either') this.ambiguous ??= `${heading} ${quote(value)} in row ${row}`;
    else if (way !== undefined) this.proved.add(way);
  }

  verdict(option: keyof ReadOptions, problem: string, choices: string): Way | undefined {
    if (this.proved.size === 1) return [...this.proved][0];
    if (this.ambiguous === undefined || (this.proved.size === 0 && this.usual)) return this.usual;
    const others = this.proved.size === 0 ? 'no other value shows which' : 'the file has both';
    throw new UnreadableFile(
      `${this.ambiguous} ${problem}, and ${others}. Set the option ${option} to ${choices}.`,
      option,
    );
  }
}
