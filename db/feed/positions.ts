import { Batcher } from '../batcher.ts';
import type { Database, Sql } from '../database.ts';
import { timed } from '../sql.ts';

const WRITES_AT_ONCE = 500;

/** Gives a position to every event that was committed before the call. */
export async function advanceFeed(sql: Sql): Promise<void> {
  for (;;) {
    const query = timed('SELECT waybill.advance_feed($1) AS taken');
    const { rows } = await sql.query<{ taken: number }>(query, [WRITES_AT_ONCE]);
    if (rows[0]?.taken !== WRITES_AT_ONCE) return;
  }
}

/** Advances the feed for a reader. An earlier release's database is left as it is. */
export async function catchUpFeed({ pool, reading }: Database): Promise<void> {
  if (!reading?.isEarlier) await advanceFeed(pool);
}

export async function countUnpositioned(sql: Sql): Promise<number> {
  const text = 'SELECT coalesce(sum(cardinality(seqs)), 0)::integer AS count FROM waybill.feed_queue';
  return (await sql.query<{ count: number }>(text)).rows[0]?.count ?? 0;
}

/** The last position, or 0. */
export async function feedEnd(sql: Sql): Promise<number> {
  const { rows } = await sql.query<{ last: string | null }>('SELECT max(position) AS last FROM waybill.feed');
  return Number(rows[0]?.last ?? 0);
}

/** Returns a function that advances the feed and reads its end. Calls that come together share the queries. */
export function feedEndReader(database: Database): () => Promise<number> {
  const batcher = new Batcher<undefined, number>(async (callers) => {
    await catchUpFeed(database);
    return Array<number>(callers.length).fill(await feedEnd(database.pool));
  });
  return () => batcher.add(undefined);
}

/** Keeps the feed from advancing, and so the state counts from changing, until the transaction ends. */
export async function holdFeed(transaction: Sql): Promise<void> {
  await transaction.query("SELECT pg_advisory_xact_lock(hashtextextended('waybill.feed', 0))");
}

export interface FeedPlace {
  position: number;
  order_id: string;
  seq: number;
  type: string;
  actor: string;
  recorded_at: Date;
  /** The time since the event got its position. */
  age_ms: number;
}

export interface PlaceFilter {
  types?: string[];
  order_id?: string;
  actor?: string;
  from?: string;
  to?: string;
}

export interface PlaceQuery extends PlaceFilter {
  /** The positions to look between, both included. */
  first: number;
  last: number;
  newestFirst?: boolean;
  limit: number;
}

/** The positions that one row of `feed_spans` sums up. */
const SPAN = 512;

const PLACE = `position::float8, order_id, seq, type, actor, recorded_at,
  date_part('epoch', now() - positioned_at) * 1000 AS age_ms`;
const MATCHES = `f.position BETWEEN $1::bigint AND $2::bigint AND ($3::text[] IS NULL OR type = ANY ($3))
  AND ($4::uuid IS NULL OR order_id = $4) AND ($5::text IS NULL OR actor = $5)
  AND ($6::timestamptz IS NULL OR recorded_at >= $6) AND ($7::timestamptz IS NULL OR recorded_at <= $7)`;
const MAY_MATCH = `span BETWEEN $1::bigint / ${SPAN} AND $2::bigint / ${SPAN} AND ($3::text[] IS NULL OR types && $3)
  AND ($5::text IS NULL OR $5 = ANY (actors))
  AND ($6::timestamptz IS NULL OR latest >= $6) AND ($7::timestamptz IS NULL OR earliest <= $7)`;

export async function listPlaces(sql: Sql, query: PlaceQuery): Promise<FeedPlace[]> {
  const { first, last, types, order_id, actor, from, to, newestFirst, limit } = query;
  const direction = newestFirst ? 'DESC' : 'ASC';
  const page = (source: string): string =>
    `SELECT ${PLACE} FROM ${source} f WHERE ${MATCHES} ORDER BY f.position ${direction} LIMIT $8`;

  let text = page('waybill.feed');
  if (order_id) {
    // OFFSET makes the planner use the index on the order. Otherwise it may walk all positions in search of the
    // order's.
    text = page('(SELECT * FROM waybill.feed WHERE order_id = $4 OFFSET 0)');
  } else if ([types, actor, from, to].some((value) => value !== undefined)) {
    // A lateral join is a loop, which keeps the spans' sequence. An ORDER BY on top could read every span to sort them.
    const span = `(SELECT * FROM waybill.feed WHERE position >= span * ${SPAN} AND position < (span + 1) * ${SPAN} OFFSET 0)`;
    text = `SELECT place.* FROM (SELECT span FROM waybill.feed_spans WHERE ${MAY_MATCH} ORDER BY span ${direction}) spans,
            LATERAL (${page(span)}) place LIMIT $8`;
  }
  return (await sql.query<FeedPlace>(text, [first, last, types, order_id, actor, from, to, limit])).rows;
}

/** The actors that sort after `after`. It reads one row for each 512 events. */
export async function listActors(sql: Sql, after: string, limit: number): Promise<{ actor: string }[]> {
  const { rows } = await sql.query<{ actor: string }>(
    `SELECT actor FROM (SELECT DISTINCT unnest(actors) AS actor FROM waybill.feed_spans) known
     WHERE actor > $1 ORDER BY actor LIMIT $2`,
    [after, limit],
  );
  return rows;
}

/** The ranges of positions that are missing from the feed, the earliest first. */
export async function listFeedGaps(sql: Sql, limit: number): Promise<{ first: number; last: number }[]> {
  const { rows } = await sql.query<{ first: number; last: number }>(
    `SELECT (before + 1)::float8 AS first, (position - 1)::float8 AS last
     FROM (SELECT position, lag(position, 1, 0::bigint) OVER (ORDER BY position) AS before FROM waybill.feed) f
     WHERE position > before + 1 LIMIT $1`,
    [limit],
  );
  return rows;
}
