// A credit names no parcel. So these rules count each line's units: those that are paid for, wait to leave, or are out.
import { type Accepted, acceptedIn, type Exchange } from './accepted.ts';
import {
  added,
  beyond,
  type Count,
  counted,
  excess,
  inWords,
  isLive,
  isWaiting,
  keptOf,
  less,
  type Order,
  paidFor,
  shipmentOf,
  sum,
  totalOf,
  unitsIn,
  within,
} from './order.ts';

const waiting = ({ shipments }: Order): Count => unitsIn(shipments.filter(isWaiting));
const out = (order: Order): Count =>
  added(unitsIn(order.shipments.filter((one) => isLive(one) && one.left)), keptOf(order));
/** Units that are out, and no longer paid for. They may be in any parcel that has left. */
const creditedOut = (order: Order): Count => beyond(added(out(order), waiting(order)), paidFor(order));
const unitsOf = ({ events }: Accepted, key: 'credit' | 'remove'): Count =>
  counted(events.flatMap(({ data }) => data[key] ?? []));
const tiedTo = (order: Order, number: number): Count => order.returns[number - 1]?.credited ?? [];

/** Of parcels that had left, the units that this command sends again, or takes off the price by a cancel. */
function madeGoodBy(command: Accepted): Count {
  const { name, before, after } = command;
  const ended = before.shipments.filter((one, index) => isLive(one) && !isLive(after.shipments[index]));
  if (!ended.some(({ left }) => left)) return [];
  if (name === 'reship') return unitsIn(after.shipments.slice(before.shipments.length));
  return beyond(unitsOf(command, 'remove'), unitsIn(ended.filter(isWaiting)));
}

export function* checkOwed(history: Exchange): Iterable<string> {
  for (const command of acceptedIn(history)) {
    const { name, seq, events, sent, before, after } = command;
    const unpaid = excess(waiting(after), paidFor(after));
    if (unpaid) yield `after seq ${seq}, more waits to leave than is paid for: ${unpaid}`;
    if (name !== 'reship') continue;

    const old = shipmentOf(after, events[0].data.shipment);
    const created = after.shipments.slice(before.shipments.length);
    const again = created[0]?.units ?? [];
    const invented = excess(added(unitsIn(created), old.kept ?? []), old.units);
    if (invented) yield `seq ${seq} sends again, or leaves with the customer, what was not in the parcel: ${invented}`;
    if (sum(again) === 0) yield `seq ${seq} sends nothing again`;
    if (old.kept && !old.left) yield `seq ${seq} leaves with the customer what never left`;
    if (sent.lines && inWords(counted(sent.lines)) !== inWords(again))
      yield `seq ${seq} was to send ${inWords(counted(sent.lines))} again, and sends ${inWords(again)}`;
    // Only an operator who names the lines can say that a credit was for another parcel.
    const unsure = sent.lines ? [] : within(madeGoodBy(command), creditedOut(after));
    if (sum(unsure) > 0) yield `seq ${seq} sends again what may have been credited: ${inWords(unsure)}`;
  }
}

export function* checkCredits(history: Exchange): Iterable<string> {
  const refunds = new Set<string>();
  let madeGood: Count = [];
  for (const command of acceptedIn(history)) {
    const { name, seq, sent, after } = command;
    const [credit, remove] = [unitsOf(command, 'credit'), unitsOf(command, 'remove')];
    madeGood = added(madeGood, madeGoodBy(command));
    if (sum(credit) + sum(remove) === 0) continue;

    const twice = within(added(credit, remove), beyond(waiting(after), paidFor(after)));
    if (sum(twice) > 0) yield `seq ${seq} takes off the price what was off it already: ${inWords(twice)}`;
    const unsure = within(madeGoodBy(command), creditedOut(after));
    if (sum(unsure) > 0) yield `seq ${seq} cancels off the price what may have been credited: ${inWords(unsure)}`;
    const { reference } = sent.refund ?? {};
    if (refunds.has(reference)) yield `seq ${seq} credits once more for the refund ${reference}`;
    if (reference) refunds.add(reference);

    yield* checkTies(command, credit);
    if (name !== 'settle_return' || sent.lines) continue;
    // Goods that were made good, or credited before they came, are taken to come back first.
    const returns = after.returns.slice(0, command.events.at(-1)?.data.return);
    const paidOut = added(madeGood, ...returns.map(({ credited }) => credited));
    const again = within(credit, beyond(paidOut, unitsIn(returns.filter(isLive))));
    if (sum(again) > 0) yield `seq ${seq} credits, unasked, what was made good already: ${inWords(again)}`;
  }
}

/** A return that does not know of its credit can be credited again. */
function* checkTies({ name, seq, events, sent, before, after }: Accepted, credit: Count): Iterable<string> {
  const settles = name === 'settle_return' ? events.at(-1)?.data.return : undefined;
  let untied = sent.without_return ? [] : credit;
  for (const [index, one] of before.returns.entries()) {
    const isOpen = isLive(one) && !one.settled && (settles ?? index + 1) === index + 1;
    const due = isOpen ? within(untied, beyond(one.units, one.credited)) : [];
    const tied = less(tiedTo(after, index + 1), one.credited);
    if (inWords(tied) !== inWords(due))
      yield `seq ${seq} ties ${inWords(tied)} to return ${index + 1}, and should tie ${inWords(due)}`;
    untied = less(untied, due);
  }
  if (settles && sum(untied) > 0) yield `seq ${seq} credits what return ${settles} has no claim to: ${inWords(untied)}`;
}

/** A return is worth the price and tax of its credited units, as far as the total goes, less the fee. */
export function* checkSettlements(history: Exchange): Iterable<string> {
  for (const { seq, events, sent, before, after } of acceptedIn(history)) {
    for (const { data } of events.filter(({ type }) => type === 'return.settled')) {
      const one = before.returns[data.return - 1];
      if (!one || one.settled || !isLive(one)) yield `seq ${seq} settles return ${data.return}, which is not open`;
      const units = within(less(paidFor(before), paidFor(after)), beyond(one?.units ?? [], one?.credited ?? []));
      const price = sum(before.lines.map(({ unit_price, tax }, line) => (units[line] ?? 0) * (unit_price + tax)));
      const worth = Math.min(price, totalOf(before)) - (sent.fee ?? 0);
      const [credited, refunded] = [totalOf(before) - totalOf(after), sent.refund?.amount ?? 0];
      const paidOut = sum(after.refunds) - sum(before.refunds);
      if (credited !== worth || data.amount_credited !== worth)
        yield `seq ${seq} credits ${credited}, and says ${data.amount_credited}, for a return worth ${worth}`;
      if (Math.max(paidOut, refunded) > worth || data.amount_refunded !== refunded)
        yield `seq ${seq} refunds ${paidOut}, and says ${data.amount_refunded}, for a return worth ${worth}`;
    }
  }
}
