// The one browser test that `npm test` runs. The others of this folder are in `npm run test:slow`.
import { anOrder } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, download, fill, input, isAt, notesOf, sees, send, useConsole } from './operator.ts';

const waybill = useWaybill();
const open = useConsole();
const address = anOrder().shipping_address;

test('an operator places an order in dinars, takes it to received, and has its documents and its income', async () => {
  const page = await open(await waybill.api.as('operator', 'ann'), 'orders/new');
  await input(page, 'currency').selectOption('KWD');
  await fill(page, {
    reference: 'KW-1',
    'lines[0].name': 'Dates',
    'lines[0].quantity': '0',
    'lines[0].unit_price': '1.25',
  });
  await fill(
    page,
    Object.fromEntries(
      Object.entries({ ...address, name: 'Test Customer' }).map(([name, value]) => [`shipping_address.${name}`, value]),
    ),
  );
  await button(page, 'Place order').click();
  await eventually(async () => expect(await notesOf(input(page, 'lines[0].quantity'))).toMatch(/^Quantity must be/));
  await fill(page, { 'lines[0].quantity': '3' });
  await button(page, 'Place order').click();

  await sees(card(page, 'Goods'), /Total KWD\s3\.750/);
  for (const state of ['Paid', 'Assembled', 'Packaged', 'Shipped', 'Received']) {
    if (state === 'Packaged') await button(page, 'Shipping label').waitFor();
    await send(page, 'Advance order', state);
    await isAt(page, state);
  }
  await sees(card(page, 'Timeline'), /Received.*by key:ann/);
  await page.getByText('History verified').waitFor();
  expect((await download(page, button(page, 'Pick list'))).content).toMatch(/^%PDF/);
  expect((await waybill.api.get('/v1/orders?reference=KW-1')).body.data).toMatchObject([
    { state: 'received', total: 3750 },
  ]);

  await page.getByRole('link', { name: 'Ledger' }).click();
  await sees(card(page, 'KWD'), /Balanced.*CashKWD\s3\.750/);
  await button(page, 'Download the journal').click();
  await fill(page, { to: '2999-12-31' });
  expect((await download(page, button(page, 'Download'))).content).toMatch(/KW-1.*3\.750/);
});
