import { anOrder } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, fill, input, isAt, link, notesOf, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const pageOf = ({ id }) => open(waybill.api, `orders/${id}`);
const address = anOrder().shipping_address;
const says = (field, words: string | RegExp) => eventually(async () => expect(await notesOf(field)).toMatch(words));
const countOrders = async () => (await waybill.sql('SELECT id FROM waybill.orders')).length;

async function newOrder(name: string) {
  const page = await open(waybill.api, 'orders/new');
  await input(page, 'currency').selectOption('EUR');
  await fill(page, { 'lines[0].name': name, 'lines[0].unit_price': '4' });
  return page;
}

test('a new order whose reply was lost is not placed again after a reload and a change, unless that is asked for', async () => {
  const before = await countOrders();
  const page = await newOrder('Lamp');
  await page.route('**/v1/orders', (route) => route.fetch().then(() => route.abort()));
  await button(page, 'Place order').click();
  await sees(page.getByRole('alert'), 'did not answer');
  await page.unrouteAll();
  await page.reload();
  await sees(page.getByRole('main'), 'no reply came');
  await fill(page, { 'lines[0].quantity': '2' });
  await button(page, 'Place order').click();
  await sees(dialog(page), 'was placed already');
  expect(await countOrders()).toBe(before + 1);

  await button(page, 'Keep the form for a second order').click();
  await button(page, 'Place order').click();
  await sees(card(page, 'Goods'), 'Total €8.00');
  expect(await countOrders()).toBe(before + 2);
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

test('any other form whose reply was lost acts once, although it is changed and sent again', async () => {
  const page = await open(waybill.api, 'keys');
  await button(page, 'New key').click();
  await fill(page, { name: 'bench' });
  await page.route('**/v1/keys', (route) => route.fetch().then(() => route.abort()));
  await dialog(page).locator('[type=submit]').click();
  await sees(dialog(page).getByRole('alert'), 'did not answer');
  await page.unrouteAll();
  await fill(page, { name: 'bench-2' });
  await dialog(page).locator('[type=submit]').click();
  await sees(dialog(page).getByRole('alert'), 'Your earlier attempt went through');
  expect((await waybill.api.get('/v1/keys')).body.data.filter(({ name }) => /^bench/.test(name))).toHaveLength(1);
});

test('a new order refuses what cannot be meant, beside the right row, and reads UK as GB', async () => {
  const page = await newOrder('Mug');
  await button(page, 'Add a row to Goods').click();
  await fill(page, {
    'lines[1].name': 'Jug',
    'lines[1].quantity': '1',
    'lines[1].unit_price': '3',
    'lines[1].discount': '30',
  });
  await button(page, 'Place order').click();
  await says(input(page, 'lines[1].discount'), 'Line discount is more than the line costs');
  await button(page, 'Remove row 1').click();
  await says(input(page, 'lines[0].discount'), 'Line discount is more than the line costs');

  await fill(page, { 'lines[0].discount': '', tax: '99', 'shipping_address.country': 'uk' });
  await input(page, 'tax_included').check();
  await button(page, 'Place order').click();
  await says(input(page, 'tax'), 'Tax is more than the total that includes it');
  await says(input(page, 'shipping_address.name'), 'Recipient is needed for the label');

  await fill(page, { tax: '0.50', 'customer.name': 'Test Customer' });
  await button(page, 'Place order').click();
  await isAt(page, 'Placed');
  const placed = await waybill.api.order({ id: page.url().split('/').at(-1) });
  expect(placed).toMatchObject({ total: 300, shipping_address: { country: 'GB' } });
});

test('Enter moves on in a new order, whose draft lasts as long as the tab and the sign-in', async () => {
  const before = await countOrders();
  const page = await newOrder('Vase');
  await input(page, 'lines[0].unit_price').press('Enter');
  expect(await page.locator(':focus').getAttribute('name')).toBe('lines[0].discount');
  await fill(page, { 'customer.name': 'Private Person' });
  await link(page, 'Ledger').click();
  await sees(page.locator('h1'), 'Ledger');
  await page.goBack();
  expect(await input(page, 'customer.name').inputValue()).toBe('Private Person');
  expect(await countOrders()).toBe(before);

  await button(page, 'Start afresh').click();
  expect(await input(page, 'customer.name').inputValue()).toBe('');
  await fill(page, { 'customer.name': 'Private Person' });
  const stored = () => page.evaluate(() => [JSON.stringify(sessionStorage), JSON.stringify(localStorage)]);
  expect((await stored()).map((text) => text.includes('Private Person'))).toEqual([true, false]);
  await button(page, 'Sign out').click();
  await sees(page.getByRole('main'), 'Sign in');
  expect((await stored()).join()).not.toContain('Private Person');
});

test("an edit refuses an emptied amount, shows a colleague's changes, and keeps both theirs and what was typed", async () => {
  const order = await waybill.api.orderIn('paid');
  const page = await pageOf(order);
  await button(page, 'Edit').click();
  await fill(page, { shipping: '', reason: 'Rang to change it' });
  await button(page, 'Save the edit').click();
  await says(input(page, 'shipping'), 'type 0 for none');

  await fill(page, { shipping: '0' });
  await waybill.api.patch(`/v1/orders/${order.id}`, { customer: { phone: '555 0100' } });
  await waybill.api.tell(order, 'edits', { payment_terms: 'invoice', reason: 'Agreed' });
  await button(page, 'Save the edit').click();
  await sees(
    dialog(page),
    /changed while this was open.*Phone: 555 0100.*changed the payment terms.*New total \$28\.00/,
  );
  expect((await waybill.api.order(order)).shipping).toBe(500);
  await button(page, 'Save the edit').click();
  await dialog(page).waitFor({ state: 'detached' });
  expect(await waybill.api.order(order)).toMatchObject({ shipping: 0, payment_terms: 'invoice' });

  await button(page, 'Advance order').click();
  await waybill.api.patch(`/v1/orders/${order.id}`, { customer: { phone: '555 0199' } });
  await button(page, 'The order changed: show how').click();
  await sees(dialog(page), '555 0199');
  await button(page, 'Move to assembled').click();
  await isAt(page, 'Assembled');
});

test('an order’s page names what its address lacks, and Correct offers only what has an effect', async () => {
  const order = await waybill.api.orderIn('paid', {
    customer: null,
    shipping_address: { ...address, line1: undefined },
  });
  const page = await pageOf(order);
  await sees(page.getByRole('main'), /no name for the label.*Shipping address street can't be blank/s);
  await button(page, 'Correct').click();
  await fill(page, { 'shipping_address.name': 'Test Customer', 'shipping_address.line1': '9 New Road' });
  expect(await input(page, 'confirm_address').count()).toBe(0);
  await button(page, 'Save').click();
  await sees(card(page, 'Timeline'), 'Street9 New Road');
  expect(await page.getByText('no name for the label').count()).toBe(0);

  await waybill.api.move(order, 'advance_order');
  await page.getByText('Tracking', { exact: true }).waitFor();
  await button(page, 'Correct').click();
  await input(page, 'confirm_address').check();
  await button(page, 'Save').click();
  await says(input(page, 'confirm_address'), 'this one is unchanged');
  await fill(page, { 'shipping_address.postal_code': '1' });
  await button(page, 'Save').click();
  await sees(page.locator('address'), 'Boston, MA, 1');

  await page.goto(`${waybill.api.url}/admin/orders/${(await waybill.api.orderIn('shipped')).id}`);
  await button(page, 'Correct').click();
  await sees(dialog(page), 'the address cannot change');
  expect(await dialog(page).locator('input').count()).toBe(3);
});
