import { exactBytes, fillPage, knownBytes } from '../bytes.ts';
import type { Sql } from '../database.ts';

export interface OrderSize {
  id: string;
  /** The size of the order's row. Null if it is compressed and has not been measured yet. */
  bytes: number | null;
}

const COLUMNS = ['o.contents', 'o.progress'];
export const KNOWN_ORDER_BYTES = knownBytes(...COLUMNS);

/** One size for each id, in the sequence given. An order that does not exist has the size 0. */
export async function listOrderSizes(sql: Sql, ids: string[]): Promise<OrderSize[]> {
  const sizes = await readSizes(sql, KNOWN_ORDER_BYTES, ids);
  return ids.map((id) => ({ id, bytes: sizes.has(id) ? (sizes.get(id) ?? null) : 0 }));
}

/** The first of these orders, up to the one that fills a page. */
export function fillOrderPage(sql: Sql, orders: OrderSize[]): Promise<OrderSize[]> {
  return fillPage(orders, async (unweighed) => {
    const ids = unweighed.map(({ id }) => id);
    const sizes = await readSizes(sql, exactBytes(...COLUMNS), ids);
    return ids.map((id) => sizes.get(id) ?? 0);
  });
}

async function readSizes(sql: Sql, bytes: string, ids: string[]): Promise<Map<string, number | null>> {
  const text = `SELECT id, ${bytes} AS bytes FROM waybill.orders o WHERE id = ANY ($1)`;
  return new Map((await sql.query<OrderSize>(text, [ids])).rows.map((row) => [row.id, row.bytes]));
}
