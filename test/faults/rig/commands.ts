import type { Order, OrderShipment, Units } from '#orders';
import type { Random } from './random.ts';

export interface Command {
  method: 'POST' | 'PATCH';
  path: string;
  body: object;
}

const NEXT: Record<string, string> = {
  placed: 'paid',
  paid: 'assembled',
  assembled: 'packaged',
  packaged: 'shipped',
  shipped: 'received',
};

const ADDRESS = { line1: '1 Main Street', city: 'Boston', region: 'MA', postal_code: '02134', country: 'US' };

/** Each unit has a whole share of its line's tax, so that the checker can work the total out after any edit. */
function aLine(random: Random): object {
  const quantity = 1 + random.below(5);
  const tax = quantity * random.below(60);
  return { name: 'Teapot', quantity, unit_price: 1 + random.below(9000), tax, weight_grams: 500 };
}

/** Now and then it meets a rule, or names its warehouse. */
export function aFurtherLine(random: Random): object {
  const kinds = [{ sku: 'SAMOVAR' }, { sku: 'KETTLE' }, { warehouse: 'boston' }];
  return { ...aLine(random), ...(random.percent(30) && random.pick(kinds)) };
}

/** An order of one line takes the plain path. One of more is also split, edited, refunded and sent back. */
export const isEventful = ({ lines }: Order): boolean => lines.length > 1;

export const isShops = ({ shop }: Order): boolean => shop !== null;

export function placing(reference: string, random: Random): Command {
  const lines = Array.from({ length: random.pick([1, 1, 2, 3]) }, (_, at) => (at === 0 ? aLine : aFurtherLine)(random));
  const body = {
    reference,
    currency: random.pick(['USD', 'EUR', 'JPY']),
    customer: { name: 'Sample Customer', email: `${reference}@example.com` },
    shipping_address: ADDRESS,
    lines,
    shipping: random.below(900),
    payment_terms: lines.length > 1 && random.percent(25) ? 'invoice' : undefined,
  };
  return { method: 'POST', path: '/v1/orders', body };
}

export const posting = ({ id }: Order, route: string, body: object = {}): Command => ({
  method: 'POST',
  path: `/v1/orders/${id}/${route}`,
  body,
});

export const sending = (order: Order, body: object): Command => posting(order, 'transitions', body);

export const releasing = (order: Order): Command[] =>
  order.holds.filter(({ released_at }) => !released_at).map(({ number }) => posting(order, `holds/${number}/release`));

/** Some units of one of these lines. Now and then it is one more than there are. */
export function someOf(units: Units[], random: Random): Units[] {
  const { line, quantity } = units.length > 0 ? random.pick(units) : { line: 0, quantity: 1 };
  return [{ line, quantity: random.percent(10) ? quantity + 1 : 1 + random.below(quantity) }];
}

/** Mostly the next step, of the order or of one shipment. Now and then a detour, or a command that must be refused. */
export function nextStep(order: Order, random: Random): Command {
  const open = order.shipments.filter(({ finished }) => !finished);
  const one = open.length > 1 && random.percent(70) ? random.pick(open) : undefined;
  const { state } = one ?? order;
  const send = (body: object) => sending(order, { shipment: one?.number, ...body });
  if (random.percent(2)) return send({ event: 'cancel', data: { reason: 'No longer wanted' } });
  if (order.held && random.percent(50)) return random.pick(releasing(order));
  if (state === 'exception') return send({ event: 'resume' });
  if (random.percent(4)) return send({ event: 'exception', data: { reason: 'Damaged' } });
  const relabelled = open.find(({ label_replaced }) => label_replaced);
  if (relabelled && random.percent(50)) {
    const tracking_number = (random.percent(50) && relabelled.tracking_number) || undefined;
    return posting(order, `shipments/${relabelled.number}/confirm_label`, { tracking_number });
  }
  // The shops' customers live abroad, and their goods lack what customs ask for.
  if (random.percent(state === 'packaged' && isEventful(order) ? 25 : 4) || order.shipping_address?.country !== 'US') {
    const body = { shipping_address: { ...ADDRESS, line1: `${2 + random.below(999_999)} Main Street` } };
    return { method: 'PATCH', path: `/v1/orders/${order.id}`, body };
  }
  const moving = one ?? open.find((shipment) => shipment.state === state);
  return send({ event: 'advance_order', to: NEXT[state], data: moving && dataFor(order, moving, random) });
}

function dataFor(
  order: Order,
  { state, lines, label_replaced, tracking_number }: OrderShipment,
  random: Random,
): object {
  const { balance, currency, payment_terms } = order;
  if (state === 'placed' && balance > 0 && payment_terms === 'prepaid')
    return { payment: { reference: 'PAY', amount: random.percent(10) ? balance + 1 : balance, currency } };
  if (state === 'paid' && isEventful(order) && random.percent(15))
    return { picked: someOf(lines, random), backorder: true };
  if (state === 'assembled' && random.percent(4)) return { tracking_number: `OWN-${random.below(1e6)}` };
  if (state === 'packaged' && label_replaced && random.percent(40))
    return { tracking_number: (random.percent(50) && tracking_number) || `OWN-${random.below(1e6)}` };
  return {};
}
