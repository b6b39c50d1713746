import type { Page } from 'playwright-core';
import type { Api } from '../support/api.ts';
import { addShop, addWarehouse, lineOf } from '../support/business.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, catchPrinting, card, dialog, link, scan, sees, useConsole } from './operator.ts';

/** It refuses the order `REFUSED` for good. */
const bikes = {
  name: 'bikes',
  async ship({ order: { reference } }) {
    if (reference === 'REFUSED') throw Object.assign(new Error('No rider goes there'), { name: 'PermanentFailure' });
    return {
      tracking_number: `B${reference}`,
      tracking_numbers: [`B${reference}`],
      document: { format: 'zpl', file: btoa('^XA^XZ') },
    };
  },
};
const waybill = useWaybill({ carrier: bikes });
const open = useConsole();

let packer: Api;
beforeAll(async () => {
  const boxes = ['Small', 'Large'].map((name) => ({ name, length_mm: 300, width_mm: 200, height_mm: 100 }));
  await addWarehouse(waybill.api, 'boston', { boxes });
  await addWarehouse(waybill.api, 'depot');
  await addWarehouse(waybill.api, 'riders');
  await addWarehouse(waybill.api, 'sofas', { external: true });
  packer = await waybill.api.as('packer');
});

const paid = (reference: string, warehouse: string, changes = {}) =>
  waybill.api.orderIn('paid', { reference, lines: [lineOf('TEA', { warehouse })], ...changes });
const verdict = (page: Page) => page.locator('.scan-verdict');
const parcelsOf = async (order) => (await waybill.api.order(order)).parcels;

async function benchIn(warehouse: string, api = packer, options = {}): Promise<Page> {
  const page = await open(api, 'pack', options);
  await page.getByLabel('Warehouse').selectOption(warehouse);
  await sees(verdict(page), 'Scan a pick list');
  return page;
}

test("two packers each see their own warehouse's work, the most urgent first, and are told why the rest is not theirs", async () => {
  const lines = [lineOf('POT'), lineOf('MUG', { warehouse: 'boston' }), lineOf('SOFA', { warehouse: 'sofas' })];
  const split = await paid('SPLIT', 'main', { lines });
  await paid('SOON', 'boston', { ship_by: '2090-01-01T00:00:00Z' });
  await paid('VIP', 'boston', { priority: true });
  const held = await paid('HELD', 'boston', { priority: true });
  await waybill.api.tell(held, 'holds', { reason: 'Check for fraud' });
  const numberIn = (name: string) => split.shipments.find(({ warehouse }) => warehouse === name).number;
  const [main, boston] = [await benchIn('main'), await benchIn('boston')];
  await boston.reload();
  await sees(card(main, 'Next to pack').getByRole('button'), new RegExp(`^SPLIT, shipment ${numberIn('main')}$`));
  await sees(card(boston, 'Next to pack').getByRole('button'), /^VIP\nSOON\nSPLIT, shipment \d$/);

  await scan(main, 'VIP');
  await sees(verdict(main), 'Do not pack VIP. It ships from “boston”, and this bench is in “main”');
  await scan(main, `${split.id}/${numberIn('sofas')}`);
  await sees(verdict(main), 'The supplier “sofas” sends it');
  await scan(boston, 'HELD');
  await sees(verdict(boston), 'Do not pack HELD. It is on hold: Check for fraud');
  await scan(boston, 'SPLIT');
  await sees(boston.locator('.pack-items'), 'MUG');
  await sees(card(boston, 'Refused earlier'), 'Do not pack HELD');

  await waybill.api.tell(split, 'holds', { reason: 'Wait' });
  await scan(boston, 'MUG', 'SPLIT');
  await sees(verdict(boston), 'It is on hold: Wait');
});

test('no scan becomes a weight, and the weight, the box and the count outlast other scans and other pages', async () => {
  const lines = [
    lineOf('TEA', { warehouse: 'boston' }),
    lineOf('CUP', { warehouse: 'boston', weight_grams: undefined }),
  ];
  const [order, second] = [await paid('#2001', 'boston', { lines }), await paid('2002', 'boston')];
  const page = await benchIn('boston', packer, { viewport: { width: 390, height: 800 } });
  await scan(page, '2001', '12345G');
  await sees(verdict(page), '“12345G” does not belong in this parcel. A weight needs a space and its unit');
  await sees(page.getByRole('main'), 'No weight is known for CUP');
  const weight = page.getByLabel('Weight');
  await weight.fill('850');
  await scan(page, 'TEA', 'BOX-Large');
  await sees(verdict(page), 'Box: Large');
  await link(page, 'Open the order').click();
  await card(page, 'Timeline').waitFor();
  await page.goBack();
  await sees(page.locator('.pack-items'), /1 of 1.*0 of 1/);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  await scan(page, 'CUP', '#2001');
  await sees(verdict(page), '#2001 is packaged.');
  expect(await parcelsOf(order)).toMatchObject([{ weight_grams: 850, box: 'Large' }]);

  await scan(page, '2002', 'TEA');
  await page.getByLabel('Box', { exact: true }).selectOption('Small');
  await weight.focus();
  await scan(page, '2002');
  await sees(verdict(page), '2002 is packaged.');
  expect(await parcelsOf(second)).toMatchObject([{ weight_grams: 100, box: 'Small' }]);
});

test("a colleague's parcels are named as theirs, and are handed over by carrier and by parcel, without a held one", async () => {
  const [first, held, stays] = await Promise.all(['ONE', 'TWO', 'THREE'].map((reference) => paid(reference, 'depot')));
  const own = await paid('OWN', 'depot');
  await waybill.api.advanceTo(
    await waybill.api.move(own, 'advance_order', { ship_with: { carrier: 'built_in' } }),
    'packaged',
  );
  for (const order of [held, stays]) await waybill.api.advanceTo(order, 'packaged');
  await waybill.api.tell(held, 'holds', { reason: 'Not before Friday' });
  const { name } = (await packer.get('/v1/me')).body;
  const [mine, theirs] = [await benchIn('depot', await waybill.api.as('operator')), await benchIn('depot')];
  await Promise.all([
    theirs.waitForResponse((reply) => !!reply.request().postData()?.includes(first.id)),
    scan(theirs, 'ONE'),
  ]);
  await scan(mine, 'ONE');
  await sees(mine.getByRole('alert'), `${name} has this shipment open at another bench`);
  await button(mine, 'Put aside').click();
  await scan(theirs, 'TEA', 'ONE');
  await sees(verdict(theirs), 'ONE is packaged');
  await theirs.close();
  await scan(mine, 'ONE');
  await sees(card(mine, 'ONE'), `Packed already by ${name}`);

  await sees(card(mine, 'Packed here'), 'Keep it back. It is on hold: Not before Friday');
  await button(mine, 'Hand over 1 shipment: Own delivery').waitFor();
  await button(mine, 'Hand over 2 shipments: Bikes').click();
  await dialog(mine).getByLabel('THREE').uncheck();
  await button(mine, 'They have left').click();
  await sees(mine.getByLabel('Messages'), '1 shipment shipped');
  const states = [first, held, stays, own].map(async (order) => (await waybill.api.order(order)).state);
  expect(await Promise.all(states)).toEqual(['shipped', 'packaged', 'packaged', 'packaged']);
});

test("a number that two shops share opens neither order unasked, and a carrier's refusal gives its reason", async () => {
  await Promise.all(['tea', 'coffee'].map((name) => addShop(waybill.api, name)));
  await paid('#1005', 'riders', { shop: 'tea', shop_number: '#1005' });
  await paid('REFUSED', 'riders', { shop: 'coffee', shop_number: '#1005' });
  const page = await benchIn('riders');
  for (const code of ['1005', '#1005']) {
    await scan(page, code);
    await sees(verdict(page), `2 orders have the number “${code}”`);
  }
  await button(page.getByLabel('Which one?'), 'REFUSED').click();
  await scan(page, 'TEA', '300 g');
  await sees(verdict(page), 'The carrier made no label: No rider goes there');
});

test("the browser's print dialog can take the place of downloads, one paper at a time", async () => {
  await addWarehouse(waybill.api, 'paper', { carrier: 'built_in' });
  await paid('PAPER', 'paper');
  const page = await open(packer, 'pack');
  const printed = await catchPrinting(page);
  await page.getByLabel('Warehouse').selectOption('paper');
  for (const name of ['Packing slip', 'Open the print dialog']) await page.getByLabel(name).check();
  await scan(page, 'PAPER', 'TEA', 'PAPER');
  await button(page, 'Print packing_slip-PAPER.pdf').click();
  expect(await printed()).toEqual(['application/pdf', 'application/pdf']);
});
