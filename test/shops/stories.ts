import { readdirSync, readFileSync } from 'node:fs';
import { shopifyAddress, shopifyBody, shopifyItem, wooBody } from '../../libs/intake/fixtures/shops.ts';

export interface Delivery {
  service: 'shopify' | 'woocommerce' | 'stripe';
  topic: string;
  body;
}

const folder = new URL('cases/', import.meta.url);

/** Orders that are easy to misread, each made up after a public bug report. */
export const cases: Record<string, Delivery[]> = Object.fromEntries(
  readdirSync(folder).map((name) => [
    name.replace('.json', ''),
    JSON.parse(readFileSync(new URL(name, folder), 'utf8')).deliveries,
  ]),
);

const mug = { ...shopifyItem, id: 1 };
const spoon = { id: 2, name: 'Spoon', sku: 'SPOON', quantity: 1, price: '4.00', requires_shipping: true };
const both = { line_items: [mug, spoon], subtotal_price: '29.00', total_price: '34.00' };
const less = { ...both, line_items: [mug, { ...spoon, current_quantity: 0 }], current_total_price: '30.00' };
const back = (amount: string) => ({
  financial_status: 'partially_refunded',
  refunds: [{ transactions: [{ kind: 'refund', amount }] }],
});
const card = {
  line_items: [{ ...mug, requires_shipping: false }],
  shipping_address: null,
  shipping_lines: [],
  total_price: '25.00',
};
const [pending, cancelled] = [{ financial_status: 'pending' }, { cancelled_at: '2025-03-14T10:30:00Z' }];

const shopify = (...changes: object[]): Delivery[] =>
  changes.map((fields, minute) => ({
    service: 'shopify',
    topic: minute === 0 ? 'orders/create' : 'orders/updated',
    body: shopifyBody(1, { financial_status: 'paid', updated_at: `2025-03-14T10:1${minute}:00Z`, ...fields }),
  }));
const woo = (...changes: object[]): Delivery[] =>
  changes.map((fields, minute) => ({
    service: 'woocommerce',
    topic: 'order.updated',
    body: wooBody(1, { date_modified_gmt: `2025-03-14T10:1${minute}:00`, ...fields }),
  }));
const stripe = (type: string, object: object): Delivery => ({
  service: 'stripe',
  topic: '',
  body: { type, created: 1_741_942_800, data: { object: { currency: 'eur', ...object } } },
});
const paid = (id: string, amount_received: number) =>
  stripe('payment_intent.succeeded', { id: `pi_${id}`, amount_received, metadata: { order_reference: '#1' } });
const wooMugs = (quantity: number) => ({
  total: `${5 + 12.5 * quantity}`,
  line_items: [{ name: 'Mug', quantity, total: `${12.5 * quantity}` }],
});

const inSet = (euros: string, yen: string) => ({ shop_money: { amount: euros }, presentment_money: { amount: yen } });
const inYen = { total_price_set: inSet('34.00', '5500') };
const yenBack = (amount: string) => ({
  financial_status: 'partially_refunded',
  refunds: [{ transactions: [{ kind: 'refund', amount, currency: 'JPY' }] }],
});

const refundThatIs = (status: string) => ({
  ...less,
  total_outstanding: '-4.00',
  refunds: [{ transactions: [{ kind: 'refund', amount: '4.00', status }] }],
});
const dispute = (status: string) =>
  stripe('charge.dispute.closed', { id: 'dp_a', payment_intent: 'pi_a', amount: 3000, status });
const unpaid = { status: 'pending', date_paid_gmt: null };
const calm = { needs_attention: false };

/** One order's deliveries, and how it must end in whatever sequence they come. `picks` is what is left to pick. */
export const stories: Record<string, [Delivery[], object]> = {
  'an item removed and refunded': [
    shopify(both, { ...less, total_outstanding: '-4.00' }, { ...less, ...back('4.00') }),
    { state: 'paid', total: 3000, amount_paid: 3400, amount_refunded: 400, picks: ['2 Mug'], ...calm },
  ],
  'an item removed before payment': [
    shopify({ ...both, ...pending }, { ...less, ...pending }, less),
    { state: 'paid', total: 3000, amount_paid: 3000, ...calm },
  ],
  'an item added and not yet paid': [
    shopify({ line_items: [mug] }, { ...both, financial_status: 'partially_paid', total_outstanding: '4.00' }),
    { state: 'paid', balance: 400, picks: ['1 Spoon', '2 Mug'], ...calm },
  ],
  'a refund for nothing named': [shopify({}, back('5.00')), { state: 'exception', amount_refunded: 500 }],
  "an item refunded in the customer's currency": [
    shopify(
      { ...both, ...inYen },
      { ...less, ...inYen, current_total_price_set: inSet('30.00', '4850'), ...yenBack('650') },
    ),
    { state: 'paid', total: 3000, amount_paid: 3400, amount_refunded: 400, ...calm },
  ],
  "a refund for nothing named, in the customer's currency": [
    shopify({ ...both, ...inYen }, { ...both, ...inYen, ...yenBack('550') }),
    { state: 'exception', amount_refunded: 340 },
  ],
  'an authorization that is voided, of an order that stays open': [
    shopify({ financial_status: 'authorized' }, { financial_status: 'voided' }),
    { state: 'exception' },
  ],
  'an authorization that is captured': [
    shopify({ financial_status: 'authorized' }, {}),
    { state: 'paid', payment_terms: 'authorized', balance: 0, ...calm },
  ],
  'an authorization that expires': [
    shopify({ financial_status: 'authorized' }, { financial_status: 'expired' }),
    { state: 'exception' },
  ],
  'a hold in the shop': [shopify({}, { fulfillment_status: 'ON_HOLD' }, {}), { state: 'exception' }],
  'a hold that ends before the payment': [
    shopify({ ...pending, fulfillment_status: 'ON_HOLD' }, {}),
    { state: 'paid', ...calm },
  ],
  'an invoice': [
    shopify({ ...pending, payment_terms: { due_in_days: 30 } }),
    { state: 'paid', payment_terms: 'invoice', balance: 3000 },
  ],
  'a payment that is taken back and made again': [shopify({}, pending, {}), { state: 'exception', amount_paid: 3000 }],
  'a new note, tag and address': [
    shopify(
      { note: 'Ring' },
      { note: 'Knock', tags: 'vip, gift', shipping_address: { ...shopifyAddress, city: 'Moss' } },
    ),
    { note: 'Knock', metadata: { tags: ['vip', 'gift'] }, shipping_address: { city: 'Moss' }, ...calm },
  ],
  'a part that the shop sent': [
    shopify(both, {
      ...both,
      fulfillment_status: 'partial',
      line_items: [{ ...mug, fulfillment_status: 'partial', fulfillable_quantity: 1 }, spoon],
    }),
    { state: 'exception', total: 3400, picks: ['1 Mug', '1 Spoon'] },
  ],
  'a part, then all, that the shop sent': [
    shopify(
      both,
      { ...both, fulfillment_status: 'partial', line_items: [mug, { ...spoon, fulfillment_status: 'fulfilled' }] },
      { ...both, fulfillment_status: 'fulfilled' },
    ),
    { state: 'exception', picks: [] },
  ],
  'a gift card': [
    shopify(card, { ...card, fulfillment_status: 'fulfilled' }),
    { state: 'received', picks: [], ...calm },
  ],
  'a gift card that is cancelled': [
    shopify(card, { ...card, ...cancelled, financial_status: 'refunded' }),
    { total: 0, amount_refunded: 2500, balance: 0, ...calm },
  ],
  'a sale at the till': [
    shopify(
      { ...card, line_items: [mug], source_name: 'pos' },
      { ...card, line_items: [mug], source_name: 'pos', fulfillment_status: 'fulfilled' },
    ),
    { state: 'received', requires_shipping: false, ...calm },
  ],
  'an edit, then a cancellation': [
    shopify({ ...both, ...pending }, less, { ...less, ...cancelled, ...back('30.00'), financial_status: 'refunded' }),
    { state: 'cancelled', total: 3000, amount_paid: 3000, balance: 0, ...calm },
  ],
  "Stripe's parts, which the shop reports too": [
    [...shopify(pending, {}), paid('a', 1000), paid('b', 2000)],
    { state: 'paid', amount_paid: 3000, ...calm },
  ],
  "Stripe's parts alone": [
    [...shopify(pending), paid('a', 1000), paid('b', 2000)],
    { state: 'paid', balance: 0, ...calm },
  ],
  'a refund that Stripe tells twice and the shop once': [
    [
      ...shopify(both, { ...less, ...back('4.00') }),
      paid('a', 3400),
      stripe('refund.created', { id: 're_a', payment_intent: 'pi_a', amount: 400, status: 'succeeded' }),
      stripe('charge.refunded', { id: 'ch_a', payment_intent: 'pi_a', amount_refunded: 400 }),
    ],
    { state: 'paid', amount_paid: 3400, amount_refunded: 400, ...calm },
  ],
  'a refund that fails in Stripe': [
    [
      ...shopify(both, { ...less, ...back('4.00') }),
      paid('a', 3400),
      stripe('refund.failed', { id: 're_a', payment_intent: 'pi_a', amount: 400, status: 'failed' }),
    ],
    { amount_refunded: 400, needs_attention: true },
  ],
  'a partial capture, whose rest Stripe calls refunded': [
    [
      ...shopify({}),
      paid('a', 3000),
      stripe('charge.refunded', {
        id: 'ch_a',
        payment_intent: 'pi_a',
        amount: 3400,
        amount_captured: 3000,
        amount_refunded: 400,
      }),
    ],
    { amount_paid: 3000, amount_refunded: 0, needs_attention: true },
  ],
  'a dispute in Stripe': [
    [
      ...shopify({}),
      paid('a', 3000),
      stripe('charge.dispute.created', { id: 'dp_a', payment_intent: 'pi_a', amount: 3000 }),
    ],
    { state: 'exception', amount_paid: 3000 },
  ],
  'a dispute that is lost': [
    [...shopify({}), paid('a', 3000), dispute('lost')],
    { state: 'exception', amount_refunded: 3000 },
  ],
  'a dispute that is won': [[...shopify({}), paid('a', 3000), dispute('won')], { state: 'paid', balance: 0, ...calm }],
  'a refund that is pending, then fails': [
    shopify(both, refundThatIs('pending'), refundThatIs('failure'), refundThatIs('failure')),
    { amount_refunded: 0, balance: -400, needs_attention: true },
  ],
  'a refund that is pending, then succeeds': [
    shopify(both, refundThatIs('pending'), { ...less, ...back('4.00') }),
    { amount_refunded: 400, balance: 0, ...calm },
  ],
  'an order that is archived': [shopify({}, { closed_at: '2025-03-14T10:11:00Z' }), { held: true }],
  'an order that is archived, and then opened': [shopify({ closed_at: '2025-03-14T10:10:00Z' }, {}), { held: false }],
  "a fulfilment service's line": [
    shopify({ line_items: [{ ...mug, fulfillment_service: 'acme' }] }),
    { holds: [expect.stringContaining('service ships Mug')] },
  ],
  'terms of due on receipt': [
    shopify({ ...pending, payment_terms: { payment_terms_type: 'receipt' } }),
    { held: true },
  ],
  'terms of due on receipt, and the payment': [
    shopify({ ...pending, payment_terms: { payment_terms_type: 'receipt' } }, {}),
    { state: 'paid', held: false, balance: 0 },
  ],
  'an amount outstanding in a currency that is not named': [
    shopify({
      ...both,
      ...inYen,
      presentment_currency: 'JPY',
      financial_status: 'partially_paid',
      total_outstanding: '20',
    }),
    { state: 'placed', amount_paid: 0, needs_attention: true },
  ],
  "an item removed, with what is outstanding in the customer's currency": [
    shopify({
      ...less,
      ...inYen,
      current_total_price_set: inSet('30.00', '4850'),
      presentment_currency: 'JPY',
      total_outstanding: '-650',
    }),
    { amount_paid: 3400, balance: -400, ...calm },
  ],
  'a gift card beside another payment': [
    shopify({ payment_gateway_names: ['gift_card', 'paypal'] }, { payment_gateway_names: ['gift_card', 'paypal'] }),
    { state: 'paid', needs_attention: true },
  ],
  'an item refunded onto the gift card that paid': [
    shopify(
      { ...both, payment_gateway_names: ['gift_card'] },
      { ...less, ...back('4.00'), payment_gateway_names: ['gift_card'] },
    ),
    { paid_by_gift_card: 3000, balance: 0, ...calm },
  ],
  'a gift whose address comes later': [
    woo(
      { shipping: {}, meta_data: [{ key: '_recipient_user', value: 58 }] },
      { shipping: { first_name: 'Ida', address_1: 'Am Hang 2' } },
    ),
    { held: false, shipping_address: { line1: 'Am Hang 2' } },
  ],
  'an order cancelled for lateness, revived, and cancelled again': [
    woo(unpaid, { ...unpaid, status: 'cancelled' }, {}, { status: 'cancelled' }),
    { state: 'cancelled', balance: -3000, ...calm },
  ],
  'more of a line before payment': [
    woo(
      { ...wooMugs(1), status: 'pending', date_paid_gmt: null },
      { ...wooMugs(3), status: 'pending', date_paid_gmt: null },
      wooMugs(2),
    ),
    { state: 'paid', total: 3000, balance: 0, picks: ['2 Mug'], ...calm },
  ],
  'more of a line after payment': [woo(wooMugs(1), wooMugs(2)), { state: 'exception', picks: ['2 Mug'] }],
  'a download with an address': [
    woo({ shipping_lines: [], status: 'pending', date_paid_gmt: null }, { shipping_lines: [], status: 'completed' }),
    { state: 'received', ...calm },
  ],
  'an order completed by mistake, then cancelled': [
    woo({}, { status: 'completed' }, { status: 'cancelled' }),
    { state: 'cancelled', ...calm },
  ],
};

/** The same deliveries about orders and payments of their own. */
export function renamed(deliveries: Delivery[], run: number): Delivery[] {
  const own = (name) => `${name}0${String(run).padStart(4, '0')}`;
  return deliveries.map(({ body, ...delivery }) => {
    if (delivery.service === 'stripe') {
      return { ...delivery, body: JSON.parse(JSON.stringify(body).replace(/#1|\b(pi|ch|re|dp)_\w/g, own)) };
    }
    const names = body.name
      ? { name: own(body.name), admin_graphql_api_id: `gid://shopify/Order/${own(body.id)}` }
      : { id: Number(own(body.id)), number: own(body.number) };
    return { ...delivery, body: { ...body, ...names } };
  });
}
