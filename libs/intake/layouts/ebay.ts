import type { ShopOrder } from '#shops';
import { describeCell } from '../statuses/disagreement.ts';
import type { Layout } from '../tables/layout.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { readAddress } from '../tables/read-address.ts';
import { readContents } from '../tables/read-contents.ts';
import { readDates } from '../tables/read-dates.ts';
import { shopOrder, statusByDates } from '../tables/shop-order.ts';

/** eBay's British and Australian sites write `Post To` for `Ship To`. */
const shipTo = (...parts: string[]): string[] => parts.flatMap((part) => [`Ship To ${part}`, `Post To ${part}`]);

/** A row for each order of one item. An order of several has a summary row without a title, and then its items. */
export const ebayLayout: Layout = {
  format: 'ebay',
  name: "eBay's orders report",
  ownHeadings: [
    'Sales Record Number',
    'Sold For',
    'Sold Via Promoted Listings',
    'eBay Collected Tax',
    'eBay Plus',
    'Custom Label',
    'Paid On Date',
  ],
  headings: {
    reference: ['Order Number'],
    record_number: ['Sales Record Number'],
    created_at: ['Sale Date'],
    paid_at: ['Paid On Date'],
    fulfilled_at: ['Shipped On Date', 'Dispatched On Date', 'Posted On Date'],
    fulfilled_by: ['eBay Fulfillment Program', 'eBay Fulfilment Programme', 'eBay Fulfilment Program'],
    shipping: ['Shipping And Handling', 'Postage And Packaging', 'Postage And Handling'],
    tax: ['Seller Collected Tax', 'US Tax'],
    marketplace_tax: ['eBay Collected Tax'],
    total: ['Total Price'],
    shipping_method: ['Shipping Service', 'Delivery Service', 'Postage Service'],
    tracking_number: ['Tracking Number'],
    payment_reference: ['PayPal Transaction ID'],
    note: ['Buyer Note'],
    sku: ['Custom Label'],
    line_name: ['Item Title'],
    options: ['Variation Details'],
    quantity: ['Quantity'],
    unit_price: ['Sold For', 'Sale Price'],
    customer_name: ['Buyer Name', 'Buyer Fullname'],
    customer_email: ['Buyer Email'],
    shipping_phone: shipTo('Phone'),
    shipping_name: shipTo('Name'),
    shipping_line1: shipTo('Address 1'),
    shipping_line2: shipTo('Address 2'),
    shipping_city: shipTo('City'),
    shipping_region: shipTo('State', 'County', 'Province'),
    shipping_postal_code: shipTo('Zip', 'Postcode', 'Postal Code'),
    shipping_country: shipTo('Country'),
    billing_phone: ['Buyer Phone Number'],
    billing_line1: ['Buyer Address 1'],
    billing_line2: ['Buyer Address 2'],
    billing_city: ['Buyer City', 'Buyer Town/City'],
    billing_region: ['Buyer State', 'Buyer County'],
    billing_postal_code: ['Buyer Zip', 'Buyer Postcode'],
    billing_country: ['Buyer Country'],
  },
  required: [
    ['reference', 'record_number'],
    ['created_at'],
    ['paid_at'],
    ['fulfilled_at'],
    ['total'],
    ['line_name'],
    ['quantity'],
    ['unit_price'],
  ],
  // Only the older "Sales history" has no order numbers.
  needs: { shipping_name: 'reference', marketplace_tax: 'reference' },
  harmless:
    /^(buyer|item|tax|ebay(collect|reference|plus|international)|.*(fee|tax|bydate|deliverydate)$|feedback|global|click|authenticity|(psa)?vault|myitemnote|paymentmethod|soldvia|userid|orderid|checkoutdate|transactionid)/,
  marketplace: true,
  currencyInPrices: true,
  // eBay masks the buyers of old orders.
  clean: (text) => (text === '--' ? '' : text),
  footer: /^(\d+\W)?record\(s\) downloaded|^Seller ID ?:/i,
  note: "eBay's report shows no cancellation or refund. Check the open orders against eBay.",
  read,
};

function read(cells: OrderCells): ShopOrder {
  cells.require('reference', 'record_number');
  const [all, dates] = [cells.eachRow(), readDates(cells)];
  const rows = all.filter((row) => row.isFilled('line_name'));
  const [summary, second] = all.filter((row) => !row.isFilled('line_name'));
  if (second) cells.problems.push(`Row ${second.row} is a second summary of one order. Remove the repeated rows`);
  const whole = summary ?? cells;
  whole.require('total');
  const contents = readContents(cells, { rows, amount: (field) => whole.money(field) });
  const counted = contents.lines.reduce((sum, { quantity }) => sum + quantity, 0);
  if (all.length > 1 && contents.adjustment !== 0 && summary?.whole('quantity') !== counted) {
    cells.problems.push(`The items do not add up to ${cells.heading('total')}. A row is missing, or stands twice`);
  }
  const status = statusByDates(dates, summary?.code('fulfilled_at') ? [summary] : rows);
  const byEbay = all.some((row) => row.flag('fulfilled_by'));
  if (byEbay && status.paid) status.fulfilled = 'all';
  const [tracking_number, ...others] = trackingNumbers(all);
  if (others.length > 0) contents.metadata.tracking_numbers = [tracking_number ?? '', ...others];
  const reference = contents.reference ?? all[0]?.code('record_number') ?? null;
  // The older "Sales history" has only the buyer's address.
  const hasOwnAddress = (['shipping_name', 'shipping_line1', 'shipping_city'] as const).some((field) =>
    cells.hasColumn(field),
  );
  if (!hasOwnAddress) contents.shipping_address = readAddress(cells, 'billing');
  // eBay shows a refund only by lowering the total.
  const isLowered = contents.adjustment < 0 && status.paid && status.fulfilled !== 'all';
  const disagreement = isLowered
    ? `${describeCell(whole, 'total')}, which is less than its parts, as after a refund`
    : undefined;
  const order = shopOrder(
    cells,
    { ...contents, reference, requires_shipping: !byEbay },
    status,
    { ...dates, tracking_number },
    { disagreement },
  );
  // Each seller's record numbers count from the start, so they cannot serve as an id.
  return { ...order, shop_id: contents.reference === null ? undefined : `ebay:${contents.reference}` };
}

/** A cell may list several numbers, in brackets. A number that a spreadsheet has rounded is useless, and is dropped. */
function trackingNumbers(rows: OrderCells[]): string[] {
  const cells = rows.flatMap((row) => row.code('tracking_number') ?? []).filter((cell) => !/\dE\+\d+$/i.test(cell));
  return [...new Set(cells.flatMap((cell) => cell.split(/[(),]/).map((number) => number.trim())))].filter(Boolean);
}
