import type { Sql } from '../database.ts';
import { ATTENTION_COUNTS } from '../log/damage.ts';
import { timed } from '../sql.ts';

// Each query reads an index of open work only, so a scrape costs as much as the backlog, however long the log is.

export const hookStages = ['due', 'running', 'retrying', 'held', 'dead'] as const;

export interface HookBacklog {
  hook: string;
  stage: (typeof hookStages)[number];
  count: number;
  /** How long the most overdue hook has waited. */
  late_seconds: number;
}

export interface WebhookBacklog {
  endpoint: string;
  enabled: boolean;
  pending: number;
  dead: number;
  /** The age of the oldest pending delivery. */
  age_seconds: number;
}

export interface Lags {
  feed_seconds: number;
  deadline_seconds: number;
  needs_attention: number;
  damaged_orders: number;
}

const since = (time: string): string => `greatest(0, date_part('epoch', now() - ${time}))`;

/** A hook whose lease has run out is due again. */
export function readHookBacklog(sql: Sql): Promise<HookBacklog[]> {
  return read(
    sql,
    `SELECT hook, stage, count(*)::integer, ${since('min(due_at)')} AS late_seconds
     FROM (
       SELECT hook, due_at, CASE
         WHEN due_at <= now() THEN 'due' WHEN status <> 'pending' THEN status
         WHEN due_at IS NOT NULL AND attempts > 0 THEN 'retrying' ELSE 'held'
       END AS stage
       FROM waybill.hooks WHERE status IN ('pending', 'running', 'dead')
     ) open GROUP BY hook, stage`,
  );
}

export function readWebhookBacklog(sql: Sql): Promise<WebhookBacklog[]> {
  return read(
    sql,
    `SELECT e.id AS endpoint, e.enabled, count(*) FILTER (WHERE d.status = 'pending')::integer AS pending,
            count(*) FILTER (WHERE d.status = 'dead')::integer AS dead,
            ${since("min(d.created_at) FILTER (WHERE d.status = 'pending')")} AS age_seconds
     FROM waybill.webhook_endpoints e
     LEFT JOIN waybill.webhook_deliveries d ON d.endpoint_id = e.id AND d.status <> 'succeeded'
     GROUP BY e.id`,
  );
}

export async function readLags(sql: Sql): Promise<Lags> {
  const [lags] = await read<Lags>(
    sql,
    `SELECT ${since('(SELECT times[1] FROM waybill.feed_queue ORDER BY id LIMIT 1)')} AS feed_seconds,
            ${since('(SELECT min(deadline_at) FROM waybill.orders)')} AS deadline_seconds,
            ${ATTENTION_COUNTS}`,
  );
  return lags as Lags;
}

async function read<Row extends object>(sql: Sql, text: string): Promise<Row[]> {
  return (await sql.query<Row>(timed(text))).rows;
}
