import type { Sql } from '../database.ts';

export interface StoredReply {
  fingerprint: string;
  reply: Buffer | null;
}

/**
 * Takes an idempotency key for this transaction. If another transaction has taken the key, waits for it to end, and
 * returns the reply that it stored.
 */
export async function takeKey(transaction: Sql, key: string, fingerprint: string): Promise<StoredReply | undefined> {
  await transaction.query("SET LOCAL lock_timeout = '5s'");
  const { rowCount } = await transaction.query(
    `INSERT INTO waybill.receipts (key, fingerprint) VALUES (decode($1, 'hex'), decode($2, 'hex')) ON CONFLICT DO NOTHING`,
    [key, fingerprint],
  );
  return rowCount === 1 ? undefined : findReply(transaction, key);
}

export async function findReply(sql: Sql, key: string): Promise<StoredReply | undefined> {
  const { rows } = await sql.query<StoredReply>(
    "SELECT encode(fingerprint, 'hex') AS fingerprint, reply FROM waybill.receipts WHERE key = decode($1, 'hex')",
    [key],
  );
  return rows[0];
}

export async function keepReply(transaction: Sql, key: string, reply: Buffer): Promise<void> {
  await transaction.query("UPDATE waybill.receipts SET reply = $2 WHERE key = decode($1, 'hex')", [key, reply]);
}
