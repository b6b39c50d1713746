import type { History } from './history.ts';
import {
  added,
  type Count,
  counted,
  excess,
  inWords,
  isLive,
  keptOf,
  type Order,
  paidFor,
  shipmentOf,
  type Step,
  stepsOf,
  unitsIn,
} from './order.ts';

const thatLeft = ({ shipments }: Order): Count => unitsIn(shipments.filter(({ left }) => left));

/** Each unit that was bought, and not taken off the order before it left, is in exactly one live shipment, or was kept. */
export function* checkUnits({ events }: History): Iterable<string> {
  let hasCancelled = false;
  for (const step of stepsOf(events)) {
    const { event, after, endsCommand } = step;
    yield* checkPacking(step);
    hasCancelled ||= ['cancel', 'reship'].includes(event.data.event);
    if (!endsCommand || after.state === 'cancelled') continue;
    const owed = paidFor(after);
    const bought = added(owed, after.credited);
    const held = added(unitsIn(after.shipments.filter(isLive)), keptOf(after));
    // Credited units stay in their shipment, and end with it if it is cancelled or sent again.
    const [twice, lost] = [excess(held, bought), excess(hasCancelled ? owed : bought, held)];
    if (twice) yield `after seq ${event.seq}, its shipments hold too much: ${twice}`;
    if (lost) yield `after seq ${event.seq}, no shipment holds ${lost}`;
    if ([owed, ...after.shipments.map(({ units }) => units)].flat().some((quantity) => quantity < 0))
      yield `seq ${event.seq} took units that were not there`;
  }
}

function* checkPacking({ event: { seq, data }, before, after }: Step): Iterable<string> {
  for (const [index, { packed, units }] of before.shipments.entries()) {
    if (packed && inWords(units) !== inWords(shipmentOf(after, index + 1).units))
      yield `seq ${seq} changed the goods of shipment ${index + 1}, which was packed`;
  }
  const holds = inWords(shipmentOf(after, data.shipment).units);
  if (data.picked && inWords(counted(data.picked)) !== holds)
    yield `seq ${seq} picked ${inWords(counted(data.picked))} for a shipment of ${holds}`;
}

export function* checkReturns({ events }: History): Iterable<string> {
  for (const { event, after } of stepsOf(events)) {
    const returned = event.type.startsWith('return.') && excess(unitsIn(after.returns.filter(isLive)), thatLeft(after));
    if (returned) yield `seq ${event.seq} takes back what never left: ${returned}`;
    const credited = event.data.credit && excess(after.credited, thatLeft(after));
    if (credited) yield `seq ${event.seq} credits what never left: ${credited}`;
  }
}
