import { caseFile, outline } from '../fixtures/cases.ts';
import { csvOf, readFile, readOrders, save, useFiles } from '../fixtures/files.ts';
import { wooRow } from '../fixtures/shops.ts';

useFiles();

const EUR = { currency: 'EUR' };

test("an unread column is compared with the state that the shop's own status stands for", async () => {
  const file = csvOf([
    wooRow({ line_items: 'name:Mug|quantity:2|total:25.00', status: 'collected', 'Delivery Status': 'Unshipped' }),
  ]);
  await expect(readOrders(file, { wooStatuses: { collected: 'completed' } })).rejects.toThrow(
    'has "Unshipped" in row 2, but is not read, so that order would arrive as received',
  );
});

test.each([
  ['an id that was not read', 'Beleg,Item,Qty,Price\nB7,Mug,1,5\nB7,Tea,1,2', 'reference=Beleg', ['B7 placed 700']],
  ['an id on first rows only', 'Nr,Item,Qty,Price\n7,Mug,1,5\n,Tea,1,2', 'reference=Nr', ['7 placed 700']],
  ['a repeated tax', 'Order,Item,Qty,Price,Tax\n1,Mug,1,5,1\n1,Tea,1,2,1', 'line_tax=Tax', ['1 placed 900']],
  [
    'repeated shipping',
    'Order,Item,Qty,Price,Shipping\n1,Mug,1,5,3\n2,Cup,1,1,0\n1,Tea,1,2,3',
    'shipping=Shipping',
    ['2 placed 100', '1 placed 1000'],
  ],
  [
    'differing shipping',
    'Order,Item,Qty,Price,Shipping\n1,Mug,1,5,3\n1,Tea,1,2,1',
    'line_shipping=Shipping',
    ['1 placed 1100'],
  ],
  ["a line's total", 'Order,Item,Qty,Price,Total\n1,Mug,1,6,6\n1,Tea,3,2,6', 'line_total=Total', ['1 placed 1200']],
  [
    'a price that grows with the quantity',
    'Order,Item,Qty,Price\n1,Mug,1,5\n2,Mug,3,15',
    'line_total=Price',
    ['1 placed 500', '2 placed 1500'],
  ],
  [
    'a price that the total has once',
    'Order,Item,Qty,Price,Total\n1,Mug,3,15,17',
    'line_total=Price',
    ['1 placed 1700'],
  ],
  [
    'a discount that may be a rate',
    'Order,Item,Qty,Price,Discount\n1,Mug,1,5,0.2',
    'discount=Discount',
    ['1 placed 480'],
  ],
  [
    'an unread price of one unit',
    'Order,Item,Qty,Price,Price Each\n1,Mug,3,15,5',
    'unit_price=Price Each',
    ['1 placed 1500'],
  ],
  [
    'a subtotal that is the price',
    'Order,Item,Qty,Price,Subtotal\n1,Mug,3,15,15',
    'line_total=Subtotal',
    ['1 placed 1500'],
  ],
  ['an unread number', 'Number,Item,Qty,Price\nA7,Mug,1,5', 'reference=Number', ['A7 placed 500']],
  ['an unread date', 'Order,Sold on,Item,Qty,Price\n1,3 Apr 2025,Mug,1,5', 'created_at=Sold on', ['1 placed 500']],
  [
    'an unread street',
    'Order,Lieferadresse,Item,Qty,Price\n1,Am Markt,Mug,1,5',
    'shipping_line1=Lieferadresse',
    ['1 placed 500'],
  ],
  [
    'an unread town',
    'Order,Street,Town,Item,Qty,Price\n1,Am Markt,Ulm,Mug,1,5',
    'shipping_city=Town',
    ['1 placed 500'],
  ],
  [
    'a buyer taken for the product',
    'Name,Item Title,Qty,Price\nAnn,Mug,1,5',
    'line_name=Item Title',
    ['null placed 500'],
  ],
  ['another currency', 'Order,Item,Qty,Price,Valuutta\n1,Mug,1,500,JPY', 'currency=Valuutta', ['1 placed 500']],
  ['unread postage', 'Order,Item,Qty,Price,Postage\n1,Mug,1,5,3', 'shipping=Postage', ['1 placed 800']],
  [
    'unread money under any heading',
    'Order,Item,Qty,Price,Kuljetus\n1,Mug,1,5,3.50',
    'shipping=Kuljetus',
    ['1 placed 850'],
  ],
  ['an unread status', 'Order,Item,Qty,Price,Stage\n1,Mug,1,5,Delivered', 'state=Stage', ['1 received 500']],
  [
    'a second status',
    'Order,Item,Qty,Price,Status,Goods\n1,Mug,1,5,Paid,Shipped',
    'fulfillment_status=Goods',
    ['1 received 500'],
  ],
  [
    'an unread date of shipping',
    'Order,Item,Qty,Price,Status,Ship Date\n1,Mug,1,5,Paid,2026-01-31',
    'fulfilled_at=Ship Date',
    ['1 received 500'],
  ],
  [
    'an unread refund',
    'Order,Item,Qty,Price,Status,Refund\n1,Mug,1,5,Paid,5.00',
    'refunded=Refund',
    ['1 cancelled 500'],
  ],
  [
    'another buyer without an id',
    'Order,Who,Item,Qty,Price\n1,Ann,Mug,1,5\n,Bob,Tea,1,2',
    'customer_name=Who',
    ['1 placed 500', 'null placed 200'],
  ],
])('%s refuses the file, until the option that the message names settles it', async (_, file, pair, orders) => {
  const [field, heading] = pair.split('=');
  const refusal = await outline(file, EUR).catch((error) => error);
  expect(refusal).toMatchObject({ option: 'map', message: expect.stringContaining(`The column "${heading}"`) });
  expect(refusal.message).toContain(pair);
  expect(await outline(file, { ...EUR, map: { [field]: heading } })).toEqual(orders);
});

test.each([
  [
    "the plain format's own repeated amount",
    'reference,line_name,quantity,unit_price,shipping\n1,Mug,1,5,3\n1,Tea,1,2,3',
    '1 placed 1000',
  ],
  [
    'a repeated amount that the total counts once',
    'Order,Item,Qty,Price,Shipping,Total\n1,Mug,1,5,3,10\n1,Tea,1,2,3,10',
    '1 placed 1000',
  ],
  ['a sum of what is read', 'Order,Item,Qty,Price,Amount,Profit,Weight\n1,Mug,2,5,10.00,3.20,0.45', '1 placed 1000'],
  [
    'words and dates that are about something else',
    'Order,Item,Qty,Price,Status,Invoice mail,Birthday,Billing address,Total (- Refund)\n1,Mug,2,5,Paid,sent,1980-01-31,1 Elm St,10',
    '1 paid 1000',
  ],
  ['an amount of nothing', 'Order,Item,Qty,Price,VAT,Colour\n1,Mug,2,5,0.00,Red', '1 placed 1000'],
  [
    'a row with nothing but a line',
    'reference,line_name,quantity,unit_price,colour\n1,Mug,1,5,Red\n,Tea,1,5,Blue',
    '1 placed 1000',
  ],
])('%s leaves no column unclear', async (_, file, order) => expect(await outline(file, EUR)).toEqual([order]));

test('a column can be ignored, and a field declared absent', async () => {
  const file = 'Nr,Item,Qty,Price,Fee\n7,Mug,1,5,1.50\n7,Tea,1,2,';
  await expect(outline(file, EUR)).rejects.toThrow(/"Nr".*"Fee"/);
  expect(await outline(file, { ...EUR, ignore: ['Fee'], map: { reference: '' } })).toEqual([
    'null placed 500',
    'null placed 200',
  ]);
  await expect(outline(file, { ignore: ['Fees'] })).rejects.toMatchObject({ option: 'ignore' });
});

test("a till's discount is clear where the line's total has had it, and unclear where it has not", async () => {
  const file = String(caseFile('square-items.csv')).replace('$14.95,$0.00', '$16.95,-$2.00');
  const map = (line_total) => ({ currency: 'USD', map: { reference: 'Transaction ID', line_tax: 'Tax', line_total } });
  expect((await outline(file, map('Net Sales')))[1]).toBe('TXA2 placed 1600');
  await expect(outline(file, map('Gross Sales'))).rejects.toThrow('line_discount=Discounts');
});

test("a file that merely resembles a shop's is not read by that shop's rules", async () => {
  const file =
    'Order ID,Date,Status,Item Name,Quantity,Price,Item Total,Billing City\n1,2026-01-31,on hold,Mug,2,5,10,Oslo';
  expect(await readFile(save(file), EUR)).toMatchObject({
    format: 'plain',
    entries: [{ order: { history: { state: 'on hold' } } }],
  });

  const alike = 'order_id,item_name,qty,price,billing_city,billing_zip\n1,Mug,2,5,Oslo,0183';
  await expect(readOrders(alike, EUR)).rejects.toThrow('set the option format to plain');
  expect(await outline(alike, { ...EUR, format: 'plain' })).toEqual(['1 placed 1000']);
});

test('every reader lists what it left unread, and a refusal shows every heading', async () => {
  for (const [name, heading] of [
    ['etsy-items.csv', 'Listing ID'],
    ['ebay.csv', 'eBay International Shipping'],
    ['shopify-postcodes.csv', 'Payment References'],
  ]) {
    expect((await readFile(save(caseFile(name)), { currency: 'USD' })).notes.at(-1)).toContain(`"${heading}"`);
  }
  const headings = Array.from({ length: 90 }, (_, at) => `H${at}`);
  await expect(readOrders(headings.join(','))).rejects.toThrow(headings.map((heading) => `"${heading}"`).join(', '));
});
