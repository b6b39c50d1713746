import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { eventually } from '../../test/support/eventually.ts';
import { resultOf, type Bench } from '../bench.ts';
import { copyOrders } from '../copy-orders.ts';
import { waybill, waybillNoOp, waybillQueuing, waybillReal } from '../definitions.ts';
import { memoryTarget, printResults, rate, ratios, type Result, type Target } from '../figures.ts';
import { WITH_LABEL, WITH_OWN_TRACKING } from '../load/order.ts';
import { drain, placeOrders, transitions } from '../load/workloads.ts';

const ORIGINALS = 200;
const EMPTY_THE_FEED_QUEUE = 'SELECT waybill.advance_feed(100000)';

export async function largeLog(bench: Bench): Promise<Target[]> {
  const database = await bench.newDatabase();
  const filler = await bench.start(waybillReal, database);
  await placeOrders(filler, ORIGINALS, WITH_LABEL);
  await drain(filler);
  await filler.sql.query(EMPTY_THE_FEED_QUEUE);
  const copies = Math.ceil(bench.options.events / (await filler.count('waybill.events'))) - 1;
  await filler.stop();
  await copyOrders(database.url, copies);

  const large = await bench.start({ ...waybillQueuing, name: 'Large log' }, database);
  const stored = await large.count('waybill.events');
  const empty = await bench.start({ ...waybillQueuing, name: 'New database' });
  const results = await bench.alternate([large, empty], transitions(bench.options.clients));
  printResults(`Transitions with ${stored.toLocaleString('en')} events stored`, results);
  return [{ what: 'Rate with a large log', values: ratios(results[0], results[1], rate, 100), unit: '%', atLeast: 80 }];
}

/**
 * One worker has a backlog of labels, all overdue, for a carrier that drops every connection. The measured orders need
 * no carrier, so that both sides do the same work for them. A worker with a backlog is never idle, so each round has a
 * new process, and only one runs at a time. The backlog is of real orders, since no worker runs the hooks of a copy.
 */
export async function deadCarrier(bench: Bench): Promise<Target[]> {
  let calls = 0;
  const carrier = createServer((socket) => socket.resetAndDestroy())
    .on('connection', () => calls++)
    .listen(0, '127.0.0.1')
    .unref();
  await once(carrier, 'listening');
  const outage = waybill('Dead carrier', ['serve'], 'dead-carrier');
  outage.env = { ...outage.env, CARRIER_URL: `http://127.0.0.1:${(carrier.address() as AddressInfo).port}` };
  const sides = [
    { definition: outage, database: await bench.newDatabase(), results: [] as Result[] },
    {
      definition: { ...waybillNoOp, name: 'No backlog' },
      database: await bench.newDatabase(),
      results: [] as Result[],
    },
  ] as const;

  const filler = await bench.start(outage, sides[0].database);
  await placeOrders(filler, bench.options.backlog, WITH_OWN_TRACKING.slice(0, 2));
  await eventually(async () => {
    if ((await filler.hooksRun()) < bench.options.backlog) throw new Error('The pick lists were not made');
  });
  await filler.sql.query(EMPTY_THE_FEED_QUEUE);
  await filler.sql.query('VACUUM ANALYZE');
  await filler.sql.query('CHECKPOINT');
  await filler.stop();
  calls = 0;

  const workload = transitions(bench.options.clients, { ships: false });
  let waiting = 0;
  for (let round = 0; round < Math.min(bench.options.rounds, 3); round++) {
    for (const { definition, database, results } of sides) {
      const system = await bench.start(definition, database);
      results.push(resultOf(system, workload, [await workload.run(system, await bench.warmUp(system, workload))]));
      if (definition === outage)
        waiting = await system.count(`waybill.hooks WHERE hook = 'shipping_label' AND finished_at IS NULL`);
      await system.stop();
    }
  }
  carrier.close();
  if (calls === 0) throw new Error('No worker tried the dead carrier');

  const [dead, live] = sides.map(({ results }) => results.reduce(merge));
  printResults(`Transitions with ${waiting.toLocaleString('en')} hooks waiting on a dead carrier`, [dead, live]);
  return [
    { what: 'Rate with a dead carrier', values: ratios(dead, live, rate, 100), unit: '%', atLeast: 80 },
    memoryTarget(dead, 'a dead carrier'),
  ];
}

function merge(a: Result, b: Result): Result {
  return { ...a, rounds: [...a.rounds, ...b.rounds], peakMegabytes: Math.max(a.peakMegabytes, b.peakMegabytes) };
}
