import type { OrderRecord, QueuedHook } from '#orders';
import type { RowText } from '../log/seal.ts';

/** An order as one read or one write left it. */
export interface Snapshot {
  record: OrderRecord;
  /** The unfinished ones, in sequence. */
  hooks: QueuedHook[];
  revision: number;
  head: string;
  /** The record as the row holds it, and its seal vouches for. */
  text?: RowText;
  /** It was not read, so it may be out of date. A write holds only if the row still has that text. */
  isRemembered?: true;
  /** The record was folded from the log, since the row's seal does not vouch for it. A write replaces the whole row. */
  isRefolded?: true;
  /** The row disagrees with the log, or the log is damaged. Nothing may be done on it. */
  isDamaged?: true;
}
