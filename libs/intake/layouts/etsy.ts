import { decodeHTMLStrict } from 'entities/decode';
import type { ShopOrder } from '#shops';
import type { Field } from '../tables/fields.ts';
import type { Layout } from '../tables/layout.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { lineRows, readContents } from '../tables/read-contents.ts';
import { readDates } from '../tables/read-dates.ts';
import { shopOrder, statusByDates } from '../tables/shop-order.ts';

/** British shops have `Delivery` for `Ship`. */
const ship = (part: string): string[] => [`Ship ${part}`, `Delivery ${part}`];

/** A row for each line, without a total or a status. `Shipping Discount` is already out of `Order Shipping`. */
export const etsyLayout: Layout = {
  format: 'etsy',
  name: "Etsy's order items",
  ownHeadings: [
    'Listing ID',
    'Listings Type',
    'Order Sales Tax',
    'Order Shipping',
    'Order Delivery',
    'Coupon Details',
    'InPerson Location',
    'VAT Paid by Buyer',
  ],
  headings: {
    reference: ['Order ID'],
    created_at: ['Sale Date'],
    paid_at: ['Date Paid'],
    fulfilled_at: ['Date Shipped', 'Date Posted', 'Date Dispatched'],
    currency: ['Currency'],
    discount: ['Discount Amount'],
    shipping: ['Order Shipping', 'Order Delivery', 'Order Postage'],
    tax: ['Order Sales Tax'],
    marketplace_tax: ['VAT Paid by Buyer'],
    line_id: ['Transaction ID'],
    sku: ['SKU'],
    line_name: ['Item Name'],
    options: ['Variations'],
    quantity: ['Quantity'],
    unit_price: ['Price'],
    line_subtotal: ['Item Total'],
    customer_name: ['Buyer'],
    shipping_name: ship('Name'),
    shipping_line1: ship('Address1'),
    shipping_line2: ship('Address2'),
    shipping_city: ship('City'),
    shipping_region: ship('State'),
    shipping_postal_code: ship('Zipcode'),
    shipping_country: ship('Country'),
  },
  required: [
    ['reference'],
    ['created_at'],
    ['paid_at'],
    ['fulfilled_at'],
    ['discount'],
    ['shipping'],
    ['tax'],
    ['line_name'],
    ['quantity'],
    ['unit_price', 'line_subtotal'],
  ],
  harmless: /^(coupon|(shipping|delivery|postage)discount$|listing|ordertype|paymenttype|inpersonlocation)/,
  marketplace: true,
  dateOrder: 'mdy',
  clean: (text) => decodeHTMLStrict(text),
  note: "Etsy's export shows no cancellation or refund. Check the open orders against Etsy.",
  read,
};

function read(cells: OrderCells): ShopOrder {
  cells.require('reference');
  const [rows, dates] = [lineRows(cells), readDates(cells)];
  if (rows.some((row) => row.money('marketplace_tax'))) {
    cells.remarks.push('The VAT that Etsy took from the buyer, and keeps, is not in the totals of these orders');
  }
  const amount = (field: Field) => (field === 'marketplace_tax' ? undefined : onFirstRow(cells, field));
  const contents = readContents(cells, { rows, amount });
  // The buyer's user name follows in brackets.
  if (contents.customer?.name) contents.customer.name = contents.customer.name.replace(/ \([^()]*\)$/, '');
  const order = shopOrder(cells, contents, statusByDates(dates, rows), dates);
  return { ...order, shop_id: `etsy:${order.contents.reference}` };
}

/** An order's amounts stand on its first row, with 0 on the others. */
function onFirstRow(cells: OrderCells, field: Field): number | undefined {
  if (!cells.hasColumn(field)) return undefined;
  const [first, second] = cells.eachRow().filter((row) => row.money(field));
  if (first && second) {
    const rows = `rows ${first.row} and ${second.row}`;
    cells.problems.push(
      `${cells.heading(field)} has an amount in ${rows} of one order. Etsy writes it once, so set the other to 0`,
    );
  }
  return first?.money(field);
}
