import { query } from '../test/support/database.ts';

/** A copy's id differs in its last digits, so it sorts among the old orders, as a real old order's would. */
const copiedId = (column: string): string =>
  `overlay(${column}::text PLACING lpad(to_hex(copy), 6, '0') FROM 31)::uuid`;

/** The columns in which a copy differs from its original. */
const CHANGED: Record<string, string> = {
  order_id: copiedId('order_id'),
  'orders.id': copiedId('id'),
  'events.id': copiedId('id'),
  'order_names.name': `name || '-' || copy`,
  'feed.position': 'position + copy * (SELECT max(position) FROM waybill.feed)',
};

/**
 * Copies every order `copies` times, with all its rows, since placing a million events for real takes minutes.
 * The copies give tables and indexes their true size. Their signatures do not verify, and no benchmark asks them to.
 */
export async function copyOrders(url: string, copies: number): Promise<void> {
  const tables = await query<{ name: string; columns: string[] }>(
    url,
    `SELECT table_name AS name, array_agg(column_name::text ORDER BY ordinal_position) AS columns
     FROM information_schema.columns
     WHERE table_schema = 'waybill' AND table_name <> 'receipts' AND is_identity = 'NO' AND is_generated = 'NEVER'
     GROUP BY table_name HAVING table_name = 'orders' OR bool_or(column_name = 'order_id')`,
  );
  await Promise.all(
    tables.map(async ({ name, columns }) => {
      const values = columns.map((column) => CHANGED[`${name}.${column}`] ?? CHANGED[column] ?? `"${column}"`);
      const rows = `SELECT ${values.join(', ')} FROM generate_series(1, $1) copy, waybill.${name}`;
      await query(url, `INSERT INTO waybill.${name} ("${columns.join('", "')}") ${rows}`, [copies]);
      await query(url, `VACUUM ANALYZE waybill.${name}`);
    }),
  );
  await query(url, 'CHECKPOINT');
}
