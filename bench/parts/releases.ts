import type { Bench } from '../bench.ts';
import { asOf, bareWrite, waybillQueuing, waybillReal } from '../definitions.ts';
import { memoryTarget, printResults, rate, ratios, type Target } from '../figures.ts';
import { transitions, wholeOrders } from '../load/workloads.ts';
import { costOfOrders } from './costs.ts';
import { checkHooksRan } from './throughput.ts';

/** The targets that every change is held to: against the earlier releases, and against the least that a write can cost. */
export async function againstReleases(bench: Bench): Promise<Target[]> {
  const targets: Target[] = [];
  for (const measure of [ofTransitions, ofWholeOrders, ofWal]) {
    targets.push(...(await measure(bench)));
    await bench.clear();
  }
  return targets;
}

async function ofTransitions(bench: Bench): Promise<Target[]> {
  const { clients } = bench.options;
  const earlier = [asOf('0.1.0', waybillQueuing), asOf('0.2.0', waybillQueuing)];
  const results = await bench.alternate(
    await bench.startChosen([waybillQueuing, ...earlier, bareWrite]),
    transitions(clients),
  );
  printResults(`Transitions, hooks queued, ${clients} clients`, results);
  const [waybill, first, second, bare] = results;
  return [
    { what: 'Transitions against 0.1.0', values: ratios(waybill, first), unit: '×', atLeast: 1, aim: 1.3 },
    { what: 'Transitions against 0.2.0', values: ratios(waybill, second), unit: '×' },
    { what: 'Transitions against the bare write', values: ratios(waybill, bare, rate, 100), unit: '%', aim: 65 },
    memoryTarget(waybill, 'transitions'),
  ];
}

async function ofWholeOrders(bench: Bench): Promise<Target[]> {
  const { clients } = bench.options;
  const systems = await bench.startChosen([waybillReal, asOf('0.2.0', waybillReal)]);
  const [waybill, second] = await bench.alternate(systems, wholeOrders(clients));
  printResults(`Whole orders with real hooks, ${clients} clients`, [waybill, second]);
  for (const system of systems) if (system) await checkHooksRan(system);
  return [
    {
      what: 'Whole orders with real hooks against 0.2.0',
      values: ratios(waybill, second),
      unit: '×',
      atLeast: 1.4,
      aim: 2,
    },
    memoryTarget(waybill, 'whole orders with real hooks'),
  ];
}

/** The WAL is the whole server's, so each system is measured alone. */
async function ofWal(bench: Bench): Promise<Target[]> {
  const kilobytes: number[][] = [];
  for (const definition of [waybillReal, asOf('0.2.0', waybillReal)]) {
    const [system] = await bench.startChosen([definition]);
    // A coordinator's WAL leaves out the workers'.
    const isWhole = system && (await system.count(`pg_extension WHERE extname = 'citus'`)) === 0;
    kilobytes.push(isWhole ? [(await costOfOrders(bench, system)).walBytes / 1000] : []);
    await bench.clear();
  }
  const [now = [], then = []] = kilobytes;
  // Other numbers of clients fill batches differently.
  const bounds = bench.options.clients === 64 && { atMost: 27, aim: 20 };
  return [
    { what: 'WAL for one order', values: now, unit: ' kB', ...bounds },
    { what: 'WAL for one order in 0.2.0', values: then, unit: ' kB' },
  ];
}
