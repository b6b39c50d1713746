import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, dialog, isAt, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();

async function faultsOf(page: Page): Promise<string[]> {
  await eventually(async () => expect(await page.locator('.loading, [aria-busy=true]').count()).toBe(0));
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
  return [
    ...serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ...(overflow ? ['wider than the screen'] : []),
  ];
}

test.each([
  ['light, on a desktop', { colorScheme: 'light' }],
  ['dark, on a tablet', { colorScheme: 'dark', viewport: { width: 768, height: 1024 }, hasTouch: true }],
  ['light, on a phone', { viewport: { width: 390, height: 844 }, hasTouch: true }],
] as const)('in %s, axe finds nothing serious on any page, and each fits the screen', async (_, options) => {
  await waybill.api.orderIn('received');
  const order = await waybill.api.move(await waybill.api.orderIn('assembled'), 'exception', { reason: 'Cracked' });
  const split = await waybill.api.move(
    await waybill.api.orderIn('paid', { note: 'Ring twice', shipping_method: 'Express' }),
    'advance_order',
    { picked: [{ line: 0, quantity: 1 }], backorder: true },
  );
  const page = await open(waybill.api, '', options);
  const pages = {
    '': 'Cracked',
    orders: 'Test Customer',
    'orders/new': 'Unit price',
    events: 'order.received',
    hooks: 'No dead hooks',
    ledger: 'Balanced',
    webhooks: 'No endpoints',
    keys: 'New key',
    settings: 'No shops yet',
    'settings/new-warehouse': 'Working days',
    'settings/new-shop': 'Preview the mail',
    staff: 'Add a person',
    rules: 'No rules yet',
    'rules/new': 'Complete each condition',
    [`pack?code=${split.id}/2`]: '0 of 1',
    [`orders/${split.id}`]: /Backorder.*The whole order.*Cancel order/s,
    [`orders/${order.id}`]: 'History verified',
  };
  for (const [path, words] of Object.entries(pages)) {
    await page.evaluate((path) => history.pushState(null, '', `/admin/${path}`), path);
    await sees(page.getByRole('main'), words);
    expect([path, await faultsOf(page)]).toEqual([path, []]);
  }

  const hidden = await page
    .locator('.sidebar nav a')
    .evaluateAll((links) => links.filter((link) => link.getBoundingClientRect().right > innerWidth).length);
  expect(hidden).toBe(0);
  await button(page, 'Cancel order').click();
  await button(page, 'Move to cancelled').click();
  await sees(dialog(page), "can't be blank");
  expect(await faultsOf(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.goBack();
  await sees(page.getByRole('main'), 'Backorder');
  await button(page, 'Refund').click();
  await sees(dialog(page), 'Choose goods');
  expect(await faultsOf(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await button(page, 'Sign out').click();
  await sees(page.getByRole('main'), 'Sign in');
  expect(await faultsOf(page)).toEqual([]);
});

test('an order is found and paid with the keyboard alone, and a closed form gives the focus back', async () => {
  await waybill.api.place({ reference: 'KEYS-1' });
  const page = await open(waybill.api, 'orders?q=KEYS');
  const focused = () => page.evaluate(() => document.activeElement?.textContent);
  async function tabTo(name: string): Promise<void> {
    await page.getByText(name, { exact: true }).last().waitFor();
    for (let presses = 0; (await focused()) !== name; presses++) {
      expect(presses).toBeLessThan(60);
      await page.keyboard.press('Tab');
    }
  }

  await tabTo('KEYS-1');
  await page.keyboard.press('Enter');
  await button(page, 'Advance order').waitFor();
  await tabTo('Advance order');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await eventually(async () => expect(await focused()).toBe('Advance order'));

  await page.keyboard.press('Enter');
  await page.keyboard.type('INV-7\n');
  await isAt(page, 'Paid');
});
