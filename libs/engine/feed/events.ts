import { setTimeout as sleep } from 'node:timers/promises';
import { listActors, type PlaceFilter } from '#db';
import { type OrderEvent, parse, Problem } from '#orders';
import { z } from 'zod';
import { DEFAULT_LIMIT, type Page, type PageQuery, readCursor, toPage } from '../page.ts';
import type { Versions } from '../workflows/versions.ts';
import { checkFilter, type EventFilter } from './filter.ts';
import { type FeedEntry, readFeed, readFeedBackwards } from './read.ts';
import { EVERY_MS, type FeedWatch } from './watch.ts';

export interface Feed extends Versions {
  feedWatch: FeedWatch;
}

export interface FeedQuery extends EventFilter {
  /** A cursor, or `latest` for the feed's present end. By default, its start. */
  after?: string;
  /** 100 by default, and at most 1,000. A page also ends at 4 MiB. */
  limit?: number;
  /** By default, `oldest`. */
  sort?: 'oldest' | 'newest';
}

/** Oldest first, `next_cursor` is never null: poll with it. */
export type FeedPage = Page<OrderEvent>;

export interface FollowOptions extends EventFilter {
  /** A cursor, or `latest` for new events only. By default, the feed's start. */
  after?: string;
  signal?: AbortSignal;
}

/** The most events in one page of `OpenFeed.pages`. Large events make a page shorter. */
const AT_ONCE = 200;

const pageShape = z.object({ limit: z.int().min(1).max(1000), sort: z.enum(['oldest', 'newest']) });

/**
 * The feed of all orders' events. It never skips, repeats or reorders one.
 *
 * ```ts
 * for await (const { event, cursor } of waybill.events.follow({ type: 'order.shipped', after: saved })) {
 *   await notify(event.order_id);
 *   await save(cursor);
 * }
 * ```
 */
export class Events {
  readonly #feed: Feed;

  /** @internal */
  constructor(feed: Feed) {
    this.#feed = feed;
  }

  /** One page. It includes every event that was committed before the call. */
  async list({ limit = DEFAULT_LIMIT, sort = 'oldest', ...query }: FeedQuery = {}): Promise<FeedPage> {
    const { database } = this.#feed;
    parse(pageShape, { limit, sort });
    const { filter, start, end } = await openFeed(this.#feed, query);
    if (sort === 'newest') {
      const before = query.after === undefined || query.after === 'latest' ? end + 1 : start;
      const { events, reached } = await readFeedBackwards(database, { ...filter, before, limit });
      return { data: events, next_cursor: reached === undefined ? null : String(reached) };
    }
    const { entries } = await readFeed(database, { ...filter, after: start, end, limit });
    return { data: entries.map(({ event }) => event), next_cursor: entries.at(-1)?.cursor ?? String(start) };
  }

  /** @internal Everyone who has written an event, by name. */
  async actors({ limit = DEFAULT_LIMIT, after = '' }: PageQuery): Promise<Page<{ actor: string }>> {
    await this.#feed.feedWatch.presentEnd();
    return toPage(await listActors(this.#feed.database.pool, after, limit + 1), limit, ({ actor }) => actor);
  }

  /** Each event as it happens, until the signal aborts or Waybill closes. It waits out an outage of the database. */
  async *follow({ signal, ...query }: FollowOptions = {}): AsyncGenerator<FeedEntry, void> {
    for await (const entries of (await openFeed(this.#feed, query)).follow(signal)) {
      for (const { event, cursor } of entries) {
        if (this.#feed.feedWatch.isOver(signal)) return;
        // A copy, since followers share what was read.
        yield { event: structuredClone(event), cursor };
      }
    }
  }
}

/** Checks a filter and a cursor, and fixes where reading starts. Throws a `Problem`. */
export async function openFeed(feed: Feed, query: EventFilter & { after?: string }): Promise<OpenFeed> {
  const { after, ...given } = query;
  const position = after === 'latest' ? undefined : (readCursor(after, readPosition) ?? 0);
  const filter = await checkFilter(feed, given);
  const end = await feed.feedWatch.presentEnd();
  if (position !== undefined && position > end) {
    const detail = `The cursor is past the feed's end, so it is of another database or of a time after this one's backup. Start again without it, or from \`latest\`.`;
    throw new Problem('malformed_request', detail);
  }
  return new OpenFeed(feed, filter, position ?? end, end);
}

const readPosition = (text: string): number | undefined => (/^\d{1,15}$/.test(text) ? Number(text) : undefined);

class OpenFeed {
  constructor(
    private readonly feed: Feed,
    readonly filter: PlaceFilter,
    readonly start: number,
    /** The feed's end when it was opened. */
    readonly end: number,
  ) {}

  /** The events that there were when it was opened, a page at a time. */
  async *pages(): AsyncGenerator<FeedEntry[], void> {
    for (let after = this.start; after < this.end;) {
      const query = { ...this.filter, after, end: this.end, limit: AT_ONCE };
      const { entries, reached } = await readFeed(this.feed.database, query);
      if (reached === after) await sleep(EVERY_MS);
      after = reached;
      yield entries;
    }
  }

  /** Every event after `start`, future ones too. Other followers may get the same lists, so do not change them. */
  follow(signal?: AbortSignal): AsyncGenerator<FeedEntry[]> {
    return this.feed.feedWatch.follow(this.filter, this.start, this.end, signal);
  }
}
