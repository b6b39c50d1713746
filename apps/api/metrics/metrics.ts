import type { Engine } from '#engine';
import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { countActivity } from './activity.ts';
import { gaugeBacklog, type Gauged } from './backlog.ts';
import { gaugePool } from './pool.ts';
import { countRefusals } from './refusals.ts';

/** Prometheus metrics, in a registry of their own, so that they clash with none in an app that embeds Waybill. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly requests = new Histogram({
    name: 'waybill_request_duration_seconds',
    help: "HTTP requests, by the route's operationId and the reply's status, with any Prefer: wait.",
    labelNames: ['route', 'status'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10],
    registers: [this.registry],
  });

  constructor(private readonly engine: Gauged & Pick<Engine, 'activity'>) {
    countActivity(engine.activity, this.registry);
    countRefusals(engine.activity, this.registry);
    gaugePool(engine.database.pool, this.registry);
  }

  /** Memory, CPU and the event loop. It cannot be undone, so it is for a process that is Waybill's own. */
  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 50 });
  }

  countRequest(route: string, status: number, seconds: number): void {
    this.requests.observe({ route, status }, seconds);
  }

  /** In Prometheus's text format. */
  async scrape(): Promise<string> {
    // First, so that the pool is measured without the scrape's own queries.
    const own = await this.registry.metrics();
    return `${own}\n${await (await gaugeBacklog(this.engine)).metrics()}`;
  }
}
