import { stringify } from 'csv-stringify/sync';
import { formatAmount, type Line, type Order } from '#orders';
import type { History } from '#shops';
import { guard } from '../files/cell-text.ts';
import { PLAIN_FIELDS, type PlainField } from '../tables/fields.ts';

/** An order with what its events add, so that importing it gives the same order. */
export interface ExportedOrder extends Order, Pick<History, 'paid_at' | 'fulfilled_at' | 'cancelled_at' | 'reason'> {
  shop_id?: string;
  edited_at?: string;
  /** The order's row fails its seal, so none of its fields can be trusted. */
  damaged?: true;
}

export interface ExportFormat {
  contentType: string;
  start: string;
  write: (orders: ExportedOrder[]) => string;
}

type Cells = Partial<Record<PlainField, string | number | boolean>>;

export const csvRows = (rows: unknown[][]): string =>
  stringify(rows, { record_delimiter: 'windows', quoted_match: /[\r\n]/, cast: { boolean: String } });

// Rows are passed as arrays. With objects, csv-stringify's look-up of columns would take most of an export's time.
const csv = (rows: Cells[]): string => csvRows(rows.map((cells) => PLAIN_FIELDS.map((field) => cells[field])));

export const exportFormats: Record<'csv' | 'ndjson', ExportFormat> = {
  csv: {
    contentType: 'text/csv; charset=utf-8',
    // Without the byte-order mark Excel takes the file for its local code page.
    start: `\uFEFF${PLAIN_FIELDS.join(',')}\r\n`,
    write: (orders) => csv(orders.flatMap(rowsOf)),
  },
  ndjson: {
    contentType: 'application/x-ndjson',
    start: '',
    write: (orders) => orders.map((order) => `${JSON.stringify(order)}\n`).join(''),
  },
};

/** The order's own fields stand on its first row only, so that a column's sum counts each order once. */
function rowsOf(order: ExportedOrder): Cells[] {
  const names = { reference: text(order.reference), waybill_id: order.id };
  return order.lines.map((line, index) => ({
    ...names,
    ...(index === 0 && orderCells(order)),
    ...lineCells(line, order),
  }));
}

function orderCells(order: ExportedOrder): Cells {
  const { customer, shipping_address: address, currency } = order;
  return {
    state: text(order.state),
    created_at: order.created_at,
    currency,
    total: formatAmount(order.total, currency),
    customer_name: text(customer?.name),
    customer_email: text(customer?.email),
    customer_phone: text(customer?.phone),
    shipping_name: text(address?.name),
    shipping_company: text(address?.company),
    shipping_line1: text(address?.line1),
    shipping_line2: text(address?.line2),
    shipping_city: text(address?.city),
    shipping_region: text(address?.region),
    shipping_postal_code: text(address?.postal_code),
    shipping_country: text(address?.country),
    shipping: formatAmount(order.shipping, currency),
    tax: formatAmount(order.tax, currency),
    tax_included: order.tax_included,
    discount: formatAmount(order.discount, currency),
    adjustment: formatAmount(order.adjustment, currency),
    requires_shipping: order.requires_shipping,
    paid_at: order.paid_at,
    fulfilled_at: order.fulfilled_at,
    cancelled_at: order.cancelled_at,
    payment_reference: text(order.payment?.reference),
    parcel_grams: text(order.parcels.map(({ weight_grams }) => weight_grams).join('+')),
    tracking_number: text(order.tracking_number),
    carrier: text(order.carrier),
    reason: text(order.reason),
    previous_state: text(order.previous_state),
    workflow: text(order.workflow.name),
    metadata: Object.keys(order.metadata).length > 0 ? text(JSON.stringify(order.metadata)) : undefined,
    shop_id: text(order.shop_id),
    payment_terms: order.payment_terms,
    shipping_method: text(order.shipping_method),
    note: text(order.note),
    shipping_tax: formatAmount(order.shipping_tax, currency),
    amount_paid: formatAmount(order.amount_paid, currency),
    amount_refunded: formatAmount(order.amount_refunded, currency),
    balance: formatAmount(order.balance, currency),
    paid_by_gift_card: order.paid_by_gift_card && formatAmount(order.paid_by_gift_card, currency),
    waybill_history: text(historyOf(order)),
    waybill_damaged: order.damaged,
    waybill_shop: text(order.shop),
    shop_number: text(order.shop_number),
    waybill_tags: text(order.tags.join(', ')),
    waybill_priority: order.priority || undefined,
    waybill_ship_by: order.ship_by ?? undefined,
    waybill_billing_address: text(order.billing_address && JSON.stringify(order.billing_address)),
  };
}

/** The column `waybill_history`: what has no column of its own, as JSON without `null` and `false`. */
function historyOf({ payment, payments, refunds, shipments, returns, holds, edited_at }: ExportedOrder): string {
  const [only] = shipments.length === 1 ? shipments : [];
  const parts = only
    ? [
        {
          lines: edited_at && only.lines,
          warehouse: only.warehouse,
          pinned: only.pinned,
          to_be_parted: only.to_be_parted,
          parcels: only.parcels.some(({ length_mm }) => length_mm) ? only.parcels : undefined,
          assembled: only.assembled,
          collect: only.collect,
          label_replaced: only.label_replaced,
          shipped_at: only.shipped_at,
          entered_at: only.entered_at,
        },
      ]
    : shipments.map(({ number, label, deadline, cancelled, finished, ...shipment }) => shipment);
  const history = {
    payment,
    payments,
    refunds: refunds.length > 0 ? refunds : null,
    shipments: parts,
    returns: returns.length > 0 ? returns : null,
    holds: holds.length > 0 ? holds : null,
    edited_at,
  };
  return JSON.stringify(history, (_, value: unknown) => (value === null || value === false ? undefined : value));
}

function lineCells(line: Line, { currency }: Order): Cells {
  return {
    sku: text(line.sku),
    line_name: text(line.name),
    quantity: line.quantity,
    unit_price: formatAmount(line.unit_price, currency),
    line_discount: formatAmount(line.discount, currency),
    weight_grams: line.weight_grams,
    options: line.options && text(JSON.stringify(line.options)),
    line_requires_shipping: line.requires_shipping,
    line_tax: line.tax === undefined ? undefined : formatAmount(line.tax, currency),
    hs_code: text(line.hs_code),
    origin_country: line.origin_country,
    line_kind: line.kind,
    line_needs_weighing: line.needs_weighing,
    line_warehouse: text(line.warehouse),
  };
}

function text(value: string | null | undefined): string | undefined {
  return value ? guard(value) : undefined;
}
