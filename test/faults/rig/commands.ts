import type { Random } from './random.ts';

/** What the clients last heard of an order. It may be out of date, since they share their orders. */
export interface KnownOrder {
  id: string;
  state: string;
  version: number;
  total: number;
  currency: string;
}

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

export function placing(reference: string, random: Random): Command {
  const body = {
    reference,
    currency: random.pick(['USD', 'EUR', 'JPY']),
    customer: { name: 'Sample Customer', email: `${reference}@example.com` },
    shipping_address: { line1: '1 Main Street', city: 'Boston', region: 'MA', postal_code: '02134', country: 'US' },
    lines: [{ name: 'Teapot', quantity: 1 + random.below(5), unit_price: 1 + random.below(9000), weight_grams: 500 }],
    shipping: random.below(900),
    tax: random.below(300),
  };
  return { method: 'POST', path: '/v1/orders', body };
}

export const sending = ({ id }: KnownOrder, body: object): Command => ({
  method: 'POST',
  path: `/v1/orders/${id}/transitions`,
  body,
});

/** Mostly the next step. Now and then a detour, or a command that must be refused. */
export function nextCommand(order: KnownOrder, random: Random): Command {
  if (random.percent(2)) return sending(order, { event: 'cancel', data: { reason: 'No longer wanted' } });
  if (order.state === 'exception') return sending(order, { event: 'resume' });
  if (random.percent(4)) return sending(order, { event: 'exception', data: { reason: 'Damaged' } });
  if (random.percent(4)) {
    const body = { shipping_address: { line1: `${2 + random.below(999)} Main Street` } };
    return { method: 'PATCH', path: `/v1/orders/${order.id}`, body };
  }
  return sending(order, { event: 'advance_order', to: NEXT[order.state], data: dataFor(order, random) });
}

function dataFor({ state, total, currency }: KnownOrder, random: Random): object {
  if (state === 'placed')
    return { payment: { reference: 'PAY', amount: random.percent(10) ? total + 1 : total, currency } };
  if (state === 'assembled' && random.percent(4)) return { tracking_number: `OWN-${random.below(1e6)}` };
  return {};
}
