import type { Page } from 'playwright-core';
import { units } from '../support/api.ts';
import { addShop, addWarehouse, goodsOf, lineOf } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, catchPrinting, dialog, download, fill, input, link, row, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const shows = (page: Page, names: string[]) =>
  eventually(async () => expect(await page.locator('tbody .reference').allTextContents()).toEqual(names));
const statesOf = async (order) => (await waybill.api.order(order)).shipments.map(({ state }) => state);

async function packedShort(reference: string) {
  const order = await waybill.api.orderIn('paid', { reference });
  await waybill.api.tell(order, 'shipments', { lines: units([0, 1]) });
  return waybill.api.advanceShipment(order, 1, 'packaged');
}

test('the parcel of an order that was packed short is listed and shipped, and its backorder stays', async () => {
  const [first, second] = [await packedShort('SHORT-1'), await packedShort('SHORT-2')];
  const page = await open(waybill.api);
  await link(page, '2 packaged').click();
  await shows(page, ['SHORT-1/1', 'SHORT-2/1']);
  expect(await page.getByText(/^(Any )?(warehouse|shop)$/i).count()).toBe(0);
  await page.getByLabel('Select SHORT-1/1').check();
  await button(page, 'Advance shipment').click();
  await sees(dialog(page), 'Packaged → ShippedSHORT-1/1');
  await button(page, 'Send to 1 shipment').click();
  await button(page, 'Done').click();
  expect(await statesOf(first)).toEqual(['shipped', 'paid']);

  await link(page, 'Orders').click();
  await page.getByLabel('Select SHORT-2', { exact: true }).check();
  await button(page, 'Advance order').click();
  await page.getByLabel('SHORT-2/1: Packaged → Shipped').check();
  await button(page, 'Send to 1 shipment').click();
  await sees(dialog(page), '1 moved, 0 refused');
  expect(await statesOf(second)).toEqual(['shipped', 'paid']);
});

test('orders are tagged, held and released together, and are cancelled only with a reason', async () => {
  const { api } = waybill;
  const orders = [
    await api.orderIn('paid', { reference: 'DESK-1' }),
    await api.orderIn('paid', { reference: 'DESK-2' }),
  ];
  const page = await open(api, 'orders?q=DESK');
  async function toAll(label: string, verb: string, values = {}) {
    await page.getByLabel('Select all').check();
    await button(page, label).click();
    await fill(dialog(page), values);
    await button(page, `${verb} 2 orders`).click();
  }
  await toAll('Tag', 'Tag', { add: '<b>gift</b>, vip' });
  await button(page, 'Done').click();
  await toAll('Hold', 'Hold', { reason: 'Stock count' });
  await button(page, 'Done').click();
  await sees(row(page, 'DESK-1'), 'On hold<b>gift</b>vip');
  await link(page, 'Overview').click();
  await link(page, 'On hold 2').click();
  await shows(page, ['DESK-2', 'DESK-1']);
  await toAll('Cancel order', 'Send to');
  await sees(dialog(page), 'can’t be blank');
  await button(page, 'Back').click();
  await toAll('Release', 'Release');
  await sees(dialog(page), '2 released, 0 refused');
  for (const order of orders) expect(await api.order(order)).toMatchObject({ state: 'paid', held: false });
});

test('a wave leaves out and names what is shipped or held, and the browser prints it, on a phone too', async () => {
  const { api } = waybill;
  const add = (reference: string, state: string, shipping_method = 'Express') =>
    api.orderIn(state, { reference, shipping_method });
  await add('DUE', 'paid');
  await add('GONE', 'shipped');
  await api.tell(await add('WAITS', 'paid'), 'holds', { reason: 'Fraud?' });
  await add('OTHER', 'paid', 'DHL Express');
  const page = await open(await api.as('packer'), 'shipments', { viewport: { width: 390, height: 800 } });
  const printed = await catchPrinting(page);
  await sees(page.getByLabel('Shipping method'), 'DHL ExpressExpress');
  await page.getByLabel('Shipping method').selectOption('Express');
  await shows(page, ['DUE', 'GONE', 'WAITS']);
  await page.getByLabel('Select all').check();
  await sees(
    page.getByRole('group', { name: 'Selected shipments' }),
    /^3 selectedAdvance shipmentRaise exceptionPrintClear$/,
  );
  await button(page, 'Clear').click();
  await button(page, 'Print').click();
  expect((await download(page, button(page, 'Wave list'))).content).toMatch(/^%PDF/);
  await sees(dialog(page), 'Left out: GONE (shipped), WAITS (on hold)');
  await button(page, 'Print pick lists').click();
  await sees(dialog(page), 'Ready to print, for 1 shipment.');
  expect(await printed()).toEqual(['application/pdf']);
  const overflowing =
    '[document.documentElement, ...document.querySelectorAll(".button")].filter((one) => one.scrollWidth > one.clientWidth).length';
  expect(await page.evaluate(overflowing)).toBe(0);
});

test('a new order takes the only shop and a line’s warehouse, and shipments are moved together', async () => {
  const { api } = waybill;
  await addWarehouse(api, 'boston');
  await addShop(api, 'north');
  const page = await open(api, 'orders/new');
  await input(page, 'shop').selectOption('north');
  await input(page, 'currency').selectOption('USD');
  await input(page, 'lines[0].warehouse').selectOption('boston');
  await fill(page, { reference: 'NEW', 'lines[0].name': 'Mug', 'lines[0].unit_price': '5' });
  await button(page, 'Place order').click();
  await page.waitForURL(/orders\/[\da-f-]{36}/);
  expect((await api.get('/v1/shipments?shop=north')).body.data).toMatchObject([{ warehouse: 'boston' }]);

  await addShop(api, 'south');
  const other = await api.orderIn('paid', {
    shop: 'south',
    reference: 'MOVE',
    ship_by: '2020-01-01T00:00:00Z',
    lines: [lineOf('B', { warehouse: 'boston' })],
  });
  await link(page, 'Overview').click();
  await link(page, '1 paid in boston').waitFor();
  await link(page, '1 paid in boston').click();
  await sees(row(page, 'MOVE'), 'southbostonPaidLate');
  await page.getByLabel('Select all').check();
  await button(page, 'Move to a warehouse').click();
  await input(page, 'warehouse').selectOption('main');
  await button(page, 'Move 1 shipment').click();
  await sees(dialog(page), '1 moved, 0 refused');
  expect(goodsOf(await api.order(other))).toEqual(['main: B']);
});
