import type { Sql } from './database.ts';

/**
 * One statement for each place that can hold an order's personal data, with the order's id as $1. The order's row and
 * its search words are not here: the write of `order.erased` replaces them.
 */
const ERASURES = [
  'DELETE FROM waybill.personal_data WHERE order_id = $1',
  'UPDATE waybill.hooks SET error = NULL WHERE order_id = $1 AND error IS NOT NULL',
];

export async function erasePersonalData(sql: Sql, orderId: string): Promise<void> {
  for (const statement of ERASURES) await sql.query(statement, [orderId]);
}
