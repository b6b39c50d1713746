import { anOrder, succeeded, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { advance, button, card, dialog, download, fill, isAt, quantityOf, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const pageOf = ({ id }, options?) => open(waybill.api, `orders/${id}`, options);
const lines = [
  { sku: 'TEA', name: 'Teapot', quantity: 3, unit_price: 1400, weight_grams: 500 },
  { sku: 'CUP', name: 'Cup', quantity: 2, unit_price: 300, weight_grams: 100, options: { Glaze: 'Blue' } },
];

test('a short pick makes two labels, a lost parcel is sent again to a new address, and one teapot comes back', async () => {
  const order = await waybill.api.orderIn('paid', { reference: 'PARTS-1', lines });
  const page = await pageOf(order);
  await button(page, 'Advance order').click();
  await quantityOf(page, 'Teapot').fill('4');
  await button(page, 'Move to assembled').click();
  await sees(dialog(page), 'Teapot must be a whole number from 0 to 3');
  await quantityOf(page, 'Teapot').fill('2');
  await sees(dialog(page), 'Backorder: 1 × Teapot');
  await button(page, 'Move to assembled').click();
  await sees(card(page, 'Shipment 1'), /Assembled.*Teapot, 2 of 3.*Cup, 2 of 2 CUP · Glaze: Blue/);
  await sees(card(page, 'Shipment 2'), /PaidBackorder.*Teapot, 1 of 3/);
  await sees(page.locator('[aria-current=step]'), 'PaidShipment 2');

  await advance(page, 2, 'Assembled');
  for (const number of [1, 2]) {
    const label = await download(page, button(card(page, `Shipment ${number}`), 'Shipping label'));
    expect(label).toEqual({ name: `shipping_label-PARTS-1-${number}.pdf`, content: expect.stringMatching(/^%PDF/) });
  }
  await sees(
    card(page, 'Timeline'),
    /Shipping label for shipment 2 succeeded.*Shipping label for shipment 1 succeeded/,
  );
  await waybill.api.advanceTo(await waybill.api.order(order), 'shipped');
  await isAt(page, 'Shipped');

  await button(card(page, 'Shipment 2'), 'Send again').click();
  await fill(page, { reason: 'Lost on the way' });
  await button(page, 'Begin a new shipment').click();
  await sees(card(page, 'Shipment 2'), 'CancelledSent again as shipment 3');
  await button(page, 'Correct').click();
  await fill(page, { 'shipping_address.line1': '9 New Road' });
  await button(page, 'Save').click();
  await sees(card(page, 'Customer and address'), '9 New Road');
  await advance(page, 3, 'Assembled');
  await advance(page, 3, 'Packaged');

  await button(page, 'Return').click();
  await button(page, 'Request the return').click();
  await sees(dialog(page), 'must have at least one item');
  await button(page, 'One more of Teapot').click();
  await fill(page, { reason: 'The lid is loose' });
  await button(page, 'Request the return').click();
  await sees(card(page, 'Returns'), /Return 1 RequestedTeapot, 1 of 3.*The lid is loose/);

  const { shipments, returns, total } = await waybill.api.order(order);
  expect({ shipments, returns, total }).toMatchObject({
    shipments: [{ state: 'shipped' }, { state: 'cancelled' }, { state: 'packaged', lines: [{ line: 0, quantity: 1 }] }],
    returns: [{ lines: [{ line: 0, quantity: 1 }] }],
    total: order.total,
  });
  expect(new Set(shipments.map(({ tracking_number }) => tracking_number)).size).toBe(3);
  const labels = (await waybill.api.hooks(order)).filter(({ hook }) => hook === 'shipping_label');
  expect(labels.map(({ result }) => JSON.stringify(result).includes('9 New Road'))).toEqual([false, false, true]);
  expect(await page.getByRole('main').innerText()).not.toMatch(/UPS|\b[a-z]+_[a-z]+\b|\bline \d/);

  await page.getByRole('slider').fill('3');
  await sees(page.locator('.travel'), 'Version 3 of');
  await sees(card(page, 'Shipment 2').locator('.card-head'), /PaidBackorder$/);
  expect(await card(page, 'Shipment 3').count()).toBe(0);
});

test('a shipment is split off and cancelled, which leaves its price to refund', async () => {
  const order = await waybill.api.orderIn('paid', { lines });
  const page = await pageOf(order);
  await button(page, 'Split').click();
  await quantityOf(page, 'Cup').fill('2');
  await button(page, 'Split off').click();
  await button(card(page, 'The whole order'), 'Cancel order').waitFor();

  await button(card(page, 'Shipment 2'), 'Cancel shipment').click();
  await sees(dialog(page), 'The order loses 2 × Cup');
  await fill(page, { reason: 'Out of stock for good' });
  await button(page, 'Move to cancelled').click();
  await sees(card(page, 'Payment'), 'To refund $6.00');
  await button(card(page, 'Shipment 1'), 'Cancel order').waitFor();

  await button(page, 'Refund').click();
  await sees(dialog(page), 'To refund: $6.00');
  await button(page, 'Confirm the refund').click();
  await sees(card(page, 'Payment'), /Refunded.*\$6\.00Due \$0\.00/);
  expect(await waybill.api.order(order)).toMatchObject({ state: 'paid', total: order.total - 600, balance: 0 });
});

test('a packaged order whose label was skipped says so, and the label is retried from its timeline', async () => {
  const order = await waybill.api.orderIn('packaged');
  // The label for the new address waits while the order is in exception.
  await waybill.api.move(order, 'exception', { reason: 'Moving house' });
  await succeeded(waybill.api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '9 New Road' } }));
  const label = (await waybill.api.hooks(order)).findLast(({ hook }) => hook === 'shipping_label');
  await succeeded(waybill.api.post(`/v1/hooks/${label.id}/skip`));
  await waybill.api.move(order, 'resume', {}, WAIT);

  const page = await pageOf(order);
  await sees(page.getByRole('status'), 'Needs attention. Its label was skipped');
  await button(card(page, 'Timeline'), 'Retry').click();
  await download(page, button(page, 'Print the new label'));
  await button(page, 'It is on the box').click();
  await eventually(async () => expect(await page.getByText('Needs attention.').count()).toBe(0));
});

test('on a phone, the note and the goods come before the next step and the diagram', async () => {
  const { shipping_address } = anOrder();
  const changes = {
    note: 'Ring twice',
    shipping_method: 'Express',
    shipping_address: { ...shipping_address, postal_code: '1' },
  };
  const page = await pageOf(await waybill.api.orderIn('paid', changes), { viewport: { width: 390, height: 844 } });
  await sees(card(page, 'From the customer'), /Express.*Ring twice/);
  await sees(card(page, 'What can happen next'), 'or tick “Confirm address”');
  const names = ['From the customer', 'Goods', 'What can happen next', 'Place in the workflow', 'Timeline'];
  const tops = await Promise.all(names.map(async (name) => (await card(page, name).boundingBox())?.y ?? NaN));
  expect(tops.slice(1).map((top, index) => top > tops[index])).toEqual([true, true, true, true]);
});
