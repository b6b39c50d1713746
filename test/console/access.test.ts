import express from 'express';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { apiRouter } from '../../apps/api/http/router.ts';
import { allRoutes } from '../../apps/api/routes/index.ts';
import { ADMIN_KEY } from '../support/api.ts';
import { useBrowser } from '../support/browser.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';
import { button, card, dialog, fill, input, isAt, link, row, sees } from './operator.ts';

const waybill = useWaybill();
const open = useBrowser();
const cleanUp = useCleanUp();

test('the printed link signs in, leaves no key in the address bar, and lasts until signing out', async () => {
  const page = await open(`${waybill.api.url}/#key=${ADMIN_KEY}`);
  await sees(page.locator('h1'), 'Overview');
  expect(page.url()).toBe(`${waybill.api.url}/admin/`);
  await page.reload();
  await button(page, 'Sign out').click();
  await sees(page.locator('h1'), 'Sign in');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(ADMIN_KEY);
});

test('a wrong key is refused, and a right one leads to the page that was asked for', async () => {
  const page = await open(`${waybill.api.url}/admin/ledger`);
  await page.getByLabel('API key').fill('wrong');
  await page.keyboard.press('Enter');
  await sees(page.getByRole('alert'), 'This key is unknown');
  await page.getByLabel('API key').fill(ADMIN_KEY);
  await page.keyboard.press('Enter');
  await sees(page.locator('h1'), 'Ledger');
});

test('a link with a wrong key signs nobody out, and says so to anyone', async () => {
  const page = await open(`${waybill.api.url}/admin/#key=wrong`);
  await sees(page.getByRole('alert'), 'This key is unknown');
  await page.goto(`${waybill.api.url}/admin/#key=${ADMIN_KEY}`);
  await sees(page.locator('h1'), 'Overview');
  await page.goto(`${waybill.api.url}/admin/ledger#key=wrong`);
  await sees(page.getByRole('alert'), 'You are still signed in');
  await sees(page.locator('h1'), 'Ledger');
});

test('an admin makes a key that is shown once, and revoking it signs its holder out', async () => {
  const admin = await open(`${waybill.api.url}/admin/keys#key=${ADMIN_KEY}`);
  await button(admin, 'New key').click();
  await fill(admin, { name: 'packer' });
  await input(admin, 'role').selectOption('viewer');
  await button(admin, 'Create key').click();
  const key = await admin.getByRole('textbox', { name: 'Secret' }).inputValue();
  await button(admin, 'Done').click();

  const packer = await open(`${waybill.api.url}/admin/#key=${key}`);
  await sees(packer.getByRole('banner'), 'packerviewer');
  await button(row(admin, 'packer'), 'Revoke').click();
  await button(dialog(admin), 'Revoke the key').click();
  await sees(row(admin, 'packer'), 'Revoked');
  await waybill.api.place();
  await sees(packer.getByRole('alert'), 'was revoked');
});

test('a viewer sees what could happen, and has nothing to act with', async () => {
  const order = await waybill.api.orderIn('paid', { reference: 'V-1' });
  const page = await open(`${waybill.api.url}/admin/orders#key=${(await waybill.api.as('viewer')).key}`);
  await link(page, 'V-1').waitFor();
  expect(await button(page, 'Import').or(link(page, 'New order')).or(link(page, 'API keys')).count()).toBe(0);

  await link(page, 'V-1').click();
  await sees(card(page, 'What can happen next'), 'Advance order');
  expect(await card(page, 'What can happen next').getByRole('button').or(button(page, 'Correct')).count()).toBe(0);
  expect(page.url()).toContain(order.id);

  await page.goto(`${waybill.api.url}/admin/keys`);
  await sees(page.getByRole('main'), 'needs another role');
});

test('markup in a name, a line or a reason stays text on every page that shows it', async () => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  const order = await waybill.api.orderIn('paid', {
    reference: '<i>1</i>',
    customer: { name: markup },
    lines: [{ name: markup, quantity: 1, unit_price: 1 }],
    metadata: { [markup]: markup },
  });
  await waybill.api.move(order, 'exception', { reason: markup });
  const page = await open(`${waybill.api.url}/admin/#key=${ADMIN_KEY}`);
  for (const path of ['', 'orders', `orders/${order.id}`, 'events']) {
    await page.goto(`${waybill.api.url}/admin/${path}`);
    await sees(page.getByRole('main'), markup);
    expect(await page.locator('main :is(img, b, i)').count()).toBe(0);
  }
});

test("under a host application's path and sign-in, it needs no key", async () => {
  let caller = { actor: 'ann', role: 'admin' } as const;
  const router = apiRouter(allRoutes(waybill.services), waybill.services, { authenticate: () => caller });
  const server = express().use('/shop/fulfilment', router).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await cleanUp({ stop: () => server.close().closeAllConnections() });
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/shop/fulfilment/admin`;

  const page = await open(`${base}/orders/${(await waybill.api.place()).id}`);
  await isAt(page, 'Placed');
  await link(page, 'Ledger').click();
  expect(page.url()).toBe(`${base}/ledger`);
  expect(await button(page, 'Sign out').or(link(page, 'API keys')).or(link(page, 'Staff')).count()).toBe(0);

  caller = undefined;
  await sees(page.getByRole('main'), 'Sign in to the application');
  expect(await page.getByLabel('API key').count()).toBe(0);
});

test('the page comes with a policy that allows nothing inline or foreign, and a missing file is a 404', async () => {
  const { headers } = await fetch(`${waybill.api.url}/admin`);
  expect(headers.get('content-security-policy')).toMatch(
    /^default-src 'none';script-src 'self';.*require-trusted-types-for/,
  );
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|https?:|data:/);
  expect((await fetch(`${waybill.api.url}/admin/assets/gone.js`)).status).toBe(404);
});

test('the page of API docs lists the routes, without the network', async () => {
  const page = await open(`${waybill.api.url}/docs`);
  await sees(page.locator('#docs'), 'Place an order');
});
