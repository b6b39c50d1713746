import type { StoredOrder } from '#db';
import { copied, type OrderRecord, type QueuedHook } from '#orders';
import type { RowText } from '../log/seal.ts';
import type { Snapshot } from './snapshot.ts';

/** A snapshot with its record as text, which nothing that a caller does to its reply can change. */
interface Memo extends Pick<Snapshot, 'hooks' | 'revision' | 'head'> {
  text: RowText;
  /** Parsed once for as long as they stay the same, and handed out only as copies. */
  contents?: object;
  /** When the hooks' `due_in_ms` were true. */
  at: number;
}

/** Together at most 16 MB of text, and about a fifth of that for plain orders. */
const MOST_ORDERS = 2000;
const MOST_CHARACTERS = 8000;
/** A memory that is out of date costs a lost write, which is about four reads. */
const COST_OF_A_MISS = 4;
const MOST_DOUBT = 40;

/**
 * The orders that this process wrote last, which spare the next write its read. Nothing depends on their being right: a
 * write checks that the row is still the same. They are not used while other processes keep getting there first.
 */
export class Recent {
  private readonly memos = new Map<string, Memo>();
  private doubt = 0;

  /** `at` is when the write began, and `before` what it was decided on. */
  keep({ record: { id, progress }, text, hooks, revision, head }: Snapshot, at: number, before?: Snapshot): void {
    const last = this.memos.get(id);
    this.memos.delete(id);
    const goesOn = !progress.finished || hooks.some(({ status }) => status === 'running');
    if (goesOn && text && text.contents.length + text.progress.length <= MOST_CHARACTERS) {
      const contents = last?.text.contents === text.contents ? last.contents : undefined;
      this.memos.set(id, { text, contents, hooks, revision, head, at });
    }
    if (this.memos.size > MOST_ORDERS) this.memos.delete(this.memos.keys().next().value as string);
    if (before?.isRemembered && this.doubt > 0) this.doubt--;
  }

  forget(id: string): void {
    this.memos.delete(id);
  }

  /** Nothing, unless it is of a later revision than `after`. */
  recall(id: string, after = 0): Snapshot | undefined {
    const memo = this.memos.get(id);
    if (!memo || memo.revision <= after || this.doubt > MOST_DOUBT / 2) return undefined;
    const { text, revision, head } = memo;
    memo.contents ??= JSON.parse(text.contents) as object;
    const record = {
      id,
      contents: copied(memo.contents),
      progress: JSON.parse(text.progress) as object,
    } as OrderRecord;
    const age = performance.now() - memo.at;
    const hooks = memo.hooks.map((hook): QueuedHook =>
      hook.due_in_ms ? { ...hook, due_in_ms: hook.due_in_ms - age } : hook,
    );
    return { record, hooks, revision, head, text, isRemembered: true };
  }

  /** Learns from a row that was read. A claim changes its hooks and not its revision. */
  compare({ id, revision, hooks }: StoredOrder): void {
    const memo = this.memos.get(id);
    if (memo?.revision === revision) {
      Object.assign(memo, { hooks: hooks ?? [], at: performance.now() });
      if (this.doubt > 0) this.doubt--;
    } else if (memo && memo.revision < revision) {
      this.memos.delete(id);
      this.doubt = Math.min(MOST_DOUBT, this.doubt + COST_OF_A_MISS);
    }
  }
}
