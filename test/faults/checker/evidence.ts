/* eslint-disable @typescript-eslint/no-explicit-any -- stored JSON is looked at as an outsider would: with no types of the engine's */
import { query } from '../../support/database.ts';

/** One attempt of a command. Status 0 means that no reply came. */
export interface Reply {
  key: string;
  status: number;
  code?: string;
  order?: { id: string; state: string; version: number; total: number; balance: number };
  attention?: { reason: string; shipment?: number }[];
  /** The request's path and body. */
  path?: string;
  sent?: Record<string, any>;
}

export interface FeedSighting {
  id: string;
  order_id: string;
  seq: number;
}

export interface StoredEvent extends FeedSighting {
  format: number;
  version: number;
  type: string;
  occurred_at: string;
  recorded_at: string;
  actor: string;
  request_id: string | null;
  personal_digest: string | null;
  signature: string;
  salt: string | null;
  /** As stored, and parsed. */
  data_text: string;
  data: any;
  personal_text: string | null;
  personal: any;
}

export interface StoredOrder {
  id: string;
  state: string;
  finished: boolean;
  needs_attention: boolean;
  owing: number | null;
  head: string;
  seal: string;
  contents: any;
  progress: any;
}

/** An order as the shop holds it. */
export interface Sale {
  shop: string;
  number: string;
  /** Only WooCommerce says so. Its fulfilments are notes. */
  isCompleted?: boolean;
  fulfilments: { numbers: string[]; lines: { line: number; quantity: number }[] }[];
}

/** Everything that the checker judges: the tables, and what the outside world saw. */
export interface Evidence {
  orders: StoredOrder[];
  events: StoredEvent[];
  hooks: { order_id: string; hook: string; status: string; attempts: number; error: string | null }[];
  ledger: { order_id: string; seq: number; account: string; currency: string; debit: number; credit: number }[];
  /** The projection's table. */
  tally: { order_id: string; seqs: number[]; units_shipped: number }[];
  secret: string;
  replies: Reply[];
  feed: FeedSighting[];
  /** `from` is the sender's postal code. */
  labels: { id: string; reference: string; voided: boolean; from?: string }[];
  sales: Sale[];
  mails: { to: string; messageId?: string }[];
  crashes: string[];
}

const time = (column: string) => `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS ${column}`;
const hex = (column: string) => `encode(${column}, 'hex') AS ${column}`;

/** The events are read first, so a later count of them shows whether anything changed meanwhile. */
export async function readDatabase(url: string): Promise<Pick<Evidence, 'orders' | 'events' | 'hooks' | 'ledger'>> {
  return {
    events: await query(
      url,
      `SELECT format, id, order_id, seq, version, type, ${time('occurred_at')}, ${time('recorded_at')}, actor, request_id,
              ${hex('personal_digest')}, ${hex('signature')}, ${hex('salt')},
              e.data::text AS data_text, e.data, p.data::text AS personal_text, p.data AS personal
       FROM waybill.events e LEFT JOIN waybill.personal_data p USING (order_id, seq) ORDER BY order_id, seq`,
    ),
    orders: await query(
      url,
      `SELECT id, state, finished, needs_attention, owing, ${hex('head')}, ${hex('seal')}, contents, progress
       FROM waybill.orders`,
    ),
    hooks: await query(url, 'SELECT order_id, hook, status, attempts, error FROM waybill.hooks'),
    ledger: await query(
      url,
      'SELECT order_id, seq, account, currency, debit::float8, credit::float8 FROM waybill.ledger_entries',
    ),
  };
}

/** Looks items up by a key of theirs. */
export function grouped<T, Key>(items: T[], keyOf: (item: T) => Key): { keys: Key[]; of(key: Key): T[] } {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return { keys: [...groups.keys()], of: (key) => groups.get(key) ?? [] };
}
