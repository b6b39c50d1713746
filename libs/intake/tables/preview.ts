import { storable } from '#orders';
import type { UnclearColumn } from '../unclear/unclear-column.ts';
import { isBlank, type Row, type Table } from '../files/table.ts';
import type { TablePreview } from '../order-file.ts';
import { bytesOf } from './data-rows.ts';
import { missingFields } from './header.ts';
import type { Header } from './layout.ts';
import { limits } from '../limits.ts';

const ROWS_SAMPLED = 200;
const SAMPLES = 3;
const SAMPLE_CHARACTERS = 60;

/** The first rows below the header, as many as take no more memory than one order may. */
export async function firstRows(table: Table, header: Header): Promise<Row[]> {
  const rows: Row[] = [];
  let bytes = 0;
  for await (const row of table.rows()) {
    if (row.number <= header.end) continue;
    if (rows.push(row) === ROWS_SAMPLED || (bytes += bytesOf(row)) > limits.orderBytes) break;
  }
  return rows;
}

export function previewOf(rows: Row[], header: Header, unclear: UnclearColumn[]): TablePreview {
  const fields = new Map<number, string>([
    ...[...header.columns].map(([field, column]) => [column, field] as const),
    ...[...header.metadata].map(([key, column]) => [column, `metadata.${key}`] as const),
    ...header.options.map(({ column }) => [column, 'options'] as const),
    ...header.packed.map((column) => [column, 'lines'] as const),
  ]);
  const columns = header.headings.map((heading, column) => {
    const filled = rows.flatMap(({ cells }) => (isBlank(cells[column]) ? [] : String(cells[column])));
    const values = new Set(filled.map((text) => storable(text.slice(0, SAMPLE_CHARACTERS))));
    return {
      heading: storable(heading),
      samples: [...values].slice(0, SAMPLES),
      field: fields.get(column) ?? null,
      doubt: unclear.find((one) => one.column === column)?.question ?? null,
    };
  });
  return { columns: columns.filter(({ heading }) => heading !== ''), missing: missingFields(header) };
}
