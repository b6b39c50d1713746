import type { Sql } from '../sql.ts';
import type { StaffRow } from './staff.ts';

/** Also deletes the sessions that have ended. */
export async function insertSession(sql: Sql, digest: Buffer, name: string, lastsMs: number): Promise<void> {
  await sql.query('DELETE FROM waybill.sessions WHERE ends_at <= now()');
  await sql.query(
    "INSERT INTO waybill.sessions (digest, name, ends_at) VALUES ($1, $2, now() + $3 * interval '1 millisecond')",
    [digest, name, lastsMs],
  );
}

export async function findSession(sql: Sql, digest: Buffer): Promise<Pick<StaffRow, 'name' | 'role'> | undefined> {
  const { rows } = await sql.query<StaffRow>(
    'SELECT name, role FROM waybill.sessions JOIN waybill.staff USING (name) WHERE digest = $1 AND ends_at > now()',
    [digest],
  );
  return rows[0];
}

export async function deleteSession(sql: Sql, digest: Buffer): Promise<void> {
  await sql.query('DELETE FROM waybill.sessions WHERE digest = $1', [digest]);
}

export async function deleteSessionsOf(sql: Sql, name: string): Promise<void> {
  await sql.query('DELETE FROM waybill.sessions WHERE name = $1', [name]);
}
