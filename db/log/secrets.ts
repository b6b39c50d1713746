import type { Sql } from '../database.ts';
import { hasTable } from '../schema.ts';

/** A secret that has been used on this database, known by its id alone. */
export interface UsedSecret {
  key_id: string;
  first_used_at: Date;
  lost_at: Date | null;
}

/**
 * 0.1.0 kept no list of secrets. Their ids are in its events, and in the first bytes of each webhook endpoint's
 * encrypted secret.
 */
const SECRETS_IN_USE = `(
  SELECT key_id, min(used_at) AS first_used_at, NULL AS lost_at FROM (
    SELECT key_id, min(recorded_at) AS used_at FROM waybill.events GROUP BY key_id
    UNION ALL
    SELECT encode(substring(secret FOR 4), 'hex'), created_at FROM waybill.webhook_endpoints
  ) uses GROUP BY key_id
) secrets`;

/** The oldest first. It reads an earlier release's database too. */
export async function listSecrets(sql: Sql): Promise<UsedSecret[]> {
  const source = (await hasTable(sql, 'secrets')) ? 'waybill.secrets' : SECRETS_IN_USE;
  const text = `SELECT key_id, first_used_at, lost_at FROM ${source} ORDER BY first_used_at, key_id`;
  return (await sql.query<UsedSecret>(text)).rows;
}

/** Until the transaction ends, no other process records a secret. */
export async function holdSecrets(transaction: Sql): Promise<void> {
  await transaction.query("SELECT pg_advisory_xact_lock(hashtextextended('waybill.secrets', 0))");
}

/** Records that a secret is in use. If it was marked as lost, that mark is cleared. */
export async function recordSecret(sql: Sql, keyId: string): Promise<void> {
  await sql.query('INSERT INTO waybill.secrets VALUES ($1) ON CONFLICT (key_id) DO UPDATE SET lost_at = NULL', [keyId]);
}

export async function recordLoss(sql: Sql, keyIds: string[]): Promise<void> {
  await sql.query('UPDATE waybill.secrets SET lost_at = now() WHERE key_id = ANY ($1)', [keyIds]);
}
