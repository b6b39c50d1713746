import {
  type Database,
  feedEnd,
  type FeedPlace,
  findEvents,
  hasReached,
  listPlaces,
  type PlaceFilter,
  type Sql,
  type StoredEvent,
} from '#db';
import type { OrderEvent } from '#orders';
import { toOrderEvent } from '../log/stored-event.ts';

interface Positioned {
  position: number;
  event: OrderEvent;
}

export interface FeedRead {
  entries: Positioned[];
  /** Every match up to this position has been given: read on after it. */
  reached: number;
  /** The last position that was looked for. */
  end: number;
}

/** Citus finishes an interrupted commit within a minute. An event that is still absent after this was removed. */
const LONGEST_COMMIT_MS = 90_000;

/** Up to `limit` events after a position, oldest first, and as far as `end` or the feed's own. */
export async function readFeed(
  { pool }: Database,
  { after, limit, end, ...filter }: PlaceFilter & { after: number; limit: number; end?: number },
): Promise<FeedRead> {
  const last = end ?? (await feedEnd(pool));
  const entries: Positioned[] = [];
  let reached = after;
  // It goes round again only for removed events, so that an empty page always means the end.
  while (reached < last && entries.length === 0) {
    const places = await listPlaces(pool, { ...filter, first: reached + 1, last, limit });
    const events = await findEvents(pool, places);
    for (const [index, place] of places.entries()) {
      const event = events[index] ?? (await lookAgain(pool, place));
      if (event === 'committing') return { entries, reached: place.position - 1, end: last };
      if (event !== 'removed') entries.push({ position: place.position, event: toOrderEvent(event) });
    }
    reached = places[limit - 1]?.position ?? last;
  }
  return { entries, reached, end: last };
}

/** Up to `limit` events before a position, newest first. `reached` is the last one's position, while there are more. */
export async function readFeedBackwards(
  { pool }: Database,
  { before, limit, ...filter }: PlaceFilter & { before: number; limit: number },
): Promise<{ events: OrderEvent[]; reached?: number }> {
  const places = await listPlaces(pool, { ...filter, first: 1, last: before - 1, newestFirst: true, limit: limit + 1 });
  const events = await findEvents(pool, places.slice(0, limit));
  return {
    events: events.flatMap((event) => (event ? toOrderEvent(event) : [])),
    reached: places.length > limit ? places[limit - 1]?.position : undefined,
  };
}

/** On Citus a position can be visible a moment before its event, which is on another node. It must not be passed. */
async function lookAgain(sql: Sql, place: FeedPlace): Promise<StoredEvent | 'committing' | 'removed'> {
  if (place.age_ms > LONGEST_COMMIT_MS) return 'removed';
  if (!(await hasReached(sql, place))) return 'committing';
  return (await findEvents(sql, [place]))[0] ?? 'removed';
}
