import type { StoredEvent } from './evidence.ts';

/** How many units there are of each line, by its position. */
export type Count = number[];

export interface Shipment {
  state: string;
  /** The state before that. */
  before?: string;
  units: Count;
  warehouse: string;
  packed?: boolean;
  left?: boolean;
  /** What a reship of only some lines left with the customer. */
  kept?: Count;
  parcels?: unknown;
  ownTracking?: string;
  /** The tracking number of the last label that was made for it. */
  label?: string;
  /** The order's version when the address on that label was set. */
  labelVersion?: number;
}

/** An order as the manual describes it. A line's `tax` is that of one unit: the load keeps it a whole number. */
export interface Order {
  state: string;
  currency: string;
  prepaid: boolean;
  lines: { quantity: number; unit_price: number; tax: number; warehouse: string }[];
  credited: Count;
  shipping: number;
  tax: number;
  adjustment: number;
  shipments: Shipment[];
  returns: { state: string; units: Count; credited: Count; settled?: boolean }[];
  payments: number[];
  refunds: number[];
  /** The numbers of those that are not released. */
  holds: number[];
}

export const sum = (amounts: number[]): number => amounts.reduce((all, one) => all + one, 0);

export function counted(units: { line: number; quantity: number }[] = []): Count {
  const length = Math.max(0, ...units.map(({ line }) => line + 1));
  return Array.from({ length }, (_, at) => sum(units.map(({ line, quantity }) => (line === at ? quantity : 0))));
}

export function added(...counts: Count[]): Count {
  const length = Math.max(0, ...counts.map((count) => count.length));
  return Array.from({ length }, (_, line) => sum(counts.map((count) => count[line] ?? 0)));
}

export const less = (count: Count, taken: Count): Count =>
  added(
    count,
    taken.map((quantity) => -quantity),
  );

/** What the first has more of than the second. */
export const beyond = (count: Count, over: Count): Count => less(count, over).map((quantity) => Math.max(0, quantity));

/** What both have. */
export const within = (count: Count, most: Count): Count => less(count, beyond(count, most));

/** Such as "2 of line 0, 1 of line 3". Two counts are equal when these are. */
export const inWords = (count: Count): string =>
  count.flatMap((quantity, line) => (quantity ? `${quantity} of line ${line}` : [])).join(', ') || 'nothing';

export const unitsIn = (holders: { units: Count }[]): Count => added(...holders.map(({ units }) => units));

/** What the first has more of than the second, in words. */
export function excess(count: Count, over: Count): string | undefined {
  const more = beyond(count, over);
  return more.some(Boolean) ? inWords(more) : undefined;
}

export const isLive = ({ state }: { state: string }): boolean => state !== 'cancelled';
export const isWaiting = (shipment: Shipment): boolean => isLive(shipment) && !shipment.left;
export const keptOf = ({ shipments }: Order): Count => added(...shipments.map(({ kept = [] }) => kept));
export const paidFor = ({ lines }: Order): Count => lines.map(({ quantity }) => quantity);

export const salesOf = ({ lines }: Order): number => sum(lines.map((line) => line.quantity * line.unit_price));
export const totalOf = (order: Order): number => salesOf(order) + order.shipping + order.tax + order.adjustment;
export const heldOf = ({ payments, refunds }: Order): number => sum(payments) - sum(refunds);
export const balanceOf = (order: Order): number => (order.state === 'cancelled' ? 0 : totalOf(order)) - heldOf(order);

export const isCommand = ({ type }: StoredEvent): boolean => !/^(hook\.|inbound\.|label\.void_requested$)/.test(type);
export const isShops = ({ actor }: StoredEvent): boolean => ['shopify', 'woocommerce'].includes(actor);
export const isRules = ({ actor }: StoredEvent): boolean => actor.startsWith('rule:');
/** A client sent its command. The others come from a shop, a rule, or the end of a hold's time. */
export const isClients = (event: StoredEvent): boolean =>
  isCommand(event) && !isShops(event) && !isRules(event) && event.actor !== 'deadline';

/** The shipment that an event moves. Once there are several, the order's own events move none. */
export function movedBy({ type, data }: StoredEvent, { shipments }: Order): number | undefined {
  if (!data.event) return undefined;
  return type.startsWith('shipment.') ? data.shipment : shipments.length === 1 ? 1 : undefined;
}

/** One that the log never began is in no state, so that every move of it is illegal. */
export const shipmentOf = ({ shipments }: Order, number = 1): Shipment =>
  shipments[number - 1] ?? { state: 'missing', units: [], warehouse: 'main' };

export interface Step {
  event: StoredEvent;
  before: Order;
  after: Order;
  /** A command may write several events, and the order's bounds hold after the last. */
  endsCommand: boolean;
}

/** Each event, with the order on both sides of it. */
export function* stepsOf(events: StoredEvent[]): Iterable<Step> {
  const ends = new Map(events.filter(isCommand).map((event) => [event.version, event]));
  let before = blank();
  for (const event of events) {
    const after = structuredClone(before);
    apply(after, event);
    yield { event, before, after, endsCommand: ends.get(event.version) === event };
    before = after;
  }
}

export function orderAfter(events: StoredEvent[]): Order {
  const order = blank();
  for (const event of events) apply(order, event);
  return order;
}

function blank(): Order {
  const lists = { lines: [], credited: [], shipments: [], returns: [], payments: [], refunds: [], holds: [] };
  return { state: 'placed', currency: '', prepaid: true, shipping: 0, tax: 0, adjustment: 0, ...lists };
}

/** The rule `east` sends these to Boston. */
const EASTERN = ['KETTLE', '2'];

const lineOf = ({ sku, quantity, unit_price, tax = 0, warehouse }: StoredEvent['data']) => ({
  quantity,
  unit_price,
  tax: tax / quantity,
  warehouse: warehouse ?? (EASTERN.includes(sku) ? 'boston' : 'main'),
});

function apply(order: Order, event: StoredEvent): void {
  const { type, data } = event;
  if (data.event) return move(order, event);
  if (type === 'order.placed') {
    const { currency, shipping, tax, adjustment } = data;
    Object.assign(order, { currency, shipping, tax, adjustment, lines: data.lines.map(lineOf) });
    order.prepaid = (data.payment_terms ?? 'prepaid') === 'prepaid';
    order.shipments = [{ state: 'placed', units: order.lines.map(({ quantity }) => quantity), warehouse: 'main' }];
  } else if (type === 'shipment.created') {
    const units = counted(data.lines);
    if (data.from) shipmentOf(order, data.from).units = less(shipmentOf(order, data.from).units, units);
    order.shipments.push({ state: 'paid', units, warehouse: data.warehouse ?? 'main' });
  } else if (type === 'shipment.joined') {
    const [from, to] = [shipmentOf(order, data.from), shipmentOf(order, data.shipment)];
    [from.units, to.units] = [less(from.units, counted(data.lines)), added(to.units, counted(data.lines))];
  } else if (type === 'shipment.moved') shipmentOf(order, data.shipment).warehouse = data.warehouse;
  else if (type === 'hold.added') order.holds.push(data.hold);
  else if (type === 'hold.released') order.holds = order.holds.filter((number) => number !== data.hold);
  else if (type === 'order.edited') edit(order, event);
  else if (type === 'payment.received') order.payments.push(data.amount);
  else if (type === 'payment.refunded') order.refunds.push(data.amount);
  else if (type.startsWith('return.')) {
    const one = (order.returns[data.return - 1] ??= { state: 'missing', units: [], credited: [] });
    if (type === 'return.settled') one.settled = true;
    else one.state = type.slice('return.'.length);
    if (data.lines) one.units = counted(data.lines);
  } else if (type === 'hook.succeeded' && data.hook === 'shipping_label') {
    shipmentOf(order, data.shipment).label = data.result.tracking_number;
    shipmentOf(order, data.shipment).labelVersion = Number(/-(\d+)/.exec(data.result.reference)?.[1]);
  }
}

function move(order: Order, event: StoredEvent): void {
  const { to, payment, parcels, tracking_number, kept } = event.data;
  const number = movedBy(event, order);
  if (event.type.startsWith('order.')) order.state = to;
  if (number === undefined) return;
  const shipment = shipmentOf(order, number);
  [shipment.before, shipment.state] = [shipment.state, to];
  shipment.packed ||= to === 'assembled';
  shipment.left ||= to === 'shipped';
  shipment.kept = kept && counted(kept);
  shipment.parcels = parcels ?? shipment.parcels;
  shipment.ownTracking = tracking_number ?? shipment.ownTracking;
  if (payment?.amount) order.payments.push(payment.amount);
}

/** The event also says what the total became. That is not taken on trust, but worked out from the lines. */
function edit(order: Order, { data }: StoredEvent): void {
  const gone = added(counted(data.remove), counted(data.credit));
  for (const [at, line] of order.lines.entries()) {
    line.quantity -= gone[at] ?? 0;
    order.tax -= (gone[at] ?? 0) * line.tax;
  }
  for (const line of data.add ?? []) {
    order.lines.push(lineOf(line));
    order.tax += line.tax ?? 0;
  }
  order.credited = added(order.credited, counted(data.credit));
  for (const { return: number, lines } of data.returns ?? []) {
    const one = order.returns[number - 1];
    if (one) one.credited = added(one.credited, counted(lines));
  }
  order.shipping = data.shipping ?? order.shipping;
  order.adjustment = data.adjustment ?? order.adjustment;
  for (const { number, lines } of data.shipments ?? []) shipmentOf(order, number).units = counted(lines);
}
