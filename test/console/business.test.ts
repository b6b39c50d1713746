import type { Page } from 'playwright-core';
import { BOSTON } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { MailServer } from '../support/mail-server.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { WOO_KEYS, WooStandIn } from '../support/woocommerce-stand-in.ts';
import { button, card, dialog, download, fill, input, link, quantityOf, scan, sees, useConsole } from './operator.ts';

const started = useCleanUp();
const open = useConsole();

const bikes = {
  name: 'bikes',
  async ship({ order }) {
    const tracking_number = `B${order.id.slice(-8)}`;
    return { tracking_number, tracking_numbers: [tracking_number], document: { format: 'zpl', file: btoa('^XA^XZ') } };
  },
};
const HAMBURG = { name: 'Lager', line1: 'Kai 1', city: 'Hamburg', postal_code: '20457', country: 'DE' };
const GOODS = ['Teapot', 'Cup', 'Sofa'].map((name, at) => ({
  id: 11 + at,
  name,
  sku: name.toUpperCase(),
  quantity: 1,
  subtotal: '10.00',
  total: '10.00',
}));

async function addWarehouse(page: Page, name: string, address: object, time_zone: string, carrier: string) {
  await button(page, 'Add a row to Boxes').click();
  await fill(page, {
    name,
    ...Object.fromEntries(Object.entries(address).map(([field, value]) => [`address.${field}`, value])),
    phone: '+1 617 555 0100',
    time_zone,
    'boxes[0].name': 'Small',
    'boxes[0].length_mm': '300',
    'boxes[0].width_mm': '200',
    'boxes[0].height_mm': '100',
  });
  await input(page, 'carrier').selectOption(carrier);
  await button(page, 'Add the warehouse').click();
  await button(page, 'Test').click();
  await sees(card(page, 'Does it work?'), 'Labels can show it as their sender');
}

async function splitOff(page: Page, good: string, warehouse: string) {
  await button(page, 'Split').first().click();
  await quantityOf(page, good).fill('1');
  await input(dialog(page), 'warehouse').selectOption(warehouse);
  await button(page, 'Split off').click();
  await dialog(page).waitFor({ state: 'detached' });
}

test('from an empty installation, an order of a new shop ships from two new warehouses and a supplier, and comes back', async () => {
  const [woo, mail] = await Promise.all([started(new WooStandIn().start()), started(MailServer.start())]);
  const { api } = await started(
    startWaybill({
      carrier: bikes,
      mail: { smtpUrl: mail.url, from: 'post@group.example' },
      webhooks: { allowPrivateTargets: true },
    }),
  );

  const admin = await open(api);
  const steps = card(admin, 'Steps to your first order');
  await link(steps, 'Add your warehouse').click();
  await addWarehouse(admin, 'boston', BOSTON, 'America/New_York', 'built_in');
  await link(admin, 'Settings').click();
  await link(admin, 'New warehouse').click();
  await addWarehouse(admin, 'hamburg', HAMBURG, 'Europe/Berlin', 'bikes');
  await link(admin, 'Settings').click();
  await link(admin, 'New warehouse').click();
  await fill(admin, { name: 'sofas' });
  await input(admin, 'external').check();
  await button(admin, 'Add the warehouse').click();
  await button(admin, 'Test').waitFor();

  await link(admin, 'Overview').click();
  await link(steps, 'Connect your shop').click();
  await input(admin, 'platform').selectOption('woocommerce');
  await fill(admin, {
    name: 'tea',
    reference_prefix: 'TEA-',
    url: woo.url,
    'credentials.consumer_key': WOO_KEYS.consumerKey,
    'credentials.consumer_secret': WOO_KEYS.consumerSecret,
    poll_every_seconds: '1',
    'brand.name': 'Tea & Co',
    'brand.mail_from': 'hello@tea.example',
  });
  await button(admin, 'Add the shop').click();
  await button(admin, 'Test').click();
  await admin.getByRole('img', { name: 'Works' }).waitFor();
  await link(admin, 'Overview').click();
  await eventually(async () => expect(await steps.getByRole('img', { name: 'Done' }).count()).toBe(4));

  const shipping = { first_name: 'Ada', last_name: 'Example', address_1: '12 Example Street', city: 'Allston' };
  const sold = woo.add({
    line_items: GOODS,
    total: '30.00',
    shipping_total: '0.00',
    shipping: { ...shipping, state: 'MA', postcode: '02134', country: 'US' },
  });
  const reference = `TEA-${sold.id}`;
  await steps.waitFor({ state: 'detached' });
  await link(admin, 'Orders').click();
  await link(admin, reference).click();
  await splitOff(admin, 'Cup', 'hamburg');
  await splitOff(admin, 'Sofa', 'sofas');

  async function packIn(warehouse: string, shipment: number, sku: string): Promise<Page> {
    const bench = await open(await api.as('packer'));
    await bench.getByLabel('Warehouse').selectOption(warehouse);
    const work = card(bench, 'Next to pack').getByRole('button');
    await sees(work, new RegExp(`^${reference}, shipment ${shipment}$`));
    await work.click();
    await sees(bench.locator('.pack-items li'), new RegExp(`^[^\\n]*${sku}[^\\n]*$`));
    await scan(bench, sku, 'BOX-Small', '800 g');
    await sees(bench.locator('.scan-verdict'), 'is packaged');
    return bench;
  }
  const boston = await packIn('boston', 1, 'TEAPOT');
  const hamburg = await packIn('hamburg', 2, 'CUP');
  await sees(card(hamburg, 'Packed here').getByRole('link'), new RegExp(`^${reference}, shipment 2$`));

  const lines = [{ name: 'Tray', quantity: 1, unit_price: 900, warehouse: 'boston' }];
  const byBike = await api.move(await api.orderIn('paid', { lines }), 'advance_order', {
    ship_with: { carrier: 'bikes' },
  });
  await api.advanceTo(byBike, 'packaged');
  await button(boston, 'Hand over 1 shipment: Bikes').waitFor();
  await button(boston, 'Hand over 1 shipment: Own delivery').click();
  await button(boston, 'They have left').click();
  await sees(boston.getByLabel('Messages'), '1 shipment shipped');
  await button(admin, 'The supplier has sent it').click();
  await fill(dialog(admin), { tracking_number: 'SOFA-1' });
  await button(admin, 'Mark it as shipped').click();
  await sees(admin.getByLabel('Messages'), 'has shipped');

  const [order] = (await api.get(`/v1/orders?reference=${reference}`)).body.data;
  expect(order.shipments.map(({ warehouse, state }) => `${warehouse} ${state}`)).toEqual([
    'boston shipped',
    'hamburg packaged',
    'sofas shipped',
  ]);
  expect((await api.order(byBike)).state).toBe('packaged');
  const { tracking_number } = order.shipments[0];
  await eventually(() => expect(woo.notes.map(({ note }) => note).join()).toContain(tracking_number));

  await button(admin, 'Return').click();
  await quantityOf(admin, 'Teapot').fill('1');
  await fill(dialog(admin), { reason: 'Too small' });
  await dialog(admin).getByLabel('Buy a return label').check();
  await dialog(admin).getByLabel('Mail it to the customer').check();
  await button(admin, 'Request the return').click();
  await sees(card(admin, 'Returns'), /To the warehouse boston\. Tracking number \w/);
  expect((await download(admin, button(card(admin, 'Returns'), 'Return label'))).content).toMatch(/^%PDF/);

  const inbox = () => mail.to(order.customer.email);
  await eventually(() => expect(inbox()).toHaveLength(3));
  expect(inbox().flatMap(({ attachments }) => attachments)).toMatchObject([{ mimeType: 'application/pdf' }]);
  for (const { from, subject } of inbox()) {
    expect(from).toEqual({ name: 'Tea & Co', address: 'hello@tea.example' });
    expect(subject).toContain(` ${sold.id}`);
  }
});
