import type { Bench } from '../bench.ts';
import * as define from '../definitions.ts';
import { memoryTarget, p50, p99, printResults, rate, ratios, type Target } from '../figures.ts';
import { bulkTransitions, transitions, wholeOrders } from '../load/workloads.ts';
import type { System } from '../system.ts';

const BULK = { clients: 4, size: 100 };

export async function queuedTransitions(bench: Bench): Promise<Target[]> {
  const systems = await bench.startChosen([define.waybillQueuing, define.emmett, define.typeorm]);
  const results = await bench.alternate(systems, transitions(bench.options.clients));
  printResults(`Transitions, hooks queued, ${bench.options.clients} clients`, results);
  const [waybill, emmett, typeorm] = results;
  return [
    { what: 'Transitions against Emmett', values: ratios(waybill, emmett), unit: '×' },
    { what: 'Transitions against TypeORM', values: ratios(waybill, typeorm), unit: '×' },
  ];
}

export async function oneClient(bench: Bench): Promise<Target[]> {
  const systems = await bench.startChosen([define.waybillQueuing, define.emmett]);
  // One client alone would not get the code compiled within the warm-up.
  for (const system of systems) if (system) await bench.warmUp(system, transitions(bench.options.clients));
  const [waybill, emmett] = await bench.alternate(systems, transitions(1));
  printResults('Transitions, hooks queued, 1 client', [waybill, emmett]);
  return [
    {
      what: "One client's median latency against Emmett's",
      values: ratios(waybill, emmett, p50),
      unit: '×',
      atMost: 1,
    },
  ];
}

export async function orders(bench: Bench): Promise<Target[]> {
  const systems = await bench.startChosen([
    define.waybillNoOp,
    define.waybillReal,
    define.dbos,
    define.emmettConsuming,
  ]);
  const results = await bench.alternate(systems, wholeOrders(bench.options.clients));
  printResults(`Whole orders, every hook run durably, ${bench.options.clients} clients`, results);
  for (const system of systems) if (system) await checkHooksRan(system);
  const [noOp, real, dbos, emmett] = results;
  return [
    { what: 'Whole orders against DBOS', values: ratios(noOp, dbos), unit: '×' },
    { what: 'Whole orders against Emmett with a consumer', values: ratios(noOp, emmett), unit: '×' },
    {
      what: 'Whole orders, real hooks against no-op hooks',
      values: ratios(real, noOp, rate, 100),
      unit: '%',
      atLeast: 50,
    },
    { what: "Commands' p99, real hooks against no-op hooks", values: ratios(real, noOp, p99), unit: '×', atMost: 3 },
    memoryTarget(noOp, 'whole orders with no-op hooks from a configuration file'),
  ];
}

/** A peer that leaves hooks out is reported. For Waybill the figure would be false, so the run fails. */
export async function checkHooksRan(system: System): Promise<void> {
  const run = await system.hooksRun();
  if (run === system.hooksDue) return;
  const finding = `${system.name} ran ${run} hooks for ${system.hooksDue} transitions.`;
  if (system.definition.isWaybill) throw new Error(finding);
  console.log(`\n${finding}`);
}

export async function bulk(bench: Bench): Promise<Target[]> {
  const system = await bench.start(define.waybillQueuing);
  const results = await bench.alternate([system], bulkTransitions(BULK.clients, BULK.size));
  printResults(`The bulk route, ${BULK.clients} clients, ${BULK.size} commands a request`, results);
  return [memoryTarget(results[0], 'the bulk route')];
}
