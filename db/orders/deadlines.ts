import type { Sql } from '../database.ts';

/**
 * Orders whose deadline has passed, among those on one of `workflows` (`order@1`), the longest overdue first. An order
 * that damage has stopped is left out until its repair.
 */
export async function listOverdue(
  sql: Sql,
  now: Date,
  workflows: string[],
  except: string[],
  limit: number,
): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>(
    `SELECT id FROM waybill.orders o
     WHERE deadline_at <= $1 AND workflow || '@' || workflow_version = ANY ($2) AND id <> ALL ($3)
       AND NOT EXISTS (SELECT FROM waybill.damaged_orders d WHERE d.order_id = o.id AND d.is_stopped)
     ORDER BY deadline_at LIMIT $4`,
    [now.toISOString(), workflows, except, limit],
  );
  return rows.map(({ id }) => id);
}
