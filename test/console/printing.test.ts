import { buffer } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually.ts';
import { readPdf } from '../support/read-pdf.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, dialog, row, sees, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const shows = (page: Page, references: string[]) =>
  eventually(async () => expect(await page.locator('tbody .reference').allTextContents()).toEqual(references));

async function printed(page: Page, name: string, scan = 3) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(dialog(page), name).click()]);
  return readPdf(await buffer(await file.createReadStream()), { scan });
}

test('a viewer prints the ticked orders in the sequence of the list, and the rest when some lack a label', async () => {
  const { api } = waybill;
  const labelled = await api.orderIn('assembled', { reference: 'TICK-1' });
  for (const reference of ['TICK-2', 'TICK-3']) await api.orderIn('paid', { reference });
  const page = await open(await api.as('viewer'), 'orders?q=TICK');
  for (const reference of ['TICK-1', 'TICK-3']) await page.getByLabel(`Select ${reference}`).check();
  const bar = page.getByRole('group', { name: 'Selected orders' });
  expect(await bar.getByRole('button').allInnerTexts()).toEqual(['Print', 'Clear']);
  await button(bar, 'Print').click();
  expect((await printed(page, 'Pick lists')).map(({ barcodes }) => barcodes[0].text)).toEqual(['TICK-3', 'TICK-1']);

  await button(page, 'Labels').click();
  await sees(page.getByRole('alert'), 'Order TICK-3 is not far enough along');
  expect(await printed(page, 'Print the other 1')).toMatchObject([{ barcodes: [{ text: labelled.tracking_number }] }]);
});

test('with none ticked it prints all that match, from every page', async () => {
  await Promise.all(Array.from({ length: 52 }, (_, n) => waybill.api.orderIn('paid', { reference: `ALL-${n}` })));
  const page = await open(waybill.api, 'orders?q=ALL&state=paid');
  await button(page, 'Print').click();
  expect((await printed(page, 'Wave list', 0))[0].text).toContain('52 shipments, 1 line, 104 units');
});

test('a scanned barcode opens its order, wherever the focus is, and a mere likeness does not', async () => {
  const order = await waybill.api.orderIn('assembled', { reference: '#SCAN/12' });
  await waybill.api.place({ reference: '#SCAN/123' });
  const page = await open(waybill.api, 'orders');
  const scan = async (code: string) => {
    await page.getByLabel('Search orders').waitFor();
    await page.keyboard.type(`${code}\n`);
  };
  for (const code of [order.reference, order.tracking_number, `${order.id}/1`]) {
    await scan(code);
    await page.waitForURL(`**/orders/${order.id}*`);
    await page.goBack();
  }
  await scan('#SCAN/1');
  await shows(page, ['#SCAN/123', '#SCAN/12']);
});

test("the days placed are the viewer's own, and the list sorts by them", async () => {
  const times = {
    'DAY-LATE': '2020-03-01T14:59:59Z',
    'DAY-EARLY': '2020-02-29T15:00:00Z',
    'DAY-NEXT': '2020-03-01T15:00:00Z',
  };
  for (const [reference, occurred_at] of Object.entries(times)) await waybill.api.place({ reference, occurred_at });
  const page = await open(waybill.api, 'orders', { timezoneId: 'Asia/Tokyo' });
  await page.getByLabel('Placed from').fill('2020-03-01');
  await page.getByLabel('Placed to').fill('2020-03-01');
  await shows(page, ['DAY-LATE', 'DAY-EARLY']);
  await page.getByLabel('Sort').selectOption('newest');
  await shows(page, ['DAY-EARLY', 'DAY-LATE']);
});

test('the list shows the shipping method and the note, and filters by the method', async () => {
  await waybill.api.place({ reference: 'VIA-1', shipping_method: 'Next Day Air', note: 'Ring <b>twice</b>' });
  await waybill.api.place({ reference: 'VIA-2', shipping_method: 'Ground' });
  const page = await open(waybill.api, 'orders?q=VIA');
  await sees(row(page, 'VIA-1'), 'Next Day AirRing <b>twice</b>');
  await page.getByLabel('Shipping method').selectOption('Ground');
  await shows(page, ['VIA-2']);
});
