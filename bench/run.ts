import { Command, InvalidArgumentError, Option } from 'commander';
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbedded } from '../db/embedded/index.ts';
import { query } from '../test/support/database.ts';
import { Bench, type Options } from './bench.ts';
import { printTargets, type Target } from './figures.ts';
import { costs } from './parts/costs.ts';
import { deadCarrier, largeLog } from './parts/growth.ts';
import { hookDelay } from './parts/hook-delay.ts';
import { limits, orderLimits, shipmentHooks } from './parts/limits.ts';
import { overload } from './parts/overload.ts';
import { inTwoParts, manyShipments } from './parts/shipments.ts';
import { printing } from './parts/printing.ts';
import { againstReleases } from './parts/releases.ts';
import { rules } from './parts/rules.ts';
import { bulk, oneClient, orders, queuedTransitions } from './parts/throughput.ts';

const PARTS = {
  releases: againstReleases,
  transitions: queuedTransitions,
  latency: oneClient,
  orders,
  parts: inTwoParts,
  shipments: manyShipments,
  bulk,
  rules,
  delay: hookDelay,
  million: largeLog,
  backlog: deadCarrier,
  overload,
  costs,
  limits,
  'limits-order': orderLimits,
  'limits-hooks': shipmentHooks,
  printing,
};

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

const flags = new Command('npm run bench --')
  .description(
    'Drives Waybill, its earlier releases and its peers over HTTP through the same transitions, on one PostgreSQL.',
  )
  .addOption(
    new Option('--parts <names...>', 'what to measure').choices(Object.keys(PARTS)).default(Object.keys(PARTS), 'all'),
  )
  .option('--rounds <count>', 'measured rounds for each system', positive, 5)
  .option('--seconds <time>', 'the length of a round, and of the warm-up', positive, 3)
  .option('--clients <count>', 'connections that send commands', positive, 64)
  .option('--only <pattern>', 'run only the systems whose names match', (text) => new RegExp(text, 'i'))
  .option('--events <count>', 'events stored for "million"', positive, 1_000_000)
  .option('--backlog <count>', 'hooks waiting for "backlog"', positive, 100_000)
  .option(
    '--orders <count>',
    'orders measured for the WAL and for "costs". It also sizes "printing" and, under 2000, the three "limits"',
    positive,
    2000,
  )
  .option('--peer-pool <size>', "each peer's database connections", positive, 10)
  .option('--profile <folder>', "write Waybill's CPU profiles there")
  .option('--database-url <url>', 'make the databases on this server, not on an embedded one')
  .addHelpText('after', '\nExample: npm run bench -- --parts transitions orders --rounds 3 --only "waybill|emmett"')
  .parse()
  .opts<Omit<Options, 'folder' | 'serverUrl'> & { parts: (keyof typeof PARTS)[]; databaseUrl?: string }>();

async function describeMachine(serverUrl: string): Promise<string> {
  const [server] = await query(
    serverUrl,
    `SELECT current_setting('server_version') AS version, current_setting('fsync') AS fsync,
            current_setting('synchronous_commit') AS commit`,
  );
  return (
    `${availableParallelism()} cores (${cpus()[0]?.model}) shared by load, servers and database. Node ${process.version}, ` +
    `PostgreSQL ${server?.version}, fsync ${server?.fsync}, synchronous_commit ${server?.commit}.\n` +
    `Medians of ${flags.rounds} alternating rounds of about ${flags.seconds} s, with their range.`
  );
}

const folder = await mkdtemp(path.join(tmpdir(), 'waybill-bench-'));
const embedded = flags.databaseUrl ? undefined : await openEmbedded(path.join(folder, 'data'));
const bench = new Bench({ ...flags, folder, serverUrl: embedded?.url ?? String(flags.databaseUrl) });

let cleaning: Promise<void> | undefined;
function cleanUp(): Promise<void> {
  return (cleaning ??= bench
    .clear()
    .finally(() => embedded?.close())
    .finally(() => rm(folder, { recursive: true, force: true })));
}
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void cleanUp().finally(() => process.exit(1)));

try {
  console.log(await describeMachine(bench.options.serverUrl));
  const targets: Target[] = [];
  for (const part of flags.parts) {
    targets.push(...(await PARTS[part](bench)));
    await bench.clear();
  }
  printTargets(targets);
} finally {
  await cleanUp();
}
