import type { Address } from '#orders';
import {
  billingOf,
  detailsOf,
  fractionOf,
  type History,
  JsonFields,
  linesAndItems,
  type PluginFields,
  priceLine,
  readWooStatus,
  redeemedIn,
  type ShopLine,
  type ShopOrder,
  type ShopStatus,
  wholeAddress,
  withTaxInParts,
  wooAddress,
  wooName,
  wooRequiresShipping,
} from '#shops';
import { isBlank } from '../files/table.ts';
import { refundAmount } from '../statuses/read-refund.ts';
import { parseStatus } from '../statuses/read-status.ts';
import type { Layout } from '../tables/layout.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { readAddress } from '../tables/read-address.ts';
import { packedLines, readContents, readGoods, readMetadata } from '../tables/read-contents.ts';
import { readDates } from '../tables/read-dates.ts';
import { exactId } from '../tables/shop-numbers.ts';
import { shopOrder } from '../tables/shop-order.ts';

/** Plugins write a part of an address as `shipping_city` or as `City (Shipping)`. */
const part = (kind: string, ...names: string[]): string[] =>
  names.flatMap((name) => [`${kind} ${name}`, `${name} ${kind}`]);

/**
 * WooCommerce has no order export of its own. These are the headings of the three usual plugins: WebToffee's
 * Order Export, SkyVerge's Customer/Order/Coupon Export, and AlgolPlus's Advanced Order Export.
 */
export const wooCommerceLayout: Layout = {
  format: 'woocommerce',
  name: "an export of WooCommerce's",
  ownHeadings: [
    ...['order_currency', 'shipping_total', 'tax_total', 'discount_total', 'order_number_formatted', 'customer_note'],
    ...['Order Total Amount', 'Order Shipping Amount', 'Order Total Tax Amount', 'Cart Discount Amount'],
    ...['Item Cost', 'Quantity (- Refund)', 'Order Line (w/o tax)', 'Order Line Subtotal'],
    // Any shop has these words, but not in WooCommerce's spelling.
    /^(billing_\w+|shipping_((first|last)_name|address_\d|postcode)|item_(name|quantity|total|subtotal)|line_item(s|_\d+))$/i,
    /\((billing|shipping)\)$/i,
  ],
  headings: {
    reference: ['order_number', 'order_number_formatted'],
    shop_id: ['order_id'],
    state: ['status', 'Order Status'],
    created_at: ['order_date', 'date_created', 'date'],
    paid_at: ['paid_date', 'date_paid'],
    fulfilled_at: ['completed_date', 'date_completed'],
    currency: ['order_currency', 'Currency'],
    shipping: ['shipping_total', 'Order Shipping Amount'],
    tax: ['tax_total', 'Order Total Tax Amount', 'total_tax'],
    discount: ['discount_total', 'Cart Discount Amount', 'cart_discount'],
    total: ['order_total', 'Order Total Amount', 'total'],
    refunded: ['refunded_total', 'Order Refund Amount', 'refund_items', 'refunds'],
    payment_reference: ['transaction_id'],
    shipping_method: ['Shipping Method Title', 'shipping_method'],
    note: ['customer_note'],
    payment_method: ['payment_method'],
    payment_method_title: ['payment_method_title'],
    shipping_tax: ['shipping_tax_total', 'shipping_tax', 'Order Shipping Tax Amount'],
    line_id: ['item_id', 'order_item_id'],
    line_tax: ['item_total_tax', 'item_tax', 'Order Line Tax'],
    options: ['item_meta', 'Order Item Metadata', 'Product Variation'],
    sku: ['item_sku', 'sku'],
    line_name: ['item_name', 'product_name'],
    quantity: ['item_quantity', 'quantity', 'Quantity (- Refund)'],
    unit_price: ['Item Cost', 'item_price'],
    line_total: ['item_total', 'Order Line (w/o tax)', 'Order Line Total'],
    line_subtotal: ['item_subtotal', 'Order Line Subtotal'],
    customer_email: [...part('billing', 'email'), 'customer_email'],
    customer_phone: part('billing', 'phone'),
    customer_name: part('billing', 'full name'),
    customer_first_name: part('billing', 'first name'),
    customer_last_name: part('billing', 'last name'),
    shipping_phone: part('shipping', 'phone'),
    shipping_name: part('shipping', 'full name'),
    shipping_first_name: part('shipping', 'first name'),
    shipping_last_name: part('shipping', 'last name'),
    ...addressHeadings('shipping'),
    ...addressHeadings('billing'),
  },
  required: [['reference', 'shop_id'], ['line_name'], ['quantity'], ['line_total', 'unit_price', 'line_subtotal']],
  needs: { paid_at: 'state' },
  harmless: /^(billing|shippingtax|payment|coupon|customer|itemtax|itemtotaltax)/,
  packedLines: /^lineitem(s|\d+)$/,
  read,
};

function addressHeadings(kind: 'shipping' | 'billing'): Layout['headings'] {
  return {
    [`${kind}_company`]: part(kind, 'company'),
    [`${kind}_line1`]: part(kind, 'address 1', 'address 1&2'),
    [`${kind}_line2`]: part(kind, 'address 2'),
    [`${kind}_number`]: part(kind, 'number', 'house number'),
    [`${kind}_neighborhood`]: part(kind, 'neighborhood'),
    [`${kind}_city`]: part(kind, 'city'),
    [`${kind}_region`]: part(kind, 'state code', 'state', 'state name'),
    [`${kind}_postal_code`]: part(kind, 'postcode'),
    [`${kind}_country`]: part(kind, 'country code', 'country', 'country name'),
  };
}

function read(cells: OrderCells): ShopOrder {
  cells.require('reference', 'shop_id');
  // A plugin gives an order's second coupon a row of its own, without an item.
  const rows = cells.eachRow().filter((row) => row.isFilled('line_name') || row.isFilled('quantity'));
  const { lines, items } = linesAndItems(cells.isFilled('line_name') ? rows.map(readLine) : packedLines(cells));
  const stated = readContents(cells, {
    rows,
    lines,
    amount: (field) => cells.money(field, { round: field !== 'total' }),
    // WooCommerce takes coupons off the lines themselves.
    discounts: [0, cells.money('discount', { round: true }) ?? 0],
  });
  const [id, dates, method] = [exactId(cells.code('shop_id')), readDates(cells), cells.text('shipping_method')];
  const whole = (kind: 'shipping' | 'billing'): Address | null =>
    wholeAddress(readAddress(cells, kind), {
      number: cells.code(`${kind}_number`),
      neighborhood: cells.text(`${kind}_neighborhood`),
    });
  const [address, status] = [whole('shipping'), readStatus(cells, dates)];
  const details = detailsOf({ note: cells.text('note'), shipping_method: method });
  // Some exports leave the method blank although shipping was charged.
  const isListed =
    cells.hasColumn('shipping_method') && (method !== undefined || stated.shipping === 0 || !address?.line1);
  const contents = {
    ...withTaxInParts(stated, stated.shipping_tax),
    ...details,
    metadata: readMetadata(cells, details.metadata),
    reference: stated.reference ?? cells.code('shop_id') ?? null,
    shipping_address: wooAddress(address, address?.line1 === undefined ? whole('billing') : null),
    ...billingOf(cells.problems, () => whole('billing')),
    requires_shipping: wooRequiresShipping(isListed ? (method?.split(', ') ?? []) : undefined),
    ...(status.terms && { payment_terms: status.terms }),
  };
  const goods =
    status.refunded === 'all' || status.own_status || !cells.isFilled('state') ? undefined : status.fulfilled;
  const fields = readPluginFields(cells);
  return {
    ...shopOrder(cells, contents, status, dates, { goods }),
    items,
    fields,
    is_billing_address: address?.line1 === undefined,
    gift_cards: redeemedIn(new JsonFields({}), fields, cells.currency),
    shop_id: id && `woocommerce:${id}`,
  };
}

function readLine(row: OrderCells): ShopLine {
  row.require('quantity');
  row.require('line_total', 'unit_price', 'line_subtotal');
  const amount = row.parsed('quantity', (text) => (/[.,]\d{3}$/.test(text) ? undefined : fractionOf(text)));
  const quantity = amount ? 1 : (row.whole('quantity') ?? 1);
  const [total, price, subtotal] = (['line_total', 'unit_price', 'line_subtotal'] as const).map((field) =>
    row.money(field, { round: true }),
  );
  const after =
    total ??
    (price === undefined ? (subtotal ?? 0) : Math.round(price * Number(amount?.replace(',', '.') ?? quantity)));
  const priced = priceLine(quantity, subtotal ?? after, after);
  const goods = readGoods(row);
  const name = `${amount ? `${amount.replace(',', '.')} × ` : ''}${wooName(goods.name)}`;
  return { ...goods, name, quantity, ...priced, item: { id: exactId(row.code('line_id')) } };
}

function readStatus(cells: OrderCells, { paid_at, fulfilled_at }: Partial<History>): ShopStatus {
  const byDates = fulfilled_at ? 'completed' : paid_at ? 'processing' : 'pending';
  const method = `${cells.text('payment_method') ?? ''} ${cells.text('payment_method_title') ?? ''}`;
  const facts = { paid_at, fulfilled_at, method, refund: refundAmount(cells, { round: true }) };
  return readWooStatus(parseStatus(cells, 'state', String) ?? byDates, facts, cells.conventions.wooStatuses);
}

/** The plugins' fields, which an export has in columns headed `meta:NAME` or `_NAME`. */
function readPluginFields({ header, rows }: OrderCells): PluginFields {
  const named = header.headings.flatMap((heading, column) => {
    if (!/^(meta:|_)/i.test(heading)) return [];
    const cell = rows.map(({ cells }) => cells[column]).find((one) => !isBlank(one));
    return cell === undefined ? [] : [[heading.replace(/^meta:\s*/i, ''), String(cell)] as const];
  });
  return Object.fromEntries(named);
}
