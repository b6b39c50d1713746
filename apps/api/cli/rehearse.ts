import { type Engine, type RehearsalReport, rehearse } from '#engine';
import { type Role, roles } from '#orders';
import type { Workflow } from '#state-machine';
import { Command, InvalidArgumentError } from 'commander';
import { SetupError } from '../setup-error.ts';
import { withInstance } from './instance.ts';
import { count, logReporter } from './log-report.ts';
import { printable } from './output.ts';

interface Options {
  from?: string;
  to?: string;
  workflow?: string;
  version?: string;
  role?: Record<string, Role | null>;
  json?: true;
}

const MOST_REASONS = 20;

const LEFT_OUT = {
  imported: 'imported, past no gate',
  erased: 'erased',
  unconfigured: 'on a version that is not configured; --version tries another on them',
  damaged: 'damaged, from the damage on; see `waybill verify`',
};

export const rehearseCommand = new Command('rehearse')
  .description('Put the recorded commands to the configured workflows, writing nothing; exits 1 on a difference')
  .option('--from <time>', 'the earliest recorded_at, such as 2026-01-31T00:00:00Z')
  .option('--to <time>', 'the latest recorded_at')
  .option('--version <number>', "the version to try; by default one that has never run, or else each order's own")
  .option('--workflow <name>', "only this workflow's orders, under --version or its highest")
  .option('--role <actor=role>', 'the role of an actor that is no API key, or none; may be repeated', addRole)
  .option('--json', 'print the report as JSON')
  .addHelpText('after', '\nExamples:\n  waybill rehearse\n  waybill rehearse --version 2 --from 2026-01-01T00:00:00Z')
  .action(async ({ from, to, role, json, ...tried }: Options) => {
    const { onProgress, clear } = logReporter('Rehearsing');
    const report = await withInstance(
      async ({ engine, keys }) =>
        rehearse(engine, await keys.roles(), {
          workflow: chosen(engine.workflows, tried),
          from,
          to,
          roles: role,
          onProgress,
        }),
      { allowStranded: true, access: 'read', reads: 'log' },
    ).finally(clear);
    console.log(json ? JSON.stringify(report) : [...lines(report)].map(printable).join('\n'));
    if (!report.ok) process.exitCode = 1;
  });

function addRole(pair: string, others: Options['role']): Options['role'] {
  const [, actor, role] = /^(.+)=(\w+)$/.exec(pair) ?? [];
  const known = role === 'none' ? null : roles.find((one) => one === role);
  if (actor && known !== undefined) return { ...others, [actor]: known };
  throw new InvalidArgumentError(`Give ACTOR=ROLE, with one of ${roles.join(', ')} and none.`);
}

function chosen(workflows: Engine['workflows'], { workflow: name, version }: Options): Workflow | undefined {
  if (name === undefined && version === undefined) return undefined;
  const newest = workflows.current(name);
  const found = version === undefined ? newest : workflows.find({ name: newest.name, version: Number(version) });
  if (found) return found;
  throw new SetupError(
    `Version ${version} of "${newest.name}" is not configured. There are: ${workflows.keys.join(', ')}.`,
  );
}

function* lines(report: RehearsalReport): Generator<string> {
  const { checked, orders, workflows, different, reasons } = report;
  for (const { message, command, examples, count: times } of reasons.slice(0, MOST_REASONS)) {
    yield `${times.toLocaleString('en')} × ${command}: ${message}`;
    for (const { order_id, reference, seq } of examples)
      yield `    order ${order_id} seq ${seq}${reference === null ? '' : ` (${reference})`}`;
  }
  if (reasons.length > MOST_REASONS) yield `--json has ${count(reasons.length - MOST_REASONS, 'more reason')}.`;
  for (const [why, left] of Object.entries(report.left_out)) {
    if (left > 0) yield `Left out ${count(left, 'order')}: ${LEFT_OUT[why as keyof typeof LEFT_OUT]}.`;
  }
  for (const [actor, left] of Object.entries(report.unknown_roles)) {
    yield `Could not judge ${count(left, 'command')} of ${actor}: a gate asks for the role. Give it with --role.`;
  }
  const verdict = different > 0 ? `${different.toLocaleString('en')} would end otherwise` : 'no difference';
  yield checked === 0
    ? 'There was no command to rehearse.'
    : `Rehearsed ${count(checked, 'command')} of ${count(orders, 'order')}: ${verdict} under ${workflows.join(', ')}.`;
}
