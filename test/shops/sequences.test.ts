import fc from 'fast-check';
import { deliver, inbound, orderNamed } from '../support/inbound.ts';
import { useWaybill } from '../support/waybill.ts';
import { cases, type Delivery, renamed, stories } from './stories.ts';

const waybill = useWaybill({ inbound, runWorker: false });
const seed = Number(process.env.SEED ?? 20_251_224);
const numRuns = Number(process.env.RUNS ?? 3);
let runs = 0;

/** All of an order but its history, which does depend on the sequence. */
function outcomeOf({ id, reference, version, created_at, updated_at, lines, shipments, ...order }) {
  const { payment, payments, refunds, previous_state, shop_number, holds, ...rest } = order;
  const list = (units: { line: number; quantity: number }[]) => {
    const count = new Map<string, number>();
    for (const { line, quantity } of units.filter((one) => one.quantity > 0)) {
      const name = [lines[line].name, ...Object.values(lines[line].options ?? {})].join(' ');
      count.set(name, (count.get(name) ?? 0) + quantity);
    }
    return [...count].map(([name, quantity]) => `${quantity} ${name}`).sort();
  };
  const waiting = shipments.filter(({ shipped_at, finished }) => !shipped_at && !finished);
  return {
    ...rest,
    holds: holds.flatMap(({ reason, released_at }) => (released_at ? [] : reason)).sort(),
    goods: list(lines.map(({ quantity }, line) => ({ line, quantity }))),
    picks: list(waiting.flatMap((one) => one.lines)),
  };
}

async function play(all: Delivery[], sequence: number[]) {
  const deliveries = renamed(all, ++runs);
  for (const { service, topic, body } of sequence.map((index) => deliveries[index])) {
    expect((await deliver(waybill.api, service, topic, body)).status).toBe(200);
  }
  const numbers = new Set(deliveries.flatMap(({ body }) => body.name ?? body.number ?? []));
  // Of two orders with one number, the first to come has it as its reference.
  const outcomesOf = async (number: string) => {
    const found = await Promise.all([number, `${number}-woocommerce`].map((one) => orderNamed(waybill.api, one)));
    return [found[0], ...(found[1] ? [found[1]] : [])].map(outcomeOf).sort((a, b) => a.total - b.total);
  };
  return (await Promise.all([...numbers].map(outcomesOf))).flat();
}

const all: [string, Delivery[], object][] = [
  ...Object.entries(cases).map(([name, deliveries]): [string, Delivery[], object] => [name, deliveries, {}]),
  ...Object.entries(stories).map(([name, story]): [string, Delivery[], object] => [name, ...story]),
];

test.each(all)('%s ends the same, reversed, shuffled and doubled', async (_, deliveries, expected) => {
  const inTurn = [...deliveries.keys()];
  const ending = await play(deliveries, inTurn);
  expect(ending[0]).toMatchObject(expected);
  const doubled = [...inTurn, ...inTurn];
  const shuffles = fc.shuffledSubarray(doubled, { minLength: doubled.length });
  const property = fc.asyncProperty(shuffles, async (sequence) =>
    expect(await play(deliveries, sequence)).toEqual(ending),
  );
  const examples: [number[]][] = [[doubled.toReversed()]];
  await fc.assert(property, {
    seed,
    examples,
    numRuns: inTurn.length > 1 ? numRuns : 1,
    endOnFailure: true,
    includeErrorInReport: true,
  });
});
