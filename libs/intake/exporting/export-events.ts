import { findReferences, type Sql } from '#db';
import type { FeedEntry } from '#engine';
import { csvRows } from './formats.ts';
import { guard } from '../files/cell-text.ts';

const COLUMNS = 'recorded_at occurred_at type reference order_id seq version actor request_id id data'.split(' ');

/**
 * Turns the feed's pages into pieces of a file. A CSV also has each order's current `reference`, so that a person can
 * find the order.
 */
export async function* exportEvents(
  sql: Sql,
  pages: AsyncIterable<FeedEntry[]>,
  format: 'csv' | 'ndjson',
): AsyncGenerator<string> {
  // The headings are sent with the first page. If the database is down, the export then fails before it sends a byte.
  let head = format === 'csv' ? `\uFEFF${csvRows([COLUMNS])}` : '';
  for await (const page of pages) {
    yield head + (format === 'csv' ? await rowsOf(sql, page) : linesOf(page));
    head = '';
  }
  if (head) yield head;
}

const linesOf = (page: FeedEntry[]): string => page.map(({ event }) => `${JSON.stringify(event)}\n`).join('');

async function rowsOf(sql: Sql, page: FeedEntry[]): Promise<string> {
  const references = await findReferences(sql, [...new Set(page.map(({ event }) => event.order_id))]);
  return csvRows(
    page.map(({ event }) => {
      const reference = references.get(event.order_id);
      const cells: Record<string, unknown> = { ...event, reference, data: JSON.stringify(event.data) };
      return COLUMNS.map((name) => (typeof cells[name] === 'string' ? guard(cells[name]) : cells[name]));
    }),
  );
}
