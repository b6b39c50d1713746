import type { Sql } from '../database.ts';

/**
 * One statement for each place that can hold an order's personal data, with the order's id as $1. The order's row and
 * its search words are not here: the write of `order.erased` replaces them.
 */
const ERASURES = [
  'DELETE FROM waybill.personal_data WHERE order_id = $1',
  'UPDATE waybill.hooks SET error = NULL WHERE order_id = $1 AND error IS NOT NULL',
  'UPDATE waybill.projections SET error = NULL WHERE order_id = $1',
  // A failed delivery is dismissed, since it cannot be applied without its body. This also reaches deliveries that have
  // no order yet, and wait for one of this order's names.
  `UPDATE waybill.inbound_deliveries
   SET order_id = $1, body = NULL, error = NULL, awaited_by = NULL, awaited_name = NULL,
       status = CASE status WHEN 'failed' THEN 'dismissed' ELSE status END
   WHERE order_id = $1 OR id = ANY (ARRAY(
     SELECT d.id FROM waybill.inbound_deliveries d
     JOIN waybill.order_names n ON (n.name, n.kind) = (d.awaited_name, d.awaited_by)
     WHERE d.awaited_name IS NOT NULL AND n.order_id = $1
   ))`,
];

export async function erasePersonalData(sql: Sql, orderId: string): Promise<void> {
  for (const statement of ERASURES) await sql.query(statement, [orderId]);
  await sql.query('UPDATE waybill.orders SET is_erased = true WHERE id = $1 AND is_erased IS NULL', [orderId]);
}
