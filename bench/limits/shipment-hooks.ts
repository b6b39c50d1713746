import type { Target } from '../figures.ts';
import type { System } from '../system.ts';
import { cpuMs, FullOrder } from './full-order.ts';

const STEPS = ['Labels', 'Pickups', 'Tracking mails'];

/** The processor time of each step of `count` orders, one order at a time: a transition of all shipments, and its hooks. */
async function stepsOf(system: System, count: number, shipments: number): Promise<number[]> {
  const orders: FullOrder[] = [];
  while (orders.length < count) orders.push(await FullOrder.place(system, shipments));
  for (const order of orders) await order.splitInto(shipments);
  const ms: number[] = [];
  while (ms.length < STEPS.length) ms.push(await cpuMs(system, count, async (index) => orders[index]?.advance()));
  for (const order of orders) {
    const labelled = (await order.read()).shipments.filter(({ label }) => label);
    if (labelled.length !== shipments) throw new Error(`${labelled.length} of ${shipments} shipments have a label.`);
  }
  return ms;
}

/** One order of `shipments` against orders a tenth of its size, in shipments and in lines. */
export async function growthOfHooks(
  system: System,
  shipments: number,
  rounds: number,
): Promise<{ rows: [string, number[], number[]][]; targets: Target[] }> {
  const few = Math.ceil(shipments / 10);
  const [small, large]: [number[][], number[][]] = [[], []];
  // Unmeasured, to warm up.
  await stepsOf(system, Math.ceil(few / 4), few);
  for (let round = 0; round < rounds; round++) {
    small.push(await stepsOf(system, Math.ceil(few / 2), few));
    large.push(await stepsOf(system, 1, shipments));
  }
  const at = (all: number[][], step: number): number[] => all.map((ms) => Number(ms[step]));
  return {
    rows: STEPS.map((name, step) => [name, at(small, step), at(large, step)]),
    targets: STEPS.map((name, step) => ({
      what: `${name} for ${shipments} shipments, against ${few}`,
      values: at(large, step).map((ms, round) => ms / Number(small[round]?.[step])),
      unit: '×',
      atMost: 12,
      aim: 10,
    })),
  };
}
