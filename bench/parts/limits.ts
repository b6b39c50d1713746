import type { Bench } from '../bench.ts';
import { capped, waybill } from '../definitions.ts';
import { median, number, printTable, type Target } from '../figures.ts';
import { cases } from '../limits/cases.ts';
import { apiOf } from '../limits/full-order.ts';
import { orderCases } from '../limits/order-cases.ts';
import { growthOfHooks } from '../limits/shipment-hooks.ts';
import { fillStock } from '../limits/stock.ts';
import { slowingByStreams } from '../limits/streams.ts';

/** `--orders` from this up runs the cases at their full size. */
const FULL_SIZE = 2000;

const server = capped(waybill('Waybill', ['serve']));
server.env = { ...server.env, SHOPIFY_WEBHOOK_SECRET: 'guards-nothing', WAYBILL_WEBHOOKS_ALLOW_PRIVATE: 'true' };

const scaleOf = ({ options }: Bench): number => Math.min(1, options.orders / FULL_SIZE);
const title = (what: string, scale: number): string =>
  `${what}, with a heap of 512 MB${scale < 1 ? `, cut down to ${scale * 100}%` : ''}`;

const COMMANDS = [['verify'], ['rebuild', '--dry-run'], ['export', 'events', '--output', '/dev/null']];

/** The largest that the limits allow, under a heap of 512 MB. A crash or a refusal ends the run. */
export async function limits(bench: Bench): Promise<Target[]> {
  const scale = scaleOf(bench);
  const database = await bench.newDatabase();
  let system = await bench.start(server, database);
  const stock = await fillStock(apiOf(system), scale);
  const rows: string[][] = [];
  const stalls: number[] = [];

  async function measure(name: string, work: () => Promise<string>): Promise<void> {
    // A new process has a peak of its own. A short run measures nothing, and saves the time.
    if (scale === 1) system = await system.stop().then(() => bench.start(server, database));
    const started = performance.now();
    const { result, stallMs } = await system.whileTimingHealth(work());
    stalls.push(stallMs);
    rows.push([name, result, ...[(performance.now() - started) / 1000, system.peakMegabytes(), stallMs].map(number)]);
    if (scale === 1) console.error(rows.at(-1)?.join(' · '));
  }

  for (const [name, run] of Object.entries(cases)) await measure(name, () => run(apiOf(system), stock));
  let slowing = NaN;
  await measure('Commands, with 1,000 event streams open', async () => {
    slowing = await slowingByStreams(system.port, stock.scaled(1000), Math.max(3, stock.scaled(60)));
    return `${number(slowing)}× as long`;
  });
  for (const args of COMMANDS.slice(0, stock.scaled(COMMANDS.length))) {
    const { seconds, peakMegabytes } = await system.runCommand(args);
    rows.push([`\`waybill ${args.slice(0, 2).join(' ')}\``, 'exit 0', number(seconds), number(peakMegabytes), '']);
  }

  printTable(
    title('At the limits', scale),
    ['Case', 'Outcome', 'Seconds', 'Peak MB', 'Longest stall of /healthz, ms'],
    rows,
  );
  return [
    { what: 'The longest stall of /healthz at the limits', values: [Math.max(...stalls)], unit: ' ms', atMost: 1000 },
    { what: "A command's median with 1,000 streams, against none", values: [slowing], unit: '×', atMost: 3 },
  ];
}

/** One order at its limits on shipments, returns, payments and refunds. Each cost is held against reading that order. */
export async function orderLimits(bench: Bench): Promise<Target[]> {
  const scale = scaleOf(bench);
  const database = await bench.newDatabase();
  const plain = await bench.start(server, database);
  const gated = await bench.start(capped(waybill('Waybill', ['serve', '--no-worker'], 'team-gate')), database);
  const scaled = (count: number): number => Math.ceil(count * scale);
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const [name, run] of Object.entries(orderCases)) {
    const costs = await run({ plain, gated, scaled });
    for (const { work, ms, readMs } of costs) {
      rows.push([name, work, ...[ms, readMs, ms / readMs].map(number)]);
      if (scale === 1) console.error(rows.at(-1)?.join(' · '));
    }
    const values = [Math.max(...costs.map(({ ms, readMs }) => ms / readMs))];
    targets.push({ what: `${name}: the dearest work, against a read`, values, unit: '×', atMost: 20 });
  }
  printTable(title('One order at its limits', scale), ['Order', 'Work', 'CPU ms', "A read's CPU ms", 'Ratio'], rows);
  const values = [Math.max(plain.peakMegabytes(), gated.peakMegabytes())];
  return [...targets, { what: 'Peak memory, one order at its limits', values, unit: ' MB', atMost: 512 }];
}

/** How the cost of a transition of all shipments, with its hooks, grows with their number. */
export async function shipmentHooks(bench: Bench): Promise<Target[]> {
  const scale = scaleOf(bench);
  const { rows, targets } = await growthOfHooks(
    await bench.start(server),
    Math.ceil(200 * scale),
    bench.options.rounds,
  );
  printTable(
    title('The hooks of 20 shipments and of 200', scale),
    ['Hooks', 'CPU ms for 20', 'CPU ms for 200'],
    rows.map(([name, small, large]) => [name, number(median(small)), number(median(large))]),
  );
  return targets;
}
