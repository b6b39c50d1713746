import type { Database } from '../database.ts';
import { readEventPage } from './event-pages.ts';
import type { StoredEvent } from './events.ts';
import { BY_KEYS } from './order-rows.ts';

const ORDERS_AT_ONCE = 100;
const EVENTS_AT_ONCE = 2000;

/** Bounds on `recorded_at`, both included. */
interface Period {
  from?: string;
  to?: string;
}

/**
 * The histories of the orders that have an event in the period, up to the period's end. They come a page at a time, by
 * order and then oldest first. A history may run over several pages. The next page is read while the caller works.
 */
export async function* readHistories(database: Database, period: Period): AsyncGenerator<StoredEvent[], void> {
  const pages = readPages(database, period);
  for (let page = await pages.next(); !page.done;) {
    const next = pages.next();
    // A failure is thrown by the `await` below. This keeps it from being unhandled if the caller stops first.
    next.catch(() => undefined);
    yield page.value;
    page = await next;
  }
}

async function* readPages(database: Database, { from, to }: Period): AsyncGenerator<StoredEvent[], void> {
  /** The last event that was read, and whether its order may have more. */
  let last: StoredEvent | undefined;
  let isCut = false;
  for (;;) {
    const page = await database.snapshot(async (sql) => {
      await sql.query(BY_KEYS);
      if (last && isCut) return readEventPage(sql, [last.order_id], { after: last.seq, at: to });
      const { rows } = await sql.query<{ id: string }>(
        `SELECT order_id AS id FROM waybill.events
         WHERE ($1::uuid IS NULL OR order_id > $1)
           AND ($2::timestamptz IS NULL OR recorded_at >= $2) AND ($3::timestamptz IS NULL OR recorded_at <= $3)
         GROUP BY 1 ORDER BY 1 LIMIT $4`,
        [last?.order_id, from, to, ORDERS_AT_ONCE],
      );
      const ids = rows.map(({ id }) => id);
      return readEventPage(sql, ids, { at: to }, EVENTS_AT_ONCE);
    });
    if (page.events.length === 0 && !isCut) return;
    [last, isCut] = [page.events.at(-1) ?? last, page.more];
    yield page.events;
  }
}
