import type { Database, Sql } from '../database.ts';
import { type ApiKeyEntity, ApiKeys } from '../entities/api-key.ts';

export function listApiKeys({ orm }: Database): Promise<ApiKeyEntity[]> {
  return orm.getRepository(ApiKeys).find({ order: { id: 'ASC' } });
}

/**
 * Returns false when the name is taken, in any letter case. A unique index cannot check that, because earlier releases
 * allowed names that differ only in case.
 */
export async function insertApiKey(transaction: Sql, key: ApiKeyEntity): Promise<boolean> {
  await transaction.query("SELECT pg_advisory_xact_lock(hashtextextended('waybill.api_keys', 0))");
  const { rows } = await transaction.query<{ name: string }>('SELECT name FROM waybill.api_keys');
  if (rows.some(({ name }) => isSameName(name, key.name))) return false;
  await transaction.query(
    'INSERT INTO waybill.api_keys (id, name, role, digest, created_at) VALUES ($1, $2, $3, $4, $5)',
    [key.id, key.name, key.role, key.digest, key.created_at],
  );
  return true;
}

const caseless = (name: string): string => name.normalize('NFKC').toLowerCase();

export const isSameName = (one: string, other: string): boolean => caseless(one) === caseless(other);

export async function revokeApiKey({ orm }: Database, id: string, revoked_at: Date): Promise<void> {
  await orm.getRepository(ApiKeys).update({ id }, { revoked_at });
}
