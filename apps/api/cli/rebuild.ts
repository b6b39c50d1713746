import { rebuildLog } from '#engine';
import { Command } from 'commander';
import { withInstance } from './instance.ts';
import { count, logReporter } from './log-report.ts';

export const rebuild = new Command('rebuild')
  .description('Restore orders, the ledger and the overview from the log; safe while serving, and runs no hook')
  .argument('[order-id]', 'one order, in place of all')
  .option('--dry-run', 'say what would be repaired, and write nothing')
  .addHelpText('after', '\nExample:\n  waybill rebuild')
  .action(async (order_id: string | undefined, { dryRun }: { dryRun?: boolean }) => {
    const reporter = logReporter('Rebuilding');
    const { orders, events, repaired, refused } = await withInstance(
      ({ engine }) => rebuildLog(engine, { ...reporter, order_id, dryRun }).finally(reporter.clear),
      { allowStranded: true, access: dryRun ? 'read' : 'change' },
    );
    const outcome = `${repaired} ${dryRun ? 'would be ' : ''}repaired, ${refused} refused`;
    console.log(`Replayed ${count(events, 'event')} of ${count(orders, 'order')}: ${outcome}.`);
    if (refused === 0) return;
    console.log('A refused order is left as it is. Restore its events from a backup, then rebuild again.');
    process.exitCode = 1;
  });
