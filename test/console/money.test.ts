import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, fill, input, isAt, link, quantityOf, row, sees, send, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const pageOf = ({ id }) => open(waybill.api, `orders/${id}`);

test('cash on delivery ships unpaid, waits on the overview and in the ledger, and is then paid', async () => {
  const order = await waybill.api.place({ reference: 'COD-1', currency: 'GBP', payment_terms: 'on_delivery' });
  const page = await pageOf(order);
  await send(page, 'Advance order', 'Paid');
  await isAt(page, 'Paid');
  await sees(card(page, 'Payment'), /Cash on delivery.*Paid\s+£0\.00Due £33\.00/);
  await waybill.api.advanceTo(await waybill.api.order(order), 'received');

  await link(page, 'Ledger').click();
  await sees(card(page, 'GBP'), /Receivable£33\.00 debit.*Owed by customers on booked orders: £33\.00/);
  await link(page, 'Overview').click();
  await link(page, 'To collect 1 £33.00').click();
  await sees(row(page, 'COD-1').getByRole('cell').last(), '£33.00');
  await link(page, 'COD-1').click();
  await button(page, 'Record a payment').click();
  await fill(page, { reference: 'Driver 7' });
  await button(page, 'Record it').click();
  await sees(card(page, 'Payment'), /Driver 7 £33\.00Due £0\.00/);
  expect(await waybill.api.order(order)).toMatchObject({ amount_paid: 3300, balance: 0 });
});

test('an item is added and another removed, with the new total shown first, and the difference is paid', async () => {
  const order = await waybill.api.orderIn('paid');
  const page = await pageOf(order);
  await button(page, 'Edit').click();
  await button(page, 'Add a row to Goods to add').click();
  await fill(page, {
    'add[0].name': 'Kettle',
    'add[0].quantity': '1',
    'add[0].unit_price': '20',
    'add[0].options': 'Colour: red; matt',
  });
  await quantityOf(page, 'Teapot').fill('1');
  await sees(dialog(page), 'New total $39.00, due $6.00');
  expect((await waybill.api.order(order)).version).toBe(order.version);
  await fill(page, { reason: 'Rang to change it' });
  await button(page, 'Save the edit').click();
  await sees(card(page, 'Timeline'), /Added1 × Kettle/);

  await button(page, 'Record a payment').click();
  await button(page, 'Record it').click();
  await sees(card(page, 'Payment'), 'Due $0.00');
  expect(await waybill.api.advanceTo(await waybill.api.order(order), 'shipped')).toMatchObject({
    lines: [{ quantity: 1 }, { name: 'Kettle', options: { Colour: 'red; matt' } }],
    amount_paid: 3900,
  });
});

test('of three that were announced, the two that were counted are refunded, once, and a copy begins the exchange', async () => {
  const lines = [
    { sku: 'TEA', name: 'Teapot', quantity: 3, unit_price: 1000, options: { Size: 'L' }, hs_code: '691200' },
  ];
  const order = await waybill.api.orderIn('received', { lines, discount: 300, tax: 540, shipping_method: 'Express' });
  await waybill.api.post(`/v1/orders/${order.id}/returns`, { lines: [{ line: 0, quantity: 3 }], reason: 'Too large' });
  const page = await pageOf(order);
  await button(page, 'Receive').click();
  await button(page, 'One less of Teapot').click();
  await button(page, 'Receive these').click();

  await sees(dialog(page), /Came back: 2 × Teapot.*To refund: \$21\.60/);
  await button(page, 'Settle the return').click();
  await sees(card(page, 'Payment'), /Refunded.*\$21\.60Due \$0\.00/);
  expect(await button(page, 'Settle').count()).toBe(0);

  await button(page, 'Refund').click();
  await fill(page, { extra: '-1', reason: 'For the trouble' });
  await button(page, 'Confirm the refund').click();
  await sees(dialog(page).getByRole('alert'), 'cannot be negative');
  await fill(page, { extra: '1' });
  await input(page, 'shipping').check();
  await sees(dialog(page), 'To refund: $6.00');
  await button(page, 'Confirm the refund').click();
  await sees(card(page, 'Payment'), /Refunded.*\$27\.60Due \$0\.00/);
  expect(await waybill.api.order(order)).toMatchObject({
    lines: [{ quantity: 1 }],
    shipping: 0,
    adjustment: -100,
    balance: 0,
  });

  await link(page, 'Copy').click();
  await sees(page.locator('.form-outcome'), 'Total $30.00');
  await fill(page, { 'lines[0].quantity': '2', 'lines[0].options': 'Size: M', note: 'An exchange', tax: '4' });
  await input(page, 'payment_terms').selectOption('On invoice');
  await sees(page.locator('.form-outcome'), 'Total $24.00');
  await button(page, 'Place order').click();
  await isAt(page, 'Placed');
  expect(await waybill.api.order({ id: page.url().split('/').at(-1) })).toMatchObject({
    lines: [{ sku: 'TEA', quantity: 2, options: { Size: 'M' }, hs_code: '691200' }],
    shipping_address: order.shipping_address,
    shipping_method: 'Express',
    note: 'An exchange',
    payment_terms: 'invoice',
    total: 2400,
  });
});

test('crediting goods that were never paid for lowers what is due, and refunds nothing', async () => {
  const placed = await waybill.api.place({ payment_terms: 'invoice' });
  const order = await waybill.api.advanceTo(await waybill.api.move(placed, 'advance_order'), 'shipped');
  const page = await pageOf(order);
  await button(page, 'Refund').click();
  await quantityOf(page, 'Teapot').fill('1');
  await sees(dialog(page), 'To refund: $0.00$19.00 stays due');
  await fill(page, { reason: 'Broken' });
  await button(page, 'Confirm the refund').click();
  await sees(card(page, 'Payment'), 'Due $19.00');
  expect((await waybill.api.order(order)).refunds).toEqual([]);
});
