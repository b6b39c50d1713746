import type { Page } from 'playwright-core';
import { succeeded, units, WAIT } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, download, fill, quantityOf, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const pageOf = ({ id }) => open(waybill.api, `orders/${id}`);

const [MUG, JUG, SHIPPING] = [1000, 2000, 500];
const TOTAL = 3 * MUG + JUG + SHIPPING;
const mugsAndJug = {
  currency: 'EUR',
  shipping: SHIPPING,
  lines: [
    { sku: 'MUG', name: 'Mug', quantity: 3, unit_price: MUG },
    { sku: 'JUG', name: 'Jug', quantity: 1, unit_price: JUG },
  ],
};
const [LAMP, GOODWILL] = [4000, 500];
const lamp = { currency: 'EUR', shipping: 0, lines: [{ name: 'Lamp', quantity: 1, unit_price: LAMP }] };

const typed = (cents: number) => (cents / 100).toFixed(2);
const euros = (cents: number) => `€${typed(cents)}`;

async function sumsOf(order) {
  const { total, amount_refunded, balance } = await waybill.api.order(order);
  return { total, refunded: amount_refunded, balance };
}

/** Announces a return, and receives it on the order's page. */
async function comesBack(page: Page, order, lines): Promise<void> {
  await waybill.api.tell(order, 'returns', { lines, reason: 'Not wanted' });
  await button(page, 'Receive').click();
  await button(page, 'Receive these').click();
}

async function refund(page: Page, values: Record<string, string>, expected: number, good?: string): Promise<void> {
  await button(page, 'Refund').click();
  if (good) await quantityOf(page, good).fill('1');
  await fill(page, { reason: 'Damaged', ...values });
  await sees(dialog(page), `To refund: ${euros(expected)}`);
  await button(page, 'Confirm the refund').click();
  await sees(page.getByLabel('Messages'), `${euros(expected)} recorded as refunded`);
}

async function settle(page: Page, number: number, expected: number): Promise<void> {
  await sees(dialog(page), `To refund: ${euros(expected)}`);
  await button(page, 'Settle the return').click();
  await sees(card(page, 'Returns'), `Return ${number} ReceivedSettled`);
  expect(await button(page, 'Settle').count()).toBe(0);
}

test('a parcel that was sent again earns no refund when it comes back, and its replacement does', async () => {
  const order = await waybill.api.orderIn('shipped', mugsAndJug);
  await waybill.api.tell(order, 'shipments/1/reship', { reason: 'Lost' });
  await waybill.api.advanceShipment(order, 2, 'received');
  const page = await pageOf(order);
  await comesBack(page, order, units([0, 3], [1, 1]));
  await sees(dialog(page), 'Not offered, because a parcel with them was sent again or cancelled: 3 × Mug, 1 × Jug');
  expect(await dialog(page).innerText()).not.toContain('€');

  await button(page, 'Refund instead').click();
  await quantityOf(page, 'Jug').fill('1');
  await sees(dialog(page), `To refund: ${euros(JUG)}`);
  await button(page, 'Nothing is due').click();
  await button(page, 'Close with nothing due').click();
  await sees(card(page, 'Returns'), /Settled.*Nothing was due/);
  await sees(card(page, 'Timeline'), /Return 1 settled.*Off the total€0\.00Refunded€0\.00/);
  expect(await sumsOf(order)).toEqual({ total: TOTAL, refunded: 0, balance: 0 });

  await comesBack(page, order, units([1, 1]));
  await settle(page, 2, JUG);
  expect(await sumsOf(order)).toEqual({ total: TOTAL - JUG, refunded: JUG, balance: 0 });
});

test('after goodwill, the rest of the price is offered for a lamp that comes back', async () => {
  const order = await waybill.api.orderIn('received', lamp);
  const page = await pageOf(order);
  await refund(page, { extra: typed(GOODWILL) }, GOODWILL);
  await comesBack(page, order, units([0, 1]));
  await settle(page, 1, LAMP - GOODWILL);
  expect(await sumsOf(order)).toEqual({ total: 0, refunded: LAMP, balance: 0 });
});

test('after goodwill, a lamp that the customer keeps is refunded for the rest of its price, and no more', async () => {
  const order = await waybill.api.orderIn('received', lamp);
  const page = await pageOf(order);
  await refund(page, { extra: typed(GOODWILL) }, GOODWILL);
  await sees(card(page, 'Payment'), 'Refunded');
  await button(page, 'Refund').click();
  await fill(page, { extra: typed(LAMP) });
  await sees(dialog(page), `At most ${euros(LAMP - GOODWILL)} is left to refund`);
  await button(page, 'Back').click();
  await refund(page, {}, LAMP - GOODWILL, 'Lamp');
  expect(await sumsOf(order)).toEqual({ total: 0, refunded: LAMP, balance: 0 });
});

test('a jug that came back is refunded in part, and then nothing more is offered for it', async () => {
  const [order, fee] = [await waybill.api.orderIn('received', mugsAndJug), 500];
  const page = await pageOf(order);
  await comesBack(page, order, units([1, 1]));
  await sees(dialog(page), `To refund: ${euros(JUG)}`);
  await button(page, 'Back').click();
  await sees(card(page, 'Returns'), 'Received');
  await button(page, 'Refund').click();
  await sees(dialog(page), 'In a return that is not settled: 1 × Jug');
  expect(await quantityOf(page, 'Jug').count()).toBe(0);
  await button(page, 'Back').click();

  await button(page, 'Settle').click();
  await fill(page, { amount: typed(JUG + 1) });
  await button(page, 'Settle the return').click();
  await sees(dialog(page).getByRole('alert'), `At most ${euros(JUG)} is to refund`);
  await fill(page, { amount: typed(JUG - fee) });
  await sees(dialog(page), `${euros(fee)} is kept as a fee`);
  await settle(page, 1, JUG - fee);
  await sees(card(page, 'Returns'), `${euros(JUG - fee)} was refunded`);
  expect(await sumsOf(order)).toEqual({ total: TOTAL - JUG + fee, refunded: JUG - fee, balance: 0 });
});

test('a refund for a broken mug that the customer keeps takes nothing from the mugs that come back', async () => {
  const [order, fee] = [await waybill.api.orderIn('received', mugsAndJug), 400];
  const page = await pageOf(order);
  await refund(page, {}, MUG, 'Mug');
  await comesBack(page, order, units([0, 1]));
  await sees(dialog(page), `To refund: ${euros(MUG)}`);
  await button(page, 'Back').click();
  await sees(card(page, 'Returns'), 'Received');

  // The last mug is refunded in part while the return is open.
  await refund(page, { fee: typed(fee) }, MUG - fee, 'Mug');
  await sees(card(page, 'Goods'), `Total ${euros(TOTAL - 2 * MUG + fee)}`);
  await button(page, 'Settle').click();
  await settle(page, 1, MUG);
  expect(await sumsOf(order)).toEqual({ total: TOTAL - 3 * MUG + fee, refunded: 3 * MUG - fee, balance: 0 });
});

test('a return of an unpaid order is credited, less a fee, and nothing is refunded', async () => {
  const placed = await waybill.api.place({ ...mugsAndJug, payment_terms: 'invoice' });
  const [order, fee] = [await waybill.api.advanceTo(await waybill.api.move(placed, 'advance_order'), 'shipped'), 300];
  const page = await pageOf(order);
  await comesBack(page, order, units([1, 1]));
  await fill(page, { fee: typed(fee) });
  await sees(dialog(page), `${euros(TOTAL - JUG + fee)} stays due`);
  await settle(page, 1, 0);
  expect(await sumsOf(order)).toEqual({ total: TOTAL - JUG + fee, refunded: 0, balance: TOTAL - JUG + fee });
});

/** One mug leaves as shipment 1, and the rest waits as shipment 2. */
async function oneMugLeaves(order) {
  await waybill.api.move(order, 'advance_order', { picked: units([0, 1]), backorder: true });
  return waybill.api.advanceShipment(order, 1, 'shipped');
}

test('cash that was collected for a backorder which is then cancelled shows as collected, and as to refund', async () => {
  const placed = await waybill.api.place({ ...mugsAndJug, payment_terms: 'on_delivery' });
  const order = await oneMugLeaves(await waybill.api.move(placed, 'advance_order'));
  await waybill.api.tell(order, 'transitions', { event: 'cancel', shipment: 2, data: { reason: 'Sold out' } });
  const due = MUG + SHIPPING;
  const page = await pageOf(order);
  await sees(page.getByRole('status'), `Its label collects ${euros(TOTAL)} on delivery, but ${euros(due)} is due`);

  await waybill.api.advanceShipment(order, 1, 'received');
  await sees(
    card(page, 'Payment'),
    new RegExp(`Collected on delivery.*${euros(TOTAL)}To refund ${euros(TOTAL - due)}`),
  );
  await button(page, 'Record a payment').click();
  await button(page, 'Record it').click();
  await sees(card(page, 'Payment'), new RegExp(`Paid[^€]*${euros(TOTAL)}To refund ${euros(TOTAL - due)}`));
  await sees(page.getByLabel('Messages'), `${euros(TOTAL)} recorded`);
  await refund(page, {}, TOTAL - due);
  await sees(card(page, 'Payment'), 'Due €0.00');
  expect(await sumsOf(order)).toEqual({ total: due, refunded: TOTAL - due, balance: 0 });
});

test('a shipment has cash to collect only until it is delivered', async () => {
  const placed = await waybill.api.place({ ...mugsAndJug, payment_terms: 'on_delivery' });
  const order = await waybill.api.advanceTo(await waybill.api.move(placed, 'advance_order'), 'shipped');
  const page = await pageOf(order);
  await sees(card(page, 'Shipment'), `To collect${euros(TOTAL)}`);
  await waybill.api.advanceTo(order, 'received');
  await waybill.api.tell(order, 'payments', { amount: TOTAL, currency: 'EUR' });
  await sees(card(page, 'Payment'), 'Due €0.00');
  await sees(card(page, 'Shipment'), `Collected${euros(TOTAL)}`);
  expect(await page.getByRole('main').innerText()).not.toMatch(/To collect|not yet recorded/i);
});

test('a shipment that left before the address changed shows where it went', async () => {
  const order = await oneMugLeaves(await waybill.api.orderIn('paid', mugsAndJug));
  await succeeded(waybill.api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '9 New Road' } }, WAIT));
  const page = await pageOf(order);
  await sees(card(page, 'Shipment 1'), 'Went to1 Main Street');
  await sees(card(page, 'Customer and address'), '9 New Road');
  expect(await card(page, 'Shipment 2').innerText()).not.toContain('Main Street');
});

test('a second instalment under one reference is said to be known, and not to be recorded', async () => {
  const order = await waybill.api.place({ ...mugsAndJug, payment_terms: 'invoice' });
  await waybill.api.tell(order, 'payments', { amount: JUG, currency: 'EUR', reference: 'Bank 1' });
  const page = await pageOf(order);
  await button(page, 'Record a payment').click();
  await fill(page, { amount: typed(JUG), reference: 'Bank 1' });
  await button(page, 'Record it').click();
  await sees(dialog(page).getByRole('alert'), 'was recorded already, so it was not counted again');
  expect(await page.getByLabel('Messages').innerText()).toBe('');
  await fill(page, { reference: 'Bank 2' });
  await button(page, 'Record it').click();
  await sees(card(page, 'Payment'), `Due ${euros(TOTAL - 2 * JUG)}`);
});

test('a return gets a label, which is mailed and can be downloaded', async () => {
  const order = await waybill.api.orderIn('shipped', { ...lamp, reference: 'L-1' });
  const page = await pageOf(order);
  await button(page, 'Return').click();
  await quantityOf(page, 'Lamp').fill('1');
  await fill(page, { reason: 'Too bright' });
  await page.getByLabel('Buy a return label').check();
  await page.getByLabel('Mail it to the customer').check();
  await button(page, 'Request the return').click();
  await sees(card(page, 'Returns'), /To the warehouse main. Tracking number WB\w+/);
  const { name, content } = await download(page, button(page, 'Return label'));
  expect([name, content.slice(0, 4)]).toEqual(['return_label-L-1-1.pdf', '%PDF']);
  expect((await waybill.api.hooks(order)).at(-1).hook).toBe('mail_return_label');
});
