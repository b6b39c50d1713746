import type { OrderRecord, QueuedHook } from '#orders';

/** An order as one read or one write left it. */
export interface Snapshot {
  record: OrderRecord;
  /** The unfinished ones, in sequence. */
  hooks: QueuedHook[];
  revision: number;
  head: string;
  /** Of the row's text, when the row's seal is good. */
  digest?: string;
  /** It was not read for this write, so it may be out of date. The write holds only if the row still has that digest. */
  isCached?: true;
  /** The record was folded from the log, since the row's seal is not good. A write replaces the whole row. */
  isRefolded?: true;
  /** The row disagrees with the log, or the log is damaged. Nothing may be done on it. */
  isDamaged?: true;
}

/** The revision alone does not tell: after a dump is restored, it is given out again. */
export function isSameRow(a: Snapshot, b: Snapshot): boolean {
  return a.revision === b.revision && a.head === b.head && a.digest === b.digest;
}
