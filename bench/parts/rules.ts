import type { Bench } from '../bench.ts';
import { waybillQueuing } from '../definitions.ts';
import { printResults, rate, ratios, type Target } from '../figures.ts';
import { API_KEY } from '../load/connection.ts';
import { placing } from '../load/workloads.ts';

const RULES = 50;

/** The first condition of each rule holds, so that both are looked at. */
const LAST_CONDITIONS = [
  (number: number) => ({ field: 'total', op: 'at_least', value: 10_000_000 + number }),
  (number: number) => ({ field: 'lines.sku', op: 'starts_with', value: `RARE-${number}` }),
  (number: number) => ({ field: 'shipping_address.postal_code', op: 'in', value: [`A${number}`, `B${number}`] }),
  (number: number) => ({ field: 'customer.email', op: 'contains', value: `@blocked-${number}.example` }),
  (number: number) => ({ field: 'tags', op: 'is', value: `tag-${number}` }),
];

/** What rules that match no order cost the placing of one. */
export async function rules(bench: Bench): Promise<Target[]> {
  const without = await bench.start(waybillQueuing);
  const withRules = await bench.start({ ...waybillQueuing, name: `Waybill, ${RULES} rules` });
  for (let number = 0; number < RULES; number++) {
    const when = [
      { field: 'total', op: 'at_least', value: 1 },
      LAST_CONDITIONS[number % LAST_CONDITIONS.length]?.(number),
    ];
    const reply = await fetch(`http://127.0.0.1:${withRules.port}/v1/rules`, {
      method: 'POST',
      headers: { authorization: `Bearer ${API_KEY}`, 'content-type': 'application/json' },
      body: JSON.stringify({ name: `rule-${number}`, when, then: [{ action: 'priority' }] }),
    });
    if (reply.status !== 201) throw new Error(`A rule was refused: ${await reply.text()}`);
  }
  const results = await bench.alternate([without, withRules], placing(bench.options.clients));
  printResults(`Placing orders, ${bench.options.clients} clients`, results);
  const values = ratios(results[1], results[0], rate, 100);
  return [{ what: `Placing with ${RULES} rules that do not match, against none`, values, unit: '%', atLeast: 85 }];
}
