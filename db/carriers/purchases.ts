import type { Sql } from '../database.ts';

/** The id of what is bought, or is being bought, at EasyPost under a label's reference. */
export async function findPurchase(sql: Sql, reference: string): Promise<string | undefined> {
  const { rows } = await sql.query<{ id: string }>('SELECT id FROM waybill.purchases WHERE reference = $1', [
    reference,
  ]);
  return rows[0]?.id;
}

/** Stores `id` for the reference, if the reference has no id yet or has the id `replaces`. Returns whether it did. */
export async function keepPurchase(sql: Sql, reference: string, id: string, replaces?: string): Promise<boolean> {
  const { rowCount } = await sql.query(
    `INSERT INTO waybill.purchases AS p (reference, id) VALUES ($1, $2)
     ON CONFLICT (reference) DO UPDATE SET id = excluded.id WHERE p.id = $3`,
    [reference, id, replaces],
  );
  return rowCount === 1;
}

export async function forgetPurchase(sql: Sql, reference: string, id: string): Promise<void> {
  await sql.query('DELETE FROM waybill.purchases WHERE reference = $1 AND id = $2', [reference, id]);
}
