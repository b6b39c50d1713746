import { Problem } from '#orders';

export interface Page<Item> {
  data: Item[];
  /** Pass it as `after` for the next page. Null on the last. */
  next_cursor: string | null;
}

export interface PageQuery {
  /** 100 by default, and at most 1,000. A page also ends at 4 MiB, so only a null `next_cursor` marks the last. */
  limit?: number;
  after?: string;
}

export const DEFAULT_LIMIT = 100;

/** `rows` were read with a limit one above the page's, which tells whether there are more. */
export function toPage<Item>(rows: Item[], limit: number, cursorOf: (last: Item) => string): Page<Item> {
  const data = rows.slice(0, limit);
  const last = data.at(-1);
  return { data, next_cursor: rows.length > limit && last !== undefined ? cursorOf(last) : null };
}

/** A page of a list that is short enough to hold whole. */
export function pageOf<Item>(items: readonly Item[], { limit = DEFAULT_LIMIT, after }: PageQuery): Page<Item> {
  const start = readCursor(after, readCount) ?? 0;
  return toPage(items.slice(start, start + limit + 1), limit, () => String(start + limit));
}

export function readCursor<Place>(
  after: string | undefined,
  read: (after: string) => Place | undefined,
): Place | undefined {
  if (after === undefined) return undefined;
  const place = read(after);
  if (place === undefined) throw new Problem('malformed_request', '`after` must be a `next_cursor` of this list.');
  return place;
}

export const readCount = (text: string): number | undefined => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);
