import { Registry } from 'prom-client';
import { route, type Route } from '../http/route.ts';
import type { Metrics } from '../metrics/metrics.ts';

export function metricsRoutes(metrics: Metrics): Route[] {
  return [
    route({
      name: 'getMetrics',
      method: 'get',
      path: '/metrics',
      role: 'viewer',
      summary: 'Metrics for Prometheus',
      isProbe: true,
      reply: { types: ['text/plain'] },
      async handle({ res }) {
        const text = await metrics.scrape();
        res.writeHead(200, { 'Content-Type': Registry.PROMETHEUS_CONTENT_TYPE, 'Cache-Control': 'no-store' }).end(text);
      },
    }),
  ];
}
