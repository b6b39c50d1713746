import { exportFormats, exportOrders } from '#intake';
import { Command, Option } from 'commander';
import { withInstance } from './instance.ts';
import { writeOutput } from './output.ts';

interface Flags {
  format?: keyof typeof exportFormats;
  output?: string;
  state?: string;
  workflow?: string;
  reference?: string;
  q?: string;
  needsAttention?: true;
  shippingMethod?: string;
  shop?: string;
  warehouse?: string;
  tag?: string;
  held?: true;
  late?: true;
  placedFrom?: string;
  placedTo?: string;
}

/** An earlier release's database cannot answer these filters. */
const needsMigration = ({ needsAttention, shop, warehouse, held, late }: Flags): boolean =>
  (needsAttention ?? shop ?? warehouse ?? held ?? late) !== undefined;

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
  .option('--shipping-method <name>', 'only orders with this shipping method')
  .option('--shop <name>', "only this shop's orders")
  .option('--warehouse <name>', 'only orders with a shipment in this warehouse')
  .option('--tag <tag>', 'only orders with this tag')
  .option('--held', 'only orders that have a hold')
  .option('--late', 'only orders with goods that have not left by their ship_by')
  .option('--placed-from <time>', 'only orders placed at this time or later, such as 2026-03-01T00:00:00+01:00')
  .option('--placed-to <time>', 'only orders placed at this time or earlier')
  .addHelpText('after', '\nExample:\n  waybill export orders --state paid > to-pick.csv')
  .action(({ output, format = output?.endsWith('.ndjson') ? 'ndjson' : 'csv', ...flags }: Flags) =>
    withInstance(
      async ({ engine }) => {
        const {
          needsAttention: needs_attention,
          shippingMethod: shipping_method,
          placedFrom,
          placedTo,
          ...same
        } = flags;
        const filter = { ...same, needs_attention, shipping_method, placed_from: placedFrom, placed_to: placedTo };
        const pieces = await exportOrders(engine, format, filter);
        await writeOutput(pieces, output);
      },
      { allowStranded: true, access: 'read', reads: needsMigration(flags) ? 'attention' : 'orders' },
    ),
  );
