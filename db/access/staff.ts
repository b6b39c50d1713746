import type { ApiKeyEntity } from '../entities/api-key.ts';
import type { Sql } from '../sql.ts';

export interface StaffRow {
  name: string;
  role: ApiKeyEntity['role'];
  email: string;
  /** The identity provider that issued `subject`. Null until the first sign-in. */
  issuer: string | null;
  subject: string | null;
  changed_by: string;
  changed_at: Date;
  removed: boolean;
}

/** All staff, sorted by name. Removed people are included. */
export async function listStaff(sql: Sql): Promise<StaffRow[]> {
  return (await sql.query<StaffRow>('SELECT * FROM waybill.staff ORDER BY name')).rows;
}

/** As `listStaff`, and nobody else changes the staff or signs in until the transaction ends. */
export async function lockStaff(transaction: Sql): Promise<StaffRow[]> {
  await transaction.query("SELECT pg_advisory_xact_lock(hashtextextended('waybill.staff', 0))");
  return listStaff(transaction);
}

export async function saveStaff(sql: Sql, person: StaffRow): Promise<void> {
  const { name, role, email, issuer, subject, changed_by, changed_at, removed } = person;
  await sql.query(
    `INSERT INTO waybill.staff (name, role, email, issuer, subject, changed_by, changed_at, removed)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
     ON CONFLICT (name) DO UPDATE
     SET (role, email, issuer, subject, changed_by, changed_at, removed) = ($2, $3, $4, $5, $6, $7, $8)`,
    [name, role, email, issuer, subject, changed_by, changed_at, removed],
  );
}
