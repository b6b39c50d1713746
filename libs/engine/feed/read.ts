import {
  type Database,
  feedEnd,
  type FeedPlace,
  findEventPage,
  findEvents,
  hasReached,
  listPlaces,
  type PlaceFilter,
  type Sql,
  type StoredEvent,
} from '#db';
import type { OrderEvent } from '#orders';
import { toOrderEvent } from '../log/stored-event.ts';

export interface FeedEntry {
  event: OrderEvent;
  /** Store it once the event is handled, and pass it as `after` to continue from here. */
  cursor: string;
}

export interface Positioned extends FeedEntry {
  place: FeedPlace;
}

export interface FeedStretch<Entry = FeedEntry> {
  entries: Entry[];
  /** Every matching event up to this position has been returned. Pass it as the next `after`. */
  reached: number;
}

/** Citus finishes an interrupted commit within a minute. An event that is still absent after this was removed. */
const LONGEST_COMMIT_MS = 90_000;

/**
 * Reads up to `limit` events after a position, oldest first. It stops at `end`, at the feed's end, or at a page of
 * bytes. Events whose place is not `wanted` are skipped unread. `removed` is the first place whose event is gone.
 */
export async function readFeed(
  { pool }: { pool: Sql },
  { after, limit, bytes, end, ...filter }: PlaceFilter & { after: number; limit: number; bytes?: number; end?: number },
  wanted: (place: FeedPlace) => boolean = () => true,
): Promise<FeedStretch<Positioned> & { removed?: FeedPlace }> {
  const last = end ?? (await feedEnd(pool));
  const entries: Positioned[] = [];
  let reached = after;
  let removed: FeedPlace | undefined;
  // Read on if every event was removed or unwanted, so that such a stretch is not mistaken for the feed's end.
  while (reached < last && entries.length === 0) {
    const listed = await listPlaces(pool, { ...filter, first: reached + 1, last, limit });
    const places = listed.filter(wanted);
    const events = await findEventPage(pool, places, bytes);
    for (const [index, place] of places.slice(0, events.length).entries()) {
      const event = events[index] ?? (await lookAgain(pool, place));
      if (event === 'committing') return { entries, reached: place.position - 1, removed };
      if (event === 'removed') removed ??= place;
      else entries.push({ place, cursor: String(place.position), event: toOrderEvent(event) });
    }
    const firstLeftOut = places[events.length];
    reached = firstLeftOut ? firstLeftOut.position - 1 : (listed[limit - 1]?.position ?? last);
  }
  return { entries, reached, removed };
}

/** Applies the filter of `listPlaces` to a place that has already been read. */
export function matches({ types, order_id, actor, from, to }: PlaceFilter, place: FeedPlace): boolean {
  return (
    (types?.includes(place.type) ?? true) &&
    (order_id === undefined || order_id.toLowerCase() === place.order_id) &&
    (actor === undefined || actor === place.actor) &&
    (from === undefined || Date.parse(from) <= Number(place.recorded_at)) &&
    (to === undefined || Date.parse(to) >= Number(place.recorded_at))
  );
}

/** Up to `limit` events before a position, newest first. `reached` is the last event's position, if more remain. */
export async function readFeedBackwards(
  { pool }: Database,
  { before, limit, ...filter }: PlaceFilter & { before: number; limit: number },
): Promise<{ events: OrderEvent[]; reached?: number }> {
  const places = await listPlaces(pool, { ...filter, first: 1, last: before - 1, newestFirst: true, limit: limit + 1 });
  const events = await findEventPage(pool, places.slice(0, limit));
  return {
    events: events.flatMap((event) => (event ? toOrderEvent(event) : [])),
    reached: places.length > events.length ? places[events.length - 1]?.position : undefined,
  };
}

/**
 * Looks again for an event that was not found at its place. On Citus a position can be visible a moment before its
 * event, which is on another node. A reader must wait for such a `committing` event, and not skip it.
 */
export async function lookAgain(sql: Sql, place: FeedPlace): Promise<StoredEvent | 'committing' | 'removed'> {
  if (place.age_ms > LONGEST_COMMIT_MS) return 'removed';
  if (!(await hasReached(sql, place))) return 'committing';
  return (await findEvents(sql, [place]))[0] ?? 'removed';
}
