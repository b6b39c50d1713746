import type { Sql } from '../sql.ts';

export interface ProjectionCursor {
  /** Null until the projection's reset has succeeded. */
  position: number | null;
  types: string[] | null;
  revision: number;
  is_failing: boolean;
  /** A digest of the code that last rebuilt the projection, and how long ago that was. */
  rebuilt_by: string | null;
  rebuilt_ms_ago: number | null;
  /** The feed's last position. */
  end: number;
}

export async function readCursor(sql: Sql, name: string): Promise<ProjectionCursor> {
  const { rows } = await sql.query<ProjectionCursor>(
    `SELECT position::float8, types, coalesce(revision, 0)::float8 AS revision, failed_at IS NOT NULL AS is_failing,
       rebuilt_by, date_part('epoch', now() - rebuilt_at) * 1000 AS rebuilt_ms_ago,
       (SELECT coalesce(max(f.position), 0)::float8 FROM waybill.feed f) AS "end"
     FROM (SELECT $1::text AS name) named LEFT JOIN waybill.projections USING (name)`,
    [name],
  );
  return rows[0] as ProjectionCursor;
}

const KEY = "hashtext('waybill.projection'), hashtext($1)";

/**
 * Keeps other workers from the projection until the transaction ends. Without `wait`, returns false if another has it.
 * PostgreSQL ends a transaction that is idle for `limitMs`, so a frozen worker loses the lock and all that it wrote.
 */
export async function lockProjection(transaction: Sql, name: string, limitMs: number, wait: boolean): Promise<boolean> {
  const { rows } = await transaction.query<{ locked: boolean }>(
    `SELECT pg_try_advisory_xact_lock(${KEY}) AS locked,
       set_config('idle_in_transaction_session_timeout', $2, true), set_config('statement_timeout', $2, true)`,
    [name, limitMs],
  );
  if (rows[0]?.locked) return true;
  // No timeout ends a session whose worker froze while receiving a large result, so end such a holder of the lock here.
  await transaction.query(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
     WHERE wait_event = 'ClientWrite' AND state_change < now() - $2::integer * interval '1 ms' AND datname = current_database()
       AND pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted
                   AND (classid::integer, objid::integer) = (${KEY}))`,
    [name, limitMs],
  );
  if (wait) await transaction.query(`SELECT pg_advisory_xact_lock(${KEY})`, [name]);
  return wait;
}

/** Saves the cursor, and clears the projection's failure. Pass `rebuiltBy` when saving a rebuild's reset. */
export async function saveCursor(
  transaction: Sql,
  name: string,
  { position, types, rebuiltBy }: { position: number; types?: readonly string[]; rebuiltBy?: string },
): Promise<void> {
  await transaction.query(
    `INSERT INTO waybill.projections AS p (name, position, types, revision, rebuilt_by, rebuilt_at)
     VALUES ($1, $2, $3, 1, $4, CASE WHEN $4::text IS NOT NULL THEN clock_timestamp() END)
     ON CONFLICT (name) DO UPDATE
     SET position = $2, types = $3, revision = p.revision + 1, tried_at = now(),
         rebuilt_by = coalesce($4, p.rebuilt_by), rebuilt_at = coalesce(excluded.rebuilt_at, p.rebuilt_at),
         failed_at = NULL, error = NULL, order_id = NULL, seq = NULL, type = NULL`,
    [name, position, types, rebuiltBy],
  );
}

/** Records a failure, unless the cursor has been saved since `revision` was read. */
export async function saveProjectionFailure(
  sql: Sql,
  name: string,
  revision: number,
  error: string,
  event?: { order_id: string; seq: number; type: string },
): Promise<void> {
  await sql.query(
    `INSERT INTO waybill.projections AS p (name, failed_at, error, order_id, seq, type) VALUES ($1, now(), $3, $4, $5, $6)
     ON CONFLICT (name) DO UPDATE
     SET failed_at = coalesce(p.failed_at, now()), tried_at = now(), error = $3, order_id = $4, seq = $5, type = $6
     WHERE p.revision = $2`,
    [name, revision, error, event?.order_id, event?.seq, event?.type],
  );
}
