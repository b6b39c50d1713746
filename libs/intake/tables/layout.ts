import type { DateOrder, ShopOrder } from '#shops';
import type { Columns } from './columns.ts';
import type { Field } from './fields.ts';
import type { OrderCells } from './order-cells.ts';

/** One family of tables: how it is recognised, what its columns are called, and how rows become an order. */
export interface Layout extends Pick<Columns, 'format' | 'currencyInPrices' | 'clean'> {
  /** For a message, such as "eBay's orders report". */
  name: string;
  /** Headings by which it is recognised. A pattern is matched with the heading as it is spelt. */
  ownHeadings: (string | RegExp)[];
  /** Each field's possible headings, the preferred one first. Case, spaces and punctuation do not count. */
  headings: Partial<Record<Field, string[]>>;
  /** One field of each list must have a column. */
  required: Field[][];
  /** Fields that are required once another has a column. */
  needs?: Partial<Record<Field, Field>>;
  /** A file with this many of the layout's columns was not trimmed on purpose, so it must have these too. */
  untrimmed?: { columns: number; required: Field[] };
  /** Matches the keyword of a column that is known to change neither money nor state. */
  harmless?: RegExp;
  /** Matches the keyword of a column that holds whole lines, and stands in for the lines' required fields. */
  packedLines?: RegExp;
  /**
   * A program's export that nobody arranges by hand. Every row names its order, and the option `map` cannot turn one of
   * its amounts into another.
   */
  marketplace?: boolean;
  /** Its tab-separated fields are never quoted. */
  unquoted?: boolean;
  dateOrder?: DateOrder;
  /** Matches a cell of a row below the orders. */
  footer?: RegExp;
  /** A note for the report, on what this export does not show. */
  note?: string;
  read(cells: OrderCells): ShopOrder;
  /** The order's payments, shipments and so on, by the API's names. */
  activity?(cells: OrderCells): Record<string, unknown>;
}

/** A table's row of headings, understood. */
export interface Header extends Columns {
  row: number;
  /** The last row above the orders. */
  end: number;
  layout: Layout;
  /** Columns that are unread on purpose. */
  ignored: Set<number>;
  /** Where a column is read otherwise than its heading or the option `map` suggests. */
  notes: string[];
}
