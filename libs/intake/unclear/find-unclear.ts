import { quote, type ShopOrder } from '#shops';
import { giveWay } from '../files/give-way.ts';
import type { Table } from '../files/table.ts';
import { limits } from '../limits.ts';
import { dataRows } from '../tables/data-rows.ts';
import { isField } from '../tables/fields.ts';
import type { FirstPass } from '../tables/first-pass.ts';
import type { Header } from '../tables/layout.ts';
import { OrderCells } from '../tables/order-cells.ts';
import { orderRows } from '../tables/order-rows.ts';
import type { Check, UnclearColumn } from './unclear-column.ts';
import { checksOnGuessed } from './guessed-columns.ts';
import { checksOnUnread } from './unread-columns.ts';

type Asked = UnclearColumn & Pick<Check, 'forField'>;

const MOST_UNCLEAR = 20;
const MANY_ROWS = 20;

/** Reads the table once more, if any column is unknown to its layout or only guessed at. */
export async function findUnclear(table: Table, header: Header, found: FirstPass): Promise<UnclearColumn[]> {
  const all = [...checksOnGuessed(header), ...checksOnUnread(header, found.empty)];
  if (all.length === 0) return [];
  const { conventions } = found;
  const asked = new Map<Check, Asked>();
  let checks = all;
  const unread = { ...found, sizes: new Map(found.sizes) };
  for await (const { rows, bytes } of orderRows(() => dataRows(table, header), unread)) {
    if (bytes > limits.orderBytes || rows.some(({ broken }) => broken)) continue;
    const cells = new OrderCells(header, conventions, rows);
    let read: ShopOrder | undefined;
    const sample = { rows, cells, conventions, order: () => (read ??= header.layout.read(cells)) };
    for (const check of checks) {
      const question = check.look(sample);
      if (question) asked.set(check, { column: check.column, forField: check.forField, ...question });
      if (rows.length > MANY_ROWS) await giveWay();
    }
    checks = checks.filter((check) => !asked.has(check));
    if (checks.length === 0 || asked.size >= 5 * MOST_UNCLEAR) break;
    await giveWay();
  }
  return questionsOf(
    all.flatMap((check) => asked.get(check) ?? []),
    header,
  );
}

/** One question for each column, with every field that the column may be. */
function questionsOf(asked: Asked[], { mapped, columns }: Header): UnclearColumn[] {
  const settled = new Set<number | string>();
  const unclear = asked.flatMap(({ column, question, forField = column }) => {
    if (settled.has(column) || settled.has(forField)) return [];
    settled.add(column).add(forField);
    const fields = new Set(asked.flatMap((one) => (one.column === column ? one.fields : [])));
    // A field that the option `map` gave to another column is not offered. Moving it would leave that column unclear.
    return {
      column,
      question,
      fields: [...fields].filter((field) => !isField(field) || !mapped.has(field) || !columns.has(field)),
    };
  });
  return unclear.sort((a, b) => a.column - b.column).slice(0, MOST_UNCLEAR);
}

/** Names each column, and the options that settle it. */
export function describe(unclear: UnclearColumn[], { headings }: Header): string {
  const sentences = unclear.map(({ column, question, fields }) => {
    const heading = headings[column] ?? '';
    if (heading === '') return `Column ${column + 1} has no heading, and ${question}. Give it one, or remove it.`;
    const pairs = fields.map((field) => `${field}=${heading}`).join(' or ');
    const remedy = pairs ? `Set the option map to ${pairs}, or` : 'Correct the file, or set';
    return `The column ${quote(heading)} ${question}. ${remedy} the option ignore to ${heading}.`;
  });
  return sentences.join(' ');
}
