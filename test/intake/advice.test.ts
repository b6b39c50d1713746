import fc from 'fast-check';
import { defineWorkflow } from '#orders';
import { caseFile } from '../../libs/intake/fixtures/cases.ts';
import { csvOf } from '../../libs/intake/fixtures/files.ts';
import { shopifyRow } from '../../libs/intake/fixtures/shops.ts';
import { orderNamed, upload } from '../support/inbound.ts';
import { startWaybill, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });

/** What the person knows of the file, and says only when a message asks for it. */
interface Known {
  currency?: string;
  date_order?: string;
  headings?: Record<string, string>;
  statuses?: Record<string, string>;
}

/** The options that a message advises. Of a column's fields the person picks the true one, and else ignores it. */
function advised(message: string, { currency, date_order, headings, statuses = {} }: Known): string[][] {
  const all = (pattern: RegExp) => [...message.matchAll(pattern)];
  return [
    ...all(/option currency/g).map(() => ['currency', currency]),
    ...all(/option date_order/g).map(() => ['date_order', date_order]),
    ...all(/(\w+)=HEADING/g).flatMap(([, field]) =>
      headings?.[field] ? [['map', `${field}=${headings[field]}`]] : [],
    ),
    ...all(/et the option (?:map to (.+?), or the option )?ignore to (.+?)\.(?: |$)/g).map(
      ([, pairs = '', heading]) => {
        const pair = pairs.split(' or ').find((one) => headings?.[one.split('=')[0]] === heading);
        return pair ? ['map', pair] : ['ignore', heading];
      },
    ),
    ...all(/option status to (.+?)=(\w+)/g).map(([, word, state]) => [
      'status',
      `${word}=${state === 'STATE' ? statuses[word] : state}`,
    ]),
  ];
}

/** Follows every refusal and rejection, and gives the orders that arrive, or the sentence that ends it. */
async function follow(file: string | Buffer, known: Known, prefix: string, query = '') {
  const options = new URLSearchParams(`prefix=${prefix}&${query}`);
  for (;;) {
    const { body } = await upload(waybill.api, file, `${options}&dry_run=true&preview=true`);
    const messages = body.problems?.flatMap(({ full_messages }) => full_messages) ?? body.errors.base;
    if (messages.length === 0) {
      const { notes } = (await upload(waybill.api, file, `${options}`)).body;
      const orders = await Promise.all(body.preview.orders.map(({ reference }) => orderNamed(waybill.api, reference)));
      return { orders, notes, options };
    }
    const fresh = messages.flatMap((one) => advised(one, known)).filter(([name, value]) => !options.has(name, value));
    if (fresh.length === 0) return { refusal: messages.join(' ') };
    for (const [name, value] of fresh) if (!options.has(name, value)) options.append(name, value);
  }
}

/** In `exception`, a pick list waits for `resume`. */
const dueHooks = async (api, order) => (await api.hooks(order)).filter(({ due_at }) => due_at !== null);
const line = (...options: object[]) => ({ lines: options.map((one) => ({ options: one })) });
const to = (name: string, line1: string) => ({ shipping_address: { name, line1 } });
const ada = to('Ada Sample', '12 Example Ave');
const refunded = (amount_refunded: number) => ({ amount_refunded });

describe('real exports', () => {
  test.each<[string, string, Known, [string, string, number, object?][]]>([
    [
      'squarespace-pending-with-date.csv',
      '',
      {},
      [
        ['00203', 'paid', 2150],
        ['00202', 'paid', 2150],
        ['00201', 'received', 2150],
      ],
    ],
    [
      'squarespace-product-form.csv',
      '',
      {},
      [
        ['00302', 'paid', 1550, line({ 'First Flavour': 'Plum', 'Second Flavour': 'Quince' })],
        ['00301', 'paid', 1550, line({ 'First Flavour': 'Fig', 'Second Flavour': 'Lime & ginger' })],
      ],
    ],
    [
      'webtoffee-attributes.csv',
      '',
      {},
      [
        ['401', 'paid', 7000, line({ pa_size: 'large' }, { pa_size: 'small' })],
        ['402', 'paid', 4000, line({ pa_colour: 'blue' })],
      ],
    ],
    [
      'webtoffee-refund-completed-only.csv',
      '',
      {},
      [
        ['421', 'received', 4000, refunded(4000)],
        ['422', 'paid', 4000, refunded(0)],
      ],
    ],
    [
      'webtoffee-refund-items.csv',
      '',
      {},
      [
        ['411', 'received', 4000, refunded(4000)],
        ['412', 'paid', 4000],
        ['413', 'exception', 6500, refunded(2500)],
      ],
    ],
    [
      'ebay-refunded-total-zero.csv',
      'currency=USD',
      {},
      [
        ['01-20000-00304', 'paid', 1770],
        ['02-20000-00303', 'exception', 0],
        ['03-20000-00302', 'received', 0],
        ['04-20000-00301', 'received', 3350],
      ],
    ],
    [
      'ebay-sales-history.csv',
      'currency=USD',
      {},
      [
        ['501', 'paid', 1150, { ...ada, ...line({ Size: 'XL' }) }],
        ['502', 'received', 1450, to('Bo Tester', '7 Mock Street')],
      ],
    ],
    [
      'bigcartel.csv',
      '',
      {
        headings: {
          reference: 'Number',
          fulfillment_status: 'Shipping status',
          total: 'Total price',
          shipping: 'Total shipping',
          tax: 'Total tax',
          customer_first_name: 'Buyer first name',
          customer_last_name: 'Buyer last name',
        },
      },
      [
        [
          'AAAA-000001',
          'paid',
          552,
          { customer: { name: 'Ada Sample' }, shipping_address: { line1: '12 Example Ave' } },
        ],
        ['BBBB-000002', 'paid', 1980, { lines: [{ name: 'Sticker', quantity: 2 }, { options: { Variant: 'A5' } }] }],
        ['CCCC-000003', 'received', 1885],
      ],
    ],
    [
      'tiktok-row-per-cell.xlsx',
      '',
      {
        currency: 'IDR',
        headings: {
          unit_price: 'SKU Unit Original Price',
          total: 'Order Amount',
          line_discount: 'SKU Seller Discount',
          shipping_line1: 'Detail Address',
        },
        statuses: { 'Perlu dikirim': 'paid' },
      },
      [
        ['580000000000000001', 'paid', 3_800_000, to('Ada Sample', 'Jalan Contoh 1')],
        ['580000000000000002', 'paid', 9_500_000, { lines: [{ quantity: 2 }, { quantity: 1 }] }],
      ],
    ],
    [
      'shopee-date-and-status.csv',
      'currency=MYR&map=unit_price=Deal Price&map=total=Grand Total',
      { statuses: { Shipping: 'shipped' } },
      [
        [
          '241213AAAA',
          'received',
          2500,
          { created_at: '2024-12-13T10:12:00.000Z', ...to('Ada Sample', '1 Jalan Contoh') },
        ],
        ['241214BBBB', 'shipped', 3000, line({ Variant: 'Blue' })],
        ['241215CCCC', 'cancelled', 2000],
      ],
    ],
  ])('%s gives its orders', async (name, query, known, expected) => {
    const { orders, refusal, options } = await follow(caseFile(name), known, name.slice(0, 30), query);
    expect(refusal).toBeUndefined();
    expect(orders).toMatchObject(
      expected.map(([reference, state, total, more]) => ({
        reference: name.slice(0, 30) + reference,
        state,
        total,
        ...more,
      })),
    );
    for (const order of orders) expect(await dueHooks(waybill.api, order)).toHaveLength(order.state === 'paid' ? 1 : 0);
    if (Object.keys(known).length === 0) expect(options.size).toBe(query ? 2 : 1);
  });

  test.each([
    ['paypal-activity.csv', "PayPal's activity"],
    ['backerkit.csv', "BackerKit's"],
    ['woo-analytics-czech.csv', "WooCommerce's Analytics"],
  ])('%s is refused by name', async (name, kind) => {
    expect((await follow(caseFile(name), {}, '')).refusal).toMatch(new RegExp(`${kind}.*cannot be used, because`));
  });
});

test('advice, followed, ends in the right orders or in a plain refusal', async () => {
  const spellings = {
    reference: ['Order No', 'Number', 'Bestellnummer', 'Receipt ID'],
    created_at: ['Date', 'Purchased on', 'Päivä'],
    line_name: ['Item', 'Artikel'],
    quantity: ['Qty', 'Menge'],
    unit_price: ['Unit price', 'Deal Price'],
    shipping_line1: ['Street', 'Ship to address', 'Osoite'],
    state: ['Status', 'Payment status'],
    fulfillment_status: ['Shipping status', 'Shipped', 'Delivery status'],
    options: ['Variation', 'Options'],
  };
  const statuses = { Maksettu: 'paid', Matkalla: 'received', Odottaa: 'paid' };
  const table = fc.record({
    headings: fc.record(
      Object.fromEntries(Object.entries(spellings).map(([field, all]) => [field, fc.constantFrom(...all)])),
    ),
    paid: fc.constantFrom('Paid', 'Completed', 'Maksettu'),
    goods: fc.constantFrom(['Shipped', 'Unshipped'], ['yes', 'no'], ['Matkalla', 'Odottaa']),
    date: fc.constantFrom('2025-04-03', '03/04/2025', '3 Apr 2025'),
    lacks: fc.constantFrom('', '', '', '', 'quantity', 'unit_price'),
  });
  let run = 0;
  const property = fc.asyncProperty(table, async ({ headings: all, paid, goods, date, lacks }) => {
    const headings = Object.fromEntries(Object.entries(all).filter(([field]) => field !== lacks));
    const rows = [0, 1, 1].map((order, at) => {
      const cells = {
        ...{ reference: `A${order}`, created_at: date, state: paid, fulfillment_status: goods[order] },
        ...{
          line_name: `Tee ${at}`,
          quantity: '2',
          unit_price: '4.50',
          options: 'Size:M',
          shipping_line1: '1 Mock Street',
        },
      };
      return Object.fromEntries(Object.entries(headings).map(([field, heading]) => [heading, cells[field]]));
    });
    const known = { currency: 'EUR', date_order: 'dmy', headings, statuses };
    const { orders, refusal } = await follow(csvOf(rows), known, `${++run}`);
    if (lacks) return void expect(refusal).toContain('cannot be used, because');
    const both = { created_at: '2025-04-03T00:00:00.000Z', shipping_address: { line1: '1 Mock Street' } };
    expect(refusal ?? orders).toMatchObject([
      { ...both, reference: `${run}A0`, state: 'received', total: 900, ...line({ Size: 'M' }) },
      { ...both, reference: `${run}A1`, state: 'paid', total: 1800 },
    ]);
  });
  await fc.assert(property, { seed: 27, numRuns: 40, includeErrorInReport: true });
});

test("a preview's note leaves out the unread columns that every export of the format has", async () => {
  const file = csvOf([shopifyRow({ Vendor: 'Acme', Blank: '', Remark: 'Fragile' })]);
  const { notes } = (await upload(waybill.api, file, 'dry_run=true&preview=true')).body;
  expect(notes).toEqual([expect.stringContaining('not read: "Remark".')]);
});

test('an order without a date is named in the notes', async () => {
  const { notes } = await follow('Order,Item,Qty,Price\n7,Mug,1,5', { currency: 'EUR' }, 'undated');
  expect(notes).toEqual([expect.stringMatching(/dated today.*undated7/)]);
});

test('a status cannot be given a state that no workflow has', async () => {
  const { status, body } = await upload(waybill.api, 'Item,Qty,Price\nMug,1,5', 'status=Shipping=shiped');
  expect([status, body.detail]).toEqual([422, expect.stringContaining('Use one of: placed, paid')]);
});

test("goods that have left are not picked in a workflow's own state either", async () => {
  const workflow = defineWorkflow({
    name: 'order',
    version: 1,
    initial: 'new',
    states: ['new', 'confirmed', 'done', 'exception'],
    meanings: { shipments_begin: 'confirmed' },
    hooks: ['pick_list'],
    events: {
      advance_order: [
        { from: 'new', to: 'confirmed', onTransition: 'pick_list' },
        { from: 'confirmed', to: 'done' },
      ],
      exception: [{ from: 'confirmed', to: 'exception' }],
    },
  });
  const own = await startWaybill({ workflows: [workflow], runWorker: false });
  try {
    const file = 'Order,Item,Qty,Price,Status,Shipped\n1,Mug,1,5,confirmed,yes\n2,Mug,1,5,confirmed,no';
    expect((await upload(own.api, file, 'currency=EUR')).body.detail).toContain('fulfillment_status=Shipped');
    await upload(own.api, file, 'currency=EUR&map=fulfillment_status=Shipped');
    const [gone, here] = [await orderNamed(own.api, '1'), await orderNamed(own.api, '2')];
    expect([gone.state, await dueHooks(own.api, gone), here.state]).toEqual(['exception', [], 'confirmed']);
  } finally {
    await own.stop();
  }
});
