import { grouped, type Sale, type StoredEvent } from './evidence.ts';
import type { History } from './history.ts';
import {
  added,
  counted,
  excess,
  inWords,
  isCommand,
  isLive,
  isShops,
  keptOf,
  type Shipment,
  unitsIn,
} from './order.ts';

const numberOf = ({ ownTracking, label }: Shipment): string | undefined => ownTracking ?? label;

export const nameOfSale = ({ shop, number }: Pick<Sale, 'shop' | 'number'>): string => `${number} of ${shop}`;

/** The sale that an order was placed for, if it is a shop's. */
export const saleIn = ([placed]: StoredEvent[]): string | undefined =>
  placed?.data.shop && nameOfSale({ shop: placed.data.shop, number: placed.data.shop_number });

/** The shop is the witness: it must hold one fulfilment for each shipment that left, of its goods, and no other. */
export function* checkFulfilments({ events, order }: History, sale?: Sale): Iterable<string> {
  if (!sale) return;
  const left = order.shipments.filter((shipment) => shipment.left);
  const live = left.filter(isLive);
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
  // In Shopify, the fulfilment of a parcel that was given up passes to its replacements, so then only the sums must agree.
  for (const shipment of live.length === left.length || sale.shop !== 'shopify' ? live : []) {
    const own = fulfilments.filter(({ numbers }) => numbers.join() === numberOf(shipment));
    if (own.length !== 1 || inWords(own[0].units) !== inWords(shipment.units))
      yield `${numberOf(shipment)} holds ${inWords(shipment.units)}, and has ${own.length} fulfilments of ${inWords(unitsIn(own))}`;
  }
  const hasAllLeft = live.length > 0 && live.length === order.shipments.filter(isLive).length;
  if (sale.isCompleted === false && hasAllLeft) yield 'all has left, and the shop has not completed it';
  if (sale.isCompleted && left.length === 0) yield 'nothing has left, and the shop has completed it';
  // Nobody works at the shop, so all that it says after the payment is the echo of Waybill's own writes.
  const paid = events.find(({ type }) => type === 'order.paid')?.version ?? 0;
  for (const event of events) {
    if (isShops(event) && ((isCommand(event) && event.version > paid) || event.type === 'inbound.failed'))
      yield `seq ${event.seq} is ${event.type}, from the shop's echo`;
  }
}

export function* checkSales(sales: Sale[], histories: History[]): Iterable<string> {
  const orders = grouped(histories, ({ events }) => saleIn(events));
  for (const name of sales.map(nameOfSale)) {
    const { length } = orders.of(name);
    if (length !== 1) yield `the order ${name} arrived ${length} times`;
  }
}

/** A tracking number that a shop holds must be that of a shipment of the very order that it stands on. */
export function* checkOwnShop(sales: Sale[], histories: History[]): Iterable<string> {
  const owners = new Map(
    histories.flatMap(({ id, events, order }) => order.shipments.map((one) => [numberOf(one), saleIn(events) ?? id])),
  );
  for (const sale of sales) {
    for (const number of sale.fulfilments.flatMap(({ numbers }) => numbers)) {
      const owner = owners.get(number);
      if (owner && owner !== nameOfSale(sale)) yield `${number} of the order ${owner} stands on ${nameOfSale(sale)}`;
    }
  }
}
