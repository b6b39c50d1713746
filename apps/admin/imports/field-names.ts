import { humanize } from '../format/words.ts';

/** What a column can be mapped to. */
export const FIELD_GROUPS: Record<string, Record<string, string>> = {
  Order: {
    reference: 'Order number',
    created_at: 'Order date',
    state: 'Status',
    fulfillment_status: 'Shipping status',
    paid_at: 'Date paid',
    fulfilled_at: 'Date shipped',
    cancelled_at: 'Date cancelled',
    shipping_method: 'Shipping method',
    tracking_number: 'Tracking number',
    carrier: 'Carrier',
    note: 'Customer’s note',
  },
  'Each line': {
    line_name: 'Product',
    sku: 'SKU',
    options: 'Options, such as a size',
    quantity: 'Quantity',
    unit_price: 'Price of one unit',
    line_total: 'Price of the whole line',
    line_subtotal: 'Price of the line before its discount',
    line_discount: 'Discount on the line',
    line_tax: 'Tax on the line',
    line_shipping: 'Shipping for the line',
    line_requires_shipping: 'Whether the line ships',
    weight_grams: 'Weight of one unit, in grams',
    hs_code: 'Customs code',
    origin_country: 'Country of origin',
  },
  'Money of the whole order': {
    currency: 'Currency',
    total: 'Total of the order',
    shipping: 'Shipping for the order',
    tax: 'Tax on the order',
    shipping_tax: 'Tax on the shipping',
    tax_included: 'Whether prices include tax',
    discount: 'Discount on the order',
    adjustment: 'Fee or tip',
    amount_paid: 'Amount paid',
    balance: 'Amount still due',
    refunded: 'Amount refunded',
    payment_terms: 'Payment terms',
    payment_reference: 'Payment reference',
    waybill_tags: 'Tags',
    waybill_ship_by: 'Ship by',
  },
  Customer: {
    customer_name: 'Customer’s name',
    customer_first_name: 'Customer’s first name',
    customer_last_name: 'Customer’s last name',
    customer_email: 'E-mail',
    customer_phone: 'Phone',
  },
  Address: {
    shipping_name: 'Recipient',
    shipping_company: 'Company',
    shipping_line1: 'Street',
    shipping_line2: 'Street, second line',
    shipping_city: 'City',
    shipping_region: 'Region or state',
    shipping_postal_code: 'Postal code',
    shipping_country: 'Country',
  },
};

const NAMES = new Map(Object.values(FIELD_GROUPS).flatMap((names) => Object.entries(names)));

export function fieldName(field: string): string {
  return NAMES.get(field) ?? humanize(field);
}
