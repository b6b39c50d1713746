import { z } from 'zod';
import type { ShopOrder } from '#shops';
import type { Activity } from './activity/activity.ts';

export const FORMATS = ['shopify', 'woocommerce', 'etsy', 'amazon', 'ebay', 'squarespace', 'plain', 'json'] as const;

/** A table's column, for a person who is to say what it holds. */
const columnPreview = z.object({
  heading: z.string(),
  /** The first few values that differ. */
  samples: z.array(z.string()),
  field: z.string().nullable().describe('What it is read as.'),
  doubt: z.string().nullable().describe('What must be settled about it.'),
});

/** How a table was understood. */
export const tablePreviewSchema = z.object({
  columns: z.array(columnPreview),
  missing: z.array(z.array(z.string())).describe('One field of each list needs a column.'),
  statuses: z.array(z.string()).optional().describe("The first 50 of the file's statuses that differ."),
  states: z.array(z.string()).optional().describe('What the option `status` can say that they mean.'),
});
export type TablePreview = z.infer<typeof tablePreviewSchema>;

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
