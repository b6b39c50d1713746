import { quote } from '#shops';
import { describe, findUnclear } from '../unclear/find-unclear.ts';
import { correctGuesses } from '../unclear/misleading-headings.ts';
import type { Table } from '../files/table.ts';
import { parseActivity } from '../activity/activity.ts';
import { limits, MEGABYTE } from '../limits.ts';
import type { Entry, OrderFile, TablePreview } from '../order-file.ts';
import type { ReadOptions } from '../read-options.ts';
import { type DataRow, dataRows } from './data-rows.ts';
import { firstPass, type FirstPass } from './first-pass.ts';
import { checkHeader } from './check-header.ts';
import { isHarmless, unreadColumns } from './header.ts';
import type { Header } from './layout.ts';
import { firstRows, previewOf } from './preview.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import type { UnclearColumn } from '../unclear/unclear-column.ts';
import { type Conventions, OrderCells } from './order-cells.ts';
import { orderRows } from './order-rows.ts';

const TOO_LARGE = `The order's rows take more than ${limits.orderBytes / MEGABYTE} MB. Check its reference, or split it`;

/** Reads a table through, refuses it if any column is unclear, and then gives its orders. */
export async function tableOrders(table: Table, header: Header, options: ReadOptions): Promise<OrderFile> {
  let unclear: UnclearColumn[] = [];
  let found: FirstPass | undefined;
  const rows = await firstRows(table, header);
  const preview = (): TablePreview => ({
    ...previewOf(rows, header, unclear),
    ...(found?.statuses.size && { statuses: [...found.statuses], states: options.workflows?.current().states.slice() }),
  });
  try {
    correctGuesses(rows, header);
    checkHeader(header, rows, options);
    const pass = (found = await firstPass(table, header, options));
    unclear = await findUnclear(table, header, found);
    if (unclear.length > 0) throw new UnreadableFile(describe(unclear, header), 'map');
    return {
      format: header.layout.format,
      size: found.sizes.size,
      notes: notesOn(header, found, options),
      table: options.preview ? preview() : undefined,
      entries: () => entries(table, header, pass),
    };
  } catch (error) {
    // A preview helps only where an option can settle the refusal. With a wrong encoding it would be garbled too.
    if (options.preview && error instanceof UnreadableFile && error.option && error.option !== 'encoding') {
      error.table = preview();
    }
    throw error;
  }
}

async function* entries(table: Table, header: Header, found: FirstPass): AsyncGenerator<Entry> {
  for await (const { rows, bytes } of orderRows(() => dataRows(table, header), found)) {
    const entry = entryOf(rows, header, found.conventions);
    if (bytes <= limits.orderBytes) yield { ...entry, bytes };
    else yield { row: entry.row, bytes: 0, reference: entry.reference, problems: [TOO_LARGE] };
  }
}

function entryOf(rows: DataRow[], header: Header, conventions: Conventions): Omit<Entry, 'bytes'> {
  const sound = rows.filter(({ broken }) => !broken);
  const [firstBroken] = rows.filter(({ broken }) => broken);
  if (firstBroken) {
    const named = header.columns.get('reference') === 0 ? [firstBroken] : sound;
    const reference = new OrderCells(header, conventions, named).code('reference') ?? null;
    return { row: firstBroken.number, reference, problems: rows.flatMap(({ broken }) => broken?.why ?? []) };
  }
  const cells = new OrderCells(header, conventions, sound);
  const order = header.layout.read(cells);
  const activity = header.layout.activity && parseActivity(header.layout.activity(cells), cells.problems);
  const overshoots = order.contents.adjustment < (cells.money('adjustment') ?? 0);
  const problems = [...new Set(cells.problems), ...(overshoots ? repeatedRow(rows) : [])];
  return {
    row: rows[0]?.number ?? 0,
    reference: order.contents.reference,
    order,
    activity,
    problems,
    remarks: cells.remarks,
  };
}

/** Where exports overlap, an order's lines come twice, and an adjustment would hide that. */
function repeatedRow([first, ...others]: DataRow[]): string[] {
  const text = JSON.stringify(first?.cells);
  const twin = others.find(({ cells }) => JSON.stringify(cells) === text);
  if (!twin) return [];
  return [`Row ${twin.number} repeats row ${first?.number}, and the lines exceed the total. Remove the repeated rows`];
}

function notesOn(header: Header, { assumesUtc, empty }: FirstPass, { preview }: ReadOptions): string[] {
  const { layout, columns, headings, mapped } = header;
  // A preview lists every column, so there the note keeps to those that may matter.
  const isUsual = (column: number): boolean =>
    empty.has(column) || header.ignored.has(column) || isHarmless(layout, headings[column]);
  const unread = unreadColumns(header).flatMap((column) => (preview && isUsual(column) ? [] : headings[column] || []));
  const hasState = (['state', 'paid_at', 'fulfilled_at', 'fulfillment_status'] as const).some((field) =>
    columns.has(field),
  );
  const trimmed = hasState
    ? (layout.untrimmed?.required ?? []).filter((field) => !columns.has(field) && !mapped.has(field))
    : [];
  const absent = trimmed.map((field) => quote(layout.headings[field]?.[0] ?? field)).join(', ');
  return [
    ...header.notes,
    layout.note,
    absent && `The file lacks ${absent}, so its orders' states, dates or totals may not be the shop's.`,
    assumesUtc && "Times without an offset were read as UTC. The option time_zone names the shop's zone.",
    !hasState && layout.format !== 'plain' && 'The file has no status column, so its orders count as unpaid.',
    unread.length > 0 &&
      `These columns were not read: ${unread.map(quote).join(', ')}. The option map names their fields.`,
  ].filter((note): note is string => Boolean(note));
}
