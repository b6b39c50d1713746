import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { addShop, addWarehouse } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { ShopifyStandIn } from '../support/shopify-stand-in.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';
import { WOO_KEYS, WooStandIn } from '../support/woocommerce-stand-in.ts';
import { button, card, dialog, download, fill, input, link, notesOf, sees, useConsole } from './operator.ts';

const waybill = useWaybill({ webhooks: { allowPrivateTargets: true } });
const open = useConsole();
const started = useCleanUp();

const saved = async (path: string) => (await waybill.api.get(`/v1/${path}`)).body;
const says = (page: Page, path: string, words: string) =>
  eventually(async () => expect(await notesOf(input(page, path))).toContain(words));

test('a wrong warehouse gets every reason at its field, and what was typed outlasts a reload', async () => {
  const page = await open(waybill.api, 'settings/new-warehouse');
  await button(page, 'Add a row to Boxes').click();
  await fill(page, {
    name: 'Salem Depot',
    'address.line1': '5 Dock Street',
    'address.region': 'MA',
    'address.postal_code': '1',
    'address.country': 'us',
    time_zone: 'Salem',
    'boxes[0].name': 'Small',
    'boxes[0].length_mm': '0',
    'boxes[0].width_mm': '100',
    'boxes[0].height_mm': '100',
  });
  await button(page, 'Add the warehouse').click();
  await says(page, 'name', 'Short name must be 1 to 40 small letters');
  await says(page, 'address.city', "City can't be blank");
  await says(page, 'address.postal_code', 'Postal code is not valid');
  await says(page, 'time_zone', 'Time zone must be a time zone such as');
  await says(page, 'boxes[0].length_mm', 'Length (mm) must be greater');

  await page.reload();
  await fill(page, {
    name: 'salem',
    'address.city': 'Salem',
    'address.postal_code': '01970',
    time_zone: 'America/New_York',
    'boxes[0].length_mm': '200',
  });
  await button(page, 'Add the warehouse').click();
  await button(page, 'Test').click();
  await sees(card(page, 'Does it work?'), 'It has no default box');
  expect(await saved('warehouses/salem')).toMatchObject({
    address: { line1: '5 Dock Street', country: 'US' },
    boxes: [{ name: 'Small', length_mm: 200 }],
  });

  await input(page, 'default_box').selectOption('Small');
  await waybill.api.patch('/v1/warehouses/salem', { phone: '+1 617 555 0199' });
  await button(page, 'Save').click();
  await sees(card(page, 'History'), /admin changed salem.*Default box: none → Small/);
  expect(await saved('warehouses/salem')).toMatchObject({ default_box: 'Small', phone: '+1 617 555 0199' });
});

test('a shop is connected, tested and given a brand, and its secrets are never shown or kept', async () => {
  const woo = await started(new WooStandIn().start());
  const page = await open(waybill.api, 'settings/new-shop');
  await input(page, 'platform').selectOption('woocommerce');
  await fill(page, {
    name: 'tea',
    url: 'tea.example',
    'credentials.consumer_key': WOO_KEYS.consumerKey,
    webhook_secret: 'a-webhook-secret',
    'brand.name': '<b>Tea</b>',
    'brand.mail_from': 'hello',
  });
  const choose = (buffer: Buffer) =>
    input(page, 'brand.logo').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await choose(Buffer.alloc(5_000_000));
  await button(page, 'Remove the picture').waitFor();
  await button(page, 'Add the shop').click();
  await says(page, 'url', 'Shop address must look like');
  await says(page, 'brand.mail_from', 'Sender must be one mail address');
  await says(page, 'brand.logo', 'Logo must be a PNG or JPEG pictureLogo must be a file of at most 256 KB');
  await sees(page.locator('form'), 'Credentials must be a consumer key with its secret');
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toMatch(/ck_|a-webhook-secret/);

  await fill(page, { url: woo.url, 'credentials.consumer_secret': 'cs_wrong', 'brand.mail_from': 'hello@tea.example' });
  await choose(PNG.sync.write({ width: 90, height: 30, data: Buffer.alloc(90 * 30 * 4, 'tea\xff', 'latin1') } as PNG));
  const widthOf = (image) => image.evaluate(({ naturalWidth }) => naturalWidth);
  await eventually(async () => expect(await widthOf(page.getByAltText('The chosen picture'))).toBe(90));
  await button(page, 'Preview the mail').click();
  const mail = page.frameLocator('iframe');
  await sees(mail.locator('body'), /Your order 1001 is on its way[^]*<b>Tea<\/b>/);
  await eventually(async () => expect(await widthOf(mail.locator('img'))).toBe(90));
  await button(dialog(page), 'Close').click();
  expect((await download(page, button(page, 'Preview the slip'))).content).toMatch(/^%PDF/);

  await button(page, 'Add the shop').click();
  expect(await page.getByLabel('Webhook address').inputValue()).toBe(`${waybill.api.url}/v1/inbound/shops/tea`);
  await says(page, 'webhook_secret', 'It is set');
  await button(page, 'Test').click();
  await page.getByRole('img', { name: 'Failed' }).waitFor();

  await fill(page, {
    'credentials.consumer_key': WOO_KEYS.consumerKey,
    'credentials.consumer_secret': WOO_KEYS.consumerSecret,
  });
  await button(page, 'Save').click();
  await sees(card(page, 'History'), 'Credentials: replaced');
  expect(await input(page, 'credentials.consumer_secret').inputValue()).toBe('');
  await button(page, 'Test').click();
  await eventually(async () => expect(await page.getByRole('img', { name: 'Works' }).count()).toBe(2));

  await fill(page, { url: '' });
  await page.getByLabel('Remove the webhook secret').check();
  await button(page, 'Save').click();
  await eventually(async () => expect((await saved('shops/tea')).secrets).toEqual([]));
});

test('one that orders use is turned off, an unused one is deleted, and a read-only one says where it is set', async () => {
  await addWarehouse(waybill.api, 'spare');
  await addShop(waybill.api, 'stall');
  await waybill.api.place({ shop: 'stall' });
  const page = await open(waybill.api, 'settings/shops/stall');
  await button(page, 'Delete').click();
  await button(page, 'Delete it').click();
  await button(page, 'Turn on').waitFor();

  await link(page, 'Settings').click();
  await link(page, 'spare').click();
  await button(page, 'Delete').click();
  await button(page, 'Delete it').click();
  await sees(card(page, 'History of the warehouses'), 'admin deleted spare');
  await link(page, 'main').click();
  await sees(page.locator('main'), 'WAREHOUSE_… variables');
  expect(await page.locator('form').count()).toBe(0);
});

test("Shopify's locations are given to warehouses, and a row that is half filled is refused", async () => {
  await addWarehouse(waybill.api, 'east');
  const shop = await started(new ShopifyStandIn().start());
  const connection = { url: shop.url, credentials: { access_token: 'a-token' }, poll_every_seconds: 0 };
  await addShop(waybill.api, 'pots', { platform: 'shopify', ...connection, locations: { 'Old store': 'main' } });
  const page = await open(waybill.api, 'settings/shops/pots');
  await button(page, 'Remove row 1').click();
  await button(page, 'Add a row to Locations').click();
  await fill(page, { 'locations[0].key': 'St. Mary Depot' });
  await button(page, 'Save').click();
  await says(page, 'locations[0].value', 'Warehouse can’t be blank');
  await input(page, 'locations[0].value').selectOption('east');
  await button(page, 'Save').click();
  await eventually(async () => expect((await saved('shops/pots')).locations).toEqual({ 'St. Mary Depot': 'east' }));
});
