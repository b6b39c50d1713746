import { upgradeOrders } from '#engine';
import { Command, InvalidArgumentError } from 'commander';
import { withInstance } from './instance.ts';

interface Options {
  workflow?: string;
  from: number;
  to?: number;
  map?: Record<string, string>;
  dryRun?: boolean;
}

const REFUSALS_SHOWN = 20;

export const upgrade = new Command('upgrade')
  .description('Move the open orders of one workflow version to a newer one')
  .option('--workflow <name>', 'by default, order')
  .requiredOption('--from <version>', 'the version to empty', readVersion)
  .option('--to <version>', 'by default, the newest', readVersion)
  .option('--map <old=new>', 'a state with another name in the new version; repeat it, or use commas', readMap)
  .option('--dry-run', 'say what would move, and move nothing')
  .addHelpText('after', '\nExample:\n  waybill upgrade --from 1 --to 2 --map assembled=picked --dry-run')
  .action(async ({ map: states, dryRun, ...versions }: Options) => {
    const { moved, refused } = await withInstance(
      ({ engine }) => upgradeOrders(engine, { ...versions, states }, { actor: 'upgrade', dryRun }),
      { allowStranded: true, access: dryRun ? 'read' : 'change' },
    );
    for (const { from, to, count } of moved) console.log(`${from} -> ${to}: ${count}`);
    for (const { order_id, reason } of refused.slice(0, REFUSALS_SHOWN)) console.error(`${order_id}: ${reason}`);
    const total = moved.reduce((sum, { count }) => sum + count, 0);
    console.log(
      `${dryRun ? 'Dry run: would move' : 'Moved'} ${total} open order${total === 1 ? '' : 's'}; ${refused.length} refused.`,
    );
    if (refused.length > 0) process.exitCode = 1;
  });

function readVersion(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

function readMap(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  if (!/^\w+=\w+(,\w+=\w+)*$/.test(text)) throw new InvalidArgumentError('Write it as old=new.');
  return { ...earlier, ...(Object.fromEntries(text.split(',').map((pair) => pair.split('='))) as object) };
}
