import type { Page } from 'playwright-core';
import { succeeded, WAIT } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, download, isAt, link, row, scan, sees, send, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();

const stateOf = async (order) => (await waybill.api.order(order)).state;
const refundInFull = (order) => waybill.api.tell(order, 'refunds', { amount: order.total, currency: order.currency });

/** Gives the number of the new label. */
async function correctStreet(order, line1 = '9 New Road'): Promise<string> {
  const patch = { shipping_address: { line1 } };
  return (await succeeded(waybill.api.patch(`/v1/orders/${order.id}`, patch, WAIT))).tracking_number;
}

/** The page gets no event from the feed, so what it shows stays as it was loaded. */
async function openWithoutFeed(path: string): Promise<Page> {
  const page = await open(waybill.api, path);
  await page.route(/\/v1\/events/, () => undefined);
  await page.reload();
  return page;
}

async function pack(page: Page, ...references: string[]): Promise<void> {
  await sees(page.getByRole('status'), 'Scan a pick list');
  for (const reference of references) {
    await scan(page, reference, 'TEA', 'TEA', '900 g');
    await sees(page.getByRole('status'), `${reference} is packaged`);
  }
}

test('a parcel whose street is corrected after packing is kept back until its new label is printed and scanned', async () => {
  const [order, other] = await Promise.all(
    ['MOVED', 'STAYS'].map((reference) => waybill.api.orderIn('paid', { reference })),
  );
  const page = await open(waybill.api, 'pack');
  await pack(page, 'MOVED', 'STAYS');
  const old = (await waybill.api.order(order)).tracking_number;
  const fresh = await correctStreet(order);
  await sees(card(page, 'Packed here'), 'Keep it back. Its label was replaced');
  await button(page, 'Hand over 1 shipment').click();
  await sees(dialog(page), 'Keep these back: MOVED: Its label was replaced');
  await button(page, 'They have left').click();
  await sees(page.getByLabel('Messages'), '1 shipment shipped');
  expect([await stateOf(order), await stateOf(other)]).toEqual(['packaged', 'shipped']);

  await link(page, 'Take it to the bench').click();
  expect((await download(page, button(page, 'Print the new label'))).name).toBe('shipping_label-MOVED.pdf');
  await scan(page, old);
  await sees(page.getByRole('alert'), 'That is the old label');
  await scan(page, fresh);
  await button(page, 'Hand over 1 shipment').click();
  await button(page, 'They have left').click();
  await sees(card(page, 'Packed here'), 'What you pack waits here');
  expect(await waybill.api.order(order)).toMatchObject({
    state: 'shipped',
    tracking_number: fresh,
    needs_attention: false,
  });
});

test('the hand-over goes by each order as it is when the parcels leave', async () => {
  const references = ['LATE-1', 'LATE-2', 'LATE-3'];
  const orders = await Promise.all(references.map((reference) => waybill.api.orderIn('paid', { reference })));
  const page = await openWithoutFeed('pack');
  await pack(page, ...references);
  await button(page, 'Hand over 3 shipments').click();
  await sees(dialog(page), 'Hand over 3 shipments?');
  await correctStreet(orders[0]);
  await refundInFull(orders[1]);
  await button(page, 'They have left').click();
  await sees(page.getByRole('alert'), /LATE-1: Its label was replaced.*LATE-2: The order was refunded in full/);
  expect(await Promise.all(orders.map(stateOf))).toEqual(['packaged', 'packaged', 'shipped']);
});

test('the bench packages no box whose label was replaced since it could be printed, even twice', async () => {
  const order = await waybill.api.orderIn('assembled', { reference: 'EARLY' });
  const page = await open(waybill.api, 'pack?code=EARLY');
  await button(page, 'Finish and print').waitFor();
  await correctStreet(order);
  await download(page, button(page, 'Finish and print'));
  await sees(page.getByRole('status'), 'Put the new label over the old one');
  const last = await correctStreet(order, '10 New Road');
  await button(page, 'The new label is on the box').click();
  await sees(page.getByRole('alert'), 'replaced once more');
  expect(await stateOf(order)).toBe('assembled');

  await download(page, button(page, 'Print the new label'));
  await button(page, 'The new label is on the box').click();
  await sees(page.getByRole('status'), 'EARLY is packaged');
  expect(await waybill.api.order(order)).toMatchObject({ label: { tracking_number: last }, needs_attention: false });
});

test("an order's page ships nothing with a replaced label, until the new one is printed and confirmed", async () => {
  const order = await waybill.api.orderIn('packaged');
  const page = await openWithoutFeed(`orders/${order.id}`);
  await button(page, 'Advance order').click();
  await correctStreet(order);
  await button(page, 'Move to shipped').click();
  await sees(dialog(page).getByRole('alert'), 'Keep it back. Its label was replaced');
  await button(page, 'Back').click();
  await sees(card(page, 'What can happen next'), 'Blocked: Its label was replaced');

  await download(page, button(page, 'Print the new label'));
  await sees(dialog(page), '9 New Road');
  const last = await correctStreet(order, '10 New Road');
  await button(page, 'It is on the box').click();
  await sees(dialog(page).getByRole('alert'), 'is not on the new label');
  await button(page, 'Back').click();
  await download(page, button(page, 'Print the new label'));
  await sees(dialog(page), last);
  await button(page, 'It is on the box').click();
  await sees(card(page, 'Timeline'), 'New label confirmed on the box');
  await sees(card(page, 'What can happen next'), /^(?!.*Blocked).*Shipped/);
  await send(page, 'Advance order', 'Shipped');
  await isAt(page, 'Shipped');
});

test('an order that was refunded in full is neither packed nor shipped, until it is paid again', async () => {
  const [unpacked, packed] = [
    await waybill.api.orderIn('paid', { reference: 'BACK' }),
    await waybill.api.orderIn('packaged'),
  ];
  await Promise.all([unpacked, packed].map(refundInFull));
  const bench = await open(waybill.api, 'pack?code=BACK');
  await sees(bench.getByRole('alert'), 'The order was refunded in full');
  await scan(bench, 'TEA', 'TEA', '900 g');
  await sees(bench.locator('.scan-verdict'), 'The order was refunded in full');

  const page = await open(waybill.api, `orders/${packed.id}`);
  await sees(page.getByRole('status'), 'Needs attention. The order was refunded in full');
  await send(page, 'Advance order', 'Shipped');
  await sees(dialog(page).getByRole('alert'), 'Keep it back');
  expect([await stateOf(unpacked), await stateOf(packed)]).toEqual(['paid', 'packaged']);
  await button(page, 'Back').click();
  await button(page, 'Record a payment').click();
  await button(page, 'Record it').click();
  await sees(card(page, 'What can happen next'), /^(?!.*Blocked).*Shipped/);
  await send(page, 'Advance order', 'Shipped');
  await isAt(page, 'Shipped');
});

test('a step for several orders ships none that must be kept back, and says why', async () => {
  const references = ['BULK-1', 'BULK-2', 'BULK-3'];
  const orders = await Promise.all(references.map((reference) => waybill.api.orderIn('packaged', { reference })));
  await refundInFull(orders[0]);
  const page = await openWithoutFeed('orders');
  for (const reference of references) await row(page, reference).getByRole('checkbox').check();
  await button(page, 'Advance order').click();
  await correctStreet(orders[1]);
  await button(page, 'Send to 3 orders').click();
  await sees(dialog(page), '1 moved, 2 refused');
  await sees(dialog(page), /BULK-1\s*The order was refunded in full/);
  await sees(dialog(page), /BULK-2\s*Its label was replaced/);
  expect(await Promise.all(orders.map(stateOf))).toEqual(['packaged', 'packaged', 'shipped']);
});
