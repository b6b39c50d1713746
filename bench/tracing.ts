import { cp, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { mock } from 'node:test';
import { pathToFileURL } from 'node:url';
import { context, propagation, trace } from '@opentelemetry/api';
import { BatchSpanProcessor, NodeTracerProvider, type SpanExporter } from '@opentelemetry/sdk-trace-node';
import { Command } from 'commander';
import type * as Library from '../apps/api/index.ts';
import { openEmbedded } from '../db/embedded/index.ts';
import type * as Spans from '../libs/engine/monitoring/spans.ts';
import { percentile } from './figures.ts';

const { rounds, orders } = new Command('npm run bench:tracing --')
  .description('Compares the CPU time that orders take with and without the tracing code, in one process.')
  .option('--rounds <count>', 'in each of which every build has a turn', Number, 120)
  .option('--orders <count>', 'taken from placed to received in each turn', Number, 25)
  .parse()
  .opts<{ rounds: number; orders: number }>();

/** Stands for `spans.js` in the build that has no tracing. */
const NO_TRACING = `
export const traceCommand = (command, id, call, run) => run(call);
export const traceGates = () => undefined;
export const traceHook = (id, queued, trace, run) => run(trace);
export const traceCall = (to, name, operation, run) => run();
export const endTracing = async () => undefined;`;

const ORDER = {
  currency: 'USD',
  customer: { name: 'Test Customer' },
  shipping_address: { line1: '1 Main Street', city: 'Boston', region: 'MA', postal_code: '02134', country: 'US' },
  lines: [{ sku: 'TEA', name: 'Teapot', quantity: 2, unit_price: 1400, weight_grams: 500 }],
};

const folder = await mkdtemp(path.join(tmpdir(), 'waybill-bench-'));
const embedded = await openEmbedded(path.join(folder, 'data'));
const opened: Library.Waybill[] = [];

/** A copy of the build, so that each side is compiled by itself. */
async function open(name: string, spans?: string): Promise<Library.Waybill> {
  const root = path.join(folder, name);
  for (const part of ['dist', 'package.json']) await cp(part, path.join(root, part), { recursive: true });
  await symlink(path.resolve('node_modules'), path.join(root, 'node_modules'));
  if (spans) await writeFile(path.join(root, 'dist/libs/engine/monitoring/spans.js'), spans);
  const library = (await import(pathToFileURL(path.join(root, 'dist/apps/api/index.js')).href)) as typeof Library;
  const waybill = await library.createWaybill({ database: embedded.url, secret: embedded.secret });
  opened.push(waybill);
  return waybill;
}

async function fulfil({ orders }: Library.Waybill): Promise<void> {
  const { id, total: amount, currency } = await orders.place(ORDER);
  for (const to of ['paid', 'assembled', 'packaged', 'shipped', 'received']) {
    const data = to === 'paid' ? { payment: { amount, currency } } : undefined;
    await orders.transition(id, { event: 'advance_order', to, data }, { waitSeconds: 20 });
  }
}

/** This process's CPU time for one turn. PostgreSQL's is left out, so the share of tracing is not understated. */
async function turn(waybill: Library.Waybill): Promise<number> {
  const start = process.cpuUsage();
  waybill.worker.start();
  await Promise.all(Array.from({ length: orders }, () => fulfil(waybill)));
  await waybill.worker.stop();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

/** It makes and batches every span, and sends none. */
async function withSdk(run: () => Promise<number>): Promise<number> {
  const exporter: SpanExporter = { export: (_, done) => done({ code: 0 }), shutdown: () => Promise.resolve() };
  const provider = new NodeTracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] });
  provider.register();
  const time = await run();
  await provider.shutdown();
  for (const api of [trace, context, propagation]) api.disable();
  return time;
}

/** Prints the median of the rounds' ratios, with its 95% confidence interval, and gives the interval's lower end. */
async function compare(what: string, of: () => Promise<number>, to: () => Promise<number>): Promise<number> {
  const ratios: number[] = [];
  // The first rounds warm up. The sides take turns to go first.
  for (let round = -20; round < rounds; round++) {
    const [first, second] = round % 2 ? [await of(), await to()] : [await to(), await of()];
    if (round >= 0) ratios.push(round % 2 ? first / second : second / first);
  }
  const [low, median, high] = [-1, 0, 1].map((side) => percentile(ratios, 0.5 + (side * 0.98) / Math.sqrt(rounds)));
  console.log(`${what}: ${median?.toFixed(3)}× the CPU time (${low?.toFixed(3)}–${high?.toFixed(3)})`);
  return low ?? NaN;
}

/**
 * Whole orders vary by more than tracing costs. So this counts the places where a turn could make a span, passes through
 * as many by themselves, and divides that CPU time by the turn's.
 */
async function shareOfTurn(waybill: Library.Waybill): Promise<number> {
  const file = pathToFileURL(path.join(folder, 'built/dist/libs/engine/monitoring/spans.js'));
  const { traceCommand } = (await import(file.href)) as typeof Spans;
  const lookUps = mock.method(trace, 'getTracerProvider');
  await turn(waybill);
  const places = lookUps.mock.callCount();
  lookUps.mock.restore();
  if (places === 0) throw new Error('The build looked for no SDK.');

  const [done, repeats, start] = [Promise.resolve({ id: '' }), 1000, process.cpuUsage()];
  for (let count = 0; count < places * repeats; count++) void traceCommand('place', undefined, {}, () => done);
  const { user, system } = process.cpuUsage(start);
  const share = (user + system) / repeats / (await turn(waybill));
  console.log(
    `Without an SDK, the ${places / orders} places of an order: ${(100 * share).toFixed(3)}% of its CPU time`,
  );
  return share;
}

try {
  const [bare, built] = [await open('bare', NO_TRACING), await open('built')];
  const [ofBare, ofBuilt] = [() => turn(bare), () => turn(built)];
  const atLeast = await compare('Without an SDK, against no tracing code (target: under 1.02)', ofBuilt, ofBare);
  const share = await shareOfTurn(built);
  await compare('With an SDK, against none', () => withSdk(ofBuilt), ofBuilt);
  if (!(atLeast < 1.02 && share < 0.02)) process.exitCode = 1;
} finally {
  for (const waybill of opened) await waybill.close();
  await embedded.close();
  await rm(folder, { recursive: true });
}
