import type { Sql } from '../database.ts';
import { FAILING } from './deliveries.ts';

interface EndpointSettings {
  url: string;
  description: string | null;
  event_types: string[];
  enabled: boolean;
}

export interface StoredEndpoint extends EndpointSettings {
  id: string;
  created_at: Date;
  disabled_reason: string | null;
  /** The encrypted secrets: the current one, and then the previous one while it still signs. */
  secrets: Buffer[];
}

const COLUMNS = `
  id, url, description, event_types, enabled, disabled_reason, created_at,
  CASE WHEN previous_secret_until > now() THEN ARRAY[secret, previous_secret] ELSE ARRAY[secret] END AS secrets`;

/** Oldest first. */
export async function listEndpoints(sql: Sql): Promise<StoredEndpoint[]> {
  return (await sql.query<StoredEndpoint>(`SELECT ${COLUMNS} FROM waybill.webhook_endpoints ORDER BY id`)).rows;
}

export function findEndpoint(sql: Sql, id: string): Promise<StoredEndpoint | undefined> {
  return one(sql, `SELECT ${COLUMNS} FROM waybill.webhook_endpoints WHERE id = $1`, [id]);
}

export interface EndpointHealth {
  failing: boolean;
  failing_deliveries: number;
  dead_deliveries: number;
}

/** By id. An endpoint is failing when Waybill disabled it, a delivery is failing, or none has succeeded since one died. */
export async function readEndpointHealth(sql: Sql, ids: string[]): Promise<Map<string, EndpointHealth>> {
  const { rows } = await sql.query<EndpointHealth & { id: string }>(
    `SELECT id, failing_deliveries, dead_deliveries,
            disabled_reason IS NOT NULL OR failing_deliveries > 0 OR (dead_deliveries > 0 AND NOT EXISTS (
              SELECT FROM waybill.webhook_deliveries
              WHERE endpoint_id = e.id AND status = 'succeeded' AND finished_at > last_death
            )) AS failing
     FROM waybill.webhook_endpoints e, LATERAL (
       SELECT count(*) FILTER (WHERE ${FAILING})::integer AS failing_deliveries,
              count(*) FILTER (WHERE status = 'dead')::integer AS dead_deliveries, max(finished_at) AS last_death
       FROM waybill.webhook_deliveries WHERE endpoint_id = e.id AND status <> 'succeeded'
     ) unfinished
     WHERE id = ANY ($1)`,
    [ids],
  );
  return new Map(rows.map(({ id, ...health }) => [id, health]));
}

export interface EndpointWithWork extends StoredEndpoint {
  /** The feed has events after the endpoint's cursor. */
  behind: boolean;
}

/** The enabled endpoints that have events to queue or deliveries due. */
export async function listEndpointsWithWork(sql: Sql): Promise<EndpointWithWork[]> {
  const { rows } = await sql.query<EndpointWithWork>(
    `SELECT ${COLUMNS}, behind
     FROM waybill.webhook_endpoints e, LATERAL (SELECT position < (SELECT max(position) FROM waybill.feed) AS behind) feed
     WHERE enabled AND (behind OR (SELECT min(due_at) FROM waybill.webhook_deliveries WHERE endpoint_id = e.id) <= now())`,
  );
  return rows;
}

/** The new endpoint's cursor starts at the feed's end, so it gets no earlier events. */
export function insertEndpoint(
  sql: Sql,
  { id, url, description, event_types, enabled }: EndpointSettings & { id: string },
  secret: Buffer,
): Promise<StoredEndpoint | undefined> {
  return one(
    sql,
    `INSERT INTO waybill.webhook_endpoints (id, url, description, event_types, enabled, secret, position)
     SELECT $1, $2, $3, $4, $5, $6, coalesce(max(position), 0) FROM waybill.feed RETURNING ${COLUMNS}`,
    [id, url, description, event_types, enabled, secret],
  );
}

export function updateEndpoint(
  sql: Sql,
  id: string,
  { url, description, event_types, enabled }: Partial<EndpointSettings>,
): Promise<StoredEndpoint | undefined> {
  return one(
    sql,
    `UPDATE waybill.webhook_endpoints
     SET url = coalesce($2, url), event_types = coalesce($3, event_types), enabled = coalesce($4, enabled),
         disabled_reason = CASE WHEN $4 THEN NULL ELSE disabled_reason END,
         description = CASE WHEN $5 THEN $6 ELSE description END
     WHERE id = $1 RETURNING ${COLUMNS}`,
    [id, url, event_types, enabled, description !== undefined, description],
  );
}

/** Does nothing when the endpoint has moved to another URL since. */
export async function disableEndpoint(sql: Sql, { id, url }: StoredEndpoint, reason: string): Promise<void> {
  await sql.query(
    'UPDATE waybill.webhook_endpoints SET enabled = false, disabled_reason = $3 WHERE id = $1 AND url = $2',
    [id, url, reason],
  );
}

export function replaceEndpointSecret(
  sql: Sql,
  id: string,
  secret: Buffer,
  overlapHours: number,
): Promise<StoredEndpoint | undefined> {
  return one(
    sql,
    `UPDATE waybill.webhook_endpoints
     SET secret = $2, previous_secret = secret, previous_secret_until = now() + $3 * interval '1 hour'
     WHERE id = $1 RETURNING ${COLUMNS}`,
    [id, secret, overlapHours],
  );
}

/** Deletes the endpoint and its deliveries. */
export function deleteEndpoint(sql: Sql, id: string): Promise<StoredEndpoint | undefined> {
  return one(sql, `DELETE FROM waybill.webhook_endpoints WHERE id = $1 RETURNING ${COLUMNS}`, [id]);
}

async function one(sql: Sql, text: string, values: unknown[]): Promise<StoredEndpoint | undefined> {
  return (await sql.query<StoredEndpoint>(text, values)).rows[0];
}
