import type { Evidence } from './evidence.ts';
import type { History } from './history.ts';
import { movedBy, shipmentOf, stepsOf } from './order.ts';

export function* checkHolds({ events }: History): Iterable<string> {
  for (const { event, before } of stepsOf(events)) {
    const { seq, data } = event;
    const number = movedBy(event, before);
    const goesOn = data.event === 'advance_order' && ['assembled', 'packaged', 'shipped'].includes(data.to);
    if (number && goesOn && before.holds.length > 0)
      yield `seq ${seq} makes shipment ${number} ${data.to}, under the holds [${before.holds}]`;
  }
}

/** The rule `review` holds an order with a samovar: in the write that places it, and never again. */
export function* checkRules({ events }: History): Iterable<string> {
  const [placed] = events;
  const holds = events.filter(({ type, actor }) => type === 'hold.added' && actor === 'rule:review');
  if (holds.length > 1) yield `the rule held it ${holds.length} times`;
  const meetsRule = placed?.data.lines?.some(({ sku }) => sku === 'SAMOVAR') ?? false;
  const wasHeld = holds.some(({ request_id }) => request_id === placed.request_id);
  if (meetsRule !== wasHeld)
    yield `${meetsRule ? 'meets' : 'does not meet'} the rule, and was placed with ${holds.length} holds`;
}

const POSTAL_CODES: Record<string, string> = { main: '97219', boston: '02110' };

/** The carrier is the witness of where a parcel begins. Goods are packed where they belong, unless a person moved some. */
export function* checkWarehouses({ events, order }: History, labels: Evidence['labels']): Iterable<string> {
  for (const [index, { label, warehouse }] of order.shipments.entries()) {
    const from = labels.find(({ id }) => id === label)?.from;
    if (from && from !== POSTAL_CODES[warehouse])
      yield `shipment ${index + 1} is ${warehouse}'s, and its label is from ${from}`;
  }
  for (const { event, before, after } of stepsOf(events)) {
    if (event.data.$command?.name === 'move') return;
    const number = event.data.to === 'assembled' && movedBy(event, before);
    if (!number) continue;
    const { units, warehouse } = shipmentOf(after, number);
    const stray = after.lines.findIndex((line, at) => units[at] > 0 && line.warehouse !== warehouse);
    if (stray >= 0) yield `seq ${event.seq} packs line ${stray} in ${warehouse}`;
  }
}
