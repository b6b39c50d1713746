import { Command } from 'commander';
import { randomInt } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { check } from './checker/check.ts';
import { type Evidence, grouped } from './checker/evidence.ts';
import { Deployment } from './rig/deployment.ts';
import { faults, type Scene } from './rig/faults.ts';
import { Load } from './rig/load.ts';
import { Postgres } from './rig/postgres.ts';
import { Random } from './rig/random.ts';
import { settle } from './rig/settle.ts';
import type { Shops } from './rig/shops.ts';

const program = new Command('npm run test:faults --')
  .description('Runs two servers and two workers under load and faults, then checks that nothing was lost or doubled.')
  .option('--faults <count>', 'how many must strike', Number, 120)
  .option('--seed <text>', 'chooses the faults and the commands', String(randomInt(1e9)))
  .option('--clients <count>', 'how many send commands', Number, 8)
  .option('--evidence <file>', 'keep all that the checker read, as JSON')
  .addHelpText('after', '\nExample: npm run test:faults -- --faults 24 --seed 7')
  .parse();
const options = program.opts<{ faults: number; seed: string; clients: number; evidence?: string }>();
if (!(options.faults >= 1 && options.clients >= 1)) program.error('--faults and --clients take a number from 1 up.');

/** Deals every kind of fault once before any comes again. */
async function strike(scene: Scene, load: Load): Promise<string[]> {
  const struck: string[] = [];
  let missed = 0;
  while (struck.length < options.faults) {
    for (const [name, fault] of scene.random
      .shuffled(Object.entries(faults))
      .slice(0, options.faults - struck.length)) {
      await sleep(300 + scene.random.below(1200));
      if (await fault(scene)) struck.push(name);
      else if (++missed > options.faults)
        throw new Error('Most faults find no work to strike: the system has stalled.');
    }
    console.log(`${struck.length} faults, ${load.acknowledged} commands acknowledged`);
  }
  await scene.thawed;
  return struck;
}

function tally(names: string[]): string {
  const { keys, of } = grouped(names, (name) => name);
  return keys
    .sort()
    .map((name) => `${String(of(name).length).padStart(7)}  ${name}`)
    .join('\n');
}

function report(struck: string[], evidence: Evidence): boolean {
  const { replies, orders, events, hooks, labels, sales, mails } = evidence;
  console.log(`\nFaults\n${tally(struck)}`);
  console.log(`\nReplies\n${tally(replies.map(({ status, code = '' }) => (status ? `${status} ${code}` : 'none')))}`);
  console.log(`\nOrders\n${tally(orders.map(({ state }) => state))}`);
  const happenings = events.filter(({ type }) => !type.startsWith('hook.'));
  console.log(
    `\nEvents\n${tally(happenings.map(({ type, data }) => `${type} ${data.cause ?? (data.kept ? 'in part' : data.known ? 'with known money' : '')}`))}`,
  );
  console.log(
    `\n${events.length} events, ${hooks.length} hooks (${hooks.filter(({ attempts }) => attempts > 1).length} tried again), ` +
      `${labels.length} labels (${labels.filter(({ voided }) => voided).length} voided), ${mails.length} mails, ` +
      `${sales.length} orders of the shops with ${sales.flatMap(({ fulfilments }) => fulfilments).length} fulfilments\n`,
  );
  const verdicts = Object.entries(check(evidence));
  for (const [rule, findings] of verdicts) {
    console.log(`${findings.length === 0 ? 'ok    ' : `FAILED ${findings.length} times:`} ${rule}`);
    for (const finding of findings.slice(0, 10)) console.log(`         ${finding}`);
  }
  const failed = verdicts.filter(([, findings]) => findings.length > 0).length;
  console.log(`\n${verdicts.length - failed} passed, ${failed} failed`);
  return failed === 0;
}

console.log(`Seed ${options.seed}`);
const postgres = await Postgres.create();
const deployment = await Deployment.on(postgres.url, { hasShops: true });
async function exit(code: number): Promise<never> {
  await deployment.stop();
  await postgres.drop();
  process.exit(code);
}
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void exit(1));
// A fault in the rig itself must not leave servers behind.
process.once('uncaughtException', (error) => {
  console.error(error);
  void exit(1);
});

try {
  await Promise.all([deployment.addServer(), deployment.addServer(), deployment.addWorker(), deployment.addWorker()]);
  // The rules and shops were added through one server, and may take two seconds to reach the other processes.
  await sleep(2000);
  const load = new Load(deployment.urls, options.seed, options.clients, deployment.shops);
  const struck = await strike(
    {
      deployment,
      shops: deployment.shops as Shops,
      postgres,
      random: new Random(options.seed),
      thawed: Promise.resolve(),
    },
    load,
  );
  const evidence = await settle(load, deployment, postgres.url);
  if (options.evidence) await writeFile(options.evidence, JSON.stringify(evidence));
  await exit(report(struck, evidence) ? 0 : 1);
} catch (error) {
  console.error(error);
  await exit(1);
}
