import type { Sql } from '../database.ts';

export interface DeadHook {
  order_id: string;
  number: number;
  attempts: number;
  hook: string;
  error: string | null;
}

const PAUSED = "SELECT FROM waybill.alert_pauses WHERE alert = 'dead_hooks' AND ends_at > now()";

/** The dead hooks that no alert has named yet. Empty while the alert is paused. */
export async function listUnannounced(sql: Sql, limit: number): Promise<DeadHook[]> {
  if ((await sql.query(PAUSED)).rowCount) return [];
  const { rows } = await sql.query<DeadHook>(
    `SELECT order_id, number, attempts, hook, left(error, 300) AS error FROM waybill.hooks h
     WHERE status = 'dead' AND NOT EXISTS (
       SELECT FROM waybill.announced_hooks a
       WHERE a.order_id = h.order_id AND a.number = h.number AND a.attempts = h.attempts)
     ORDER BY order_id, number LIMIT $1`,
    [limit],
  );
  return rows;
}

/**
 * Starts an alert's pause, unless one is running. Of several workers only one gets true, and that worker sends the
 * alert.
 */
export async function claimAlert(sql: Sql, pauseMs: number, alert = 'dead_hooks'): Promise<boolean> {
  const { rowCount } = await sql.query(
    `INSERT INTO waybill.alert_pauses AS p (alert, ends_at) VALUES ($2, now() + $1 * interval '1 ms')
     ON CONFLICT (alert) DO UPDATE SET ends_at = excluded.ends_at WHERE p.ends_at <= now()`,
    [pauseMs, alert],
  );
  return rowCount === 1;
}

/** Records these hooks as announced, forgets announced hooks that are no longer dead, and restarts the pause. */
export async function markAnnounced(sql: Sql, hooks: DeadHook[], pauseMs: number): Promise<void> {
  await sql.query(
    `WITH announced AS (
       INSERT INTO waybill.announced_hooks (order_id, number, attempts)
       SELECT * FROM unnest($1::uuid[], $2::integer[], $3::integer[]) ON CONFLICT DO NOTHING
     ), forgotten AS (
       DELETE FROM waybill.announced_hooks a WHERE NOT EXISTS (
         SELECT FROM waybill.hooks h WHERE h.order_id = a.order_id AND h.number = a.number AND h.status = 'dead')
     )
     UPDATE waybill.alert_pauses SET ends_at = now() + $4 * interval '1 ms' WHERE alert = 'dead_hooks'`,
    [hooks.map((h) => h.order_id), hooks.map((h) => h.number), hooks.map((h) => h.attempts), pauseMs],
  );
}
