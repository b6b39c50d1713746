import type { Pool } from 'pg';
import { Gauge, type Registry } from 'prom-client';

export function gaugePool(pool: Pool, registry: Registry): void {
  const gauge = (name: string, help: string, read: () => number): Gauge =>
    new Gauge({
      name,
      help,
      registers: [registry],
      collect() {
        this.set(read());
      },
    });
  gauge('waybill_pool_size', 'The most database connections that this process opens.', () => pool.options.max);
  gauge('waybill_pool_in_use', 'Connections that are running a query.', () => pool.totalCount - pool.idleCount);
  gauge('waybill_pool_waiting', 'Queries that are waiting for a connection.', () => pool.waitingCount);
}
