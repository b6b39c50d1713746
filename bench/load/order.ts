import { randomUUID } from 'node:crypto';
import type { Connection, Reply } from './connection.ts';

export interface Move {
  /** The state that the reply must show. */
  to: string;
  data?: object;
  /** Below the order's own. */
  path: string;
  /** The request's body, made once. */
  body: string;
  /** The reply is held until the order's hooks have run, so its time is not a command's latency. */
  waitsForHooks?: boolean;
}

export const CUSTOMER = {
  currency: 'USD',
  customer: { name: 'Sample Customer', email: 'customer@example.com', phone: '+1 503 555 0100' },
  shipping_address: {
    name: 'Sample Customer',
    line1: '12 Example Street',
    city: 'Portland',
    region: 'OR',
    postal_code: '97219',
    country: 'US',
  },
};

const CONTENTS = JSON.stringify({
  ...CUSTOMER,
  lines: [
    { sku: 'TEA-1', name: 'Green tea', quantity: 2, unit_price: 1400, weight_grams: 250 },
    { sku: 'POT-4', name: 'Teapot', quantity: 1, unit_price: 3900, weight_grams: 900 },
  ],
  shipping: 800,
}).slice(1);

function step(to: string, data?: object, shipment?: number): Move {
  return { to, data, path: 'transitions', body: JSON.stringify({ event: 'advance_order', to, data, shipment }) };
}

const command = (path: string, to: string, body: object): Move => ({ to, path, body: JSON.stringify(body) });

const paid = step('paid', { payment: { reference: 'payment-1', amount: 7500, currency: 'USD' } });
const assembled = step('assembled', { parcels: [{ weight_grams: 1500 }] });
const ending = [step('shipped'), step('received')];

/** The five transitions when no label is made: the caller's own tracking number passes the label's gate. */
export const WITH_OWN_TRACKING = [paid, assembled, step('packaged', { tracking_number: 'OWN-0001' }), ...ending];

/** The five transitions with all five hooks. Waybill's gate needs the label, so the client waits for it. */
export const WITH_LABEL = [paid, { ...assembled, waitsForHooks: true }, step('packaged'), ...ending];

/** The teapot follows the tea in a parcel of its own, and one tea is then credited and refunded. */
export const IN_TWO_PARTS = [
  paid,
  command('shipments', 'paid', { lines: [{ line: 1, quantity: 1 }] }),
  ...[1, 2].flatMap((shipment) => WITH_LABEL.slice(1).map((one) => ({ ...one, ...step(one.to, one.data, shipment) }))),
  command('edits', 'received', {
    reason: 'Damp',
    credit: [{ line: 0, quantity: 1 }],
    refund: { amount: 1400, currency: 'USD' },
  }),
];

/** The five transitions of an order that needs no carrier. */
export const WITHOUT_SHIPPING = [paid, step('assembled'), step('packaged'), ...ending];

export function tryToPlace(connection: Connection, ships = true): Promise<Reply> {
  return connection.post('/v1/orders', `{"reference":"${randomUUID()}","requires_shipping":${ships},${CONTENTS}`);
}

/** Returns the new order's id. */
export async function place(connection: Connection, ships = true): Promise<string> {
  const { status, body } = await tryToPlace(connection, ships);
  const id = /"id":"([^"]+)"/.exec(body)?.[1];
  if (status !== 201 || !id) throw new Error(`Placing an order gave ${status}: ${body}`);
  return id;
}

export async function advance(connection: Connection, id: string, step: Move): Promise<void> {
  const headers = step.waitsForHooks ? 'Prefer: wait=30\r\n' : '';
  const { status, body } = await connection.post(`/v1/orders/${id}/${step.path}`, step.body, headers);
  if (status !== 200 || !body.includes(`"state":"${step.to}"`))
    throw new Error(`To ${step.to} gave ${status}: ${body}`);
}

export async function advanceInBulk(connection: Connection, ids: string[], { to, data }: Move): Promise<void> {
  const commands = ids.map((order_id) => ({ order_id, event: 'advance_order', to, data }));
  const { body } = await connection.post('/v1/transitions', JSON.stringify({ commands }));
  const accepted = body.match(/"status":200/g)?.length;
  if (accepted !== ids.length) throw new Error(`A bulk call to ${to} was not accepted whole: ${body.slice(0, 500)}`);
}
