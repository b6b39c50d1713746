import { caseFile, caseRows, outline } from '../fixtures/cases.ts';
import { csvOf, readEntries, readFile, readOrders, save, useFiles } from '../fixtures/files.ts';

useFiles();

const USD = { currency: 'USD' };
const first = async (rows, options?) => (await readOrders(csvOf(rows), options))[0];
const renamed = (rows, rename) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).map(([heading, cell]) => [rename(heading), cell])));

describe("Etsy's order items", () => {
  const [open, bookmark, tape] = caseRows('etsy-items.csv');

  test('bring their dates, address and variations', async () => {
    expect(await first([bookmark, tape])).toMatchObject({
      shop_id: 'etsy:3100000003',
      contents: {
        customer: { name: 'Bo Tester' },
        shipping_address: { line1: '7 Mock Street', line2: 'Apt 2', postal_code: '02155-1234', country: 'US' },
        lines: [{ quantity: 2, unit_price: 450, options: { Color: 'Blue' } }, { name: 'Star washi tape' }],
      },
      history: { created_at: '2021-12-03T00:00:00.000Z', fulfilled_at: '2021-12-06T00:00:00.000Z' },
    });
  });

  test("read the same under a British shop's headings", async () => {
    const british = (heading) => heading.replace('Date Shipped', 'Date Posted').replace(/Ship(ping)?\b/, 'Delivery');
    expect(await first(renamed([bookmark, tape], british))).toEqual(await first([bookmark, tape]));
  });

  test('keep the commas and entities of a personalisation', async () => {
    const Variations = 'Size:M,Personalization:Tom, Ann &amp; Jo&#39;s cat, 10:30 am';
    expect((await first([{ ...open, Variations }])).contents.lines[0].options).toEqual({
      Size: 'M',
      Personalization: "Tom, Ann & Jo's cat, 10:30 am",
    });
  });

  test.each([
    [
      'a discount and tax',
      [{ ...bookmark, 'Discount Amount': '1.20', 'Shipping Discount': '4.00', 'Order Sales Tax': '0.70' }, tape],
      'received 1300',
    ],
    ['no payment', [{ ...open, 'Date Paid': '' }], 'placed 475'],
    ['one line still to ship', [bookmark, { ...tape, 'Date Shipped': '' }], 'exception 1350'],
    ['a line twice', [bookmark, tape, tape], 'in row 4 repeats row 3'],
    ['shipping on two rows', [bookmark, { ...tape, 'Order Shipping': '1.5' }], 'has an amount in rows 2 and 3'],
    ['a price that is not the unit’s', [{ ...bookmark, Price: '9' }], 'is not Quantity times Price'],
    ['a rounded id', [{ ...open, 'Order ID': '3.1E+09' }], 'has lost its digits'],
  ])('with %s', async (_, rows, result) => expect(await outline(rows)).toEqual([expect.stringContaining(result)]));

  test('a row without an id joins no order', async () => {
    expect(await outline([open, { ...tape, 'Order ID': '' }])).toEqual([
      '3100000004 paid 475',
      'null: Order ID is blank in row 3',
    ]);
  });

  test('say that the VAT which Etsy keeps is not in the total', async () => {
    expect(await readEntries(csvOf([{ ...open, 'VAT Paid by Buyer': '0.95' }]))).toMatchObject([
      { order: { contents: { tax: 0 } }, remarks: [expect.stringContaining('VAT')] },
    ]);
  });
});

describe("Amazon's All Orders", () => {
  const [speakers, remote, , bracket, lead] = caseRows('amazon-allorders.txt');
  const own = { 'fulfillment-channel': 'Merchant' };
  const status = (order, item) => ({ 'order-status': order, 'item-status': item });
  const cancelled = { quantity: '0', currency: '', 'item-price': '', 'item-tax': '' };

  test.each([
    ['Merchant', 'Unshipped', 'Unshipped', 'paid'],
    ['Merchant', 'Shipping', 'Unshipped', 'paid'],
    ['Merchant', 'Shipping', 'Shipping', 'exception'],
    ['Merchant', 'Shipped - Returned to Seller', 'Shipped', 'received'],
    ['Merchant', 'Pending - Waiting for Pick Up', 'Unshipped', 'received'],
    ['Merchant', 'Cancelled', 'Unshipped', 'cancelled'],
    ['Amazon', 'Shipping', 'Unshipped', 'received'],
    ['Amazon', 'Pending', 'Unshipped', 'placed'],
  ])('shipped by %s, %s with its item %s is %s', async (channel, order, item, state) => {
    expect(await first([{ ...speakers, 'fulfillment-channel': channel, ...status(order, item) }])).toMatchObject({
      contents: { requires_shipping: channel === 'Merchant' },
      history: { state },
    });
  });

  test.each([
    [
      'gift wrap and a promotion',
      [{ ...remote, 'gift-wrap-price': '3', 'gift-wrap-tax': '0.2', 'item-promotion-discount': '5' }],
      'received 2803',
    ],
    ['a cancelled line', [bracket, { ...lead, ...cancelled, 'item-status': 'Cancelled' }], 'received 4254'],
    [
      'one of two lines shipped',
      [
        { ...bracket, ...own, ...status('Shipping', 'Shipped') },
        { ...lead, ...own, ...status('Shipping', 'Unshipped') },
      ],
      'exception 10220',
    ],
    ['prices that include VAT', [{ ...speakers, currency: 'EUR', 'sales-channel': 'Amazon.de' }], 'placed 49800'],
    ['no price yet', [{ ...speakers, 'item-price': '' }], 'item-price is blank in row 2'],
    ['a new status', [{ ...speakers, 'order-status': 'Held' }], "is not one of Amazon's"],
  ])('with %s', async (_, rows, result) => expect(await outline(rows)).toEqual([expect.stringContaining(result)]));

  test('a cancelled order needs neither price nor currency', async () => {
    const rows = [{ ...speakers, ...cancelled, ...status('Cancelled', '') }, remote];
    expect((await outline(rows))[0]).toBe('111-0000001-0000001 cancelled 0');
  });

  test("a map cannot turn the line's price into the unit's", async () => {
    const map = { reference: 'amazon-order-id', unit_price: 'item-price', tax: 'item-tax' };
    const { entries, notes } = await readFile(save(caseFile('amazon-allorders.txt')), { map });
    expect(entries[0].order.contents).toMatchObject({ lines: [{ quantity: 3, unit_price: 16_600 }], tax: 4359 });
    expect(notes[0]).toContain('"item-price" was read as line_subtotal');
  });
});

describe("Amazon's Order report", () => {
  const text = String(caseFile('amazon-orderreport.txt'));

  test("brings the address in two lines, and each line's tax", async () => {
    const [, order] = await readOrders(text.replaceAll('Apt 5\t', 'Apt 5\tRear'));
    expect(order.contents).toMatchObject({
      shipping_address: { name: 'Mo Tester', line1: '2 Mock Ave', line2: 'Apt 5, Rear', region: 'New York' },
      lines: [{ quantity: 2, unit_price: 988, tax: 120 }, { tax: 72 }],
      shipping: 600,
      shipping_tax: 36,
      tax: 228,
    });
  });

  test.each([
    ['"Big hat, 12 in', '"Big hat, 12 in'],
    ['"Big" hat, 12"', '"Big" hat, 12"'],
    ['"Hat, 12"""', 'Hat, 12"'],
  ])('has no quoted fields, so %s is a name', async (cell, name) => {
    const orders = await readOrders(text.replace('Bucket hat', cell));
    expect([orders.length, orders[0].contents.lines[0].name]).toEqual([3, name]);
  });

  test('takes off promotions, which it writes as negative', async () => {
    const [, , , gloves] = caseRows('amazon-orderreport.txt');
    const promoted = { ...gloves, 'item-promotion-discount': '-3.00', 'ship-promotion-discount': '-5.49' };
    expect(await outline([promoted])).toEqual(['114-0000003-0000003 paid 2700']);
  });
});

describe("eBay's orders report", () => {
  const [dial] = caseRows('ebay.csv');
  const blank = Object.fromEntries(Object.keys(dial).map((heading) => [heading, '']));
  const summary = { ...dial, 'Item Title': '', Quantity: '3', 'Sold For': '$44.00' };
  const item = (title, Quantity, price) => ({
    ...blank,
    ...{ 'Sales Record Number': '104', 'Order Number': dial['Order Number'], 'Sale Date': 'Jul-13-26' },
    ...{ 'Item Title': title, Quantity, 'Sold For': price, 'eBay Collected Tax': '$1.90' },
  });
  const items = [item('Knob', '2', '$11.00'), item('Dial', '1', '$22.00')];

  test('brings tracking numbers, and nothing of a masked buyer', async () => {
    const [, belts, , strap] = await readOrders(caseFile('ebay.csv'), USD);
    expect(belts.history).toMatchObject({ tracking_number: '1Z999AA10123456784', paid_at: '2026-07-04T00:00:00.000Z' });
    expect(belts.contents.metadata.tracking_numbers).toHaveLength(2);
    expect(strap.contents.customer).toBeNull();
    expect(strap.contents.shipping_address).not.toHaveProperty('line1');
  });

  test.each([
    ['a summary and its items', [summary, ...items], 'paid 6545'],
    ['items without the order number', [summary, ...items.map((one) => ({ ...one, 'Order Number': '' }))], 'paid 6545'],
    [
      'the date of shipping on the summary',
      [{ ...summary, 'Shipped On Date': 'Jul-14-26' }, ...items],
      'received 6545',
    ],
    ['one item shipped', [summary, items[0], { ...items[1], 'Shipped On Date': 'Jul-14-26' }], 'exception 6545'],
    ['an item missing', [summary, items[0]], 'do not add up'],
    ['a row twice', [dial, dial], 'do not add up'],
    ["eBay's own fulfilment", [{ ...dial, 'eBay Fulfillment Program': 'Yes' }], 'received 6545'],
  ])('with %s', async (_, rows, result) => expect(await outline(rows, USD)).toEqual([expect.stringContaining(result)]));

  test('a bare $ names no currency, but £ and AU $ do, under their own headings', async () => {
    await expect(first([dial])).rejects.toMatchObject({ option: 'currency' });
    const british = (heading) =>
      heading
        .replace('Ship To Zip', 'Post to postcode')
        .replace('Ship To', 'Post to')
        .replace('Shipped On', 'Dispatched on')
        .replace('Shipping And Handling', 'Postage and packaging');
    for (const [sign, currency] of [
      ['£', 'GBP'],
      ['AU $', 'AUD'],
    ]) {
      const file = csvOf(renamed([{ ...dial, 'Variation Details': '[Colour:Red,Size:L]' }], british));
      expect((await readOrders(file.replaceAll('$', () => sign)))[0].contents).toMatchObject({
        currency,
        shipping: 1765,
        shipping_address: { line1: '43 Example Ave', postal_code: '94112-1650' },
        lines: [{ options: { Colour: 'Red', Size: 'L' } }],
      });
    }
  });
});

describe("Squarespace's export", () => {
  const [apron, towel] = caseRows('squarespace.csv');
  const fulfilled = { 'Fulfillment Status': 'fulfilled', 'Lineitem fulfillment status': 'fulfilled' };

  test('keeps variants, the discount and what was refunded', async () => {
    expect(await readOrders(caseFile('squarespace.csv'))).toMatchObject([
      { contents: { lines: [{ options: { Variant: 'Large/Blue' } }, { options: { Variant: 'Striped' } }] } },
      { contents: { discount: 1350, adjustment: 0 } },
      { history: { reason: 'Partly refunded in the shop' }, status: { refunded_amount: 850 } },
      { contents: { requires_shipping: false } },
    ]);
  });

  test.each([
    [{ 'Fulfillment Status': 'cancelled' }, 'cancelled'],
    [{ ...fulfilled, 'Financial Status': 'refunded', 'Amount Refunded': '65.00' }, 'received'],
    [{ 'Lineitem fulfillment status': 'fulfilled' }, 'exception'],
    [{ 'Financial Status': 'PENDING' }, 'placed'],
  ])('with %j an order is %s', async (cells, state) => {
    expect(await outline([{ ...apron, ...cells }, towel])).toEqual([`00014 ${state} 6500`]);
  });
});
