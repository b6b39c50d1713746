import { compact, type History, parseWhole, linesAndItems, type ShopOrder } from '#shops';
import { furtherOn } from '../statuses/further-on.ts';
import { refundAmount } from '../statuses/read-refund.ts';
import { translatedState } from '../statuses/read-status.ts';
import { type Field, PLAIN_FIELDS } from '../tables/fields.ts';
import type { Layout } from '../tables/layout.ts';
import { parseJsonObject } from '../tables/line-options.ts';
import type { OrderCells } from '../tables/order-cells.ts';
import { packedLines, readContents } from '../tables/read-contents.ts';
import { readDate, readDates } from '../tables/read-dates.ts';
import {} from '../tables/shop-order.ts';

const OTHER_HEADINGS: Partial<Record<Field, string[]>> = {
  reference: ['order_reference', 'order_number', 'order_no', 'order', 'order_id', 'invoice_number', 'invoice_no'],
  state: ['status', 'order_status'],
  created_at: ['order_date', 'date', 'placed_at', 'invoice_date', 'order_creation_date', 'created_time'],
  paid_at: ['paid_date', 'date_paid'],
  fulfilled_at: ['shipped_at', 'shipped_date', 'date_shipped'],
  sku: ['item_sku', 'stock_code'],
  total: ['order_total'],
  line_name: ['item_name', 'product_name', 'item', 'product', 'name', 'description'],
  quantity: ['qty', 'item_quantity'],
  unit_price: ['price'],
  balance: ['balance_due', 'amount_due', 'outstanding_balance'],
  line_total: [],
  line_shipping: [],
  customer_name: ['customer'],
  customer_email: ['email'],
  customer_phone: ['phone'],
  shipping_name: ['shipping_address.name', 'recipient', 'recipient_name', 'receiver_name', 'ship_name'],
  shipping_company: ['shipping_address.company', 'company'],
  shipping_line1: [
    'shipping_address.line1',
    'line1',
    'address',
    'address1',
    'street',
    'shipping_address_1',
    'delivery_address',
    'ship_address',
  ],
  shipping_line2: ['shipping_address.line2', 'line2', 'address2', 'shipping_address_2'],
  shipping_city: ['shipping_address.city', 'city', 'ship_city'],
  shipping_region: ['shipping_address.region', 'region', 'province', 'shipping_state', 'ship_region'],
  shipping_postal_code: [
    'shipping_address.postal_code',
    'postal_code',
    'postcode',
    'zip',
    'zip_code',
    'shipping_zip',
    'ship_postal_code',
  ],
  shipping_country: ['shipping_address.country', 'country', 'country/region', 'ship_country'],
};
const OTHER_STATES = new Map([
  ['unpaid', 'placed'],
  ['pending', 'placed'],
  ['fulfilled', 'received'],
  ['completed', 'received'],
  ['delivered', 'received'],
  ['canceled', 'cancelled'],
]);
const fields = new Set([...PLAIN_FIELDS, ...(Object.keys(OTHER_HEADINGS) as Field[])]);

/** Waybill's own format: a row for each line, with amounts as decimals. */
export const plainLayout: Layout = {
  format: 'plain',
  name: 'the plain format',
  ownHeadings: [],
  headings: Object.fromEntries([...fields].map((field) => [field, [field, ...(OTHER_HEADINGS[field] ?? [])]])),
  required: [['line_name'], ['quantity'], ['unit_price', 'line_total']],
  read,
  activity,
};

function read(cells: OrderCells): ShopOrder {
  const overrides = cells.header.packed.length > 0 ? { lines: linesAndItems(packedLines(cells)).lines } : {};
  const contents = { ...readContents(cells, overrides), ...readDesk(cells) };
  if (cells.isMapped('note') && contents.note) contents.metadata = { note: contents.note, ...contents.metadata };
  const history = readHistory(cells);
  return {
    shop_id: cells.code('shop_id'),
    waybill_id: cells.code('waybill_id'),
    workflow: cells.text('workflow'),
    contents,
    history: {
      ...history,
      ...furtherOn(cells, history, contents),
    },
  };
}

/** These headings begin with `waybill_`, because `Shop` or `Priority` means something else in other programs' files. */
function readDesk(cells: OrderCells): Partial<ShopOrder['contents']> | null {
  return compact({
    shop: cells.text('waybill_shop'),
    shop_number: cells.code('shop_number'),
    tags: cells
      .text('waybill_tags')
      ?.split(',')
      .filter((tag) => tag.trim()),
    priority: cells.flag('waybill_priority'),
    ship_by: readDate(cells, 'waybill_ship_by'),
    billing_address: cells.parsed('waybill_billing_address', parseJsonObject),
  });
}

/** A Waybill export has the order's activity in `waybill_history`. Any other file has at most the sums. */
function activity(cells: OrderCells): Record<string, unknown> {
  const refunded = cells.money('amount_refunded') ?? refundAmount(cells);
  return {
    ...cells.parsed('waybill_history', parseJsonObject),
    amount_paid: cells.money('amount_paid'),
    amount_refunded: refunded && Math.abs(refunded),
    balance: cells.money('balance'),
    damaged: cells.flag('waybill_damaged'),
  };
}

function readHistory(cells: OrderCells): History {
  const dates = readDates(cells);
  return {
    state: stateOf(translatedState(cells, 'state') ?? cells.text('state'), dates),
    ...dates,
    previous_state: cells.text('previous_state'),
    reason: cells.text('reason'),
    payment_reference: cells.code('payment_reference'),
    parcels: cells.parsed('parcel_grams', (text) =>
      text.split('+').map((grams) => ({ weight_grams: parseWhole(grams) })),
    ),
    tracking_number: cells.code('tracking_number'),
    carrier: cells.text('carrier'),
  };
}

/** The stated state in Waybill's words, or else the one that the dates show. */
export function stateOf(stated: string | undefined, dates: Omit<History, 'state'>): string {
  if (stated !== undefined) return OTHER_STATES.get(stated.toLowerCase()) ?? stated;
  if (dates.cancelled_at !== undefined) return 'cancelled';
  if (dates.fulfilled_at !== undefined) return 'received';
  return dates.paid_at === undefined ? 'placed' : 'paid';
}
