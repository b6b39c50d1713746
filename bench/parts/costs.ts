import type { Bench } from '../bench.ts';
import { waybillReal } from '../definitions.ts';
import { number, printTable, type Target } from '../figures.ts';
import { wholeOrders } from '../load/workloads.ts';
import { printStorage } from '../log/storage.ts';
import type { System } from '../system.ts';

/** What one whole order costs, in processor time and bytes. A busy machine changes these less than it does a rate. */
export async function costs(bench: Bench): Promise<Target[]> {
  const { clients, orders } = bench.options;
  const system = await bench.start(waybillReal);
  const { serverMs, databaseMs, walBytes } = await costOfOrders(bench, system);
  printTable(
    `One whole order with real hooks, over ${number(orders)} from ${clients} clients`,
    ['Server CPU ms', 'Database CPU ms', 'WAL bytes'],
    [[serverMs.toFixed(1), databaseMs.toFixed(1), number(walBytes)]],
  );
  await system.sql.query('VACUUM');
  await printStorage({
    system,
    orders: await system.count('waybill.orders'),
    events: await system.count('waybill.events'),
  });
  return [];
}

/** For one order, after a warm-up of half as many as are measured. */
export async function costOfOrders(
  { options: { clients, orders } }: Bench,
  system: System,
): Promise<{ serverMs: number; databaseMs: number; walBytes: number }> {
  const workload = wholeOrders(clients);
  const walEnd = async (): Promise<number> =>
    (await system.sql.query("SELECT (pg_current_wal_lsn() - '0/0')::float8 AS bytes")).rows[0].bytes;

  await workload.run(system, Math.ceil(orders / 2));
  await system.sql.query('ANALYZE');
  const before = await walEnd();
  const { server, database } = (await workload.run(system, orders)).cpuSeconds;
  const walBytes = ((await walEnd()) - before) / orders;
  return { serverMs: (server * 1000) / orders, databaseMs: (database * 1000) / orders, walBytes };
}
