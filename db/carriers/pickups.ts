import type { Sql } from '../database.ts';

export interface PickupKey {
  date: string;
  warehouse: string;
  carrier: string;
}

export async function findPickupConfirmation(sql: Sql, key: PickupKey): Promise<string | undefined> {
  const { rows } = await sql.query<{ confirmation: string | null }>(
    'SELECT confirmation FROM waybill.pickups WHERE date = $1 AND warehouse = $2 AND carrier = $3',
    [key.date, key.warehouse, key.carrier],
  );
  return rows[0]?.confirmation ?? undefined;
}

/**
 * Claims the right to book a pickup. Returns false if it is booked already, or another worker's claim is still running.
 */
export async function claimPickup(sql: Sql, key: PickupKey, claimMs: number): Promise<boolean> {
  const { rowCount } = await sql.query(
    `INSERT INTO waybill.pickups AS p (date, warehouse, carrier, claimed_until)
     VALUES ($1, $2, $3, now() + $4 * interval '1 ms')
     ON CONFLICT (date, warehouse, carrier) DO UPDATE SET claimed_until = excluded.claimed_until
     WHERE p.confirmation IS NULL AND p.claimed_until <= now()`,
    [key.date, key.warehouse, key.carrier, claimMs],
  );
  return rowCount === 1;
}

/** Ends a claim, and stores the carrier's confirmation. Without a confirmation, another worker may then try. */
export async function settlePickup(sql: Sql, key: PickupKey, confirmation: string | undefined): Promise<void> {
  await sql.query(
    `UPDATE waybill.pickups SET claimed_until = now(), confirmation = coalesce(confirmation, $4)
     WHERE date = $1 AND warehouse = $2 AND carrier = $3`,
    [key.date, key.warehouse, key.carrier, confirmation],
  );
}
