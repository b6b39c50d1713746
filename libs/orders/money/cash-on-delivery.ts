import { is } from '../model/meanings.ts';
import type { Order, RecordedPayment } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isInTransit, isStillHere } from '../shipments/lookup.ts';
import { balanceOf, sumOf } from './balance.ts';

// What a label collects is fixed in the log when the label is asked for, so two that are made at once cannot both
// collect. A printed label does not follow the balance: when they part, that is flagged.

type Collecting = Pick<Order, 'payment_terms' | 'balance' | 'currency'> & {
  payments: Omit<RecordedPayment, 'reference'>[];
  shipments: { number: number; collect?: number; shipped_at?: string | null; cancelled: boolean; finished?: boolean }[];
};

/** What a new label for the shipment is to collect: the balance, less what the others' labels have yet to bring in. */
export function leftToCollect(order: Collecting, number: number): number {
  if (order.payment_terms !== 'on_delivery') return 0;
  const others = order.shipments.filter((one) => one.collect && !one.cancelled && one.number !== number);
  const collectedBy = (some: typeof others): number => some.reduce((sum, { collect = 0 }) => sum + collect, 0);
  const delivered = others.filter(({ finished }) => finished);
  // A payment since they left is taken for their cash, which the balance has lost already.
  const handedIn = order.payments.filter(({ occurred_at }) =>
    delivered.some(({ shipped_at }) => occurred_at >= (shipped_at ?? '')),
  );
  const coming = collectedBy(others) - Math.min(collectedBy(delivered), sumOf(handedIn, order.currency));
  return Math.max(0, order.balance - coming);
}

export function collectedByNewLabel(record: OrderRecord, { number }: ShipmentState): number {
  const { contents, progress } = record;
  const { payment_terms, currency } = contents;
  if (payment_terms !== 'on_delivery') return 0;
  const shipments = progress.shipments.map((one) => ({ ...one, cancelled: is(one, 'cancelled') }));
  const payments = progress.payments ?? [];
  return leftToCollect({ payment_terms, currency, balance: balanceOf(record), payments, shipments }, number);
}

/** What its label should collect, when it collects something else and is yet to be delivered. */
export function shouldCollect(record: OrderRecord, shipment: ShipmentState): number | undefined {
  if (!shipment.labelled || !(isStillHere(shipment) || isInTransit(shipment))) return undefined;
  const [collects, due] = [shipment.collect ?? 0, collectedByNewLabel(record, shipment)];
  if (collects === due) return undefined;
  const anotherFollows = record.progress.shipments.some((one) => isStillHere(one) && !one.labelled);
  return collects < due && anotherFollows ? undefined : due;
}
