export interface ImportSettings {
  dry_run?: boolean;
  /** For a file that names none. */
  currency?: string;
  /** Put before each reference, to tell a second shop's orders apart. */
  prefix?: string;
  date_order?: 'dmy' | 'mdy';
  decimal?: 'point' | 'comma';
  /** For times without an offset. The default is UTC. */
  time_zone?: string;
  encoding?: string;
  sheet?: string;
  /** The file's header for each of our fields, such as `{ reference: 'Order No' }`. */
  map?: Record<string, string>;
}

export interface ImportProgress {
  done: number;
  total: number;
}

export interface ImportReport {
  format: 'shopify' | 'woocommerce' | 'plain' | 'json';
  dry_run: boolean;
  created: number;
  skipped: number;
  rejected: number;
  problems: { row: number; reference: string | null; full_messages: string[] }[];
  /** What was assumed or ignored. */
  notes: string[];
}

/** A webhook that a shop or a payment service sent to Waybill. */
export interface InboundDelivery {
  id: string;
  source: 'shopify' | 'woocommerce' | 'stripe';
  topic: string;
  reference: string | null;
  order_id: string | null;
  status: 'pending' | 'applied' | 'failed' | 'dismissed';
  error: string | null;
  received_at: string;
}
