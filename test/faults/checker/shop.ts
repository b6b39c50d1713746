import type { Sale } from './evidence.ts';
import type { History } from './history.ts';
import { added, counted, excess, inWords, isCommand, isShops, keptOf, type Shipment, unitsIn } from './order.ts';

const numberOf = ({ ownTracking, label }: Shipment): string | undefined => ownTracking ?? label;

/** The shop is the witness: it must hold one fulfilment for each shipment that left, of its goods, and no other. */
export function* checkFulfilments({ events, order }: History, sale?: Sale): Iterable<string> {
  if (!sale) return;
  const left = order.shipments.filter((shipment) => shipment.left);
  const live = left.filter(({ state }) => state !== 'cancelled');
  const fulfilments = sale.fulfilments.map(({ numbers, lines }) => ({ numbers, units: counted(lines) }));
  for (const { numbers } of fulfilments) {
    if (numbers.length === 0 || !numbers.every((number) => left.map(numberOf).includes(number)))
      yield `[${numbers}] is fulfilled, and never left`;
  }
  for (const number of live.map(numberOf)) {
    if (!fulfilments.some(({ numbers }) => numbers.includes(String(number))))
      yield `the shop was not told of ${number}`;
  }
  const tooMany = excess(unitsIn(fulfilments), unitsIn(left));
  const tooFew = excess(added(unitsIn(live), keptOf(order)), unitsIn(fulfilments));
  if (tooMany) yield `the shop has fulfilled too much: ${tooMany}`;
  if (tooFew) yield `the shop has not fulfilled ${tooFew}`;
  // The fulfilment of a parcel that was given up passes to those that go in its place, so then only the sums must agree.
  for (const shipment of live.length === left.length ? live : []) {
    const own = fulfilments.filter(({ numbers }) => numbers.join() === numberOf(shipment));
    if (own.length !== 1 || inWords(own[0].units) !== inWords(shipment.units))
      yield `${numberOf(shipment)} holds ${inWords(shipment.units)}, and has ${own.length} fulfilments of ${inWords(unitsIn(own))}`;
  }
  // Nobody works at the shop, so all that it says after the payment is the echo of Waybill's own writes.
  const paid = events.findIndex(({ type }) => type === 'order.paid');
  for (const event of events.slice(paid + 1)) {
    if (isShops(event) && (isCommand(event) || event.type === 'inbound.failed'))
      yield `seq ${event.seq} is ${event.type}, from the shop's echo`;
  }
}

export function* checkSales(sales: Sale[], references: string[]): Iterable<string> {
  for (const { reference } of sales) {
    const count = references.filter((other) => other === reference).length;
    if (count !== 1) yield `the shop's order ${reference} arrived ${count} times`;
  }
}
