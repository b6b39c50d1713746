import type { ProjectionStatus } from '#engine';
import { Command } from 'commander';
import { withInstance } from './instance.ts';
import { count } from './log-report.ts';
import { printable } from './output.ts';

function describe({ lag_events, lag_seconds, failure }: ProjectionStatus): string {
  const lag = `${count(lag_events, 'event')} behind, for ${count(Math.round(lag_seconds), 'second')}`;
  if (!failure) return lag_events === 0 ? 'up to date' : lag;
  const { event, since, message } = failure;
  const where = event ? ` at ${event.type} (order ${event.order_id} seq ${event.seq})` : '';
  return `failed${where} since ${since}, ${lag}: ${printable(message)}`;
}

function print(all: ProjectionStatus[]): void {
  const width = Math.max(...all.map(({ name }) => name.length));
  for (const one of all) console.log(`${one.name.padEnd(width)}  ${describe(one)}`);
}

const list = new Command('list')
  .description("Show each projection's lag or failure")
  .addHelpText('after', '\nExample:\n  waybill projections list')
  .action(async () => {
    const opening = { allowStranded: true, access: 'read', reads: 'attention' } as const;
    const all = await withInstance(({ projections }) => projections.list(), opening);
    if (all.length === 0) console.error('The configuration has no projections: see docs/projections.md.');
    print(all);
  });

const rebuild = new Command('rebuild')
  .description('Reset a projection and apply the whole log again; safe while workers run')
  .argument('<name>', 'as in the configuration')
  .addHelpText('after', '\nExample:\n  waybill projections rebuild units_shipped')
  .action(async (name: string) => {
    const opening = { allowStranded: true, access: 'change' } as const;
    const status = await withInstance(({ projections }) => projections.rebuild(name), opening);
    print([status]);
    if (status.failure) process.exitCode = 1;
  });

export const projections = new Command('projections')
  .description('List and rebuild your projections')
  .addHelpText('after', '\nExample:\n  waybill projections list')
  .addCommand(list)
  .addCommand(rebuild);
