/** The columns of the plain format, in the sequence in which an export writes them. */
export const PLAIN_FIELDS = [
  'reference',
  'state',
  'created_at',
  'currency',
  'total',
  'sku',
  'line_name',
  'quantity',
  'unit_price',
  'line_discount',
  'weight_grams',
  'customer_name',
  'customer_email',
  'customer_phone',
  'shipping_name',
  'shipping_company',
  'shipping_line1',
  'shipping_line2',
  'shipping_city',
  'shipping_region',
  'shipping_postal_code',
  'shipping_country',
  'shipping',
  'tax',
  'tax_included',
  'discount',
  'adjustment',
  'requires_shipping',
  'paid_at',
  'fulfilled_at',
  'cancelled_at',
  'payment_reference',
  'parcel_grams',
  'tracking_number',
  'carrier',
  'reason',
  'previous_state',
  'workflow',
  'metadata',
  'shop_id',
  'waybill_id',
] as const;

/** Columns that are read but never written. */
const OTHER_FIELDS = [
  'line_total',
  'line_subtotal',
  'line_requires_shipping',
  'subtotal',
  'refunded',
  'fulfillment_status',
  'shipping_method',
  'note',
  'shipping_phone',
  'billing_phone',
  'shipping_first_name',
  'shipping_last_name',
  'customer_first_name',
  'customer_last_name',
  'billing_company',
  'billing_line1',
  'billing_line2',
  'billing_city',
  'billing_region',
  'billing_postal_code',
  'billing_country',
] as const;

export type PlainField = (typeof PLAIN_FIELDS)[number];
export type Field = PlainField | (typeof OTHER_FIELDS)[number];

/** These differ from row to row of one order. */
export const LINE_FIELDS: readonly Field[] = [
  'sku',
  'line_name',
  'quantity',
  'unit_price',
  'line_discount',
  'weight_grams',
  'line_total',
  'line_subtotal',
  'line_requires_shipping',
];

export const NUMBER_FIELDS: readonly Field[] = [
  'total',
  'subtotal',
  'shipping',
  'tax',
  'discount',
  'adjustment',
  'refunded',
  'quantity',
  'unit_price',
  'line_discount',
  'weight_grams',
  'line_total',
  'line_subtotal',
];

export const DATE_FIELDS: readonly Field[] = ['created_at', 'paid_at', 'fulfilled_at', 'cancelled_at'];

export function isField(name: string): name is Field {
  return [...PLAIN_FIELDS, ...OTHER_FIELDS].some((field) => field === name);
}
