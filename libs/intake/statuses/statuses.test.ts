import { caseRows, outline } from '../fixtures/cases.ts';
import { csvOf, readEntries, readOrders, useFiles } from '../fixtures/files.ts';
import { shopifyRow, wooRow } from '../fixtures/shops.ts';

useFiles();

const USD = { currency: 'USD' };
const LATER = '2025-09-06 10:00:00 -0500';
const [, , square] = caseRows('squarespace.csv');
const amazon = { ...caseRows('amazon-allorders.txt')[0], 'fulfillment-channel': 'Merchant' };
const [ebay] = caseRows('ebay.csv');
const woo = wooRow({ item_name: 'Mug', item_quantity: '2', item_total: '25.00' });
const till = { Order: '1', Item: 'Mug', Qty: '1', Price: '5.00' };
const own = { reference: '1', line_name: 'Mug', quantity: '1', unit_price: '5.00' };

test.each([
  ['Fulfilled at', shopifyRow({ 'Fulfilled at': LATER })],
  ['Lineitem fulfillment status', shopifyRow({ 'Lineitem fulfillment status': 'fulfilled' })],
  ['Fulfillment Status', shopifyRow({ 'Fulfillment Status': 'fulfilled', 'Lineitem fulfillment status': 'pending' })],
  ['Refunded Amount', shopifyRow({ 'Financial Status': 'refunded' })],
  ['Fulfilled at', { ...square, 'Fulfilled at': LATER }],
  ['Lineitem fulfillment status', { ...square, 'Fulfillment Status': 'fulfilled' }],
  ['Amount Refunded', { ...square, 'Financial Status': 'refunded' }],
  ['completed_date', { ...woo, completed_date: LATER }],
  ['item-status', { ...amazon, 'order-status': 'Shipped', 'item-status': 'Unshipped' }],
  ['item-status', { ...amazon, 'order-status': 'Unshipped', 'item-status': 'Shipped' }],
  ['Total Price', { ...ebay, 'Total Price': '$30.00' }],
  ['Shipped date', { ...till, Status: 'Assembled', 'Shipped date': LATER }],
  ['Total', { ...till, Status: 'Paid', Total: '0.00' }],
  ['fulfilled_at', { ...own, state: 'paid', fulfilled_at: LATER }],
  ['Goods', { ...till, Status: 'Delivered', Goods: 'Not shipped' }, { fulfillment_status: 'Goods' }],
  ['Goods', { ...woo, Goods: 'Shipped' }, { fulfillment_status: 'Goods' }],
  ['Goods', { ...ebay, Goods: 'Shipped' }, { fulfillment_status: 'Goods' }],
  ['Refunded', { ...till, Status: 'Paid', Refunded: 'yes' }, { refunded: 'Refunded' }],
  ['Cancelled', { ...woo, Cancelled: 'yes' }, { cancelled_at: 'Cancelled' }],
])('an order waits in exception where %s disagrees with another column (%#)', async (heading, row, map = undefined) => {
  if (map) await expect(readOrders(csvOf([row]), USD)).rejects.toThrow(Object.entries(map)[0].join('='));
  const [{ history }] = await readOrders(csvOf([row]), { ...USD, map });
  expect(history).toMatchObject({
    state: 'exception',
    previous_state: row.Status === 'Assembled' ? 'assembled' : 'paid',
    reason: expect.stringContaining(heading),
  });
});

test('an order that has left, and whose refund is in doubt, resumes as shipped', async () => {
  const row = shopifyRow({ 'Financial Status': 'refunded', 'Fulfillment Status': 'fulfilled' });
  expect((await readOrders(csvOf([row])))[0].history).toMatchObject({ state: 'exception', previous_state: 'shipped' });
});

test('an unpaid order whose columns disagree is rejected, since it cannot wait in exception', async () => {
  const [{ problems }] = await readEntries(
    csvOf([shopifyRow({ 'Financial Status': 'pending', 'Fulfilled at': LATER })]),
  );
  expect(problems).toEqual([expect.stringMatching(/^Fulfillment Status is "unfulfilled", but Fulfilled at is/)]);
});

test('a shipping status that agrees with the state may stay unread', async () => {
  const rows = [
    { ...till, Status: 'Completed', 'Shipping status': 'Shipped' },
    { ...till, Order: '2', Status: 'Paid', 'Shipping status': 'Pending' },
  ];
  expect(await outline(rows, USD)).toEqual(['1 received 500', '2 paid 500']);
});

test.each([
  ['a plain table', { ...till, Status: 'On its way' }, 'shipped', 'shipped'],
  ["Shopify's payment", shopifyRow({ 'Financial Status': 'On its way' }), 'placed', 'placed'],
  ["Shopify's fulfilment", shopifyRow({ 'Fulfillment Status': 'On its way' }), 'shipped', 'received'],
  ["Squarespace's fulfilment", { ...square, 'Fulfillment Status': 'On its way' }, 'exception', 'exception'],
  ['WooCommerce', { ...woo, status: 'On its way' }, 'paid', 'paid'],
  ['WooCommerce', { ...woo, status: 'On its way' }, 'cancelled', 'cancelled'],
  ['Amazon', { ...amazon, 'order-status': 'On its way', 'item-status': 'Shipped' }, 'shipped', 'received'],
])('the option status translates a word of %s', async (_, row, meaning, state) => {
  const [order] = await readOrders(csvOf([row]), { ...USD, status: { 'on-its-way': meaning } });
  expect(order.history.state).toBe(state);
});

test('the option status translates the state of a JSON order', async () => {
  const order = { state: 'Sent', lines: [{ name: 'Mug', quantity: 1, unit_price: 500 }] };
  expect(await readOrders(JSON.stringify([order]), { ...USD, status: { sent: 'shipped' } })).toMatchObject([
    { history: { state: 'shipped' } },
  ]);
});
