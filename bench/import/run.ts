import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { openEmbedded } from '../../db/embedded/index.ts';
import { createDatabase } from '../../test/support/database.ts';
import { waybillQueuing } from '../definitions.ts';
import { number, printTable, printTargets } from '../figures.ts';
import { API_KEY, withClients } from '../load/connection.ts';
import { System } from '../system.ts';
import { orderNumber, writeExport } from './orders.ts';

interface Run {
  name: string;
  orders: number;
  seconds: number;
  megabytes: number;
}

const { orders } = new Command('npm run bench:import --')
  .description('Imports a Shopify export at two sizes, beside posting the same orders one by one.')
  .option('--orders <count>', 'in the smaller file; the larger has ten times as many', Number, 10_000)
  .parse()
  .opts<{ orders: number }>();

const folder = await mkdtemp(path.join(tmpdir(), 'waybill-bench-'));
const embedded = await openEmbedded(path.join(folder, 'data'));

/** Times `work` against a server of its own on an empty database, and checks that every order arrived. */
async function measure(name: string, count: number, work: (port: number) => Promise<void>): Promise<Run> {
  const database = await createDatabase(embedded.url);
  const system = await System.spawn(waybillQueuing, database, { folder, peerPool: 0 });
  try {
    await system.ready();
    const start = performance.now();
    await work(system.port);
    const seconds = (performance.now() - start) / 1000;
    const stored = await system.count('waybill.orders');
    if (stored !== count) throw new Error(`${name} stored ${stored} of ${count} orders`);
    return { name, orders: count, seconds, megabytes: system.peakMegabytes() };
  } finally {
    await system.stop();
    await database.drop();
  }
}

async function importing(count: number, fulfilled: boolean): Promise<Run> {
  const file = path.join(folder, 'orders.csv');
  await writeExport(file, count, fulfilled);
  const body = await readFile(file);
  return measure(fulfilled ? 'Import, fulfilled (six events each)' : 'Import, unpaid', count, async (port) => {
    const headers = { authorization: `Bearer ${API_KEY}`, accept: 'application/x-ndjson' };
    await (await fetch(`http://127.0.0.1:${port}/v1/imports`, { method: 'POST', headers, body })).text();
  });
}

function posting(count: number): Promise<Run> {
  return measure('POST /v1/orders, one by one', count, (port) =>
    withClients(port, 1, async (connection) => {
      for (let index = 0; index < count; index++)
        await connection.post('/v1/orders', JSON.stringify(orderNumber(index)));
    }),
  );
}

try {
  console.log(
    `${availableParallelism()} cores (${cpus()[0]?.model}) shared by server and database. Node ${process.version}.`,
  );
  const posted = await posting(orders);
  const [small, large] = [await importing(orders, false), await importing(10 * orders, false)];
  const history = await importing(10 * orders, true);
  const rate = (run: Run): number => run.orders / run.seconds;
  printTable(
    'Import',
    ['Work', 'Orders', 'Seconds', 'Orders/s', 'Peak MB'],
    [posted, small, large, history].map((run) => [
      run.name,
      ...[run.orders, run.seconds, rate(run), run.megabytes].map(number),
    ]),
  );
  printTargets([
    { what: 'Smaller import against posting', values: [rate(small) / rate(posted)], unit: '×', atLeast: 3 },
    { what: 'Larger import against posting', values: [rate(large) / rate(posted)], unit: '×', atLeast: 3 },
    { what: 'Time for ten times the orders', values: [large.seconds / small.seconds], unit: '×', atMost: 12 },
    { what: 'Peak memory', values: [Math.max(large.megabytes, history.megabytes)], unit: ' MB', atMost: 400 },
  ]);
} finally {
  await embedded.close();
  await rm(folder, { recursive: true, force: true });
}
