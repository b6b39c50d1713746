import {
  billingOf,
  detailsOf,
  type History,
  isGiftCard,
  kindByName,
  parseFinancialStatus,
  parseFulfillmentStatus,
  linesAndItems,
  regionName,
  shareSent,
  shopifyDelivers,
  shopifyDiscounts,
  shopifyStatus,
  type ShopLine,
  type ShopOrder,
  type ShopStatus,
  totalOf,
  UNKNOWN_CARD_PART,
  withTaxInParts,
} from '#shops';
import { refundAmount } from '../statuses/read-refund.ts';
import { parseStatus } from '../statuses/read-status.ts';
import type { Layout } from '../tables/layout.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { parseOptions } from '../tables/line-options.ts';
import { readAddress } from '../tables/read-address.ts';
import { readContents, readLine, readMetadata } from '../tables/read-contents.ts';
import { readDates } from '../tables/read-dates.ts';
import { exactId } from '../tables/shop-numbers.ts';
import { shopOrder } from '../tables/shop-order.ts';

/** The export on Shopify's Orders page: a row for each line, and the order's own fields on the first of them. */
export const shopifyLayout: Layout = {
  format: 'shopify',
  name: "Shopify's export",
  ownHeadings: [
    'Name',
    'Lineitem name',
    'Lineitem quantity',
    'Lineitem price',
    'Lineitem discount',
    'Lineitem compare at price',
    'Refunded Amount',
    'Accepts Marketing',
    'Risk Level',
  ],
  headings: {
    reference: ['Name'],
    shop_id: ['Id'],
    state: ['Financial Status'],
    fulfillment_status: ['Fulfillment Status'],
    created_at: ['Created at'],
    paid_at: ['Paid at'],
    fulfilled_at: ['Fulfilled at'],
    cancelled_at: ['Cancelled at', 'Canceled at'],
    currency: ['Currency'],
    subtotal: ['Subtotal'],
    shipping: ['Shipping'],
    tax: ['Taxes'],
    discount: ['Discount Amount'],
    total: ['Total'],
    refunded: ['Refunded Amount'],
    payment_reference: ['Payment Reference', 'Payment ID'],
    shipping_method: ['Shipping Method'],
    note: ['Notes'],
    attributes: ['Note Attributes'],
    tags: ['Tags'],
    payment_method: ['Payment Method'],
    payment_due: ['Payment Terms Name'],
    outstanding: ['Outstanding Balance'],
    sales_channel: ['Source'],
    tax_name: ['Tax 1 Name'],
    line_status: ['Lineitem fulfillment status'],
    shipping_region_name: ['Shipping Province Name'],
    sku: ['Lineitem sku'],
    line_name: ['Lineitem name'],
    quantity: ['Lineitem quantity'],
    unit_price: ['Lineitem price'],
    line_discount: ['Lineitem discount'],
    line_requires_shipping: ['Lineitem requires shipping'],
    customer_name: ['Billing Name'],
    customer_email: ['Email'],
    customer_phone: ['Phone'],
    billing_phone: ['Billing Phone'],
    billing_company: ['Billing Company'],
    billing_line1: ['Billing Address1', 'Billing Street'],
    billing_line2: ['Billing Address2'],
    billing_city: ['Billing City'],
    billing_region: ['Billing Province'],
    billing_postal_code: ['Billing Zip'],
    billing_country: ['Billing Country'],
    shipping_phone: ['Shipping Phone'],
    shipping_name: ['Shipping Name'],
    shipping_company: ['Shipping Company'],
    shipping_line1: ['Shipping Address1', 'Shipping Street'],
    shipping_line2: ['Shipping Address2'],
    shipping_city: ['Shipping City'],
    shipping_region: ['Shipping Province'],
    shipping_postal_code: ['Shipping Zip'],
    shipping_country: ['Shipping Country'],
  },
  required: [['reference'], ['line_name'], ['quantity'], ['unit_price']],
  untrimmed: {
    columns: 60,
    required: ['created_at', 'state', 'fulfillment_status', 'cancelled_at', 'total', 'refunded'],
  },
  harmless:
    /^(billing|shipping(street|provincename)|tax\d|lineitem(compare|taxable|fulfillment)|payment|nextpayment|acceptsmarketing|discountcode|noteattributes|vendor|outstandingbalance|employee|location|deviceid|tags|risklevel|source|receiptnumber|duties)/,
  read,
};

function read(cells: OrderCells): ShopOrder {
  cells.require('reference');
  const rows = cells.eachRow();
  const all = rows.map(readItem);
  const { lines, items } = linesAndItems(all);
  const discounts = shopifyDiscounts(lines, cells.money('subtotal'), cells.money('discount'));
  const stated = readContents(cells, { rows, lines, discounts });
  const [id, dates] = [exactId(cells.code('shop_id')), readDates(cells)];
  const status = readStatus(cells, dates);
  status.fulfilled = shareSent(lines, items, status.fulfilled);
  const { refunded, refunded_amount = 0 } = status;
  const outstanding = cells.money('outstanding');
  if (status.partly_paid && outstanding !== undefined) status.paid_amount = totalOf(stated) - outstanding;
  // An order can be marked as paid while some of it is still owed.
  if (status.paid && refunded === 'none' && !status.cancelled && outstanding !== undefined && outstanding > 0) {
    status.paid_amount = Math.max(totalOf(stated) - outstanding, 0);
    status.still_owed = true;
  }
  // A removed item has a quantity of 0, but its price is still in the total and so shows as an adjustment. The refund
  // for the item comes off that adjustment, or it would be booked as income.
  if (
    refunded === 'part' &&
    all.some(({ quantity }) => quantity === 0) &&
    stated.adjustment >= refunded_amount &&
    refunded_amount > 0
  ) {
    Object.assign(status, { paid_amount: totalOf(stated), refund_explained: true });
    stated.adjustment -= refunded_amount;
  }

  const [address, method] = [stated.shipping_address, cells.text('shipping_method')];
  const [name, code = name] = [cells.text('shipping_region_name'), address?.region];
  if (address && code) address.region = address.country ? regionName(address.country, code, name) : code;
  const delivers = shopifyDelivers({
    hasAddress: address !== null || !cells.hasColumn('shipping_line1'),
    method: method === undefined ? undefined : { price: stated.shipping },
    isHandedOver: cells.text('sales_channel') === 'pos' || status.fulfilled === 'all',
  });
  const attributes = cells.parsed('attributes', parseOptions);
  const details = detailsOf({
    note: cells.text('note'),
    shipping_method: method,
    tags: cells.text('tags'),
    attributes,
  });
  const contents = {
    ...withTaxInParts(stated, taxOnShipping(cells, stated)),
    ...details,
    ...billingOf(cells.problems, () => readAddress(cells, 'billing')),
    metadata: readMetadata(cells, details.metadata),
    requires_shipping: stated.requires_shipping && delivers,
    ...(status.terms && { payment_terms: status.terms }),
  };
  return {
    ...shopOrder(cells, contents, status, dates),
    items,
    fields: attributes,
    gift_cards: readGiftCards(cells, status, totalOf(contents)),
    shop_id: id && `shopify:${id}`,
  };
}

/** The export names the ways of paying, but not what each paid. */
function readGiftCards(cells: OrderCells, status: ShopStatus, total: number): ShopOrder['gift_cards'] {
  const methods = cells.text('payment_method')?.split(/ ?[+,] ?/) ?? [];
  if (!methods.some(isGiftCard)) return undefined;
  if (methods.every(isGiftCard)) return { amount: (status.paid_amount ?? total) - (status.refunded_amount ?? 0) };
  // A finished order is not booked in the ledger, so the unknown amount matters only for an open one.
  if (!status.cancelled && status.fulfilled !== 'all') cells.remarks.push(UNKNOWN_CARD_PART);
  return undefined;
}

function readItem(row: OrderCells): ShopLine {
  const line = readLine(row);
  const kind = kindByName(line.name, line.sku, line.requires_shipping !== false, 'tip', 'gift_card');
  return { ...line, item: { kind, sent: row.text('line_status')?.toLowerCase() === 'fulfilled' ? line.quantity : 0 } };
}

/**
 * The export has no column for the tax on shipping. But a tax's name has its rate, as in `VAT 19%`. If that rate on
 * goods and shipping together gives the order's tax, the shipping was taxed.
 */
function taxOnShipping(cells: OrderCells, contents: ShopOrder['contents']): number {
  const { shipping, tax, tax_included, lines } = contents;
  const names = cells.eachRow().map((row) => row.text('tax_name') ?? '');
  const percent = Number(/(\d{1,2}(?:[.,]\d{1,4})?) ?%/.exec(names.join(' '))?.[1]?.replace(',', '.'));
  const taxOn = (amount: number): number => Math.round((amount * percent) / (tax_included ? 100 + percent : 100));
  const taxed = totalOf(contents) - contents.adjustment - (tax_included ? 0 : tax);
  return Math.abs(taxOn(taxed) - tax) <= lines.length ? taxOn(shipping) : 0;
}

function readStatus(cells: OrderCells, { paid_at, fulfilled_at, cancelled_at }: Partial<History>): ShopStatus {
  // The total is on the order's first row. It is blank if a filter or a cut has left only the later rows.
  if (cells.hasColumn('total')) cells.require('total');
  return shopifyStatus(
    parseStatus(cells, 'state', parseFinancialStatus) ?? parseFinancialStatus(paid_at ? 'paid' : 'pending'),
    parseStatus(cells, 'fulfillment_status', parseFulfillmentStatus) ?? (fulfilled_at ? 'all' : 'none'),
    {
      cancelled: cancelled_at !== undefined,
      refund: refundAmount(cells),
      method: cells.text('payment_method'),
      due: cells.text('payment_due'),
    },
  );
}
