import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import { type Database, feedEndReader, isOutage, type PlaceFilter, Turns } from '#db';
import { type FeedEntry, type FeedStretch, matches, type Positioned, readFeed } from './read.ts';

export const EVERY_MS = 50;
/** The most that a follower holds in memory, however slow it is. */
const STRETCH = { limit: 500, bytes: 1024 * 1024 };
/** How many shared reads are kept. A follower that falls further behind reads for itself. */
const STRETCHES_KEPT = 8;
/** Followers are woken in groups of this size. Each writes to its socket, so commands get a turn between groups. */
const WOKEN_AT_ONCE = 8;

interface Follower {
  filter: PlaceFilter;
  /**
   * `end` is the feed's end when the follower joined. `missed` counts the shared reads begun before that, which did not
   * use its filter.
   */
  end: number;
  missed: number;
}

interface Shared {
  number: number;
  after: number;
  reached: number;
  entries: Positioned[];
  /** Followers with one filter get the same list, so that a stream encodes it once. */
  byFilter: Map<string, FeedEntry[]>;
}

interface Waiter {
  after: number;
  wake: (failure?: Error) => void;
}

/** Reads new events once for all of a process's followers, and only while one of them is waiting. */
export class FeedWatch {
  /** The feed's last position, which covers every event that was committed before the call. */
  readonly presentEnd: () => Promise<number>;
  private readonly followers = new Set<Follower>();
  private readonly waiters = new Set<Waiter>();
  /** Limits the reads of followers that are behind, so that they leave most of the pool to commands. */
  private readonly catchingUp = new Turns(2);
  private recent: Shared[] = [];
  private reached = 0;
  private readsBegun = 0;
  private polling = false;
  private stopped = false;

  constructor(private readonly database: Database) {
    this.presentEnd = feedEndReader(database);
  }

  /**
   * Yields lists of the matching events after a position, until the signal aborts or `end()` is called. It waits out an
   * outage of the database.
   */
  async *follow(filter: PlaceFilter, after: number, end: number, signal?: AbortSignal): AsyncGenerator<FeedEntry[]> {
    const follower = { filter, end, missed: this.readsBegun };
    this.followers.add(follower);
    try {
      while (!this.isOver(signal)) {
        const { entries, reached } = await this.next(follower, after, signal);
        after = reached;
        if (entries.length > 0 && !this.isOver(signal)) yield entries;
      }
    } finally {
      this.followers.delete(follower);
      if (this.followers.size === 0) this.recent = [];
    }
  }

  isOver(signal?: AbortSignal): boolean {
    return this.stopped || signal?.aborted === true;
  }

  /** Ends every follower, for a shutdown. */
  end(): void {
    this.stopped = true;
  }

  private async next(follower: Follower, after: number, signal?: AbortSignal): Promise<FeedStretch> {
    const shared = this.recent.find(({ number, reached }) => number > follower.missed && reached > after);
    if (shared && shared.after <= after) return { entries: select(shared, follower, after), reached: shared.reached };
    const end = shared?.after ?? Math.max(follower.end, this.reached);
    if (after < end) return this.catchUp(follower, after, end, signal);
    await this.wait(after, signal);
    return { entries: [], reached: after };
  }

  private async catchUp({ filter }: Follower, after: number, end: number, signal?: AbortSignal): Promise<FeedStretch> {
    try {
      const query = { ...filter, ...STRETCH, after, end };
      const read = await this.catchingUp.take(() => readFeed(this.database, query), signal);
      if (read.reached > after) return read;
    } catch (error) {
      if (!isOutage(error) && !this.isOver(signal)) throw error;
    }
    await sleep(EVERY_MS);
    return { entries: [], reached: after };
  }

  private wait(after: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => waiter.wake();
      const waiter: Waiter = {
        after,
        wake: (failure) => {
          this.waiters.delete(waiter);
          signal?.removeEventListener('abort', leave);
          if (failure) reject(failure);
          else resolve();
        },
      };
      signal?.addEventListener('abort', leave);
      this.waiters.add(waiter);
      if (!this.polling) void this.poll();
    });
  }

  private async poll(): Promise<void> {
    this.polling = true;
    for (let more = false; this.waiters.size > 0;) {
      if (!more) await sleep(EVERY_MS);
      let failure: Error | undefined;
      try {
        more = !this.stopped && (await this.readOn());
      } catch (error) {
        more = false;
        if (!isOutage(error)) failure = error as Error;
      }
      const due = [...this.waiters].filter(({ after }) => failure || this.stopped || after < this.reached);
      for (const [index, { wake }] of due.entries()) {
        wake(failure);
        if ((index + 1) % WOKEN_AT_ONCE === 0) await breathe();
      }
    }
    this.polling = false;
  }

  /** Reads the next stretch of the feed, with the events that any follower wants. Resolves to true if more is ready. */
  private async readOn(): Promise<boolean> {
    const end = await this.presentEnd();
    const after = [...this.waiters].reduce((least, waiter) => Math.min(least, waiter.after), end);
    if (after === end) return false;
    const number = ++this.readsBegun;
    const filters = [...this.followers].map(({ filter }) => filter);
    const { entries, reached } = await readFeed(this.database, { ...STRETCH, after, end }, (place) => {
      // Drop the earlier reads, which may hold the personal data that was erased.
      if (place.type === 'order.erased') this.recent = [];
      return filters.some((filter) => matches(filter, place));
    });
    if (reached === after) return false;
    this.recent = [...this.recent, { number, after, reached, entries, byFilter: new Map() }].slice(-STRETCHES_KEPT);
    this.reached = Math.max(this.reached, reached);
    return reached < end;
  }
}

function select(shared: Shared, { filter }: Follower, after: number): FeedEntry[] {
  const key = JSON.stringify([filter, after]);
  const entries =
    shared.byFilter.get(key) ?? shared.entries.filter(({ place }) => place.position > after && matches(filter, place));
  shared.byFilter.set(key, entries);
  return entries;
}
