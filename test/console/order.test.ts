import type { Route } from 'playwright-core';
import { anOrder } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, fill, input, isAt, notesOf, sees, send, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const pageOf = ({ id }, options?) => open(waybill.api, `orders/${id}`, options);
const address = anOrder().shipping_address;

test.each<[string, (route: Route) => Promise<void>]>([
  ['lost', (route) => route.abort()],
  ['replaced', (route) => route.fulfill({ status: 504, body: 'Gateway timeout' })],
])('an order whose reply was %s is placed once, however often the button is pressed', async (name, fail) => {
  const page = await open(waybill.api, 'orders/new');
  await input(page, 'currency').selectOption('EUR');
  await fill(page, { 'lines[0].name': `Reply${name}`, 'lines[0].unit_price': '4.50' });
  await page.route('**/v1/orders', (route) => route.fetch().then(() => fail(route)));
  await button(page, 'Place order').click();
  await sees(page.getByRole('alert'), 'Check the address');
  await page.unrouteAll();
  await button(page, 'Place order').click();
  await isAt(page, 'Placed');

  await eventually(async () => {
    const { data } = (await waybill.api.get(`/v1/orders?q=Reply${name}`)).body;
    expect(data).toMatchObject([{ id: page.url().split('/').at(-1) }]);
  });
});

test('a refused payment is explained beside its field, and passes once it is right', async () => {
  const page = await pageOf(await waybill.api.place());
  await send(page, 'Advance order', 'Paid', { 'payment.amount': '30' });
  const amount = input(page, 'payment.amount');
  await eventually(async () => expect(await notesOf(amount)).toMatch(/^Amount must.*33\.00/));
  expect(await amount.evaluate((element) => element.matches(':focus[aria-invalid=true]'))).toBe(true);

  await amount.fill('33.00');
  await amount.press('Enter');
  await isAt(page, 'Paid');
});

test('a blocked step says why before it is pressed, and correcting the address frees it', async () => {
  const page = await pageOf(
    await waybill.api.orderIn('paid', { shipping_address: { ...address, postal_code: '2134' } }),
  );
  await sees(card(page, 'What can happen next'), /Blocked: Shipping address postal code/);

  await button(page, 'Correct').click();
  await fill(page, { 'shipping_address.postal_code': '02134' });
  await button(page, 'Save').click();
  await sees(card(page, 'Timeline'), /Postal code2134 → 02134/);
  await send(page, 'Advance order', 'Assembled');
  await isAt(page, 'Assembled');
});

test('an exception is raised with its reason, and resumed', async () => {
  const page = await pageOf(await waybill.api.orderIn('assembled'));
  await send(page, 'Raise exception', 'Exception');
  await eventually(async () => expect(await notesOf(input(page, 'reason'))).toMatch("Reason can't be blank"));
  await fill(page, { reason: 'The lid is cracked' });
  await button(page, 'Move to exception').click();
  await sees(page.getByRole('status'), 'Needs attention. The lid is cracked');

  await send(page, 'Resume', 'Assembled');
  await isAt(page, 'Assembled');
  expect(await page.getByText('Needs attention.').count()).toBe(0);
});

test('a double click moves the order once', async () => {
  const order = await waybill.api.orderIn('packaged');
  const page = await pageOf(order);
  await button(page, 'Advance order').dblclick();
  await button(page, 'Move to shipped').dblclick();
  await isAt(page, 'Shipped');
  expect(await waybill.api.order(order)).toMatchObject({ state: 'shipped', version: order.version + 1 });
});

test("a form that a colleague's step has overtaken is refused, and does not take the next step", async () => {
  const order = await waybill.api.orderIn('packaged');
  const page = await pageOf(order);
  await button(page, 'Advance order').click();
  await waybill.api.move(order, 'advance_order');
  await isAt(page, 'Shipped');
  await button(page, 'Move to shipped').click();
  await sees(dialog(page).getByRole('alert'), 'The order has changed since you opened this');
  expect((await waybill.api.order(order)).state).toBe('shipped');
});

test("the slider shows the order at each version, by keyboard, with times in the viewer's zone", async () => {
  const order = await waybill.api.orderIn('paid', { occurred_at: '2020-03-01T20:00:00Z' });
  await waybill.api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '9 New Road' } });
  const page = await pageOf(order, { timezoneId: 'Asia/Kolkata' });
  await sees(page.getByRole('main'), /placed Mar 2, 2020, 01:30\sAM/);
  await sees(page.locator('address'), '9 New Road');

  await page.getByRole('slider').press('ArrowLeft');
  await sees(page.locator('address'), '1 Main Street');
  await page.getByRole('slider').press('ArrowLeft');
  await isAt(page, 'Placed');
  expect(await button(page, 'Advance order').count()).toBe(0);

  await button(page, 'Back to now').click();
  await isAt(page, 'Paid');
});

test('a history that was tampered with is called damaged', async () => {
  const order = await waybill.api.orderIn('paid');
  await waybill.sql(
    `SET session_replication_role = replica; UPDATE waybill.events SET actor = 'nobody' WHERE order_id = '${order.id}' AND seq = 2`,
  );
  const page = await pageOf(order);
  await page.getByText('History damaged').waitFor();
  await sees(page.getByRole('alert'), /Event 2.*waybill rebuild restores the order/);
});

test('an order whose row was changed takes no step, and its page says what to do', async () => {
  const order = await waybill.api.orderIn('packaged');
  await waybill.sql(
    `UPDATE waybill.orders SET contents = replace(contents::text, 'Main', 'Side')::json WHERE id = $1`,
    [order.id],
  );
  expect((await waybill.api.send(order, { event: 'advance_order' })).body.code).toBe('order_damaged');
  const page = await pageOf(order);
  await sees(page.getByRole('alert'), /Put its goods aside.*waybill rebuild/);
});

test('an admin erases a finished order, and its customer leaves the page', async () => {
  const order = await waybill.api.move(await waybill.api.place(), 'cancel', { reason: 'Moved away' });
  const page = await pageOf(order);
  await sees(page.getByRole('main'), /Test Customer.*Moved away/s);
  await button(page, 'Erase personal data').click();
  await button(page, 'Erase for good').click();
  await sees(page.getByRole('status'), 'personal data was erased');
  await eventually(async () =>
    expect(await page.getByRole('main').textContent()).not.toMatch(/Test Customer|Main Street|Moved away/),
  );
});
