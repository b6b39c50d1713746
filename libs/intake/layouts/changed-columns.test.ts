import fc from 'fast-check';
import { caseRows, outline, type Rows } from '../fixtures/cases.ts';
import { useFiles } from '../fixtures/files.ts';
import { wooRow } from '../fixtures/shops.ts';
import { UnreadableFile } from '../unreadable-file.ts';
import { plainLayout } from './plain.ts';
import { recognise } from './recognise.ts';

useFiles();

/** The rows, with cells changed in the first few, so that every column that can change a result does. */
const varied = (name: string, ...changes: Rows): Rows => caseRows(name).map((row, at) => ({ ...row, ...changes[at] }));
const shopify = caseRows('shopify-postcodes.csv').map((row) => ({ ...row, Currency: 'USD' }));
const mugs = { item_name: 'Mug', item_quantity: '2', item_total: '25.00', order_currency: 'USD' };
const plain = {
  reference: 'A',
  state: 'paid',
  line_name: 'Mug',
  quantity: '2',
  unit_price: '5.00',
  shipping: '3.00',
  total: '17.00',
};

const files: Record<string, Rows> = {
  etsy: varied('etsy-items.csv', { 'Discount Amount': '0.25', 'Order Sales Tax': '0.30' }),
  'amazon all orders': varied(
    'amazon-allorders.txt',
    {
      'gift-wrap-price': '3.00',
      'gift-wrap-tax': '0.20',
      'item-promotion-discount': '5.00',
      'order-status': 'Unshipped',
    },
    { 'order-status': 'Shipping', 'item-status': 'Unshipped' },
  ),
  'amazon order report': varied('amazon-orderreport.txt', { 'payments-date': '' }),
  ebay: varied('ebay.csv', {}, { 'Paid On Date': '', 'Shipped On Date': '' }),
  squarespace: varied(
    'squarespace.csv',
    { 'Cancelled at': '2025-09-05 10:00:00 -0500' },
    {},
    { 'Fulfillment Status': 'fulfilled', 'Lineitem fulfillment status': 'fulfilled' },
  ),
  shopify: [
    { 'Financial Status': 'pending' },
    { 'Fulfillment Status': 'partial' },
    { 'Cancelled at': '2025-01-02 10:00:00 +0300' },
    { 'Refunded Amount': '1.00' },
    { Total: '19.00' },
  ].map((cells, at) => ({ ...shopify[at], ...cells })),
  woocommerce: ['processing', 'cancelled', 'completed'].map((status, at) =>
    wooRow({ ...mugs, status, order_id: `${at + 1}`, order_number: `${at + 1}` }),
  ),
  plain: [
    plain,
    { ...plain, line_name: 'Tea', quantity: '1', unit_price: '4.00' },
    { ...plain, reference: 'B', state: 'cancelled', total: '13.00' },
  ],
};
/** Without these, what is left is a whole file of the format, which says something else. */
const undetectable = { plain: ['reference', 'state'] };

type Change = { kind: string; heading: string; name: string; value: string };

function changed(rows: Rows, { kind, heading, name, value }: Change): Rows {
  return rows.map((row) => {
    const cells = Object.entries(row).flatMap(([key, cell]) => {
      if (key !== heading) return [[key, cell]];
      return {
        rename: [[name, cell]],
        drop: [],
        add: [
          [name, value],
          [key, cell],
        ],
      }[kind];
    });
    return Object.fromEntries(cells);
  });
}

describe.each(Object.entries(files))('%s', (format, rows) => {
  const headings = Object.keys(rows[0]);
  const layout = recognise(headings) ?? plainLayout;
  const fieldOf = (heading: string) =>
    Object.entries(layout.headings).find(([, names]) => names.includes(heading))?.[0];
  const read = (table: Rows) => outline(table, { currency: 'USD' });
  // A reference may fall back to another id of the same order.
  const results = (orders: string[]) => orders.map((order) => order.replace(/^\S+ /, ''));

  let right: string[];
  beforeAll(async () => expect((right = await read(rows)).join()).not.toContain(':'));

  async function isRightOrRefused(changes: Change[]): Promise<void> {
    const outcome = await read(changes.reduce(changed, rows)).catch((error) => error);
    const causes = changes.flatMap(({ heading, name }) => [heading, name, fieldOf(heading) ?? heading]);
    const namesCause = (message: string) =>
      expect(causes.some((cause) => message.includes(cause)) || message).toBe(true);
    if (outcome instanceof UnreadableFile) return namesCause(outcome.message);
    const rejected = outcome.filter((order) => order.includes(':'));
    rejected.forEach(namesCause);
    const others = results(outcome.filter((order) => !rejected.includes(order)));
    expect(rejected.length === 0 ? results(right) : results(right).filter((one) => others.includes(one))).toEqual(
      others,
    );
  }
  const isFair = ({ kind, heading }: Change) => kind !== 'drop' || !undetectable[format]?.includes(heading);

  test('with any one column renamed or dropped, is read right or refused for that cause', async () => {
    for (const heading of headings.filter(fieldOf)) {
      const changes = ['rename', 'drop'].map((kind) => ({ kind, heading, name: 'Sarake', value: '' }));
      for (const change of changes.filter(isFair)) await isRightOrRefused([change]);
    }
  });

  test('with several renamed, dropped and added, is too', async () => {
    const change = fc.record({
      kind: fc.constantFrom('rename', 'drop', 'add'),
      heading: fc.constantFrom(...headings),
      name: fc.constantFrom('Sarake', 'Column 9', 'Extra Fee', 'Lineitem variant', 'Listing ID', 'tax_total', 'Remark'),
      value: fc.constantFrom('', 'blue', '7', '2.50', 'cancelled', '2026-01-31'),
    });
    // Only an added column may bear another format's heading. Where the seller picks the columns, the total must stay.
    const isHonest = ({ kind, heading, name }: Change) =>
      kind === 'add' ||
      (kind === 'rename' ? /^(Sarake|Column 9|Remark)$/.test(name) : !/^(order_)?total$/.test(heading));
    const changes = fc.uniqueArray(change.filter(isFair).filter(isHonest), {
      minLength: 1,
      maxLength: 3,
      selector: ({ name }) => name,
    });
    await fc.assert(fc.asyncProperty(changes, isRightOrRefused), { seed: 16, numRuns: 60 });
  });
});
