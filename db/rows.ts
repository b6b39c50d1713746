/** Bytes in PostgreSQL's hex form, which is how they travel inside JSON. */
export type Bytea = `\\x${string}`;

export const bytea = (hex: string): Bytea => `\\x${hex}`;

/** The format of what this release stores. The hot path's functions refuse a process that names another. */
export const FORMAT = 3;

export type HookStatus = 'pending' | 'running' | 'succeeded' | 'dead' | 'skipped';

export interface OrderRow {
  id: string;
  revision: number;
  workflow: string;
  workflow_version: number;
  state: string;
  finished: boolean;
  needs_attention: boolean;
  deadline_at: string | null;
  placed_at: string;
  /** 1 when there is money to collect, and -1 when there is some to refund. */
  owing: 1 | -1 | null;
  /** A carrier has one of its shipments. */
  in_transit: boolean;
  /**
   * A plain order has one shipment, in the warehouse `main`, and no priority, `ship_by` or hold. It has no
   * `ShipmentRow`: lists of shipments read this row instead.
   */
  plain: boolean;
  head: Bytea;
  seal: Bytea;
  /** `contents` and `progress` are JSON text. `contents` is left out of a write that does not change it. */
  contents?: string;
  progress: string;
}

export function orderJson({ contents, progress, ...columns }: OrderRow): string {
  return `${JSON.stringify(columns).slice(0, -1)},"contents":${contents ?? null},"progress":${progress}}`;
}

export interface ShipmentRow {
  order_id: string;
  number: number;
  rank: number;
  due_at: string | null;
  finished: boolean;
  held: boolean;
  state: string;
  warehouse: string;
  shop: string | null;
  carrier: string | null;
}

export interface EventRow {
  order_id: string;
  seq: number;
  id: string;
  version: number;
  format: number;
  type: string;
  occurred_at: string;
  recorded_at: string;
  actor: string;
  request_id: string | null;
  trace?: string;
  /** The JSON that was signed. */
  data: string;
  personal_digest: Bytea | null;
  key_id: string;
  signature: Bytea;
}

export interface PersonalRow {
  order_id: string;
  seq: number;
  salt: Bytea;
  /** The JSON that the event has the digest of. */
  data: string;
}

export function dataRowJson({ data, ...columns }: EventRow | PersonalRow): string {
  return `${JSON.stringify(columns).slice(0, -1)},"data":${data}}`;
}

export interface HookRow {
  number: number;
  seq: number;
  hook: string;
  status: HookStatus;
  attempts: number;
  prior_attempts: number;
  superseded: boolean;
  input: object | null;
  error: string | null;
  /** Counted by the database's clock. Null while the hook is not scheduled. */
  due_in_ms: number | null;
  outcome_seq?: number;
}

export interface LedgerRow {
  order_id: string;
  /** The `seq` of the event that caused the entry, or 0 for the booking. */
  seq: number;
  /** `book_income`, or that event's type. */
  cause: string;
  account: string;
  currency: string;
  debit: number;
  credit: number;
  booked_at: string;
}

export interface StateChangeRow {
  order_id: string;
  workflow: string;
  from?: string;
  to?: string;
  stay_ms?: number;
}

export interface OrderName {
  kind: string;
  name: string;
}

/** What an idempotency key was used for. `key` and `fingerprint` are in hex. */
export interface Receipt {
  key: string;
  fingerprint: string;
  order_id: string | null;
  seq: number | null;
}
