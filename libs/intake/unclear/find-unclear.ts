import { quote, type ShopOrder } from '#shops';
import { giveWay } from '../files/give-way.ts';
import type { Table } from '../files/table.ts';
import { limits } from '../limits.ts';
import { dataRows } from '../tables/data-rows.ts';
import type { FirstPass } from '../tables/first-pass.ts';
import type { Header } from '../tables/layout.ts';
import { OrderCells } from '../tables/order-cells.ts';
import { orderRows } from '../tables/order-rows.ts';
import type { UnclearColumn } from './unclear-column.ts';
import { checksOnGuessed } from './guessed-columns.ts';
import { checksOnUnread } from './unread-columns.ts';

const MOST_UNCLEAR = 20;
const MANY_ROWS = 20;

/** Reads the table once more, if any column is unknown to its layout or only guessed at. */
export async function findUnclear(table: Table, header: Header, found: FirstPass): Promise<UnclearColumn[]> {
  let checks = [...checksOnGuessed(header), ...checksOnUnread(header, found.empty)];
  if (checks.length === 0) return [];
  const { conventions } = found;
  const unclear = new Map<number, UnclearColumn>();
  const unread = { ...found, sizes: new Map(found.sizes) };
  for await (const { rows, bytes } of orderRows(() => dataRows(table, header), unread)) {
    if (bytes > limits.orderBytes || rows.some(({ broken }) => broken)) continue;
    const cells = new OrderCells(header, conventions, rows);
    let read: ShopOrder | undefined;
    const specimen = { rows, cells, conventions, order: () => (read ??= header.layout.read(cells)) };
    const before = unclear.size;
    for (const { column, look } of checks) {
      const asked = unclear.has(column) ? undefined : look(specimen);
      if (asked) unclear.set(column, { column, ...asked });
      if (rows.length > MANY_ROWS) await giveWay();
    }
    if (unclear.size > before) checks = checks.filter(({ column }) => !unclear.has(column));
    if (checks.length === 0 || unclear.size >= MOST_UNCLEAR) break;
    await giveWay();
  }
  return [...unclear.values()].sort((a, b) => a.column - b.column).slice(0, MOST_UNCLEAR);
}

/** Names each column, and the options that settle it. */
export function describe(unclear: UnclearColumn[], { headings }: Header): string {
  const sentences = unclear.map(({ column, question, fields }) => {
    const heading = headings[column] ?? '';
    if (heading === '') return `Column ${column + 1} has no heading, and ${question}. Give it one, or remove it.`;
    const pairs = fields.map((field) => `${field}=${heading}`).join(' or ');
    return `The column ${quote(heading)} ${question}. Set the option map to ${pairs}, or the option ignore to ${heading}.`;
  });
  return sentences.join(' ');
}
