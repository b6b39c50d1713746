import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { shopifyBody } from '../../../libs/intake/fixtures/shops.ts';
import { type Api, succeeded, TWO_LINES, units } from '../../support/api.ts';
import { addRule, addShop, addWarehouse, lineOf } from '../../support/business.ts';
import { eventually } from '../../support/eventually.ts';
import { freePort } from '../../support/free-port.ts';
import { deliver, inbound, orderNamed, upload } from '../../support/inbound.ts';
import { startProvider } from '../../support/oidc-provider.ts';
import { type WooStandIn, wooTime } from '../../support/woocommerce-stand-in.ts';
import { THEN } from './past.ts';

// Shops, warehouses, rules, the desk and staff. The restore test advances each open order, and compares replies long
// afterwards. So an order that must wait is left in `exception`, and no reply depends on the time.

const DAY = 86_400_000;
const inDays = (days: number) => new Date(THEN + days * DAY).toISOString();
const parked = (api: Api, order) => api.move(order, 'exception', { reason: 'It waits' });

/** The shops get their secrets before `WAYBILL_SECRET` is changed. */
export async function settings(api: Api, site: WooStandIn) {
  const boxes = [
    { name: 'Small', length_mm: 200, width_mm: 150, height_mm: 100, weight_grams: 80 },
    { name: 'Large', length_mm: 600, width_mm: 400, height_mm: 400 },
  ];
  await addWarehouse(api, 'boston', { boxes, default_box: 'Small' });
  await succeeded(api.post('/v1/warehouses', { name: 'supplier', external: true }));

  const webhookSecret = 'the secret of the north shop';
  const brand = { name: 'North', mail_from: 'hello@north.example' };
  const north = {
    platform: 'shopify',
    webhook_secret: webhookSecret,
    reference_prefix: 'N',
    warehouse: 'boston',
    brand,
  };
  await addShop(api, 'north', north);
  await addShop(api, 'site', { ...site.settings, poll_every_seconds: 0 });
  await addShop(api, 'closed');
  await succeeded(api.delete('/v1/shops/closed'));

  const toBoston = [
    { action: 'warehouse', warehouse: 'boston' },
    { action: 'box', box: 'Large' },
  ];
  await addRule(api, 'lamps', [['lines.sku', 'is', 'LAMP']], ...toBoston, { action: 'tag', tag: 'Fragile' });
  await addRule(
    api,
    'gold',
    [['lines.sku', 'starts_with', 'GOLD-']],
    { action: 'hold', reason: 'Check for fraud' },
    { action: 'comment', text: 'Ring the bank' },
    { action: 'priority' },
    { action: 'ship_by', working_days: 2 },
  );
  return { webhookSecret, site: site.url };
}

export async function shops(api: Api, site: WooStandIn, webhookSecret: string) {
  const send = (fields: object) =>
    succeeded(
      deliver(
        api,
        'shopify',
        'orders/updated',
        shopifyBody(1, { financial_status: 'paid', tags: 'VIP', ...fields }),
        webhookSecret,
        'shops/north',
      ),
    );
  assert.equal((await send({})).status, 'applied');
  const unreadable = await send({ currency: 'Doubloons', updated_at: '2025-03-15T10:00:00+01:00' });
  const { dismissed_at: now } = await succeeded(api.post(`/v1/inbound-deliveries/${unreadable.id}/dismiss`));

  const object = { id: 'pi_early', amount_received: 100, currency: 'usd', metadata: { order_reference: 'DISMISSED' } };
  const event = { type: 'payment_intent.succeeded', created: THEN / 1000, data: { object } };
  // Signed at the server's time, which is set back.
  const [t, text] = [Math.floor(Date.parse(now) / 1000), JSON.stringify(event)];
  const signature = `t=${t},v1=${createHmac('sha256', inbound.stripe.secret).update(`${t}.${text}`).digest('hex')}`;
  const payment = await succeeded(api.post('/v1/inbound/stripe', text, { 'stripe-signature': signature }));
  for (const action of ['dismiss', 'erase'])
    await succeeded(api.post(`/v1/inbound-deliveries/${payment.id}/${action}`));

  const time = wooTime(THEN - 60_000);
  const orderAtSite = site.add({ date_created_gmt: time, date_modified_gmt: time, date_paid_gmt: time });
  await succeeded(api.patch('/v1/shops/site', { poll_every_seconds: 3600 }));
  const polled = await eventually(async () => (await orderNamed(api, orderAtSite.number)) ?? assert.fail('Not polled'));
  await parked(api, polled);
  // A restored database must not call the address that the stand-in once had.
  await succeeded(api.patch('/v1/shops/site', { poll_every_seconds: 0 }));
  return orderAtSite;
}

export async function warehouses(api: Api, packer: Api) {
  const lines = [lineOf('LAMP'), lineOf('POT', { quantity: 2 })];
  const two = await api.orderIn('paid', { reference: 'TWO-WAREHOUSES', lines });
  await succeeded(packer.post('/v1/benches', { id: 'bench-1', shipment: { order_id: two.id, number: 1 } }));
  await packer.advanceShipment(two, two.shipments.find(({ warehouse }) => warehouse === 'boston').number, 'packaged');

  const moved = await api.orderIn('paid', { reference: 'MOVED' });
  await api.tell(moved, 'shipments/1/move', { warehouse: 'boston' });

  const supplied = await api.orderIn('paid', {
    reference: 'SUPPLIED',
    lines: [lineOf('SOFA', { warehouse: 'supplier' })],
  });
  await parked(api, supplied);

  const sold = [lineOf('POT', { quantity: 3, warehouse: 'boston' })];
  const returned = await api.orderIn('received', { reference: 'RETURN-LABEL', lines: sold });
  await api.tell(returned, 'returns', { lines: units([0, 1]), reason: 'Chipped', label: true });
  await api.tell(returned, 'returns', { lines: units([0, 1]), reason: 'Unwanted' });
  await api.tell(returned, 'returns/2/receive');
  await api.tell(returned, 'returns/2/settle', { refund: { amount: 1000, currency: 'USD', reference: 'REFUND-3' } });
}

export async function desk(api: Api, asPerson: object) {
  const billing_address = { name: 'The Payer', line1: '2 Bank Street', city: 'Boston', country: 'US' };
  const held = await api.orderIn('paid', { reference: 'HELD', tags: ['Wholesale'], billing_address });
  await api.tell(held, 'comments', { text: 'They rang about the glaze' }, asPerson);
  await api.tell(held, 'tags', { add: ['VIP'], remove: ['wholesale'] });
  await api.tell(held, 'holds', { reason: 'Until they have chosen' });
  await api.tell(held, 'holds', { reason: 'A pre-order', until: inDays(10) });
  await succeeded(api.patch(`/v1/orders/${held.id}`, { ship_by: inDays(36_500) }));
  await parked(api, held);

  const checked = await api.place({ reference: 'RULED', lines: [lineOf('GOLD-CUP')] });
  await api.advanceTo(await api.tell(checked, 'holds/1/release'), 'received');
}

export async function ownCommandAndOnce(api: Api) {
  await api.tell(await api.orderIn('paid', { reference: 'SERIAL' }), 'commands/record_serial', {
    data: { serial: 'SN-1' },
  });
  const captured = await api.orderIn('shipped', { reference: 'CAPTURED', ...TWO_LINES });
  await api.tell(captured, 'shipments/1/reship', { reason: 'One was missing', lines: units([1, 1]) });
}

export async function uploadedFile(api: Api): Promise<string> {
  const file = 'reference,state,currency,line_name,quantity,unit_price\nUPLOADED,received,EUR,Bowl,1,9.00\n';
  assert.equal((await succeeded(upload(api, file))).created, 1);
  return file;
}

/** Finished 400 days ago, which no other order is. */
export async function forRetention(api: Api) {
  const occurred_at = inDays(-400);
  const order = await api.place({ reference: 'EXPIRED', customer: { name: 'Long Gone' }, occurred_at });
  await api.tell(order, 'transitions', { event: 'cancel', data: { reason: 'Ordered twice' }, occurred_at });
}

/** Gives a packer's key, and the headers of a person who has signed in. */
export async function staff(api: Api) {
  for (const [name, role] of Object.entries({ ada: 'operator', ben: 'packer', gone: 'admin' })) {
    await succeeded(api.post('/v1/staff', { name, email: `${name}@example.com`, role }));
  }
  await succeeded(api.delete('/v1/staff/gone'));
  return { packer: await api.as('packer', 'bench'), asPerson: await signIn(api, 'ada') };
}

/** A provider, and the settings of a server that uses it. */
export async function startSignIn() {
  const PORT = String(await freePort());
  const WAYBILL_PUBLIC_URL = `http://127.0.0.1:${PORT}`;
  const { oidc, stop } = await startProvider(WAYBILL_PUBLIC_URL);
  const client = { OIDC_CLIENT_ID: oidc.clientId, OIDC_CLIENT_SECRET: oidc.clientSecret };
  return { env: { PORT, WAYBILL_PUBLIC_URL, OIDC_ISSUER: oidc.issuer, ...client }, stop };
}

/** Follows the redirects through the provider's form, as a browser does. */
export async function signIn(api: Api, account: string) {
  const cookies = new Map<string, string>();
  const cookie = () => [...cookies.values()].join('; ');
  let url = new URL('/v1/sign-in/start', api.url);
  while (!url.pathname.startsWith('/admin')) {
    const form = url.pathname.startsWith('/interaction/') && { method: 'POST', body: `account=${account}` };
    const reply = await fetch(url, { ...form, headers: { cookie: cookie() }, redirect: 'manual' });
    for (const line of reply.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    const text = await reply.text();
    url = new URL(reply.headers.get('location') ?? assert.fail(text), url);
  }
  return { authorization: '', cookie: cookie(), origin: api.url };
}
