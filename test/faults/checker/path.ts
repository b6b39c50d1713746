import type { History } from './history.ts';
import {
  isClients,
  isCommand,
  movedBy,
  type Order,
  type Shipment,
  shipmentOf,
  type Step,
  stepsOf,
  sum,
} from './order.ts';

const PATH = ['placed', 'paid', 'assembled', 'packaged', 'shipped', 'received'];
const FINAL = ['received', 'cancelled'];

function allowedTarget(event: string, { state, before, packed, units }: Shipment): string | undefined {
  if (FINAL.includes(state)) return undefined;
  if (event === 'advance_order' && PATH.includes(state)) return PATH[PATH.indexOf(state) + 1];
  if (event === 'exception' && PATH.slice(1, 5).includes(state)) return 'exception';
  if (event === 'resume' && state === 'exception') return before;
  if (event === 'cancel' && [...PATH.slice(0, 4), 'exception'].includes(state)) return 'cancelled';
  if ((event === 'reship' && packed) || (event === 'edit' && sum(units) === 0)) return 'cancelled';
  return undefined;
}

/** In `exception` while any shipment is, and otherwise where the one is that is furthest behind. */
function stateOfShipments({ shipments }: Order): string {
  return ['exception', ...PATH].find((state) => shipments.some((one) => one.state === state)) ?? 'cancelled';
}

export function* checkPath({ events }: History): Iterable<string> {
  if (events[0]?.type !== 'order.placed') yield 'does not begin with order.placed';
  let [index, version, request]: [number, number, string | null] = [0, 0, null];
  for (const step of stepsOf(events)) {
    const { event, after, endsCommand } = step;
    const { seq } = event;
    // One delivery of a shop's may make several commands, and so may the rules.
    const isNew = isClients(event) ? event.request_id !== request : event.version > version;
    if (isCommand(event) && isNew) [version, request] = [version + 1, event.request_id];
    if (seq !== ++index) yield `event ${index} has seq ${seq}`;
    if (event.version !== version) yield `seq ${seq} has version ${event.version}, not ${version}`;
    yield* checkStep(step);
    if (endsCommand && after.state !== stateOfShipments(after))
      yield `seq ${seq} leaves it ${after.state}, and its shipments make it ${stateOfShipments(after)}`;
  }
}

function* checkStep({ event, before }: Step): Iterable<string> {
  const { seq, type, data } = event;
  const illegal = (subject: string, state?: string) => `seq ${seq} is ${type}, while ${subject} was ${state}`;
  const number = movedBy(event, before);
  if (number !== undefined) {
    const shipment = shipmentOf(before, number);
    const to = allowedTarget(data.event, shipment);
    const isNamed = type.endsWith(data.event === 'resume' ? '.resumed' : `.${to}`);
    if (data.from !== shipment.state || data.to !== to || !isNamed) yield illegal(`shipment ${number}`, shipment.state);
  } else if (data.event || type === 'shipment.created') {
    if (FINAL.includes(before.state) || (data.event && data.from !== before.state))
      yield illegal('the order', before.state);
  } else if (type.startsWith('return.')) {
    const state = before.returns[data.return - 1]?.state;
    const from = { 'return.requested': [undefined], 'return.settled': ['requested', 'received'] }[type] ?? [
      'requested',
    ];
    if (!from.some((one) => one === state)) yield illegal('the return', state);
  }
}
