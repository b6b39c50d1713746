import type { Order } from '#orders';
import { aFurtherLine, type Command, isEventful, isShops, nextStep, posting, someOf } from './commands.ts';
import type { Random } from './random.ts';

/** Gives nothing where the order, as the client last heard of it, has no occasion for it. */
type Change = (order: Order, random: Random) => Command | false | undefined;

const unpacked = ({ shipments }: Order) => shipments.filter(({ assembled, finished }) => !assembled && !finished);
const unitsThatLeft = ({ shipments }: Order) => shipments.flatMap(({ shipped_at, lines }) => (shipped_at ? lines : []));
const inTransit = ({ shipments }: Order) => shipments.filter(({ shipped_at, finished }) => shipped_at && !finished);
const heldOf = (order: Order): number => order.amount_paid - order.amount_refunded;
/** Otherwise some orders would grow faster than they ship. */
const hasRoom = ({ shipments, lines }: Order): boolean => shipments.length < 5 && lines.length < 6;
const editing = (order: Order, change: object) => posting(order, 'edits', { reason: 'Asked for', ...change });

/** Without a reference, only the idempotency key keeps it from being recorded twice. */
const money = ({ currency }: Order, amount: number, random: Random) => ({
  amount,
  currency,
  reference: random.percent(50) ? `M-${random.below(1e9)}` : undefined,
});

/** Now and then it is one that the order has already. */
function aRefund(order: Order, most: number, random: Random): object {
  const known = random.percent(70) && random.pick(order.refunds.filter(({ reference }) => reference));
  if (known) return { amount: known.amount, currency: known.currency, reference: known.reference };
  return money(order, 1 + random.below(most), random);
}

const changes: Record<string, Change> = {
  split(order, random) {
    const from = order.state !== 'placed' && hasRoom(order) && random.pick(unpacked(order));
    return from && posting(order, 'shipments', { from: from.number, lines: someOf(from.lines, random) });
  },

  reship(order, random) {
    const one = hasRoom(order) && random.pick(order.shipments.filter((one) => one.assembled && !one.finished));
    if (!one || random.percent(one.shipped_at ? 10 : 50)) return undefined;
    const lines = random.percent(40) ? someOf(one.lines, random) : undefined;
    return posting(order, `shipments/${one.number}/reship`, { reason: 'Lost', lines });
  },

  move(order, random) {
    const one = random.percent(30) && random.pick(unpacked(order));
    return one && posting(order, `shipments/${one.number}/move`, { warehouse: random.pick(['main', 'boston']) });
  },

  hold(order, random) {
    const until = random.percent(40) ? new Date(Date.now() + 500 + random.below(3000)).toISOString() : undefined;
    return !order.finished && random.percent(50) && posting(order, 'holds', { reason: 'Asked for', until });
  },

  "a team's own command": (order, random) =>
    order.state === 'paid' && posting(order, 'commands/record_serial', { data: { serial: `S-${random.below(1e9)}` } }),

  add: (order, random) =>
    !order.finished && hasRoom(order) && random.percent(70) && editing(order, { add: [aFurtherLine(random)] }),

  remove(order, random) {
    const one = random.pick(unpacked(order));
    return one && editing(order, { remove: random.percent(30) ? one.lines : someOf(one.lines, random) });
  },

  credit(order, random) {
    const units = unitsThatLeft(order);
    const refund = random.percent(50) ? aRefund(order, 2000, random) : undefined;
    const without_return = random.percent(30) || undefined;
    return units.length > 0 && editing(order, { credit: someOf(units, random), refund, without_return });
  },

  'credit of a whole parcel'(order, random) {
    const one = random.pick(inTransit(order));
    return one && random.percent(40) && editing(order, { credit: one.lines });
  },

  reprice: (order, random) =>
    editing(order, random.percent(50) ? { shipping: random.below(900) } : { adjustment: random.below(600) - 300 }),

  payment: (order, random) => posting(order, 'payments', money(order, 1 + random.below(3000), random)),

  // Two of these at once ask for more than there is, and some do by themselves.
  refund(order, random) {
    const amount = Math.ceil(heldOf(order) * random.pick([0.1, 0.6, 1, 1, 1.01]));
    return amount > 0 && posting(order, 'refunds', money(order, amount, random));
  },

  return(order, random) {
    const units = unitsThatLeft(order);
    return units.length > 0 && posting(order, 'returns', { lines: someOf(units, random), reason: 'Too small' });
  },

  'end of a return'(order, random) {
    const one = order.returns.find(({ state }) => state === 'requested');
    if (!one) return undefined;
    if (random.percent(30)) return posting(order, `returns/${one.number}/cancel`);
    const counted = random.percent(30) ? { lines: someOf(one.lines, random) } : {};
    return posting(order, `returns/${one.number}/receive`, counted);
  },

  settlement(order, random) {
    // Some go to a return that is settled or cancelled.
    const one = random.pick(
      order.returns.filter(({ state, settled }) => (!settled && state !== 'cancelled') || random.percent(15)),
    );
    if (!one) return undefined;
    const lines = random.pick([
      undefined,
      undefined,
      undefined,
      someOf(one.lines, random),
      someOf(one.lines, random),
      [],
    ]);
    const price = (lines ?? one.lines).reduce(
      (sum, { line, quantity }) => sum + quantity * order.lines[line].unit_price,
      1,
    );
    const fee = random.percent(35) ? random.below(Math.ceil(price / 2)) : undefined;
    const refund = random.percent(60) ? aRefund(order, Math.ceil(price * 1.2), random) : undefined;
    return posting(order, `returns/${one.number}/settle`, { lines, fee, refund });
  },
};

/** The lines and the money of a shop's order are the shop's to change. */
const OF_THE_WAREHOUSE = [changes.split, changes.reship, changes.move, changes.hold, changes["a team's own command"]];
const AFTER_SHIPPING = [
  changes.reship,
  changes.refund,
  changes.credit,
  changes.credit,
  changes['credit of a whole parcel'],
  changes.return,
  changes['end of a return'],
  changes.settlement,
  changes.settlement,
];

/** The changes to choose from, if one is to come. Half of the orders go straight out, so that a short run has returns too. */
function changesFor(order: Order, random: Random): Change[] {
  if (!isEventful(order)) return [];
  const comes = order.finished || random.percent(30);
  if (isShops(order)) return comes ? OF_THE_WAREHOUSE : [];
  if (unitsThatLeft(order).length === 0 && order.lines[0].unit_price % 2 === 0) return [];
  if ((order.finished || inTransit(order).length > 0) && random.percent(60)) return AFTER_SHIPPING;
  return comes ? Object.values(changes) : [];
}

export function nextCommand(order: Order, random: Random): Command {
  for (const change of random.shuffled(changesFor(order, random))) {
    const command = change(order, random);
    if (command) return command;
  }
  // What an edit added must be paid before it ships.
  const isHeld = order.payment_terms === 'prepaid' && order.state !== 'placed' && order.balance > 0;
  if (isHeld && random.percent(30)) return posting(order, 'payments', money(order, order.balance, random));
  return nextStep(order, random);
}
