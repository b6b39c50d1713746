import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { exportFormats, exportOrders } from '#intake';
import { Command, Option } from 'commander';
import { SetupError } from '../setup-error.ts';
import { withInstance } from './instance.ts';

interface Flags {
  format?: keyof typeof exportFormats;
  output?: string;
  state?: string;
  workflow?: string;
  reference?: string;
  q?: string;
  needsAttention?: true;
}

export const exportOrdersCommand = new Command('orders')
  .description('Write orders, oldest first, in a form that imports again')
  .addOption(
    new Option('--format <format>', "by default csv, or as the output's name says").choices(Object.keys(exportFormats)),
  )
  .option('-o, --output <file>', 'instead of standard output')
  .option('--state <state>', 'only orders in this state')
  .option('--workflow <name>', 'only orders of this workflow')
  .option('--reference <reference>', 'only this order')
  .option('--q <words>', 'only orders that this search finds')
  .option('--needs-attention', 'only orders that need attention')
  .addHelpText('after', '\nExample:\n  waybill export orders --state paid > to-pick.csv')
  .action(({ output, format = output?.endsWith('.ndjson') ? 'ndjson' : 'csv', needsAttention, ...filter }: Flags) =>
    withInstance(
      async ({ services }) => {
        const pieces = exportOrders(services.engine, format, { ...filter, needs_attention: needsAttention });
        // A filter that is refused must not cost the file that was there.
        const first = await pieces.next();
        const target = output === undefined ? process.stdout : createWriteStream(output);
        target.write(first.value as string);
        await pipeline(pieces, target).catch((error: NodeJS.ErrnoException) => {
          if (error.syscall !== 'open' && error.syscall !== 'write') throw error;
          // A reader such as `head` has seen enough.
          if (error.code !== 'EPIPE') throw new SetupError(`Cannot write ${output ?? 'the export'} (${error.code}).`);
        });
      },
      { allowStranded: true },
    ),
  );
