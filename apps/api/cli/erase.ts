import { eraseExpired, retentionDays } from '#engine';
import { Command, InvalidArgumentError } from 'commander';
import { SetupError } from '../setup-error.ts';
import { withInstance } from './instance.ts';
import { count } from './log-report.ts';

const KEPT = {
  money: 'money is still to be collected or refunded',
  returns: 'a return is open',
  hooks: 'a hook is waiting or dead',
  attention: 'attention is needed',
  damaged: 'damage was found, so run `waybill verify`',
  failed: 'erasing failed, so try again',
};

export const erase = new Command('erase')
  .description('Erase the finished orders that `retention.eraseAfterDays` has made due, as workers do')
  .option('--dry-run', 'say how many would be erased, and erase none')
  .option('--after-days <days>', 'with --dry-run, try this in place of `retention.eraseAfterDays`', readDays)
  .addHelpText('after', '\nExample:\n  waybill erase --dry-run --after-days 730')
  .action(async ({ dryRun, afterDays }: { dryRun?: boolean; afterDays?: number }) => {
    if (afterDays && !dryRun)
      throw new SetupError(
        '--after-days needs --dry-run. To erase, set `retention.eraseAfterDays` in the configuration.',
      );
    const { erased, kept } = await withInstance(
      ({ engine, retention }) => {
        const eraseAfterDays = afterDays ?? retention?.eraseAfterDays;
        if (!eraseAfterDays)
          throw new SetupError(
            'Set `retention.eraseAfterDays` in the configuration, or try --dry-run --after-days 730.',
          );
        if (engine.database.reading?.isEarlier) throw new SetupError('Run `waybill migrate` first.');
        return eraseExpired(engine, { eraseAfterDays, dryRun });
      },
      { allowStranded: true, access: dryRun ? 'read' : 'change' },
    );
    console.log(`${dryRun ? 'Dry run: would erase' : 'Erased'} ${count(erased, 'order')}.`);
    for (const [reason, why] of Object.entries(KEPT) as [keyof typeof KEPT, string][])
      if (kept[reason] > 0) console.log(`Kept ${count(kept[reason], 'order')}: ${why}.`);
    if (kept.failed > 0) process.exitCode = 1;
  });

function readDays(text: string): number {
  if (/^\d+$/.test(text) && retentionDays.safeParse(Number(text)).success) return Number(text);
  throw new InvalidArgumentError('Give a whole number of days, from 1 to 36500.');
}
