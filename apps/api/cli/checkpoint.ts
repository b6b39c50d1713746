import { takeCheckpoint } from '#engine';
import { Command } from 'commander';
import { withInstance } from './instance.ts';
import { warnOfUnpositioned } from './log-report.ts';

export const checkpoint = new Command('checkpoint')
  .description('Print one line to keep elsewhere, with which `verify --checkpoint` proves the log so far unchanged')
  .addHelpText('after', '\nExample:\n  waybill checkpoint >> checkpoints.txt')
  .action(() =>
    withInstance(
      async ({ engine: { database } }) => {
        await warnOfUnpositioned(database);
        console.log(await takeCheckpoint(database));
      },
      { allowStranded: true, access: 'read', reads: 'log' },
    ),
  );
