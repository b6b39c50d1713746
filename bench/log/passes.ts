import { fileURLToPath } from 'node:url';
import { memoryTarget, number, printTable, type Target } from '../figures.ts';
import type { Log } from './reads.ts';

interface Pass {
  name: string;
  args: string[];
  /** Run before it, to give it work. */
  damage?: string;
  /** What its last words must be, or its time would mean nothing. */
  says(log: Log): string;
  env?: Record<string, string>;
  /** It may take at most twice the time of `verify`. */
  isHeldToVerify?: true;
}

const events = (log: Log): string => `${log.events.toLocaleString('en')} events`;

const PASSES: Pass[] = [
  { name: 'export events', args: ['export', 'events', '--output', '/dev/null'], says: events },
  { name: 'rebuild, with nothing to repair', args: ['rebuild'], says: () => ' 0 repaired, 0 refused' },
  {
    name: 'rebuild, with every row lost',
    args: ['rebuild'],
    damage: 'TRUNCATE waybill.orders, waybill.order_words, waybill.shipments, waybill.ledger_entries, waybill.tallies',
    says: ({ orders }) => ` ${orders} repaired, 0 refused`,
  },
  { name: 'checkpoint', args: ['checkpoint'], says: (log) => `waybill-checkpoint:1:${log.events}:` },
  { name: 'verify', args: ['verify'], says: events },
  {
    name: 'rehearse',
    args: ['rehearse'],
    says: ({ orders }) => `of ${orders.toLocaleString('en')} orders: no difference`,
    isHeldToVerify: true,
  },
  {
    name: 'projections rebuild',
    args: ['projections', 'rebuild', 'units_shipped'],
    env: { WAYBILL_CONFIG: fileURLToPath(new URL('../configs/projection.ts', import.meta.url)) },
    says: () => 'up to date',
    isHeldToVerify: true,
  },
];

async function run(log: Log, { args, damage, says, env }: Pass): Promise<{ seconds: number; peakMegabytes: number }> {
  if (damage) await log.system.sql.query(damage);
  const { output, ...figures } = await log.system.runCommand(args, env);
  if (!output.includes(says(log))) throw new Error(`waybill ${args[0]}: ${output}`);
  return figures;
}

/** Each order that shipped has three units. */
async function checkUnitsShipped({ system }: Log): Promise<void> {
  const expected = 3 * (await system.count("waybill.events WHERE type = 'order.shipped'"));
  const { units } = (await system.sql.query('SELECT sum(units)::integer AS units FROM units_shipped')).rows[0];
  if (units !== expected) throw new Error(`The projection has ${units} units, and ${expected} were shipped.`);
}

/** The commands that read the whole log, each as a process of its own, from its start to its exit. */
export async function comparePasses(small: Log, large: Log): Promise<Target[]> {
  const [rows, targets]: [string[][], Target[]] = [[], []];
  const seconds: Record<string, number> = {};
  for (const pass of PASSES) {
    const { name } = pass;
    const [before, after] = [await run(small, pass), await run(large, pass)];
    seconds[name] = after.seconds;
    const growth = after.seconds / large.events / (before.seconds / small.events);
    const figures = [before, after].map(
      ({ seconds, peakMegabytes }) => `${number(seconds)} s, ${number(peakMegabytes)} MB`,
    );
    rows.push([name, ...figures, number(large.events / after.seconds)]);
    targets.push({ what: `Time for each event, ${name}`, values: [growth], unit: '×', atMost: 1.25 });
    targets.push(memoryTarget({ name, ...after }, name));
  }
  for (const { name } of PASSES.filter(({ isHeldToVerify }) => isHeldToVerify)) {
    const values = [seconds[name] / seconds.verify];
    targets.push({ what: `Time of ${name}, to that of verify`, values, unit: '×', atMost: 2 });
  }
  await checkUnitsShipped(large);
  printTable('Passes over the whole log', ['Command', events(small), events(large), 'Events/s'], rows);
  return targets;
}
