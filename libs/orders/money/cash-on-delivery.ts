import { is } from '../model/meanings.ts';
import type { Order, RecordedPayment } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isInTransit, isStillHere } from '../shipments/lookup.ts';
import { balanceOf, sumOf } from './balance.ts';

// The log fixes the amount that a label collects when the label is queued, so two labels that are made at once cannot
// both collect the balance. If the balance changes afterwards, the label does not, and the order needs attention.

type Collecting = Pick<Order, 'payment_terms' | 'balance' | 'currency'> & {
  payments: Omit<RecordedPayment, 'reference'>[];
  shipments: { number: number; collect?: number; shipped_at?: string | null; cancelled: boolean; finished?: boolean }[];
};

/** The balance, less what these shipments' labels have yet to bring in. It may be below zero. */
function uncovered(order: Collecting, shipments: Collecting['shipments']): number {
  const collecting = shipments.filter((one) => one.collect && !one.cancelled);
  const collectedBy = (some: typeof shipments): number => some.reduce((sum, { collect = 0 }) => sum + collect, 0);
  const delivered = collecting.filter(({ finished }) => finished);
  const [firstLeft] = delivered.map(({ shipped_at }) => shipped_at ?? '').sort();
  // A payment recorded after a delivered parcel left counts as that parcel's cash, which the balance already reflects.
  const handedIn = firstLeft === undefined ? [] : order.payments.filter(({ occurred_at }) => occurred_at >= firstLeft);
  return order.balance - (collectedBy(collecting) - Math.min(collectedBy(delivered), sumOf(handedIn, order.currency)));
}

/** What a new label for the shipment is to collect: the balance, less what the others' labels have yet to bring in. */
export function leftToCollect(order: Collecting, number: number): number {
  if (order.payment_terms !== 'on_delivery') return 0;
  const others = order.shipments.filter((one) => one.number !== number);
  return Math.max(0, uncovered(order, others));
}

function toCollecting(record: OrderRecord): Collecting {
  const { contents, progress } = record;
  const shipments = progress.shipments.map((one) => {
    const { number, collect, shipped_at, finished } = one;
    return { number, collect, shipped_at, finished, cancelled: is(one, 'cancelled') };
  });
  const [balance, payments] = [balanceOf(record), progress.payments ?? []];
  return { payment_terms: 'on_delivery', currency: contents.currency, balance, payments, shipments };
}

const isOnDelivery = ({ contents }: OrderRecord): boolean => contents.payment_terms === 'on_delivery';

export function collectedByNewLabel(record: OrderRecord, { number }: ShipmentState): number {
  return isOnDelivery(record) ? leftToCollect(toCollecting(record), number) : 0;
}

/**
 * Returns a function that gives the amount which a shipment's label should collect. The function gives undefined if the
 * label is right, or the shipment has been delivered. The order is summed up only once for all of its shipments.
 */
export function shouldCollectIn(record: OrderRecord): (shipment: ShipmentState) => number | undefined {
  const order = isOnDelivery(record) ? toCollecting(record) : undefined;
  const rest = order && uncovered(order, order.shipments);
  const anotherFollows = record.progress.shipments.some((one) => isStillHere(one) && !one.labelled);
  return (shipment) => {
    if (!shipment.labelled || !(isStillHere(shipment) || isInTransit(shipment))) return undefined;
    const collects = shipment.collect ?? 0;
    const due = rest === undefined ? 0 : Math.max(0, rest + collects);
    return collects === due || (collects < due && anotherFollows) ? undefined : due;
  };
}
