import { adoptLog, refreshRows } from '#engine';
import { Command } from 'commander';
import { withInstance } from './instance.ts';
import { count, logReporter } from './log-report.ts';

export const adopt = new Command('adopt')
  .description(
    'Take on trust what a lost secret signed, and countersign it with WAYBILL_SECRET; exits 1 on other damage',
  )
  .argument('<key-id...>', 'each lost secret, as the refusal to start names it')
  .addHelpText('after', '\nExample:\n  WAYBILL_SECRET=… waybill adopt 5f3a91c0')
  .action(async (keyIds: string[]) => {
    const reporter = logReporter('Adopting');
    const { orders, events, refused } = await withInstance(
      async ({ engine }) => {
        const report = await adoptLog(engine, keyIds, reporter).finally(reporter.clear);
        // A migration leaves orders' rows to refresh, and that was not possible while a secret was missing.
        await refreshRows(engine, engine.logger);
        return report;
      },
      { allowStranded: true, access: 'change', lostSecrets: keyIds },
    );
    console.log(`Adopted ${count(events, 'event')} of ${count(orders, 'order')}, unchecked. A later change will show.`);
    if (refused > 0) console.log(`Left out ${count(refused, 'damaged order')}, which only a backup can mend.`);
    console.log("Rotate each webhook endpoint's secret that was stored under the lost one.");
    if (refused > 0) process.exitCode = 1;
  });
