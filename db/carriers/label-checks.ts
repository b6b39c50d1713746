import type { Sql } from '../database.ts';

/** A reference under which the carrier may hold a label that no event knows of. */
export interface LabelCheck {
  order_id: string;
  reference: string;
  /** How often the carrier has been asked since the check was queued. */
  checks: number;
}

export async function queueLabelCheck(sql: Sql, { order_id, reference }: Omit<LabelCheck, 'checks'>): Promise<void> {
  await sql.query(
    `INSERT INTO waybill.doubtful_labels (order_id, reference, checks, due_at) VALUES ($1, $2, 0, now())
     ON CONFLICT (order_id, reference) DO UPDATE SET checks = 0, due_at = excluded.due_at`,
    [order_id, reference],
  );
}

/** Claims the checks that are due. Unless `labelChecked` follows, each is due again after `retryMs`. */
export async function claimLabelChecks(sql: Sql, retryMs: number, limit: number): Promise<LabelCheck[]> {
  const { rows } = await sql.query<LabelCheck>(
    `UPDATE waybill.doubtful_labels SET due_at = now() + $1 * interval '1 ms'
     WHERE due_at <= now() AND (order_id, reference) IN (
       SELECT order_id, reference FROM waybill.doubtful_labels WHERE due_at <= now() ORDER BY due_at LIMIT $2)
     RETURNING order_id, reference, checks`,
    [retryMs, limit],
  );
  return rows;
}

/**
 * Schedules the label's next check, or ends its checks if `againInMs` is undefined. If the count of checks has changed
 * since the claim, because the check was queued anew, nothing happens.
 */
export async function labelChecked(sql: Sql, label: LabelCheck, againInMs: number | undefined): Promise<void> {
  const same = 'order_id = $1 AND reference = $2 AND checks = $3';
  const values = [label.order_id, label.reference, label.checks];
  await (againInMs === undefined
    ? sql.query(`DELETE FROM waybill.doubtful_labels WHERE ${same}`, values)
    : sql.query(
        `UPDATE waybill.doubtful_labels SET checks = checks + 1, due_at = now() + $4 * interval '1 ms' WHERE ${same}`,
        [...values, againInMs],
      ));
}
