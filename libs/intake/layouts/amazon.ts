import type { Line } from '#orders';
import { BadValue, keyword, linesToPick, type ShopOrder, type ShopStatus } from '#shops';
import { goodsNamed } from '../statuses/goods.ts';
import { parseStatus } from '../statuses/read-status.ts';
import type { Layout } from '../tables/layout.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { readContents, readGoods, readLine } from '../tables/read-contents.ts';
import { readDates } from '../tables/read-dates.ts';
import { shareOf, shopOrder } from '../tables/shop-order.ts';

type Status = 'pending' | 'unshipped' | 'shipping' | 'shipped' | 'cancelled';

const STATUSES: [RegExp, Status][] = [
  // One that waits for Amazon's courier is packed already.
  [/^(shipped|pendingwaitingforpickup|complete$)/, 'shipped'],
  [/^(pending|pendingavailability|paymentpending)$/, 'pending'],
  [/^unshipped$/, 'unshipped'],
  [/^(shipping|partiallyshipped)$/, 'shipping'],
  [/^(cancell?ed|unfulfillable)$/, 'cancelled'],
];

/** Both reports have a row for each line, and no total. Every amount is for the whole line. */
const bothReports = {
  format: 'amazon',
  harmless:
    /^(vatexclusive|promotionids|.*promotionid$|lastupdateddate|asin|url|pricedesignation|merchantorderid|.*(ship|delivery).*date$)/,
  marketplace: true,
  unquoted: true,
  read,
} as const;
const headings: Layout['headings'] = {
  created_at: ['purchase-date'],
  currency: ['currency'],
  sales_channel: ['sales-channel'],
  fulfilled_by: ['fulfillment-channel', 'fulfilment-channel'],
  shipping_method: ['ship-service-level'],
  line_id: ['order-item-id'],
  sku: ['sku'],
  line_name: ['product-name'],
  line_subtotal: ['item-price'],
  line_discount: ['item-promotion-discount'],
  line_tax: ['item-tax'],
  line_shipping: ['shipping-price'],
  line_shipping_tax: ['shipping-tax'],
  line_shipping_discount: ['ship-promotion-discount'],
  line_gift_wrap: ['gift-wrap-price'],
  line_gift_wrap_tax: ['gift-wrap-tax'],
  shipping_city: ['ship-city'],
  shipping_region: ['ship-state'],
  shipping_postal_code: ['ship-postal-code'],
  shipping_country: ['ship-country'],
};
const required: Layout['required'] = [
  ['reference'],
  ['created_at'],
  ['line_name'],
  ['quantity'],
  ['line_subtotal'],
  ['line_tax'],
  ['line_shipping'],
  ['line_shipping_tax'],
];

export const amazonAllOrders: Layout = {
  ...bothReports,
  name: `Amazon's "All Orders"`,
  ownHeadings: [
    'amazon-order-id',
    'merchant-order-id',
    'last-updated-date',
    'fulfillment-channel',
    'asin',
    'item-status',
    'ship-service-level',
  ],
  headings: {
    ...headings,
    reference: ['amazon-order-id'],
    state: ['order-status'],
    line_status: ['item-status'],
    quantity: ['quantity'],
  },
  required: [
    ...required,
    ['state'],
    ['line_status'],
    ['fulfilled_by'],
    ['line_discount'],
    ['line_shipping_discount'],
    ['line_gift_wrap'],
    ['line_gift_wrap_tax'],
  ],
  note: `"All Orders" has no names or streets. For orders that you ship, import Amazon's "Order report" first.`,
};

export const amazonOrderReport: Layout = {
  ...bothReports,
  name: `Amazon's "Order report"`,
  ownHeadings: [
    'quantity-purchased',
    'payments-date',
    'buyer-phone-number',
    'ship-address-3',
    'delivery-time-zone',
    'ship-service-level',
  ],
  headings: {
    ...headings,
    reference: ['order-id'],
    paid_at: ['payments-date'],
    quantity: ['quantity-purchased'],
    note: ['delivery-Instructions'],
    customer_name: ['buyer-name'],
    customer_email: ['buyer-email'],
    customer_phone: ['buyer-phone-number'],
    shipping_phone: ['ship-phone-number'],
    shipping_name: ['recipient-name'],
    shipping_line1: ['ship-address-1'],
    shipping_line2: ['ship-address-2'],
    shipping_line3: ['ship-address-3'],
  },
  required: [...required, ['paid_at']],
  // Amazon adds these columns in pairs, so one without the other means that a column was removed.
  needs: {
    line_discount: 'line_shipping_discount',
    line_shipping_discount: 'line_discount',
    line_gift_wrap: 'line_gift_wrap_tax',
    line_gift_wrap_tax: 'line_gift_wrap',
  },
  note: `The "Order report" does not show what has been shipped or cancelled, so every paid order is to be picked.`,
};

function read(cells: OrderCells): ShopOrder {
  cells.require('reference');
  const [all, dates] = [cells.eachRow(), readDates(cells)];
  const ordered = all.filter((row) => row.whole('quantity') !== 0);
  const live = ordered.filter((row) => ![statusOf(row, 'state'), statusOf(row, 'line_status')].includes('cancelled'));
  const rows = live.length > 0 ? live : ordered;
  const byAmazon = shareOf(rows.length > 0 ? rows : all, (row) => row.parsed('fulfilled_by', isAmazon) ?? false);
  const status = orderStatus(cells, live, byAmazon, dates.paid_at !== undefined);
  const isOver = status.cancelled || status.fulfilled === 'all';
  const lines = rows.map((row) => (isOver && !row.isFilled('line_subtotal') ? unpriced(row, status) : readLine(row)));
  const contents = readContents(cells, {
    rows,
    lines: linesToPick(lines.length > 0 ? lines : [{ name: '', quantity: 0, unit_price: 0, discount: 0 }]),
    tax_included: includesTax(cells),
  });
  if (contents.tax_included && contents.tax > 0) {
    cells.remarks.push("As outside the US and Canada, Amazon's prices were taken to include the tax in these orders");
  }
  const goods = byAmazon === 'none' && live[0] ? goodsNamed(live[0].text('state')?.split(' - ')[0] ?? '') : undefined;
  const order = shopOrder(cells, { ...contents, requires_shipping: byAmazon !== 'all' }, status, dates, { goods });
  return { ...order, shop_id: `amazon:${order.contents.reference}` };
}

/** What Amazon ships itself counts as gone once it is paid, so that nobody picks it. */
function orderStatus(
  cells: OrderCells,
  live: OrderCells[],
  byAmazon: ShopStatus['fulfilled'],
  hasPayment: boolean,
): ShopStatus {
  const open: ShopStatus = { paid: hasPayment, cancelled: live.length === 0, fulfilled: 'none', refunded: 'none' };
  if (open.cancelled) return open;
  if (cells.hasColumn('state')) live.forEach((row) => row.require('state'));
  const statuses = live.map((row) => statusOf(row, 'state') ?? (hasPayment ? 'unshipped' : 'pending'));
  if (statuses.every((status) => status === 'pending')) return open;
  const gone = live.map((row, at) => (statuses[at] === 'shipping' ? statusOf(row, 'line_status') : statuses[at]));
  const share = byAmazon === 'all' ? 'all' : shareOf(gone, (status) => status === 'shipped');
  const isUnsure = byAmazon === 'part' || gone.some((status) => status === undefined || status === 'shipping');
  return { ...open, paid: true, fulfilled: share === 'none' && isUnsure ? 'part' : share };
}

/** Amazon gives no price for what was cancelled, sent as a replacement, or sold elsewhere and only shipped by it. */
function unpriced(row: OrderCells, { cancelled }: ShopStatus): Line {
  if (!cancelled) row.remarks.push('Amazon gives no price for a line of these shipped orders, so it counts as free');
  return { quantity: row.whole('quantity') ?? 1, unit_price: 0, discount: 0, ...readGoods(row) };
}

/** Only the marketplaces of the US and Canada add the tax to their prices. */
function includesTax(cells: OrderCells): boolean {
  return !['USD', 'CAD'].includes(cells.currency) && !/^amazon\.(com|ca)$/i.test(cells.text('sales_channel') ?? '');
}

function statusOf(row: OrderCells, field: 'state' | 'line_status'): Status | undefined {
  const parse = (text: string): Status => {
    const status = STATUSES.find(([pattern]) => pattern.test(keyword(text)))?.[1];
    if (!status) throw new BadValue("is not one of Amazon's, such as Pending, Shipped or Cancelled");
    return status;
  };
  return field === 'state' ? parseStatus(row, field, parse) : row.parsed(field, parse);
}

function isAmazon(channel: string): boolean {
  if (/^(merchant|mfn|seller)$/i.test(channel)) return false;
  if (/^(amazon|afn)$/i.test(channel)) return true;
  throw new BadValue('is neither Amazon nor Merchant');
}
