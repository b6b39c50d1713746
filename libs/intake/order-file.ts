import type { ShopOrder } from '#shops';
import type { Activity } from './activity/activity.ts';

export const FORMATS = ['shopify', 'woocommerce', 'etsy', 'amazon', 'ebay', 'squarespace', 'plain', 'json'] as const;

/** A table's column, for a person who is to say what it holds. */
interface ColumnPreview {
  heading: string;
  /** The first few values that differ. */
  samples: string[];
  /** What it is read as. */
  field: string | null;
  /** What must be settled about it before anything is written. */
  doubt: string | null;
}

/** How a table was understood. */
export interface TablePreview {
  columns: ColumnPreview[];
  /** One field of each list needs a column. */
  missing: string[][];
}

/** One order of a file. `order` is absent where nothing could be read, and is not to be written if it has problems. */
export interface Entry {
  /** The order's first row. */
  row: number;
  /** Roughly what it takes in memory. */
  bytes: number;
  reference: string | null;
  order?: ShopOrder;
  activity?: Activity;
  problems: string[];
  /** What was assumed or left out of this order. */
  remarks?: string[];
}

/** A file that has been read through once, and found neither damaged nor ambiguous. */
export interface OrderFile {
  format: (typeof FORMATS)[number];
  /** How many entries there are. */
  size: number;
  /** What was assumed or left out, for the person who imports. */
  notes: string[];
  /** With the option `preview`. */
  table?: TablePreview;
  entries(): AsyncIterable<Entry>;
}
