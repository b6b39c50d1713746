import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually.ts';
import { orderNamed } from '../support/inbound.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, dialog, fill, notesOf, row, sees, useConsole } from './operator.ts';

const waybill = useWaybill({ runWorker: false });
const open = useConsole();

const HEADINGS = 'Beleg;Artikel;Menge;Betrag;Tax;Kunde';
const pick = (page: Page, ...rows: string[]) =>
  page
    .locator('[type=file]')
    .setInputFiles({ name: 'kasse.csv', mimeType: 'text/csv', buffer: Buffer.from([HEADINGS, ...rows].join('\n')) });
const column = (page: Page, heading: string) => dialog(page).getByLabel(heading, { exact: true });

test('an unknown file is mapped, previewed and imported, and the next with its headings is read alike', async () => {
  const page = await open(waybill.api, 'orders');
  await pick(
    page,
    'K-1;Teekanne;2;48,00;1,00;Ute Muster',
    'K-1;<b>Tee</b>;1;6,50;1,00;Ute Muster',
    'K-2;Tasse;3;27,00;0,50;Jan Probe',
  );
  await sees(dialog(page), /Still needed: Product.*Still needed: Quantity.*ArtikelTeekanne · <b>Tee<\/b> · Tasse/);

  const fields = {
    Artikel: 'Product',
    Menge: 'Quantity',
    Betrag: 'Price of the whole line',
    Beleg: 'Order number',
    Kunde: 'Customer’s name',
  };
  for (const [heading, label] of Object.entries(fields)) await column(page, heading).selectOption({ label });
  await page.getByText('How to read the file').click();
  await fill(page, { currency: 'EUR' });
  await button(page, 'Check again').click();
  await eventually(async () => expect(await notesOf(column(page, 'Tax'))).toContain("may be each line's"));

  await column(page, 'Tax').selectOption({ label: 'Tax on the line' });
  await button(page, 'Check again').click();
  await sees(dialog(page), /K-1€56.502PlacedUte MusterK-2€27.50/);
  expect(await orderNamed(waybill.api, 'K-1')).toBeUndefined();
  await button(page, 'Import 2 orders').click();
  await button(page, 'Done').click();
  await sees(row(page, 'K-1'), '€56.50');

  await page.reload();
  await pick(page, 'K-3;Tasse;2;18,00;0,30;Eva Test');
  await sees(dialog(page), /Read like the last file.*K-3€18.30/);
  await button(page, 'Import 1 order').click();
  await sees(dialog(page), 'Created 1');
});

test('a status is translated, a report outlasts Back, and the file dropped again keeps its prefix', async () => {
  const page = await open(waybill.api, 'orders');
  const csv = 'Order,Date,Status,Currency,Item,Qty,Price\n1,03/04/2025,Unterwegs,EUR,Mug,1,5';
  const drop = () =>
    page.locator('[type=file]').setInputFiles({ name: 'eu.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await drop();
  await sees(dialog(page), 'Set “Date order”.');
  await fill(page, { prefix: 'EU' });
  await dialog(page).getByLabel('Date order').selectOption('dmy');
  await button(page, 'Check again').click();
  await sees(dialog(page), 'choose a state for “Unterwegs”');
  await column(page, 'Unterwegs').selectOption('shipped');
  await button(page, 'Check again').click();
  await sees(dialog(page), /EU1€5.001Shipped/);

  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/imports?*', (route) => released.then(() => route.continue()), { times: 1 });
  await button(page, 'Import 1 order').click();
  await button(page, 'Back').click();
  await sees(page.getByLabel('Import', { exact: true }), 'The import of eu.csv is running');
  release();
  await button(page, 'Show the report').click();
  await sees(dialog(page), 'Created 1');
  await button(page, 'Done').click();

  await drop();
  await sees(dialog(page), /with the prefix “EU”.*New 0Already here 1/);
});

test('a file that was imported elsewhere, or with other options, is not doubled unless the person says so', async () => {
  const csv = 'Order,Currency,Item,Qty,Price\n7,EUR,Jug,1,5';
  await waybill.api.post('/v1/imports?prefix=UK', csv, { 'content-type': 'text/csv' });
  const page = await open(waybill.api, 'orders');
  await page.locator('[type=file]').setInputFiles({ name: 'uk.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await sees(dialog(page), /imported by key:admin .* with the prefix “UK”, and made 1 order/);
  expect(await button(page, 'Import 1 order').isDisabled()).toBe(true);
  await button(page, 'Read it as then').click();
  await sees(dialog(page), 'New 0Already here 1');

  await page.getByText('How to read the file').click();
  await fill(page, { prefix: 'GB' });
  await button(page, 'Check again').click();
  await sees(dialog(page), /would be doubled.*GB7/);
  expect(await button(page, 'Import 1 order').isDisabled()).toBe(true);
  await dialog(page).getByLabel('Make them a second time').check();
  await button(page, 'Import 1 order').click();
  await sees(dialog(page), 'Created 1');
});
