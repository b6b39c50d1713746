import { BadValue, type History, keyword, linesToPick, type ShopOrder, type ShopStatus, totalOf } from '#shops';
import { refundAmount, shareRefunded } from '../statuses/read-refund.ts';
import { parseStatus } from '../statuses/read-status.ts';
import type { Layout } from '../tables/layout.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { readContents, readLine } from '../tables/read-contents.ts';
import { readDates } from '../tables/read-dates.ts';
import { shareOf, shopOrder } from '../tables/shop-order.ts';
import { shopifyLayout } from './shopify.ts';

const PAID = /^(paid|(partially)?refunded)$/;
const UNPAID = /^(pending|unpaid|authorized|notcharged|partiallypaid|failed)$/;
const CHECKOUT_MS = 5 * 60_000;
const FULFILMENT = /^(pending|fulfilled|cancell?ed)$/;

/** Headed much like Shopify's, but `Subtotal` is before the discount, and `refunded` may be a part. */
export const squarespaceLayout: Layout = {
  format: 'squarespace',
  name: "Squarespace's export",
  ownHeadings: [
    'Order ID',
    'Lineitem name',
    'Lineitem quantity',
    'Lineitem price',
    'Lineitem variant',
    'Amount Refunded',
    'Private Notes',
    'Channel Order Number',
  ],
  headings: {
    ...shopifyLayout.headings,
    reference: ['Order ID'],
    shop_id: [],
    subtotal: [],
    note: [],
    refunded: ['Amount Refunded'],
    options: ['Lineitem variant'],
    line_status: ['Lineitem fulfillment status'],
  },
  required: [
    ['reference'],
    ['created_at'],
    ['state'],
    ['fulfillment_status'],
    ['cancelled_at'],
    ['total'],
    ['refunded'],
    ['line_name'],
    ['quantity'],
    ['unit_price'],
  ],
  harmless: /^(billing|channel|checkoutform|subtotal|discountcode|lineitemtaxable|paymentmethod|privatenotes)/,
  marketplace: true,
  read,
};

function read(cells: OrderCells): ShopOrder {
  for (const field of ['reference', 'total', 'state'] as const) if (cells.hasColumn(field)) cells.require(field);
  const [rows, dates] = [cells.eachRow(), readDates(cells)];
  const contents = readContents(cells, { rows, lines: linesToPick(rows.map(readLine)) });
  const payment =
    parseStatus(cells, 'state', (text) => knownStatus(text, PAID, UNPAID)) ?? (dates.paid_at ? 'paid' : 'pending');
  const fulfilment = parseStatus(cells, 'fulfillment_status', (text) => knownStatus(text, FULFILMENT)) ?? 'pending';
  const shipped = rows.filter((row) => row.flag('line_requires_shipping') ?? true);
  const isGone = (row: OrderCells): boolean => keyword(row.text('line_status') ?? '') === 'fulfilled';
  if (fulfilment === 'pending' && isStampedAtCheckout(dates) && !shipped.every(isGone)) {
    dates.fulfilled_at = undefined;
    cells.remarks.push(`${cells.heading('fulfilled_at')} is only the time of the checkout in these pending orders`);
  }
  const refunded_amount = refundAmount(cells) ?? 0;
  const byStatus = payment === 'refunded' ? 'all' : payment === 'partiallyrefunded' ? 'part' : 'none';
  const status: ShopStatus = {
    paid: PAID.test(payment),
    cancelled: fulfilment.startsWith('cancel') || dates.cancelled_at !== undefined,
    fulfilled:
      fulfilment === 'fulfilled' || dates.fulfilled_at
        ? 'all'
        : shipped.some(isGone)
          ? shareOf(shipped, isGone)
          : 'none',
    refunded: refunded_amount > 0 ? shareRefunded(refunded_amount, totalOf(contents)) : byStatus,
    refunded_amount,
  };
  return shopOrder(cells, contents, status, dates);
}

/** Older exports have a `Fulfilled at` seconds after the payment on orders that nobody has touched. */
function isStampedAtCheckout({ created_at, paid_at, fulfilled_at = '' }: Partial<History>): boolean {
  return [created_at, paid_at].some(
    (time = '') => Math.abs(Date.parse(fulfilled_at) - Date.parse(time)) <= CHECKOUT_MS,
  );
}

function knownStatus(text: string, ...known: RegExp[]): string {
  const word = keyword(text);
  if (!known.some((pattern) => pattern.test(word))) throw new BadValue("is not one of Squarespace's statuses");
  return word;
}
