import { type Address, type JsonObject, limits, type Line, orderWorkflow } from '#orders';
import {
  BadValue,
  compact,
  currencyBySign,
  type DateConventions,
  type DecimalMark,
  type History,
  optionsOf,
  parseCountry,
  parseCurrency,
  parseDate,
  parseMoney,
  parseWhole,
  type PluginFields,
  quote,
} from '#shops';
import { parseCode, parseFlag, parseText } from '../files/cell-text.ts';
import { type Cell, isBlank, type Row } from '../files/table.ts';
import { refundIn } from '../layouts/packed-lines.ts';
import type { ReadOptions } from '../read-options.ts';
import { type Stage, stageIn } from '../statuses/stage.ts';
import { type Translate, translationAdvice } from '../statuses/translation.ts';
import type { Columns } from './columns.ts';
import { DATE_FIELDS, type Field, type STATUS_FIELDS } from './fields.ts';
import { parseOptions } from './line-options.ts';

type StatusField = (typeof STATUS_FIELDS)[number];

/** What holds for a whole file: found in a first pass, or given as options. */
export interface Conventions {
  currency?: string;
  /** One that the file names, for an order without any price, as Amazon writes a cancelled one. */
  usualCurrency?: string;
  mark?: DecimalMark;
  dates: DateConventions;
  translate: Translate;
  workflows: ReadOptions['workflows'];
}

/** Stands in for a currency that is missing, so that the order's other faults can still be found. */
const STAND_IN = 'USD';
const PRICES: Field[] = ['unit_price', 'line_total', 'line_subtotal', 'total'];
/** A till stamps each line as it is rung up. */
const SAME_SALE_MS = 3_600_000;

export const isYes = (text: string): boolean => /^(yes|true|y|x)$/i.test(text);
const isNo = (text: string): boolean => /^(no|false|n|-)$/i.test(text);

/**
 * The rows of one order, or one of them, read by field. A value may stand on any of the rows, but they must agree.
 * What cannot be read comes back as absent and is added to `problems`, so that one pass finds every reason.
 */
export class OrderCells {
  readonly currency: string;

  constructor(
    private readonly header: Columns,
    private readonly conventions: Conventions,
    private readonly rows: Row[],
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

  /** The file is in the plain format as the manual has it, and does not merely have headings that can be understood. */
  get isOwn(): boolean {
    return this.header.isOwn;
  }

  get format(): Columns['format'] {
    return this.header.format;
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
    return this.read(this.header.columns.get(field), (cell) => this.cleaned(cell));
  }

  code(field: Field): string | undefined {
    const code = this.read(this.header.columns.get(field), parseCode);
    return code !== undefined && this.header.clean ? this.header.clean(code) || undefined : code;
  }

  parsed<T>(field: Field, parse: (text: string) => T): T | undefined {
    return this.unwrapped(field, (cell) => parse(String(cell)));
  }

  flag(field: Field): boolean | undefined {
    return this.parsed(field, parseFlag);
  }

  whole(field: Field): number | undefined {
    return this.unwrapped(field, (cell) => parseWhole(cell, this.conventions.mark));
  }

  money(field: Field, { round = false } = {}): number | undefined {
    return this.unwrapped(field, (cell) => parseMoney(cell, this.currency, { mark: this.conventions.mark, round }));
  }

  /** The state that the option `status` gives the column's word. */
  meaning(field: StatusField): string | undefined {
    return this.conventions.translate(this.text(field));
  }

  /** A status in the format's own words. One that the option `status` translates counts as blank: see `meaning`. */
  status<T>(field: StatusField, parse: (text: string) => T): T | undefined {
    return this.parsed(field, (text) => {
      try {
        return this.conventions.translate(text) === undefined ? parse(text) : undefined;
      } catch (error) {
        throw error instanceof BadValue ? new BadValue(`${error.message}. ${translationAdvice(text)}`) : error;
      }
    });
  }

  /** How far a state is in the order's workflow. */
  stage(state: string): Stage | undefined {
    const { workflows } = this.conventions;
    const name = this.text('workflow');
    const workflow = name === undefined ? workflows?.current() : workflows?.newestOf(name);
    return stageIn(workflow ?? orderWorkflow, state);
  }

  /** What was given back. A mapped column may only say that some was: by a word, a yes or a date. */
  refund({ round = false } = {}): number | 'some' | undefined {
    return this.unwrapped('refunded', (cell) => {
      const text = String(cell);
      const listed = refundIn(text, this.currency);
      if (listed !== undefined) return listed;
      if (this.isMapped('refunded') && !/^\D{0,5}\d[\d.,' ]*\D{0,5}$|^\D*\d+e/i.test(text)) {
        return isYes(text) || /^(?!no|un).{0,20}refund|\d/i.test(text) ? 'some' : undefined;
      }
      return Math.abs(parseMoney(cell, this.currency, { mark: this.conventions.mark, round }));
    });
  }

  /** Whether a column of dates has a date, or a mapped one a yes. */
  hasHappened(field: Field): boolean {
    return this.eachRow().some((row) => !isNo(row.code(field) ?? 'no'));
  }

  /** A line's options, from the field and from every column that holds one. `own` are those that the line has already. */
  options(own = this.parsed('options', parseOptions)): Line['options'] {
    const more = this.header.options.flatMap(({ column, name }): [string, string][] => {
      if (name === undefined)
        return Object.entries(this.read(column, (cell) => parseOptions(this.cleaned(cell) ?? '')) ?? {});
      const [label, value] = [name, column].map((at) =>
        typeof at === 'string' ? at : this.read(at, (cell) => this.cleaned(cell)),
      );
      return value === undefined ? [] : [[label ?? 'Variant', value]];
    });
    const added = more.filter(([name, value]) => own?.[name] !== value);
    return added.length === 0 ? own : optionsOf([...Object.entries(own ?? {}), ...added]);
  }

  dates(): Pick<History, 'created_at' | 'paid_at' | 'fulfilled_at' | 'cancelled_at'> {
    const [created_at, paid_at, fulfilled_at, cancelled_at] = DATE_FIELDS.map((field) => this.date(field));
    return { created_at, paid_at, fulfilled_at, cancelled_at };
  }

  /** Where lines have dates of their own, an order begins with the first of them, and is paid or sent with the last. */
  date(field: Field): string | undefined {
    const isFlag = (text: string): boolean =>
      field !== 'created_at' && this.isMapped(field) && (isYes(text) || isNo(text));
    const parse = (cells: OrderCells) =>
      cells.unwrapped(field, (cell) => (isFlag(String(cell)) ? undefined : parseDate(cell, this.conventions.dates)));
    if (!this.header.datesByLine || this.rows.length === 1) return parse(this);
    const times = this.eachRow()
      .flatMap((row) => parse(row) ?? [])
      .sort();
    const [first = '', last = ''] = [times[0], times.at(-1)];
    if (field !== 'created_at') return times.at(-1);
    return this.header.format === 'plain' && Date.parse(last) - Date.parse(first) > SAME_SALE_MS
      ? parse(this)
      : times[0];
  }

  name(whose: 'customer' | 'shipping'): string | undefined {
    const parts = [this.text(`${whose}_first_name`), this.text(`${whose}_last_name`)];
    return this.text(`${whose}_name`) ?? (parts.filter(Boolean).join(' ') || undefined);
  }

  address(kind: 'shipping' | 'billing'): Address | null {
    const third = kind === 'shipping' ? this.text('shipping_line3') : undefined;
    const street = [this.text(`${kind}_line1`), this.text(`${kind}_line2`), third];
    // Amazon's buyers may leave the first of three lines blank.
    const [line1, ...others] = this.hasColumn('shipping_line3') ? street.filter(Boolean) : street;
    return compact({
      name: this.name(kind === 'shipping' ? 'shipping' : 'customer'),
      company: this.text(`${kind}_company`),
      line1,
      line2: others.filter(Boolean).join(', ') || undefined,
      city: this.text(`${kind}_city`),
      region: this.text(`${kind}_region`),
      postal_code: this.postalCode(`${kind}_postal_code`),
      country: this.parsed(`${kind}_country`, parseCountry),
    });
  }

  /** `known`, without what is absent, and the columns that were mapped to metadata. */
  metadata(known: Partial<JsonObject>): JsonObject {
    const mapped = [...this.header.metadata].map(([key, column]) => [key, this.read(column, parseText)] as const);
    const entries = [...Object.entries(known), ...mapped].filter(([, value]) => value !== undefined);
    return Object.fromEntries(entries) as JsonObject;
  }

  get isPacked(): boolean {
    return this.header.packed.length > 0;
  }

  /** The columns in which an export has its plugins' fields, headed `meta:NAME` or `_NAME`. */
  pluginFields(): PluginFields {
    const named = this.header.headings.flatMap((heading, column) => {
      const cell = /^(meta:|_)/i.test(heading)
        ? this.rows.map(({ cells }) => cells[column]).find((one) => !isBlank(one))
        : undefined;
      return cell === undefined ? [] : [[heading.replace(/^meta:\s*/i, ''), String(cell)] as const];
    });
    return Object.fromEntries(named);
  }

  packed<T>(unpack: (text: string) => T[]): T[] {
    const items: T[] = [];
    for (const column of this.header.packed) {
      if (items.length <= limits.lines)
        items.push(...(this.read(column, (cell) => unpack(parseText(cell) ?? '')) ?? []));
    }
    return items;
  }

  private cleaned(cell: Cell): string | undefined {
    const text = parseText(cell);
    return text !== undefined && this.header.clean ? this.header.clean(text) || undefined : text;
  }

  /** A shop never writes `92,101`, but a spreadsheet that took the postcode for a number does. */
  private postalCode(field: Field): string | undefined {
    const code = this.code(field);
    return this.header.format === 'plain' ? code : code?.replace(/^(\d{1,3})[,.\u00a0\u202f](\d{3})$/, '$1$2');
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

  private unwrapped<T>(field: Field, parse: (cell: Cell) => T): T | undefined {
    return this.read(this.header.columns.get(field), (cell) => {
      const bare = typeof cell === 'number' ? cell : parseCode(cell);
      const clean = typeof bare === 'string' && this.header.clean ? this.header.clean(bare) : bare;
      return clean === undefined || clean === '' ? undefined : parse(clean);
    });
  }

  private read<T>(column: number | undefined, parse: (cell: Cell) => T | undefined): T | undefined {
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
