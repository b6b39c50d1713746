import { type History, parseDate } from '#shops';
import { isNo, isYes } from '../files/cell-text.ts';
import { DATE_FIELDS, type Field } from './fields.ts';
import type { OrderCells } from './order-cells.ts';

export type Dates = Pick<History, 'created_at' | 'paid_at' | 'fulfilled_at' | 'cancelled_at'>;

/** A till stamps each line as it is rung up, so the times of one sale may lie this far apart. */
const SAME_SALE_MS = 3_600_000;

export function readDates(cells: OrderCells): Dates {
  const [created_at, paid_at, fulfilled_at, cancelled_at] = DATE_FIELDS.map((field) => readDate(cells, field));
  return { created_at, paid_at, fulfilled_at, cancelled_at };
}

/** Where each line has its own dates, `created_at` is the earliest of them, and any other date is the latest. */
export function readDate(cells: OrderCells, field: Field): string | undefined {
  const { header, conventions, rows } = cells;
  const isFlag = (text: string): boolean =>
    field !== 'created_at' && cells.isMapped(field) && (isYes(text) || isNo(text));
  const parse = (some: OrderCells) =>
    some.value(field, (cell) => (isFlag(String(cell)) ? undefined : parseDate(cell, conventions.dates)));
  if (!header.datesByLine || rows.length === 1) return parse(cells);
  const times = cells
    .eachRow()
    .flatMap((row) => parse(row) ?? [])
    .sort();
  if (field !== 'created_at') return times.at(-1);
  const spanMs = Date.parse(times.at(-1) ?? '') - Date.parse(times[0] ?? '');
  // These may be two orders with one number. Reading all rows together reports that their dates differ.
  return header.format === 'plain' && spanMs > SAME_SALE_MS ? parse(cells) : times[0];
}

/** Whether any row has a date in this column, or a word such as `yes`. */
export function hasHappened(cells: OrderCells, field: Field): boolean {
  return cells.eachRow().some((row) => !isNo(row.code(field) ?? 'no'));
}
