import type { OrderFile } from '../order-file.ts';
import type { Field } from './fields.ts';
import type { OptionColumn } from './option-columns.ts';

/** Which column of a table holds what, and how its cells are written. */
export interface Columns {
  format: OrderFile['format'];
  headings: string[];
  columns: Map<Field, number>;
  /** Columns that hold whole lines. */
  packed: number[];
  /** Columns that were mapped to a key of the order's metadata. */
  metadata: Map<string, number>;
  options: OptionColumn[];
  /** Fields of which the option `map` says where they stand, or that they are absent. */
  mapped: Set<string>;
  /**
   * The lines' columns have the plain format's exact names. Then all other columns are taken to mean what the manual
   * says.
   */
  isOwnFormat: boolean;
  /** Each row has the dates of its own line. */
  datesByLine: boolean;
  /** There is no column for the currency: the sign beside a price names it. */
  currencyInPrices?: boolean;
  /** Undoes what the format does to text. An empty result is a blank. */
  clean?: (text: string) => string;
}
