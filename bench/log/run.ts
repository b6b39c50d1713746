import { Command } from 'commander';
import { createWaybill, type Waybill } from '../../dist/apps/api/index.js';
import { createDatabase, query, type TestDatabase } from '../../test/support/database.ts';
import { waybillQueuing } from '../definitions.ts';
import { printTargets } from '../figures.ts';
import { atLeast, withPostgres } from '../setting.ts';
import { System } from '../system.ts';
import { fill } from './fill.ts';
import { comparePasses } from './passes.ts';
import { compareReads, type Log } from './reads.ts';
import { printStorage } from './storage.ts';
import { streamDelay } from './stream-delay.ts';

const flags = new Command('npm run bench:log --')
  .description(
    'Compares a log with one a tenth of its size: reads, verify, rebuild, a projection, export, storage and the stream.',
  )
  .option('--events <count>', 'in the larger log', atLeast(10_000), 1_000_000)
  .option('--requests <count>', 'for each read and size', atLeast(1), 100)
  .option('--seconds <time>', "of writing, for the stream's delay", atLeast(1), 10)
  .addHelpText('after', '\nExample: npm run bench:log -- --events 100000')
  .parse()
  .opts<{ events: number; requests: number; seconds: number }>();

async function withLibrary<Result>(database: string, work: (waybill: Waybill) => Promise<Result>): Promise<Result> {
  const waybill = await createWaybill({ database, secret: String(waybillQueuing.env?.WAYBILL_SECRET) });
  return work(waybill).finally(() => waybill.close());
}

async function write(
  serverUrl: string,
  events: number,
): Promise<{ database: TestDatabase; orders: number; events: number }> {
  const database = await createDatabase(serverUrl);
  const made = { orders: 0, events: 0 };
  const progress = setInterval(() => console.error(`${made.events} of ${events} events written`), 15_000);
  await withLibrary(database.url, (waybill) => fill(waybill, made, events)).finally(() => clearInterval(progress));
  await query(database.url, 'VACUUM ANALYZE');
  return { database, ...made };
}

await withPostgres(async (serverUrl, stopLater, folder) => {
  async function serve({ database, ...size }: Awaited<ReturnType<typeof write>>): Promise<Log> {
    const system = stopLater(await System.spawn(waybillQueuing, database, { folder, peerPool: 0 }));
    await system.ready();
    return { system, ...size };
  }

  const written = [await write(serverUrl, flags.events / 10), await write(serverUrl, flags.events)] as const;
  await query(serverUrl, 'CHECKPOINT');
  const [small, large] = await Promise.all([serve(written[0]), serve(written[1])]);

  await printStorage(large);
  printTargets([
    ...(await compareReads(small, large, flags.requests)),
    ...(await comparePasses(small, large)),
    ...(await withLibrary(written[1].database.url, (writer) => streamDelay(large, writer, flags.seconds))),
  ]);
});
