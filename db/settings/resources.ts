import type { Sql } from '../database.ts';

export interface StoredResource {
  kind: string;
  name: string;
  revision: number;
  value: object;
  secrets: Buffer | null;
}

export interface StoredChange {
  id: number;
  name: string;
  action: 'created' | 'changed' | 'deleted';
  actor: string;
  changed_at: Date;
  fields: Record<string, { from: unknown; to: unknown }>;
}

/** Changes take turns until the transaction ends, so their ids commit in sequence. */
export async function holdResources(transaction: Sql): Promise<void> {
  await transaction.query("SELECT pg_advisory_xact_lock(hashtextextended('waybill.resources', 0))");
}

export async function lastResourceChange(sql: Sql): Promise<number> {
  const { rows } = await sql.query<{ id: number | null }>('SELECT max(id) AS id FROM waybill.resource_changes');
  return rows[0]?.id ?? 0;
}

/**
 * Every resource, in sequence. A resource that has not changed after `since` has a null value, since values may hold a
 * logo.
 */
export async function listResources(
  sql: Sql,
  since: number,
): Promise<(Omit<StoredResource, 'value'> & { value: object | null })[]> {
  const { rows } = await sql.query<StoredResource>(
    `SELECT kind, name, revision, secrets, CASE WHEN revision > $1 THEN value END AS value
     FROM waybill.resources ORDER BY kind, position`,
    [since],
  );
  return rows;
}

/** Gives the change's id. */
export async function recordResourceChange(
  sql: Sql,
  kind: string,
  { name, action, actor, fields }: Omit<StoredChange, 'id' | 'changed_at'>,
): Promise<number> {
  const { rows } = await sql.query<{ id: number }>(
    'INSERT INTO waybill.resource_changes (kind, name, action, actor, fields) VALUES ($1, $2, $3, $4, $5) RETURNING id',
    [kind, name, action, actor, JSON.stringify(fields)],
  );
  return rows[0]?.id ?? 0;
}

/** Saves a resource and the sequence of its kind. `sequence` names all resources of the kind, this one included. */
export async function saveResource(
  sql: Sql,
  { kind, name, revision, value, secrets }: StoredResource,
  sequence: string[],
): Promise<void> {
  await sql.query(
    `INSERT INTO waybill.resources VALUES ($1, $2, $3, 0, $4, $5)
     ON CONFLICT (kind, name) DO UPDATE SET revision = $3, value = $4, secrets = $5`,
    [kind, name, revision, JSON.stringify(value), secrets],
  );
  await sql.query(
    'UPDATE waybill.resources SET position = array_position($2, name) WHERE kind = $1 AND position <> array_position($2, name)',
    [kind, sequence],
  );
}

export async function deleteResource(sql: Sql, kind: string, name: string): Promise<void> {
  await sql.query('DELETE FROM waybill.resources WHERE kind = $1 AND name = $2', [kind, name]);
}

/** Replaces a resource's encrypted secrets, unless they have changed since it was read. */
export async function replaceResourceSecrets(
  sql: Sql,
  { kind, name, secrets }: StoredResource,
  sealed: Buffer,
): Promise<void> {
  const text = 'UPDATE waybill.resources SET secrets = $4 WHERE kind = $1 AND name = $2 AND secrets = $3';
  await sql.query(text, [kind, name, secrets, sealed]);
}

/** The newest first. */
export async function listResourceChanges(
  sql: Sql,
  kind: string,
  { name, before, limit }: { name?: string; before?: number; limit: number },
): Promise<StoredChange[]> {
  const { rows } = await sql.query<StoredChange>(
    `SELECT id, name, action, actor, changed_at, fields FROM waybill.resource_changes
     WHERE kind = $1 AND ($2::text IS NULL OR name = $2) AND ($3::integer IS NULL OR id < $3) ORDER BY id DESC LIMIT $4`,
    [kind, name, before, limit],
  );
  return rows;
}

/** Whether any order has this word in the search's index. */
export async function isWordUsed(sql: Sql, word: string): Promise<boolean> {
  const text = 'SELECT FROM waybill.order_words WHERE words @@ quote_literal($1::text)::tsquery LIMIT 1';
  return (await sql.query(text, [word])).rowCount === 1;
}
