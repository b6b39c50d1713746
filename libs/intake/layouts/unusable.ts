import type { Row } from '../files/table.ts';
import { bestMatch } from './best-match.ts';

const ETSY = 'Download "Order Items" (Sold Order Items) instead, under Settings, Options, Download Data';
const AMAZON = 'Download the "Order report" of new orders, or "All Orders", instead';

const SHOP = 'Export the orders from the shop that took them instead';
const ANALYTICS = {
  name: "WooCommerce's Analytics report of orders",
  ownHeadings: ['N. Revenue', 'N. Revenue (formatted)', 'Customer type', 'Product(s)', 'Items sold', 'Coupon(s)'],
  instead: 'Export the orders with their items instead, with a plugin such as Advanced Order Export',
};
/** The Analytics report has headings in the shop's language, so it is also recognised by these cells. */
const ANALYTICS_CELLS = [/^'?-?\d+× /, /^(new|returning|completed|processing|on-hold|refunded)$/];

/** Exports that people take for their orders, but that lack lines with prices. */
const unusable = [
  {
    name: `Etsy's "Sold Orders"`,
    ownHeadings: ['Number of Items', 'Order Value', 'Card Processing Fees', 'Order Net', 'Adjusted Order Total'],
    instead: ETSY,
  },
  {
    name: "Etsy's list of payments",
    ownHeadings: ['Posted Gross', 'Posted Fees', 'Posted Net', 'Funds Available'],
    instead: ETSY,
  },
  ANALYTICS,
  {
    name: `Amazon's "Unshipped orders"`,
    ownHeadings: ['quantity-to-ship', 'days-past-promise', 'promise-date', 'reporting-date'],
    instead: AMAZON,
  },
  {
    name: "Amazon's report of its own shipments",
    ownHeadings: ['amazon-order-id', 'shipment-item-id', 'shipment-id', 'fulfillment-center-id'],
    instead: AMAZON,
  },
  {
    name: "Amazon's report of payments",
    ownHeadings: ['settlement id', 'settlement-start-date', 'amount-description', 'selling fees', 'fba fees'],
    instead: AMAZON,
  },
  {
    name: "eBay's transaction report",
    ownHeadings: ['Transaction creation date', 'Legacy order ID', 'Payout ID', 'Payout status'],
    instead: "Download the orders report instead, from Seller Hub's Orders page",
  },
  {
    name: "PayPal's activity download",
    ownHeadings: ['From Email Address', 'To Email Address', 'Reference Txn ID', 'Balance Impact', 'TimeZone'],
    instead: SHOP,
  },
  {
    name: "BackerKit's list of backers",
    ownHeadings: ['Pledge Amount', 'Pledge Status', 'Pledged At', 'Reward Price', 'Funds Added in BackerKit'],
    instead: 'Make a file in the plain format instead, with a row for each item of each backer',
  },
  {
    name: "Shopify's export of products",
    ownHeadings: ['Handle', 'Body (HTML)', 'Variant SKU', 'Variant Price'],
    instead: 'Export from the Orders page instead',
  },
];

/** If the file is one of the unusable exports, returns a message that names it and says what to download instead. */
export function unusableExport(headings: string[], rows: Row[]): string | undefined {
  const isAnalytics = rows.some(({ cells }) =>
    ANALYTICS_CELLS.every((own) => cells.some((cell) => own.test(String(cell)))),
  );
  const found = bestMatch(unusable, headings) ?? (isAnalytics ? ANALYTICS : undefined);
  return (
    found &&
    `The file is ${found.name}. This file cannot be used, because it does not list each order's lines with their prices. ${found.instead}.`
  );
}
