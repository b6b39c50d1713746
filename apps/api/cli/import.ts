import { createReadStream } from 'node:fs';
import { access, constants, type FileHandle, open, stat } from 'node:fs/promises';
import {
  importOrders,
  type ImportProblem,
  type ImportReport,
  type ReadOptions,
  readOptionsShape,
  UnreadableFile,
  withSpooled,
} from '#intake';
import { parse } from '#orders';
import { Command } from 'commander';
import { SetupError } from '../setup-error.ts';
import { withInstance } from './instance.ts';
import { printable } from './output.ts';

interface Flags extends Record<string, unknown> {
  dryRun?: boolean;
  json?: boolean;
}

const BAR_WIDTH = 30;
const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const importCommand = new Command('import')
  .description("Import a shop's orders from CSV, .xlsx, JSON or NDJSON. Exits 1 if any is rejected")
  .argument(
    '<file>',
    'an export of Shopify, WooCommerce, Etsy, Amazon, eBay, Squarespace or Waybill, or - for standard input',
  )
  .option('--dry-run', 'report what would happen, and write nothing')
  .option('--currency <code>', 'for orders that name none')
  .option('--shop <name>', 'the shop that the orders belong to')
  .option('--prefix <text>', "put before each reference, to keep two shops' #1001 apart")
  .option('--date-order <order>', 'dmy or mdy: settles 03/04/2026')
  .option('--decimal <mark>', 'point or comma: settles 1,234')
  .option('--time-zone <zone>', 'of times without an offset, such as Europe/Paris (default: UTC)')
  .option('--encoding <name>', 'such as windows-1250')
  .option('--sheet <name>', "the workbook's sheet, where several hold orders")
  .option('--map <field=heading>', 'read a column as this field; repeat for more', repeated)
  .option('--status <status=state>', "what one of the file's own statuses means; repeat for more", repeated)
  .option('--ignore <heading>', 'leave this column unread; repeat for more', repeated)
  .option('--format <name>', "plain: for a table whose headings only resemble a shop's export")
  .option('--json', 'print the report as JSON')
  .addHelpText(
    'after',
    '\nExample:\n  waybill import orders_export.csv --dry-run\n  waybill import sales.xlsx --currency EUR --map "reference=Order No"',
  )
  .action(async (file: string, { dryRun, json, dateOrder, timeZone, ...others }: Flags) => {
    const options = parse(readOptionsShape, { ...others, date_order: dateOrder, time_zone: timeZone });
    const report = await withFile(file, (source) => run(source, options, { dryRun, json })).catch((error: unknown) => {
      throw error instanceof UnreadableFile ? new SetupError(withFlags(error.message)) : error;
    });
    console.log(json ? JSON.stringify(report, null, 2) : summary(report));
    if (report.rejected > 0) process.exitCode = 1;
  });

async function withFile<Result>(file: string, work: (source: FileHandle) => Promise<Result>): Promise<Result> {
  if (file === '-') return withSpooled({ chunks: process.stdin }, work);
  const stats = await access(file, constants.R_OK).then(
    () => stat(file),
    (error: NodeJS.ErrnoException) => {
      throw new SetupError(`Cannot read ${file} (${error.code}). Check the path.`);
    },
  );
  if (stats.isDirectory()) throw new SetupError(`${file} is a folder. Name a file in it.`);
  if (!stats.isFile()) return withSpooled({ chunks: createReadStream(file) }, work);
  const source = await open(file);
  return work(source).finally(() => source.close());
}

function run(source: FileHandle, options: ReadOptions, { dryRun, json }: Flags): Promise<ImportReport> {
  const listeners = {
    onProgress: process.stderr.isTTY ? drawBar : undefined,
    onProblem: json ? undefined : printProblem,
  };
  return withInstance(
    async ({ engine, shops }) =>
      importOrders(engine, source, { ...options, ...listeners, shops: await shops.fresh() }, { actor: 'cli', dryRun }),
    { access: dryRun ? 'read' : 'create' },
  ).finally(() => process.stderr.write(CLEAR_LINE));
}

function drawBar(done: number, total: number): void {
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / Math.max(total, 1))).padEnd(BAR_WIDTH, '-');
  process.stderr.write(`${CLEAR_LINE}[${bar}] ${done.toLocaleString('en')} of ${total.toLocaleString('en')} orders`);
}

function printProblem({ row, reference, full_messages }: ImportProblem): void {
  const lines = [
    `Row ${row}${reference === null ? '' : ` (${reference})`}:`,
    ...full_messages.map((message) => `  ${withFlags(message)}`),
  ];
  console.error(CLEAR_LINE + lines.map(printable).join('\n'));
}

function summary({ dry_run, created, skipped, rejected, notes }: ImportReport): string {
  const counts = `${created} created, ${skipped} skipped as already there, ${rejected} rejected.`;
  return [
    ...notes.map((note) => printable(withFlags(note))),
    dry_run ? `Dry run, nothing written: ${counts}` : counts,
  ].join('\n');
}

/** Rewrites the API's option names in a message as flags: `date_order` becomes `--date-order`. */
function withFlags(message: string): string {
  return message.replace(
    /\boption (currency|shop|prefix|date_order|decimal|time_zone|encoding|sheet|map|status|ignore|format)\b/g,
    (_, name: string) => `option --${name.replace('_', '-')}`,
  );
}
