import { orderWorkflow } from '#orders';
import type { Page } from 'playwright-core';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, download, input, link, row, scan, sees, useConsole } from './operator.ts';

function coldChain(order, errors) {
  if (order.metadata.frozen) errors.add('base', 'Frozen goods leave on Mondays only');
}
const workflow = orderWorkflow.extend({
  version: 2,
  events: { advance_order: [{ from: 'paid', to: 'assembled', validatesWith: [coldChain] }] },
});
const waybill = useWaybill({ workflows: [workflow] });
const open = useConsole();
const lines = [
  { sku: 'TEA', name: 'Teapot', quantity: 2, unit_price: 1400, weight_grams: 500 },
  { sku: '11', name: 'Cup', quantity: 1, unit_price: 300, weight_grams: 100 },
];

async function openBench(): Promise<Page> {
  const page = await open(waybill.api, 'pack');
  await sees(page.getByRole('status'), 'Scan a pick list');
  return page;
}

test('a morning takes 40 paid orders to shipped, with all their printing, in at most 10 clicks', async () => {
  const references = Array.from({ length: 40 }, (_, index) => `M${index}`);
  await Promise.all(references.map((reference) => waybill.api.orderIn('paid', { reference, lines: lines.slice(1) })));
  const page = await open(waybill.api, '', { viewport: { width: 800, height: 500 } });
  const files: string[] = [];
  page.on('download', (file) => files.push(file.suggestedFilename()));
  // The link that saves a file is clicked by the page.
  await page.evaluate('clicks = 0; addEventListener("click", ({ isTrusted }) => (clicks += isTrusted), true)');

  await link(page, 'Paid 40').click();
  await row(page, 'M39').waitFor();
  await button(page, 'Print').click();
  for (const kind of ['Pick lists', 'Packing slips'])
    expect((await download(page, button(page, kind))).content).toMatch(/^%PDF/);
  await button(page, 'Done').click();

  await link(page, 'Pack').click();
  await sees(page.getByRole('status'), 'Scan a pick list');
  for (const reference of references) {
    const labelled = page.waitForEvent('download');
    await scan(page, reference, '11', '0.25 kg');
    await labelled;
  }
  await button(page, 'Hand over 40 shipments').click();
  await button(page, 'They have left').click();
  await sees(card(page, 'Packed here'), 'What you pack waits here');

  const { data } = (await waybill.api.get('/v1/orders?state=shipped')).body;
  expect(data.map(({ parcels }) => parcels)).toEqual(references.map(() => [{ weight_grams: 250 }]));
  expect(files.slice(2)).toEqual(references.map((reference) => `shipping_label-${reference}.pdf`));
  expect(await page.evaluate('clicks')).toBe(8);
});

test('a wrong or surplus item is refused, and finishing short offers a backorder that has its own barcode', async () => {
  const order = await waybill.api.orderIn('paid', { reference: 'SHORT', lines });
  const page = await openBench();
  await scan(page, 'TEA');
  await sees(page.getByRole('alert'), 'No order has the barcode “TEA”');
  await scan(page, 'SHORT', '11', '11');
  await sees(page.getByRole('alert'), 'One too many of Cup');
  await scan(page, '12');
  await sees(page.getByRole('alert'), '“12” does not belong in this parcel');
  await page.getByRole('button', { name: /^Teapot/ }).click();
  await scan(page, 'SHORT');
  await sees(page.getByRole('main'), 'Missing: 1 × Teapot');
  expect((await waybill.api.order(order)).version).toBe(order.version);
  expect((await download(page, button(page, 'Backorder the rest'))).name).toBe('shipping_label-SHORT-1.pdf');

  const again = page.waitForEvent('download');
  await scan(page, 'SHORT', 'SHORT');
  expect((await again).suggestedFilename()).toBe('shipping_label-SHORT-1.pdf');
  await scan(page, `${order.id}/2`, 'tea', '300 g + 400 g');
  await button(page, 'Hand over 2 shipments').click();
  await button(page, 'They have left').click();
  await sees(card(page, 'Packed here'), 'What you pack waits here');
  await eventually(async () =>
    expect((await waybill.api.order(order)).shipments).toMatchObject([
      { state: 'shipped', parcels: [{ weight_grams: 600 }] },
      { state: 'shipped', parcels: [{ weight_grams: 300 }, { weight_grams: 400 }] },
    ]),
  );
  await scan(page, `${order.id}/2`);
  await sees(page.getByRole('alert'), 'SHORT, shipment 2 is not for packing: its state is “shipped”');
});

test("a team's own gate gives its reason before anything is packed, and the whole form can confirm an address", async () => {
  await waybill.api.orderIn('paid', { reference: 'COLD', metadata: { frozen: true } });
  const shipping_address = { line1: '1 Main Street', city: 'Boston', region: 'MA', postal_code: '1', country: 'US' };
  const odd = await waybill.api.orderIn('paid', { reference: 'ODD', shipping_address });
  const page = await openBench();
  await scan(page, 'COLD');
  await sees(page.getByRole('alert'), 'Frozen goods leave on Mondays only');

  await scan(page, 'ODD', 'TEA', 'TEA', '900 g');
  await button(page, 'Open the whole form').click();
  await input(dialog(page), 'confirm_address').check();
  expect((await download(page, button(page, 'Move to assembled'))).name).toBe('shipping_label-ODD.pdf');
  expect(await waybill.api.order(odd)).toMatchObject({ state: 'packaged', parcels: [{ weight_grams: 900 }] });
});

test('goods that change on the bench are counted again, and a parcel that is cancelled afterwards is kept back', async () => {
  const order = await waybill.api.orderIn('paid', { reference: 'EDITED' });
  const page = await openBench();
  await scan(page, 'EDITED', 'TEA', 'TEA');
  await sees(page.getByRole('status'), 'All is there');
  await succeeded(
    waybill.api.post(`/v1/orders/${order.id}/edits`, { reason: 'One will do', remove: [{ line: 0, quantity: 1 }] }),
  );
  await scan(page, 'EDITED');
  await sees(page.getByRole('alert'), 'Its goods changed while you packed');

  await scan(page, 'TEA', 'EDITED');
  await sees(card(page, 'Packed here'), /EDITEDOwn deliveryPackaged/);
  await waybill.api.move(order, 'cancel', { reason: 'None will do' });
  await sees(card(page, 'Packed here'), /EDITEDCancelled/);
});
