import type { Round, Workload } from './load/workloads.ts';

/** One system's rounds under one workload. */
export interface Result {
  name: string;
  unit: Workload['unit'];
  rounds: Round[];
  peakMegabytes: number;
}

export interface Target {
  what: string;
  /** One for each round. The median is judged. */
  values: number[];
  unit: '×' | '%' | ' MB' | ' kB' | ' ms';
  atLeast?: number;
  atMost?: number;
  aim?: number;
}

export function percentile(values: number[], fraction: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = (sorted.length - 1) * fraction;
  const [below = NaN, above = NaN] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (values: number[]): number => percentile(values, 0.5);
export const rate = ({ done, seconds }: Round): number => done / seconds;
export const p50 = ({ latencies }: Round): number => median(latencies);
export const p99 = ({ latencies }: Round): number => percentile(latencies, 0.99);

/** Round against round, so that a slow spell of the machine meets both sides. Empty when one side was left out. */
export function ratios(of: Result | undefined, to: Result | undefined, figure = rate, scale = 1): number[] {
  if (!of || !to) return [];
  return of.rounds.map((round, index) => (scale * figure(round)) / figure(to.rounds[index] as Round));
}

export function memoryTarget(result: Pick<Result, 'name' | 'peakMegabytes'> | undefined, work: string): Target {
  const values = result && result.peakMegabytes > 0 ? [result.peakMegabytes] : [];
  return { what: `Peak memory, ${work}`, values, unit: ' MB', atMost: 300 };
}

export function number(value: number): string {
  const digits = value >= 100 ? 0 : value >= 10 ? 1 : 2;
  if (Number.isNaN(value)) return 'n/a';
  return value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

function withSpread(values: number[], unit = ''): string {
  const spread = values.length > 1 ? ` (${number(Math.min(...values))}–${number(Math.max(...values))})` : '';
  return `${number(median(values))}${unit}${spread}`;
}

/** Prints Markdown, ready for the docs. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]): string => `| ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`;
  console.log([`\n### ${title}\n`, ...[head, widths.map((width) => '-'.repeat(width)), ...rows].map(line)].join('\n'));
}

export function printResults(title: string, results: (Result | undefined)[]): void {
  const present = results.filter((result) => result !== undefined);
  const micros = (rounds: Round[], who: keyof Round['cpuSeconds']): string =>
    number(median(rounds.map(({ cpuSeconds, done }) => (cpuSeconds[who] / done) * 1e6)));
  printTable(
    title,
    ['System', `${present[0]?.unit}/s`, 'p50 ms', 'p99 ms', 'Peak MB', 'CPU µs each: server, database, load'],
    present.map(({ name, rounds, peakMegabytes }) => [
      name,
      withSpread(rounds.map(rate)),
      number(median(rounds.map(p50))),
      number(median(rounds.map(p99))),
      number(peakMegabytes),
      [micros(rounds, 'server'), micros(rounds, 'database'), micros(rounds, 'load')].join(' · '),
    ]),
  );
}

/** A figure without a bound is only reported. */
export function printTargets(targets: Target[]): void {
  const rows = targets
    .filter(({ values }) => values.length > 0)
    .map(({ what, values, unit, atLeast = -Infinity, atMost = Infinity, aim }) => {
      const bound =
        atLeast > -Infinity ? `at least ${atLeast}${unit}` : atMost < Infinity ? `at most ${atMost}${unit}` : '';
      const verdict = median(values) >= atLeast && median(values) <= atMost ? 'met' : 'MISSED';
      return [what, withSpread(values, unit), bound, aim ? `${aim}${unit}` : '', bound && verdict];
    });
  if (rows.length > 0) printTable('Targets', ['Figure', 'Median (range)', 'Target', 'Aim', 'Verdict'], rows);
}
