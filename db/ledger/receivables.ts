import type { Sql } from '../database.ts';

/** Sums are decimal text, since they can pass 2^53 although no order does. */
export interface StoredReceivables {
  currency: string;
  to_collect: string;
  to_refund: string;
}

/** The account `receivable`, balanced order by order, so that one customer's credit does not hide another's debt. */
export async function readReceivables(sql: Sql): Promise<StoredReceivables[]> {
  const { rows } = await sql.query<StoredReceivables>(
    `SELECT currency, sum(greatest(balance, 0))::text AS to_collect, sum(greatest(-balance, 0))::text AS to_refund
     FROM (
       SELECT currency, sum(debit - credit) AS balance FROM waybill.ledger_entries
       WHERE account = 'receivable' GROUP BY order_id, currency
     ) orders
     WHERE balance <> 0 GROUP BY currency ORDER BY currency`,
  );
  return rows;
}
