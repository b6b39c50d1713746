import { Command, InvalidArgumentError } from 'commander';
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { createWaybill, type Waybill } from '../../dist/apps/api/index.js';
import { openEmbedded } from '../../db/embedded/index.ts';
import { createDatabase, query, type TestDatabase } from '../../test/support/database.ts';
import { waybillQueuing } from '../definitions.ts';
import { printTargets } from '../figures.ts';
import { System } from '../system.ts';
import { fill } from './fill.ts';
import { comparePasses } from './passes.ts';
import { compareReads, type Log } from './reads.ts';
import { printStorage } from './storage.ts';
import { streamDelay } from './stream-delay.ts';

const atLeast = (least: number) => (text: string) => {
  if (!/^\d+$/.test(text) || Number(text) < least) throw new InvalidArgumentError(`Give a whole number from ${least}.`);
  return Number(text);
};

const flags = new Command('npm run bench:log --')
  .description('Compares a log with one a tenth of its size: reads, verify, rebuild, export, storage and the stream.')
  .option('--events <count>', 'in the larger log', atLeast(10_000), 1_000_000)
  .option('--requests <count>', 'for each read and size', atLeast(1), 100)
  .option('--seconds <time>', "of writing, for the stream's delay", atLeast(1), 10)
  .addHelpText('after', '\nExample: npm run bench:log -- --events 100000')
  .parse()
  .opts<{ events: number; requests: number; seconds: number }>();

const folder = await mkdtemp(path.join(tmpdir(), 'waybill-bench-'));
const embedded = await openEmbedded(path.join(folder, 'data'));
const systems: System[] = [];

let cleaning: Promise<void> | undefined;
function cleanUp(): Promise<void> {
  return (cleaning ??= Promise.all(systems.map((system) => system.stop()))
    .then(() => embedded.close())
    .finally(() => rm(folder, { recursive: true, force: true })));
}
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void cleanUp().finally(() => process.exit(1)));

async function withLibrary<Result>(database: string, work: (waybill: Waybill) => Promise<Result>): Promise<Result> {
  const waybill = await createWaybill({ database, secret: String(waybillQueuing.env?.WAYBILL_SECRET) });
  return work(waybill).finally(() => waybill.close());
}

async function write(events: number): Promise<{ database: TestDatabase; orders: number; events: number }> {
  const database = await createDatabase(embedded.url);
  const made = { orders: 0, events: 0 };
  const progress = setInterval(() => console.error(`${made.events} of ${events} events written`), 15_000);
  await withLibrary(database.url, (waybill) => fill(waybill, made, events)).finally(() => clearInterval(progress));
  await query(database.url, 'VACUUM ANALYZE');
  return { database, ...made };
}

async function serve({ database, ...size }: Awaited<ReturnType<typeof write>>): Promise<Log> {
  const system = await System.spawn(waybillQueuing, database, { folder, peerPool: 0 });
  systems.push(system);
  await system.ready();
  return { system, ...size };
}

try {
  const [server] = await query(embedded.url, 'SHOW server_version');
  console.log(
    `${availableParallelism()} cores (${cpus()[0]?.model}) shared by load, servers and database. ` +
      `Node ${process.version}, PostgreSQL ${server?.server_version}.`,
  );
  const written = [await write(flags.events / 10), await write(flags.events)] as const;
  await query(embedded.url, 'CHECKPOINT');
  const [small, large] = await Promise.all([serve(written[0]), serve(written[1])]);

  await printStorage(large);
  printTargets([
    ...(await compareReads(small, large, flags.requests)),
    ...(await comparePasses(small, large)),
    ...(await withLibrary(written[1].database.url, (writer) => streamDelay(large, writer, flags.seconds))),
  ]);
} finally {
  await cleanUp();
}
