import { csvOf, readEntries, readOrders, useFiles } from '../fixtures/files.ts';
import { shopifyBody, shopifyItem, shopifyLine, shopifyRow, wooBody, wooRow } from '../fixtures/shops.ts';

useFiles();

const read = async (...rows: Record<string, string>[]) => (await readOrders(csvOf(rows)))[0];

describe("Shopify's export", () => {
  test('rows with one name make one order, with its own dates', async () => {
    expect(await read(shopifyRow({ Subtotal: '29.00', Total: '34.00' }), shopifyLine())).toMatchObject({
      shop_id: 'shopify:5500000001001',
      contents: {
        reference: '#1001',
        currency: 'EUR',
        shipping: 500,
        adjustment: 0,
        customer: { name: 'Kari Sørensen', email: 'kari@example.com' },
        shipping_address: { line1: 'Storgata 1', city: 'Oslo', postal_code: '0183', country: 'NO' },
        lines: [
          { sku: 'MUG', name: 'Mug', quantity: 2, unit_price: 1250 },
          { name: 'Spoon', quantity: 1, unit_price: 400 },
        ],
      },
      history: { state: 'paid', created_at: '2025-03-14T09:00:00.000Z', paid_at: '2025-03-14T09:05:00.000Z' },
    });
  });

  test('ZIP+4, a long street, an odd phone and a line break arrive as they are', async () => {
    const street = 'Flat 12, The Old Biscuit Factory, 100 Clements Road';
    const cells = {
      'Shipping Zip': "'02134-1001",
      'Shipping Address1': street,
      'Shipping Phone': '(+44)7700900123',
      Notes: 'Ring\ntwice',
    };
    expect((await read(shopifyRow(cells)))?.contents).toMatchObject({
      shipping_address: { postal_code: '02134-1001', line1: street },
      customer: { phone: '(+44)7700900123' },
      metadata: { note: 'Ring\ntwice' },
    });
  });

  test('an order may have no SKU, e-mail, address or time of payment', async () => {
    const blank = Object.keys(shopifyRow()).filter((heading) =>
      /^(Shipping |Billing|Email|Paid at|Lineitem sku)/.test(heading),
    );
    const order = await read(shopifyRow(Object.fromEntries(blank.map((heading) => [heading, '']))));
    expect(order).toMatchObject({ contents: { customer: null, shipping_address: null }, history: { state: 'paid' } });
    expect(order?.contents.lines[0]).not.toHaveProperty('sku');
  });

  test('an order needs no shipping only when none of its lines does', async () => {
    const download = shopifyRow({ 'Lineitem requires shipping': 'false' });
    expect((await read(download))?.contents.requires_shipping).toBe(false);
    expect((await read(download, shopifyLine()))?.contents.requires_shipping).toBe(true);
  });

  test.each([
    ['tax on top', { Taxes: '6.00', Total: '36.00' }, { tax: 600, tax_included: false, adjustment: 0 }],
    ['prices that include tax', { Taxes: '6.00' }, { tax: 600, tax_included: true, adjustment: 0 }],
    ['a discount', { Subtotal: '20.00', 'Discount Amount': '5.00', Total: '25.00' }, { discount: 500, adjustment: 0 }],
    [
      "a discount that counts the line's",
      { Subtotal: '20.00', 'Discount Amount': '5.00', 'Lineitem discount': '5.00', Total: '25.00' },
      { discount: 0, adjustment: 0 },
    ],
    ['free shipping', { 'Discount Amount': '5.00', Total: '25.00' }, { discount: 500, adjustment: 0 }],
    ['a total above its parts', { Total: '32.00' }, { adjustment: 200 }],
    ['a total below its parts', { Taxes: '6.00', Total: '29.00' }, { tax_included: false, adjustment: -700 }],
  ])('the total stands with %s', async (_, cells, amounts) => {
    expect((await read(shopifyRow(cells)))?.contents).toMatchObject(amounts);
  });

  test.each([
    ['pending', 'unfulfilled', '', 'placed'],
    ['authorized', 'unfulfilled', '', 'paid'],
    ['partially_paid', 'partial', '', 'placed'],
    ['paid', 'fulfilled', '', 'received'],
    ['pending', 'fulfilled', '', 'received'],
    ['refunded', 'fulfilled', '', 'received'],
    ['paid', 'partial', '', 'exception'],
    ['paid', 'on hold', '', 'exception'],
    ['partially_refunded', 'unfulfilled', '', 'exception'],
    ['refunded', 'unfulfilled', '', 'cancelled'],
    ['voided', 'unfulfilled', '', 'placed'],
    ['voided', 'unfulfilled', '2025-03-15 09:00:00 +0100', 'cancelled'],
    ['paid', 'fulfilled', '2025-03-15 09:00:00 +0100', 'cancelled'],
  ])('%s and %s, cancelled at "%s", is %s', async (financial, fulfillment, cancelled, state) => {
    const cells = { 'Financial Status': financial, 'Fulfillment Status': fulfillment, 'Cancelled at': cancelled };
    const refund = { 'Refunded Amount': financial === 'refunded' ? '30.00' : '0.00' };
    expect((await read(shopifyRow({ ...cells, ...refund })))?.history.state).toBe(state);
  });

  test('five columns are enough', async () => {
    const [order] = await readOrders('Name,Currency,Lineitem name,Lineitem quantity,Lineitem price\n#1,JPY,Tea,2,500');
    expect(order).toMatchObject({ contents: { lines: [{ unit_price: 500 }] }, history: { state: 'placed' } });
  });

  test.each(['5.5E+12', '5500010000000'])('the id %s, which a spreadsheet rounded, is not used', async (Id) => {
    expect((await read(shopifyRow({ Id })))?.shop_id).toBeUndefined();
  });

  test("two shops' orders under one name, or one order twice, are refused rather than merged", async () => {
    const [merged] = await readEntries(csvOf([shopifyRow(), shopifyRow({ Id: '77' })]));
    expect(merged?.problems).toEqual(['Id "77" in row 3 differs from "5500000001001" in row 2 of the same order']);
    const [doubled] = await readEntries(csvOf([shopifyRow(), shopifyRow()]));
    expect(doubled?.problems).toEqual([expect.stringContaining('Row 3 repeats row 2')]);
  });

  test('the same order reads the same from its REST form', async () => {
    const [fromJson] = await readOrders(JSON.stringify({ orders: [shopifyBody(1001)] }));
    const fromCsv = await read(shopifyRow());
    expect([fromJson?.shop_id, fromJson?.contents]).toEqual([fromCsv?.shop_id, fromCsv?.contents]);
  });

  test.each([{ financial_status: 'refunded' }, { cancelled_at: '2025-03-15T10:00:00+01:00' }])(
    'a REST order with %j keeps the lines that were ordered, though none is left',
    async (fields) => {
      const line_items = [{ ...shopifyItem, current_quantity: 0 }];
      const [order] = await readOrders(JSON.stringify([shopifyBody(1001, { ...fields, line_items })]));
      expect(order?.contents).toMatchObject({ lines: [{ name: 'Mug', quantity: 2 }], adjustment: 0 });
    },
  );
});

describe("WooCommerce's exports", () => {
  const lines = [
    { name: 'Mug | blue', sku: 'MUG', quantity: 3, unit_price: 334, discount: 2 },
    { name: 'Tea & cake', quantity: 1, unit_price: 2000, discount: 500 },
  ];

  test.each<[string, Record<string, string>[]]>([
    [
      'a row for each line',
      [
        { item_name: 'Mug | blue', item_sku: 'MUG', item_quantity: '3', item_subtotal: '10', item_total: '9.999999' },
        { item_name: 'Tea &amp; cake', item_quantity: '1', item_subtotal: '20', item_total: '15' },
      ],
    ],
    [
      'a column for each line',
      [
        {
          line_item_1: 'name:Mug | blue|product_id:9|sku:MUG|quantity:3|total:10.00|sub_total:10.00',
          line_item_2: 'name:Tea & cake|product_id:8|sku:|quantity:1|total:15.00|sub_total:20.00',
          line_item_3: '',
        },
      ],
    ],
    [
      'all lines in one cell',
      [
        {
          line_items:
            'id:1|name:Mug \\| blue|sku:MUG|quantity:3|subtotal:10.00|total:10.00;id:2|name:Tea &amp; cake|quantity:1|subtotal:20.00|total:15.00',
        },
      ],
    ],
    [
      'the lines as JSON',
      [
        {
          line_items:
            '[{"name":"Mug | blue","sku":"MUG","quantity":3,"total":"10.00"},{"name":"Tea & cake","quantity":1,"subtotal":20,"total":15}]',
        },
      ],
    ],
  ])('%s gives the same order', async (_, rows) => {
    const order = await read(...rows.map((cells) => wooRow({ discount_total: '5.00', ...cells })));
    expect(order).toMatchObject({
      shop_id: 'woocommerce:727',
      contents: { reference: '727', discount: 0, adjustment: 0 },
    });
    expect(order?.contents.lines).toEqual(lines);
  });

  test("Advanced Order Export's headings are known, and it needs the currency", async () => {
    const file = csvOf([
      {
        'Order Number': '88',
        'Order Status': 'On hold',
        'Order Date': '2025-03-14 10:00',
        'First Name (Billing)': 'Ann',
        'Email (Billing)': 'ann@example.com',
        'Address 1&2 (Shipping)': '1 Elm St',
        'State Code (Shipping)': 'MA',
        'Country Code (Shipping)': 'US',
        'Order Shipping Amount': '5',
        'Order Total Amount': '30',
        'Item #': '1',
        'Item Name': 'Mug',
        'Quantity (- Refund)': '2',
        'Item Cost': '12.5',
      },
    ]);
    await expect(readOrders(file)).rejects.toMatchObject({ option: 'currency' });
    expect((await readOrders(file, { currency: 'USD' }))[0]).toMatchObject({
      contents: { lines: [{ unit_price: 1250 }], adjustment: 0, shipping_address: { line1: '1 Elm St', region: 'MA' } },
      history: { state: 'placed' },
    });
  });

  const mugs = { item_name: 'Mug', item_quantity: '2', item_total: '25.00' };

  test.each([
    ['wc-pending', 'placed'],
    ['failed', 'placed'],
    ['processing', 'paid'],
    ['Completed', 'received'],
    ['refunded', 'cancelled'],
    ['cancelled', 'cancelled'],
  ])('the status %s is %s', async (status, state) =>
    expect((await read(wooRow({ ...mugs, status, paid_date: '' })))?.history.state).toBe(state),
  );

  test("a spreadsheet's thousands separators leave the number and the postcode", async () => {
    const order = await read(wooRow({ ...mugs, order_number: '10,001', shipping_postcode: '10,115' }));
    expect(order?.contents).toMatchObject({ reference: '10001', shipping_address: { postal_code: '10115' } });
  });

  test('a packed line keeps its options', async () => {
    const order = await read(
      wooRow({ line_item_1: 'name:Mug|quantity:1|total:25.00|meta:size:L|meta:Text=Ada,_hidden=1' }),
    );
    expect(order?.contents.lines[0].options).toEqual({ size: 'L', Text: 'Ada' });
  });

  test('a status that a plugin added stops the order, and is not guessed', async () => {
    expect((await read(wooRow({ ...mugs, status: 'baking' })))?.history).toMatchObject({
      state: 'exception',
      reason: expect.stringContaining('baking'),
    });
  });

  test('without a shipping address the parcel goes to the billing one, unless nothing is shipped', async () => {
    const cells = { ...mugs, shipping_address_1: '' };
    expect((await read(wooRow(cells)))?.contents).toMatchObject({
      shipping_address: { line1: 'Hauptstr. 5' },
      requires_shipping: true,
    });
    expect((await read(wooRow({ ...cells, shipping_method: '' })))?.contents.requires_shipping).toBe(false);
    expect((await read(wooRow({ ...mugs, shipping_method: 'Local pickup' })))?.contents.requires_shipping).toBe(false);
  });

  test('the REST form has times without Z, an empty SKU and entities in names', async () => {
    const [order] = await readOrders(JSON.stringify([wooBody(727)]));
    expect(order?.history.created_at).toBe('2025-03-14T09:00:00.000Z');
    expect(order?.contents.lines).toEqual([{ name: 'Mug – blue', quantity: 2, unit_price: 1250, discount: 0 }]);
  });
});
