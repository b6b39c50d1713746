import { merged } from '#orders';
import { LRUCache } from 'lru-cache';
import { isSameRow, type Snapshot } from './snapshot.ts';

const MOST_ORDERS = 2000;
/** Of an order's JSON. A plain order has about a fifth of that. */
const MOST_CHARACTERS = 8000;
const PAUSE_MS = 1000;

/**
 * The orders that this process wrote last, which spare the next write its read. Nothing depends on their being right: a
 * write checks that the row is still the same, and a refusal is checked by a read.
 */
export class OrderCache {
  /** `at` is when the hooks' `due_in_ms` were true. */
  private readonly entries = new LRUCache<string, { snapshot: Snapshot; at: number }>({ max: MOST_ORDERS });
  private pausedUntil = 0;

  /** `at` is when the write began. Returns whether the order is kept. */
  set(snapshot: Snapshot, characters: number, at: number): boolean {
    const { id, progress } = snapshot.record;
    const goesOn = !progress.finished || snapshot.hooks.some(({ status }) => status === 'running');
    if (goesOn && characters <= MOST_CHARACTERS) this.entries.set(id, { snapshot, at });
    else this.delete(id);
    return this.entries.has(id);
  }

  delete(id: string): void {
    this.entries.delete(id);
  }

  /** Nothing, unless it is of a later revision than `after`. */
  get(id: string, after = 0): Snapshot | undefined {
    const [entry, now] = [this.entries.get(id), performance.now()];
    if (!entry || entry.snapshot.revision <= after || now < this.pausedUntil) return undefined;
    const hooks = entry.snapshot.hooks.map((hook) =>
      hook.due_in_ms ? merged(hook, { due_in_ms: hook.due_in_ms - (now - entry.at) }) : hook,
    );
    return merged(entry.snapshot, { hooks, isCached: true as const });
  }

  /** Learns from an order that was read. A claim changes its hooks and not its row. */
  compare(read: Snapshot): void {
    const entry = this.entries.peek(read.record.id);
    if (!entry || !isSameRow(entry.snapshot, read)) return this.delete(read.record.id);
    Object.assign(entry, { snapshot: merged(entry.snapshot, { hooks: read.hooks }), at: performance.now() });
  }

  /** For when another process has got there first. While that goes on, each use would cost a lost write: about four reads. */
  pause(): void {
    this.pausedUntil = performance.now() + PAUSE_MS;
  }
}
