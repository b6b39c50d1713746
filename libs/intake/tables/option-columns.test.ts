import { csvOf, readOrders, useFiles } from '../fixtures/files.ts';
import { shopifyRow, wooRow } from '../fixtures/shops.ts';

useFiles();

const till = { Order: '1', Item: 'Tee', Qty: '1', Price: '5.00' };
const packed = (more: string) => wooRow({ line_item_1: `name:Tee|product_id:9|quantity:1|total:25.00|${more}` });
const optionsOf = async (rows, options = {}) =>
  (await readOrders(csvOf(rows), { currency: 'EUR', ...options }))[0].contents.lines.map((line) => line.options);

test.each([
  [
    { ...till, Size: 'M', Colour: 'Red' },
    { Size: 'M', Colour: 'Red' },
  ],
  [{ ...till, 'Variation Name': 'Blue' }, { Variant: 'Blue' }],
  [
    { ...till, options: 'Size:M', Engraving: 'For Jo: 1, 2' },
    { Size: 'M', Engraving: 'For Jo: 1, 2' },
  ],
  [
    { ...till, 'Option 1 Name': 'Size', 'Option 1 Value': 'M', 'Option 2 Name': '', 'Option 2 Value': '' },
    { Size: 'M' },
  ],
  [shopifyRow({ 'Lineitem properties': 'Text: Ada' }), { Text: 'Ada' }],
  [packed('pa_shoe-size:42|Gift text:Hi|_reduced_stock:1|tax:0'), { 'pa_shoe-size': '42', 'Gift text': 'Hi' }],
  [
    { ...packed('meta:size=L'), Colour: 'Red' },
    { size: 'L', Colour: 'Red' },
  ],
])('options are kept wherever they stand (%#)', async (row, options) =>
  expect(await optionsOf([row])).toEqual([options]),
);

test('a column that alone tells two lines apart is asked for, under any heading', async () => {
  const rows = ['Klein', 'Groß'].map((Ausführung) => ({ ...till, Ausführung }));
  await expect(optionsOf(rows)).rejects.toThrow('options.Ausführung=Ausführung');
  expect(await optionsOf(rows, { map: { 'options.Cut': 'Ausführung' } })).toEqual([{ Cut: 'Klein' }, { Cut: 'Groß' }]);
});
