import { type Accepted, acceptedIn, type Exchange } from './accepted.ts';
import { heldOf, isWaiting, type Order, type Shipment, shipmentOf, sum, totalOf } from './order.ts';

const numbersOf = ({ shipments }: Order, is: (one: Shipment) => unknown): number[] =>
  shipments.flatMap((one, index) => (is(one) ? index + 1 : []));

/** The shipments that each acknowledgement of the command flags for this reason. */
const flaggedBy = ({ replies }: Accepted, why: string): number[][] =>
  replies
    .filter(({ order }) => order)
    .map(({ attention = [] }) => attention.flatMap(({ reason, shipment = 0 }) => (reason === why ? shipment : [])));

/** A label that was made may be on the box. A new address replaces it, until someone has read the new number off the box. */
export function* checkReplacedLabels(history: Exchange): Iterable<string> {
  /** For each shipment, the label that the last new address voided. */
  const voided = new Map<number, string | undefined>();
  /** For each shipment, the version of its last new address. A label that is finished for an older one is never live. */
  const movedAt = new Map<number, number>();
  let due: number[] = [];
  for (const command of acceptedIn(history)) {
    const { name, seq, events, sent, before, after } = command;
    const [{ data, personal, version }] = events;
    if (name === 'amend' && personal?.changes.shipping_address) {
      for (const number of numbersOf(before, isWaiting)) {
        const { label, labelVersion = 1, ownTracking } = shipmentOf(before, number);
        const wasLive = label && labelVersion >= (movedAt.get(number) ?? 1);
        if (wasLive || ownTracking || voided.has(number)) voided.set(number, label);
        movedAt.set(number, version);
      }
    } else if (name === 'confirm_label' || sent.data?.tracking_number) {
      const { label, ownTracking } = shipmentOf(after, data.shipment);
      if (!ownTracking && label === voided.get(data.shipment ?? 1))
        yield `seq ${seq} confirms a label that is yet to be made`;
      voided.delete(data.shipment ?? 1);
    }
    for (const number of numbersOf(after, ({ state }) => ['received', 'cancelled'].includes(state)))
      voided.delete(number);
    due = [...voided.keys()].filter((number) => shipmentOf(after, number).state !== 'assembled').sort((a, b) => a - b);
    const wrong = flaggedBy(command, 'label_replaced').find((flagged) => flagged.join() !== due.join());
    if (wrong) yield `after seq ${seq}, shipments [${due}] have a replaced label, and the reply flags [${wrong}]`;
  }
  if (due.length > 0 && history.row?.needs_attention === false)
    yield 'has a replaced label, and its row needs no attention';
}

export function* checkRefundedOrders(history: Exchange): Iterable<string> {
  let due: number[] = [];
  for (const command of acceptedIn(history)) {
    const { seq, after } = command;
    const isRefunded = after.prepaid && after.refunds.length > 0 && heldOf(after) <= 0 && totalOf(after) > 0;
    due = numbersOf(after, (one) => isRefunded && isWaiting(one) && one.state !== 'placed' && sum(one.units) > 0);
    const wrong = flaggedBy(command, 'refunded').find((flagged) => due.some((number) => !flagged.includes(number)));
    if (wrong) yield `after seq ${seq}, shipments [${due}] would leave unpaid, and the reply flags [${wrong}]`;
  }
  if (due.length > 0 && history.row?.needs_attention === false)
    yield 'was refunded in full, and its row needs no attention';
}
