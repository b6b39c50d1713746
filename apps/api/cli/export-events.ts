import { type FeedEntry, openFeed, toCloudEvent } from '#engine';
import { exportEvents } from '#intake';
import { Command, Option } from 'commander';
import { withInstance } from './instance.ts';
import { count, warnOfUnpositioned } from './log-report.ts';
import { writeOutput } from './output.ts';

interface Options {
  format: 'ndjson' | 'cloudevents' | 'csv';
  source: string;
  output?: string;
  after?: string;
  type?: string;
  orderId?: string;
  actor?: string;
  from?: string;
  to?: string;
}

export const exportEventsCommand = new Command('events')
  .description("Write the feed's events, oldest first, one a line")
  .addOption(
    new Option('--format <format>', 'the shape of each line')
      .choices(['ndjson', 'cloudevents', 'csv'])
      .default('ndjson'),
  )
  .option('--source <uri>', "the CloudEvents' source", 'urn:waybill')
  .option('-o, --output <file>', 'by default, standard output')
  .option('--after <cursor>', 'continue an earlier export')
  .option('--type <types>', 'such as order.shipped; several take commas')
  .option('--order-id <id>', "one order's events")
  .option('--actor <actor>', 'such as key:warehouse')
  .option('--from <time>', 'the earliest recorded_at, such as 2026-01-31T00:00:00Z')
  .option('--to <time>', 'the latest recorded_at')
  .addHelpText(
    'after',
    '\nExample:\n  waybill export events --format cloudevents --type order.shipped > shipped.ndjson',
  )
  .action(async ({ format, source, output, orderId, ...query }: Options) => {
    await withInstance(
      async ({ engine }) => {
        await warnOfUnpositioned(engine.database);
        const feed = await openFeed(engine, { ...query, order_id: orderId });
        let written = 0;
        async function* pages(): AsyncGenerator<FeedEntry[]> {
          for await (const page of feed.pages()) {
            written += page.length;
            yield page;
          }
        }
        const { pool } = engine.database;
        const text = format === 'cloudevents' ? cloudEvents(pages(), source) : exportEvents(pool, pages(), format);
        const whole = await writeOutput(text, output);
        if (whole) console.error(`Exported ${count(written, 'event')}. Continue with --after ${feed.end}.`);
      },
      { allowStranded: true, access: 'read', reads: 'log' },
    );
  });

async function* cloudEvents(pages: AsyncIterable<FeedEntry[]>, source: string): AsyncGenerator<string> {
  for await (const page of pages)
    yield page.map((entry) => `${JSON.stringify(toCloudEvent(entry, source))}\n`).join('');
}
