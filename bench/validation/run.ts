import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { classValidator } from './class-validator.ts';
import { workloads, type Contender } from './records.ts';
import { valibot } from './valibot.ts';
import { waybill } from './waybill.ts';
import { zod } from './zod.ts';

const contenders = Object.entries({ waybill, zod, valibot, 'class-validator': classValidator });
const ROUNDS = 7;

const seconds = Number(parseArgs({ options: { seconds: { type: 'string', default: '30' } } }).values.seconds);
if (!(seconds > 0)) throw new Error('--seconds takes the length of the whole run, such as 30.');
const microsecondsEach = (seconds * 1e6) / ((ROUNDS + 1) * workloads.length * contenders.length);

/** CPU time, which other work on the machine disturbs less than the clock. It includes garbage collection. */
function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

function rate(name: string, contender: Contender, { shape, orders, errors }: (typeof workloads)[number]): number {
  const start = cpuMicroseconds();
  let records = 0;
  do {
    for (let pass = 0; pass < 10; pass++, records += orders.length) {
      for (const order of orders) {
        // Reading a character makes the engine build the text, which it would otherwise put off for ever.
        let read = 0;
        for (const message of contender[shape](order)) if (message.charCodeAt(message.length >> 1) > 0) read++;
        if (read !== errors) throw new Error(`${name} found ${read} errors, not ${errors}.`);
      }
    }
  } while (cpuMicroseconds() - start < microsecondsEach);
  return (records * 1e6) / (cpuMicroseconds() - start);
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

// Every round gives each library a turn, so a slow moment falls on all alike. The first round only warms up.
const [, ...rounds] = Array.from({ length: ROUNDS + 1 }, () =>
  workloads.map((workload) => contenders.map(([name, contender]) => rate(name, contender, workload))),
);

console.log(`Records a CPU second, median of ${ROUNDS} rounds. In brackets, how many times as fast Waybill is.`);
console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}\n`);
console.log(`| Record | ${contenders.map(([name]) => name).join(' | ')} |\n|${'---|'.repeat(contenders.length + 1)}`);
for (const [row, { name }] of workloads.entries()) {
  const [ours = NaN, ...theirs] = contenders.map((_, column) =>
    median(rounds.map((round) => round[row]?.[column] ?? NaN)),
  );
  const millions = (value: number): string => `${(value / 1e6).toFixed(2)}M`;
  const cells = theirs.map((value) => `${millions(value)} (${(ours / value).toFixed(1)}×)`);
  console.log(`| ${name} | ${millions(ours)} | ${cells.join(' | ')} |`);
}
