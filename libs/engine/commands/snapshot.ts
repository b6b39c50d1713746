import type { OrderRecord, QueuedHook } from '#orders';

/** An order as one read or one write left it. */
export interface Snapshot {
  record: OrderRecord;
  /** The order's unfinished hooks, in sequence. */
  hooks: QueuedHook[];
  revision: number;
  head: string;
  /** The digest of the row's text. Set only when the row's seal is good. */
  digest?: string;
  /** The order was not read for this write, so it may be stale. The write fails unless the row still has `digest`. */
  isCached?: true;
  /** The record was folded from the log, since the row's seal is not good. A write replaces the whole row. */
  isRefolded?: true;
  /** The row disagrees with the log, or the log is damaged. Nothing may be done on it. */
  isDamaged?: true;
}

/** Compares more than the revision, because revisions are given out again after a backup is restored. */
export function isSameRow(a: Snapshot, b: Snapshot): boolean {
  return a.revision === b.revision && a.head === b.head && a.digest === b.digest;
}
