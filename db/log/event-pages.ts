import { exactBytes, fillPage, knownBytes, PAGE_BYTES } from '../bytes.ts';
import { awaitCommits, type Place } from '../citus/commits.ts';
import type { Sql } from '../database.ts';
import { ENVELOPE_COLUMNS, readPlaces, selectAt, type StoredEvent } from './events.ts';

/** An event of up to this size comes with the first query, so most pages take no second one. */
const SMALL_BYTES = 2048;
const EVENTS_AT_ONCE = 500;

const KNOWN = knownBytes('e.data', 'p.data');
const COLUMNS = `${ENVELOPE_COLUMNS}, ${KNOWN} AS bytes,
  CASE WHEN ${KNOWN} <= ${SMALL_BYTES} THEN e.data::text END AS data,
  CASE WHEN ${KNOWN} <= ${SMALL_BYTES} THEN p.data::text END AS personal`;

type Listed = Omit<StoredEvent, 'data'> & { data: string | null; bytes: number | null };

/** Selects among an order's events. Each bound but `after` is included. */
export interface EventRange {
  after?: number;
  last?: number;
  version?: number;
  /** The latest `recorded_at`. */
  at?: string;
  /** Only events whose type begins with this text. */
  prefix?: string;
}

export interface EventPage {
  events: StoredEvent[];
  /** Whether the limit or the bytes left some out. */
  more: boolean;
}

/** A page of these orders' events, by order and then oldest first. */
export async function readEventPage(
  sql: Sql,
  orderIds: string[],
  { after, last, version, at, prefix }: EventRange,
  limit = EVENTS_AT_ONCE,
): Promise<EventPage> {
  const within = (table: string): string =>
    `${table}.order_id = ANY ($1) AND ($2::integer IS NULL OR ${table}.seq > $2) AND ($3::integer IS NULL OR ${table}.seq <= $3)`;
  const { rows } = await sql.query<Listed>(
    `SELECT ${COLUMNS} FROM waybill.events e
     LEFT JOIN waybill.personal_data p ON (p.order_id, p.seq) = (e.order_id, e.seq) AND ${within('p')}
     WHERE ${within('e')} AND ($4::bigint IS NULL OR e.version <= $4)
       AND ($5::timestamptz IS NULL OR e.recorded_at <= $5) AND ($6::text IS NULL OR starts_with(e.type, $6))
     ORDER BY e.order_id, e.seq LIMIT $7`,
    [orderIds, after, last, version, at, prefix, limit + 1],
  );
  const page = await completePage(sql, rows.slice(0, limit), PAGE_BYTES);
  return { events: page.filter((event) => event !== undefined), more: page.length < rows.length };
}

/** One order's events, oldest first. Only a page of them is in memory at once, however long the history. */
export async function* readEvents(sql: Sql, orderId: string, range: EventRange = {}): AsyncGenerator<StoredEvent> {
  for (let after = range.after ?? 0; ;) {
    const { events, more } = await readEventPage(sql, [orderId], { ...range, after });
    yield* events;
    if (!more) return;
    after = events.at(-1)?.seq ?? after;
  }
}

/** As `findEvents`, but stops after the event that fills a page. */
export async function findEventPage(
  sql: Sql,
  places: Place[],
  pageBytes = PAGE_BYTES,
): Promise<(StoredEvent | undefined)[]> {
  let rows = await selectAt<Listed>(sql, COLUMNS, places);
  const missing = places.filter((_, index) => !rows[index]);
  if (await awaitCommits(sql, missing)) rows = await selectAt<Listed>(sql, COLUMNS, places);
  const found = rows.filter((row) => row !== undefined);
  const page = await completePage(sql, found, pageBytes);
  const firstLeftOut = found[page.length];
  return rows.slice(0, firstLeftOut && rows.indexOf(firstLeftOut)).map((row) => row && page.shift());
}

/** Cuts the rows down to one page, and fetches the data of those that were too large for the first query. */
async function completePage(sql: Sql, rows: Listed[], pageBytes: number): Promise<(StoredEvent | undefined)[]> {
  const weigh = async (places: Place[]): Promise<(number | undefined)[]> => {
    const columns = `e.order_id, e.seq, ${exactBytes('e.data', 'p.data')} AS bytes`;
    return (await selectAt<Place & { bytes: number }>(sql, columns, places)).map((row) => row?.bytes);
  };
  const page = await fillPage(rows, weigh, pageBytes);
  const large = await readPlaces(
    sql,
    page.filter(({ data }) => data === null),
  );
  return page.map((row) => (row.data === null ? large.shift() : (row as StoredEvent)));
}
