import { hookStages, readHookBacklog, readLags, readWebhookBacklog, type Sql } from '#db';
import { type Engine, loggable, readProjections } from '#engine';
import { Gauge, Registry } from 'prom-client';

export type Gauged = Pick<Engine, 'database' | 'hookSet' | 'logger' | 'projectionNames'>;

/**
 * The work that waits in the database, which is the same from every process. Each scrape gets gauges of its own, so a
 * deleted endpoint or an unreachable database leaves no stale value.
 */
export async function gaugeBacklog(engine: Gauged): Promise<Registry> {
  const { database, hookSet, logger } = engine;
  const { pool: sql, clock } = database;
  const registry = new Registry();
  const gauge: MakeGauge = (name, help, ...labelNames) => new Gauge({ name, help, labelNames, registers: [registry] });
  const up = gauge('waybill_database_up', 'Whether the backlog could be read.');
  try {
    await gaugeHooks(sql, [...hookSet.keys()], gauge);
    await gaugeWebhooks(sql, gauge);
    await gaugeLags(sql, gauge);
    await gaugeProjections(engine, gauge);
    const skewMs = await clock.measureSkew();
    gauge('waybill_clock_skew_seconds', "How far this process's clock is ahead of the database's.").set(skewMs / 1000);
    up.set(1);
  } catch (error) {
    logger.warn({ error: loggable(error) }, 'backlog not measured');
  }
  return registry;
}

type MakeGauge = (name: string, help: string, ...labelNames: string[]) => Gauge;

async function gaugeHooks(sql: Sql, hooks: string[], gauge: MakeGauge): Promise<void> {
  const backlog = await readHookBacklog(sql);
  const counts = gauge(
    'waybill_hook_backlog',
    'Unfinished hooks: due, running, retrying after a failure, held by another hook or an exception, or dead.',
    'hook',
    'stage',
  );
  const ages = gauge('waybill_hook_backlog_age_seconds', 'How long the longest due has waited for a worker.', 'hook');
  for (const hook of hooks) {
    for (const stage of hookStages) counts.set({ hook, stage }, 0);
    ages.set({ hook }, 0);
  }
  for (const { hook, stage, count, late_seconds } of backlog) {
    counts.set({ hook, stage }, count);
    if (stage === 'due') ages.set({ hook }, late_seconds);
  }
}

async function gaugeWebhooks(sql: Sql, gauge: MakeGauge): Promise<void> {
  const backlog = await readWebhookBacklog(sql);
  const counts = gauge('waybill_webhook_backlog', 'Deliveries that have not succeeded.', 'endpoint', 'status');
  const ages = gauge('waybill_webhook_backlog_age_seconds', 'The age of the oldest pending delivery.', 'endpoint');
  const switches = gauge('waybill_webhook_endpoint_enabled', '0 while it is paused, or after a 410.', 'endpoint');
  for (const { endpoint, enabled, pending, dead, age_seconds } of backlog) {
    counts.set({ endpoint, status: 'pending' }, pending);
    counts.set({ endpoint, status: 'dead' }, dead);
    ages.set({ endpoint }, age_seconds);
    switches.set({ endpoint }, Number(enabled));
  }
}

async function gaugeLags(sql: Sql, gauge: MakeGauge): Promise<void> {
  const { feed_seconds, deadline_seconds, needs_attention, damaged_orders } = await readLags(sql);
  gauge('waybill_feed_lag_seconds', 'The age of the oldest event that is not in the feed yet.').set(feed_seconds);
  gauge('waybill_deadline_lag_seconds', 'How long the most overdue deadline has waited.').set(deadline_seconds);
  gauge('waybill_orders_needing_attention', 'Orders that need attention.').set(needs_attention);
  gauge('waybill_orders_damaged', 'Orders in which damage has been found, until their repair.').set(damaged_orders);
}

async function gaugeProjections(engine: Gauged, gauge: MakeGauge): Promise<void> {
  const all = await readProjections(engine);
  const events = gauge('waybill_projection_lag_events', 'The events that it has yet to pass.', 'projection');
  const ages = gauge('waybill_projection_lag_seconds', 'The age of the oldest of those events.', 'projection');
  const failures = gauge('waybill_projection_failing', '1 while a failure has stopped it.', 'projection');
  for (const { name: projection, lag_events, lag_seconds, failure } of all) {
    events.set({ projection }, lag_events);
    ages.set({ projection }, lag_seconds);
    failures.set({ projection }, failure ? 1 : 0);
  }
}
