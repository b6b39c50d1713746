import { takeCheckpoint } from '#engine';
import { Command } from 'commander';
import { withInstance } from './instance.ts';

export const checkpoint = new Command('checkpoint')
  .description('Print one line to keep elsewhere, with which `verify --checkpoint` proves the log so far unchanged')
  .addHelpText('after', '\nExample:\n  waybill checkpoint >> checkpoints.txt')
  .action(() =>
    withInstance(async ({ engine }) => console.log(await takeCheckpoint(engine.database.pool)), {
      allowStranded: true,
      access: 'read',
    }),
  );
