import type { Bench } from '../bench.ts';
import { waybillReal } from '../definitions.ts';
import { number, printTable, type Target } from '../figures.ts';
import { wholeOrders } from '../load/workloads.ts';
import { printStorage } from '../log/storage.ts';

/** What one whole order costs, in processor time and bytes. A busy machine changes these less than it does a rate. */
export async function costs(bench: Bench): Promise<Target[]> {
  const { clients, orders } = bench.options;
  const system = await bench.start(waybillReal);
  const workload = wholeOrders(clients);
  const walBytes = async (): Promise<number> =>
    (await system.sql.query("SELECT (pg_current_wal_lsn() - '0/0')::float8 AS bytes")).rows[0].bytes;

  await workload.run(system, Math.ceil(orders / 2));
  await system.sql.query('ANALYZE');
  const before = await walBytes();
  const { cpuSeconds } = await workload.run(system, orders);
  const wal = (await walBytes()) - before;
  const ms = (seconds: number): string => ((seconds * 1000) / orders).toFixed(1);
  printTable(
    `One whole order with real hooks, over ${number(orders)} from ${clients} clients`,
    ['Server CPU ms', 'Database CPU ms', 'WAL bytes'],
    [[ms(cpuSeconds.server), ms(cpuSeconds.database), number(wal / orders)]],
  );
  await system.sql.query('VACUUM');
  await printStorage({
    system,
    orders: await system.count('waybill.orders'),
    events: await system.count('waybill.events'),
  });
  // A coordinator's WAL leaves out the workers', and other numbers of clients fill batches differently.
  if (clients !== 64 || (await system.count(`pg_extension WHERE extname = 'citus'`)) > 0) return [];
  return [{ what: 'WAL for one order', values: [wal / orders / 1000], unit: ' kB', atMost: 32, aim: 20 }];
}
