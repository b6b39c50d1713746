import type { Sql } from '../database.ts';

export interface PollLease {
  shop: string;
  claims: number;
  reached: Date;
  /**
   * A complete poll has run long enough after the shop's last change for any late commit to show. The next poll then
   * need not overlap with it.
   */
  is_settled: boolean;
}

const LEASE = "interval '20 seconds'";

interface Wanted {
  /** The key of the shop's row: its name and its address. */
  shop: string;
  name: string;
  source: string;
  backDays: number;
  /** The next poll is due this long after the last one began. */
  everyMs: number;
  settlesMs: number;
}

/**
 * Claims the shop's poll, which only one of several workers gets. The first claim ever starts `backDays` in the past.
 */
export async function claimPoll(sql: Sql, wanted: Wanted): Promise<PollLease | undefined> {
  const { rows } = await sql.query<PollLease>(
    `INSERT INTO waybill.shop_polls AS p (shop, source, reached, leased_until, name)
     VALUES ($1, $2, now() - $3 * interval '24 hours', now() + ${LEASE}, $6)
     ON CONFLICT (shop) DO UPDATE SET claims = p.claims + 1, leased_until = excluded.leased_until
     WHERE coalesce(p.leased_until <= now(), true) AND coalesce(p.completed_at <= now() - $4 * interval '1 ms', true)
     RETURNING shop, claims, reached, coalesce(completed_at > advanced_at + $5 * interval '1 ms', false) AS is_settled`,
    [wanted.shop, wanted.source, wanted.backDays, wanted.everyMs, wanted.settlesMs, wanted.name],
  );
  return rows[0];
}

/** Renews the lease and moves `reached` on, but never past the database's time. Returns false if the lease was lost. */
export async function advancePoll(sql: Sql, { shop, claims }: PollLease, reached?: string): Promise<boolean> {
  const { rowCount } = await sql.query(
    `UPDATE waybill.shop_polls
     SET leased_until = now() + ${LEASE}, reached = greatest(reached, least(coalesce($3, reached), now())),
         advanced_at = CASE WHEN $3::timestamptz > reached THEN now() ELSE advanced_at END
     WHERE shop = $1 AND claims = $2 AND leased_until IS NOT NULL`,
    [shop, claims, reached],
  );
  return rowCount === 1;
}

/** A complete poll has `tookMs`, a failed one has `failure`, and one that was stopped has neither. */
export interface PollEnd {
  tookMs?: number;
  failure?: string;
}

export async function releasePoll(sql: Sql, { shop, claims }: PollLease, { tookMs, failure }: PollEnd): Promise<void> {
  await sql.query(
    `UPDATE waybill.shop_polls
     SET leased_until = NULL, completed_at = coalesce(now() - $3 * interval '1 ms', completed_at),
         failure = $4, failed_at = CASE WHEN $4::text IS NOT NULL THEN now() END
     WHERE shop = $1 AND claims = $2`,
    [shop, claims, tookMs, failure],
  );
}

/** For a shop that is no longer polled at this address. */
export async function forgetPollFailure(sql: Sql, shop: string): Promise<void> {
  await sql.query('UPDATE waybill.shop_polls SET failure = NULL, failed_at = NULL WHERE shop = $1', [shop]);
}

export interface FailingShop {
  shop: string;
  source: string;
  reason: string;
}

/**
 * The shops whose last poll failed. A shop that has not been polled for a day counts as disconnected, and is left out.
 */
export async function listFailingShops(sql: Sql): Promise<FailingShop[]> {
  const { rows } = await sql.query<FailingShop>(
    `SELECT coalesce(name, source) AS shop, source, failure AS reason FROM waybill.shop_polls p
     WHERE failed_at > now() - interval '1 day'
       AND NOT EXISTS (
         SELECT FROM waybill.shop_polls
         WHERE coalesce(name, source) = coalesce(p.name, p.source) AND completed_at > p.failed_at
       )
     ORDER BY 1`,
  );
  return rows;
}

export async function findConnectedAt(sql: Sql, shop: string): Promise<Date | undefined> {
  const text = 'SELECT max(connected_at) AS at FROM waybill.shop_polls WHERE coalesce(name, source) = $1';
  return (await sql.query<{ at: Date | null }>(text, [shop])).rows[0]?.at ?? undefined;
}
