import type { Sql } from '../database.ts';
import { FAILING } from '../webhooks/deliveries.ts';

export const failureKinds = [
  'damaged_orders',
  'dead_hooks',
  'failing_hooks',
  'failed_inbound',
  'waiting_inbound',
  'failing_tracking',
  'disabled_endpoints',
  'dead_webhooks',
  'failing_webhooks',
  'overdue_hooks',
  'overdue_deadlines',
  'overdue_webhooks',
] as const;

export interface Failure {
  kind: (typeof failureKinds)[number];
  count: number;
  /** The hook's name, or the sender of inbound deliveries. */
  name: string | null;
  /** One of the orders that it concerns. */
  order_id: string | null;
}

/** A worker that is running takes work long before this. */
const OVERDUE = "now() - interval '5 minutes'";

/** For each kind, the rows that it counts, each as a name and an order's id. */
const SOURCES: Record<Failure['kind'], string> = {
  damaged_orders: 'NULL::text, order_id FROM waybill.damaged_orders',
  dead_hooks: "hook, order_id FROM waybill.hooks WHERE status = 'dead'",
  // An erased order's hooks keep no error.
  failing_hooks: `hook, order_id FROM waybill.hooks
    WHERE status IN ('pending', 'running') AND (error IS NOT NULL OR (status = 'pending' AND attempts > prior_attempts))`,
  failed_inbound: "coalesce(shop, source), order_id FROM waybill.inbound_deliveries WHERE status = 'failed'",
  waiting_inbound: `coalesce(shop, source), order_id FROM waybill.inbound_deliveries
    WHERE status = 'pending' AND received_at < now() - interval '1 minute'`,
  failing_tracking: `NULL::text, o.id FROM waybill.tracking_polls p JOIN waybill.orders o ON o.id = p.order_id
    WHERE p.failed AND o.in_transit`,
  disabled_endpoints: 'NULL::text, NULL::uuid FROM waybill.webhook_endpoints WHERE disabled_reason IS NOT NULL',
  dead_webhooks: "NULL::text, order_id FROM waybill.webhook_deliveries WHERE status = 'dead'",
  failing_webhooks: `NULL::text, order_id FROM waybill.webhook_deliveries WHERE ${FAILING}`,
  overdue_hooks: `NULL::text, order_id FROM waybill.hooks WHERE status IN ('pending', 'running') AND due_at < ${OVERDUE}`,
  overdue_deadlines: `NULL::text, id FROM waybill.orders WHERE deadline_at < ${OVERDUE}`,
  overdue_webhooks: `NULL::text, NULL::uuid FROM waybill.webhook_endpoints e WHERE enabled AND ${OVERDUE} > least(
    (SELECT min(due_at) FROM waybill.webhook_deliveries WHERE endpoint_id = e.id),
    (SELECT positioned_at FROM waybill.feed WHERE position = e.position + 1))`,
};

/** The background work that is going wrong. It reads only open work, so it costs as much as the backlog. */
export async function listFailures(sql: Sql): Promise<Failure[]> {
  const counts = failureKinds.map(
    (
      kind,
      index,
    ) => `SELECT ${index} AS place, '${kind}' AS kind, name, count(*)::integer, min(order_id::text) AS order_id
      FROM (SELECT ${SOURCES[kind]}) AS source (name, order_id) GROUP BY name`,
  );
  const text = `SELECT kind, count, name, order_id FROM (${counts.join(' UNION ALL ')}) counts ORDER BY place, name`;
  return (await sql.query<Failure>(text)).rows;
}
