import {
  BadValue,
  currencyBySign,
  type DateConventions,
  type DecimalMark,
  parseCurrency,
  parseMoney,
  parseWhole,
  quote,
} from '#shops';
import { parseCode, parseFlag, parseText } from '../files/cell-text.ts';
import { type Cell, isBlank, type Row } from '../files/table.ts';
import type { ReadOptions } from '../read-options.ts';
import type { Translate } from '../statuses/translation.ts';
import type { Columns } from './columns.ts';
import type { Field } from './fields.ts';

/** What holds for a whole file: found in a first pass, or given as options. */
export interface Conventions {
  currency?: string;
  /**
   * A currency found elsewhere in the file. It is used for Amazon's cancelled orders, which have no price or currency.
   */
  usualCurrency?: string;
  mark?: DecimalMark;
  dates: DateConventions;
  translate: Translate;
  workflows: ReadOptions['workflows'];
  wooStatuses: ReadOptions['wooStatuses'];
}

/** Stands in for a currency that is missing, so that the order's other faults can still be found. */
const STAND_IN = 'USD';
const PRICES: Field[] = ['unit_price', 'line_total', 'line_subtotal', 'total'];

/**
 * The rows of one order, or one of them, read by field. A value may stand on any of the rows, but they must agree.
 * What cannot be read comes back as absent and is added to `problems`, so that one pass finds every reason.
 */
export class OrderCells {
  readonly currency: string;

  constructor(
    readonly header: Columns,
    readonly conventions: Conventions,
    readonly rows: Row[],
    readonly problems: string[] = [],
    /** What the person who imports should know of this order. The report names the orders under each. */
    readonly remarks: string[] = [],
    currency?: string,
  ) {
    this.currency = currency ?? this.readCurrency();
  }

  /** Each row by itself, for the fields of its line. */
  eachRow(): OrderCells[] {
    const { header, conventions, problems, remarks, currency } = this;
    return this.rows.map((row) => new OrderCells(header, conventions, [row], problems, remarks, currency));
  }

  /** The number of the first row. */
  get row(): number {
    return this.rows[0]?.number ?? 0;
  }

  isMapped(field: Field): boolean {
    return this.header.mapped.has(field);
  }

  heading(field: Field): string {
    return this.header.headings[this.header.columns.get(field) ?? -1] ?? field;
  }

  hasColumn(field: Field): boolean {
    return this.header.columns.has(field);
  }

  isFilled(field: Field): boolean {
    const column = this.header.columns.get(field);
    return column !== undefined && this.rows.some(({ cells }) => !isBlank(cells[column]));
  }

  /** Records a problem unless one of the fields is filled. */
  require(...fields: Field[]): void {
    if (fields.some((field) => this.isFilled(field))) return;
    const field = fields.find((one) => this.hasColumn(one));
    this.problems.push(`${field ? this.heading(field) : fields[0]} is blank in row ${this.row}`);
  }

  text(field: Field): string | undefined {
    return this.column(this.header.columns.get(field), (cell) => this.textOf(cell));
  }

  code(field: Field): string | undefined {
    return this.cleaned(this.column(this.header.columns.get(field), parseCode));
  }

  parsed<T>(field: Field, parse: (text: string) => T): T | undefined {
    return this.value(field, (cell) => parse(String(cell)));
  }

  flag(field: Field): boolean | undefined {
    return this.parsed(field, parseFlag);
  }

  whole(field: Field): number | undefined {
    return this.value(field, (cell) => parseWhole(cell, this.conventions.mark));
  }

  money(field: Field, { round = false } = {}): number | undefined {
    return this.value(field, (cell) => parseMoney(cell, this.currency, { mark: this.conventions.mark, round }));
  }

  /** Parses the field's cell as a number or a bare text, without what kept it text in a spreadsheet. */
  value<T>(field: Field, parse: (cell: Cell) => T): T | undefined {
    return this.column(this.header.columns.get(field), (cell) => {
      const bare = typeof cell === 'number' ? cell : this.cleaned(parseCode(cell));
      return bare === undefined || bare === '' ? undefined : parse(bare);
    });
  }

  textOf(cell: Cell): string | undefined {
    return this.cleaned(parseText(cell));
  }

  /** The value that a column has for the order. Rows that give different values are a problem. */
  column<T>(column: number | undefined, parse: (cell: Cell) => T | undefined): T | undefined {
    if (column === undefined) return undefined;
    let first: { cell: Cell; row: number; value: T | undefined } | undefined;
    for (const { cells, number } of this.rows) {
      const cell = cells[column];
      if (cell === undefined || cell === '' || cell === first?.cell) continue;
      const value = this.attempt(column, cell, number, parse);
      if (first?.value === undefined) first = { cell, row: number, value };
      else if (value !== undefined && JSON.stringify(value) !== JSON.stringify(first.value)) {
        const other = `${quote(String(first.cell))} in row ${first.row}`;
        this.complain(column, cell, number, `differs from ${other} of the same order`);
        break;
      }
    }
    return first?.value;
  }

  private cleaned(text: string | undefined): string | undefined {
    return text !== undefined && this.header.clean ? this.header.clean(text) || undefined : text;
  }

  private readCurrency(): string {
    const { currency: chosen, usualCurrency } = this.conventions;
    const currency =
      this.parsed('currency', parseCurrency) ??
      this.currencyOfPrices() ??
      chosen ??
      (this.header.format === 'amazon' && !PRICES.some((field) => this.isFilled(field)) ? usualCurrency : undefined);
    if (currency === undefined && this.problems.length === 0) {
      this.problems.push('Currency is blank. Fill it in, or set the option currency');
    }
    return currency ?? STAND_IN;
  }

  private currencyOfPrices(): string | undefined {
    const column = this.header.currencyInPrices ? this.header.columns.get('unit_price') : undefined;
    if (column === undefined) return undefined;
    return this.rows.map(({ cells }) => currencyBySign(String(cells[column] ?? ''))).find(Boolean);
  }

  private attempt<T>(column: number, cell: Cell, row: number, parse: (cell: Cell) => T): T | undefined {
    try {
      return parse(cell);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      this.complain(column, cell, row, error.message);
      return undefined;
    }
  }

  private complain(column: number, cell: Cell, row: number, fault: string): void {
    this.problems.push(`${this.header.headings[column]} ${quote(String(cell))} in row ${row} ${fault}`);
  }
}
