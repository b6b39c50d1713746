import type { Bench } from '../bench.ts';
import { waybill } from '../definitions.ts';
import { median, number, percentile, printTable, type Target } from '../figures.ts';
import { wholeOrders } from '../load/workloads.ts';
import type { System } from '../system.ts';

/** From the time on a transition's event, which is taken just before its commit, to the start of its hook. */
export async function hookDelay(bench: Bench): Promise<Target[]> {
  const rows = [];
  for (const where of ['in the server', 'in another process']) {
    const database = await bench.newDatabase();
    const isApart = where !== 'in the server';
    const server = await bench.start(
      waybill('Waybill', isApart ? ['serve', '--no-worker'] : ['serve'], 'timed'),
      database,
    );
    if (isApart) await bench.spawn(waybill('Waybill worker', ['worker'], 'timed'), database);
    for (const clients of [bench.options.clients, 1]) {
      const delays = await measureDelays(bench, server, clients);
      rows.push([where, `${clients}`, `${delays.length}`, number(median(delays)), number(percentile(delays, 0.99))]);
    }
    await bench.clear();
  }
  printTable('From commit to the start of a hook', ['Worker', 'Clients', 'Hooks', 'p50 ms', 'p99 ms'], rows);
  return [];
}

async function measureDelays(bench: Bench, server: System, clients: number): Promise<number[]> {
  const workload = wholeOrders(clients);
  const orders = await bench.warmUp(server, workload);
  const since = new Date();
  await workload.run(server, orders);
  const { rows } = await server.sql.query(
    `SELECT (p.data -> 'result' ->> 'delay_ms')::float AS delay
     FROM waybill.events e JOIN waybill.personal_data p USING (order_id, seq)
     WHERE e.type = 'hook.succeeded' AND e.data ->> 'hook' = 'pick_list' AND e.recorded_at > $1`,
    [since],
  );
  if (rows.filter(({ delay }) => delay !== null).length !== orders) throw new Error('Some hooks reported no delay');
  return rows.map(({ delay }) => delay);
}
