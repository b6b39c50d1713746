export type DateOrder = 'dmy' | 'mdy';
export type DecimalMark = 'point' | 'comma';

/** What a file cannot say about itself. */
export interface ReadOptions {
  /** For orders that name none. */
  currency?: string;
  /** Put before each reference, to keep two shops' `#1001` apart. */
  prefix?: string;
  /** Settles `03/04/2026`. */
  date_order?: DateOrder;
  /** Settles `1,234`. */
  decimal?: DecimalMark;
  /** The IANA zone of times that carry no offset. UTC by default. */
  time_zone?: string;
  encoding?: string;
  /** The workbook's sheet, where several hold orders. */
  sheet?: string;
  /** From a column of the plain format to the file's own heading: `{ reference: 'Order No' }`. */
  map?: Record<string, string>;
}
