import { merged } from '#orders';
import { LRUCache } from 'lru-cache';
import { isSameRow, type Snapshot } from './snapshot.ts';

const MOST_ORDERS = 2000;
/** An order whose JSON is longer than this is not cached. A plain order's JSON is about a fifth as long. */
const MOST_CHARACTERS = 8000;
const PAUSE_MS = 1000;

/**
 * The orders that this process wrote last, so that the next write can skip its read. A stale entry does no harm: a
 * write checks that the row is unchanged, and a refusal is confirmed by a read.
 */
export class OrderCache {
  /** `at` is the time that the hooks' `due_in_ms` count from. */
  private readonly entries = new LRUCache<string, { snapshot: Snapshot; at: number }>({ max: MOST_ORDERS });
  private pausedUntil = 0;

  /** `at` is when the write began. Returns whether the order is kept. */
  set(snapshot: Snapshot, characters: number, at: number): boolean {
    const { id, progress } = snapshot.record;
    const isOpen = !progress.finished || snapshot.hooks.some(({ status }) => status === 'running');
    if (isOpen && characters <= MOST_CHARACTERS) this.entries.set(id, { snapshot, at });
    else this.delete(id);
    return this.entries.has(id);
  }

  delete(id: string): void {
    this.entries.delete(id);
  }

  /** The cached order, if its revision is later than `after` and the cache is not paused. */
  get(id: string, after = 0): Snapshot | undefined {
    const [entry, now] = [this.entries.get(id), performance.now()];
    if (!entry || entry.snapshot.revision <= after || now < this.pausedUntil) return undefined;
    const hooks = entry.snapshot.hooks.map((hook) =>
      hook.due_in_ms ? merged(hook, { due_in_ms: hook.due_in_ms - (now - entry.at) }) : hook,
    );
    return merged(entry.snapshot, { hooks, isCached: true as const });
  }

  /**
   * Compares the entry with an order that was just read, and drops the entry if the row has changed. Otherwise it takes
   * the hooks that were read, because a worker's claim changes an order's hooks but not its row.
   */
  compare(read: Snapshot): void {
    const entry = this.entries.peek(read.record.id);
    if (!entry || !isSameRow(entry.snapshot, read)) return this.delete(read.record.id);
    Object.assign(entry, { snapshot: merged(entry.snapshot, { hooks: read.hooks }), at: performance.now() });
  }

  /**
   * Stops using the cache for a second, after another process wrote a cached order. While processes share orders, each
   * use of the cache costs a lost write, which is as dear as four reads.
   */
  pause(): void {
    this.pausedUntil = performance.now() + PAUSE_MS;
  }
}
