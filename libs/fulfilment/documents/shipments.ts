import { asShipment, type Order, type OrderShipment, Problem } from '#orders';

/** The order as one of its shipments. Every document is for one shipment. */
export type OneShipment = Order & { shipment: number };

export const shipmentIn = ({ shipments, shipment }: OneShipment): OrderShipment =>
  shipments[shipment - 1] as OrderShipment;

export const isLive = (order: OneShipment): boolean => !shipmentIn(order).cancelled;

/** Those that pass the test, or all if none does. */
const narrow = (some: OrderShipment[], test: (shipment: OrderShipment) => boolean): OrderShipment[] =>
  some.some(test) ? some.filter(test) : some;

/** The shipments that are not cancelled. A supplier's shipments count only if there is no other. */
const printable = ({ shipments }: Order): OrderShipment[] =>
  narrow(
    shipments.filter(({ cancelled }) => !cancelled),
    ({ external }) => !external,
  );

/** The order as its shipment `number`. The default is the first printable one, or else the last. Throws `not_found`. */
export function oneShipment(order: Order, number?: number): OneShipment {
  const { shipments } = order;
  if (number !== undefined && number > shipments.length) throw Problem.notFound('shipment');
  const main = printable(order)[0]?.number ?? shipments.length;
  return asShipment(order, number ?? main) as OneShipment;
}

/**
 * The shipments of an order that a batch prints: those at this step. If there are none, those that have yet to leave,
 * or else all. So shipped goods are not picked again with their backorder, and a backorder does not hold up a label.
 */
export function shipmentsDue(order: Order, step: 'picking' | 'packing'): number[] {
  const here = narrow(printable(order), ({ shipped_at, finished }) => !shipped_at && !finished);
  return narrow(here, ({ assembled }) => assembled === (step === 'packing')).map(({ number }) => number);
}
