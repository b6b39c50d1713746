import type { Line, PaymentTerms } from '#client';
import type { Field, Input } from '../forms/field.ts';

export const CUSTOMER: Field & { kind: 'group' } = {
  name: 'customer',
  label: 'Customer',
  kind: 'group',
  fields: [
    { name: 'name', label: 'Name', kind: 'text', span: 2 },
    { name: 'email', label: 'E-mail', kind: 'text', span: 2 },
    { name: 'phone', label: 'Phone', kind: 'text', span: 2 },
  ],
};

export const ADDRESS: Field & { kind: 'group' } = {
  name: 'shipping_address',
  label: 'Shipping address',
  kind: 'group',
  fields: [
    { name: 'name', label: 'Recipient', kind: 'text', span: 3 },
    { name: 'company', label: 'Company', kind: 'text', span: 3 },
    { name: 'line1', label: 'Street', kind: 'text', span: 3 },
    { name: 'line2', label: 'Second line', kind: 'text', span: 3 },
    { name: 'city', label: 'City', kind: 'text', span: 3 },
    { name: 'region', label: 'Region', kind: 'text', span: 3 },
    { name: 'postal_code', label: 'Postal code', kind: 'text', span: 3 },
    { name: 'country', label: 'Country', kind: 'country', span: 3, hint: 'Two letters, such as FR' },
  ],
};

const LINE = {
  name: { name: 'name', label: 'Item', kind: 'text', required: true, span: 1 },
  sku: { name: 'sku', label: 'SKU', kind: 'text', span: 1 },
  quantity: { name: 'quantity', label: 'Quantity', kind: 'number', required: true, span: 1 },
  unit_price: { name: 'unit_price', label: 'Unit price', kind: 'money', required: true, span: 1 },
  discount: { name: 'discount', label: 'Line discount', kind: 'money', span: 1 },
  weight_grams: { name: 'weight_grams', label: 'Unit weight (g)', kind: 'number', span: 1 },
} satisfies Record<string, Input>;

const OPTIONS: Input = {
  name: 'options',
  label: 'Options',
  kind: 'pairs',
  hint: 'Such as Size: M; Colour: red. Write \\; for a semicolon.',
  span: 2,
};

/** Few lines have these, so they are asked for only in the copy of an order that does. */
const RARE: (Input & { name: keyof Line })[] = [
  { ...OPTIONS, name: 'options' },
  { name: 'hs_code', label: 'HS code', kind: 'text', span: 1 },
  { name: 'origin_country', label: 'Made in', kind: 'country', span: 1 },
  { name: 'requires_shipping', label: 'Is shipped', kind: 'flag', fallback: true, span: 1 },
];

const rowsOf = (fields: Field[]): Field => ({ name: 'line', label: 'Line', kind: 'group', required: true, fields });

/** The field for a new order's lines. It has the rare inputs that any of `lines` uses, and the inputs in `more`. */
export function linesLike(lines: Line[], more: Field[] = []): Field {
  const rare = RARE.filter(({ name }) => lines.some((line) => line[name] !== undefined));
  return {
    name: 'lines',
    label: 'Goods',
    kind: 'list',
    required: true,
    item: rowsOf([...Object.values(LINE), ...rare, ...more]),
  };
}

/** The lines that an edit adds. A dialog has room for three inputs in a row. */
export function addedLines(isTaxed: boolean): Field {
  const { name, sku, quantity, unit_price, weight_grams } = LINE;
  const tax: Input = { name: 'tax', label: 'Tax on the line', kind: 'money' };
  const fields = [
    name,
    quantity,
    unit_price,
    sku,
    weight_grams,
    { ...OPTIONS, hint: undefined },
    ...(isTaxed ? [tax] : []),
  ];
  return {
    name: 'add',
    label: 'Goods to add',
    kind: 'list',
    item: rowsOf(fields.map((field) => ({ ...field, span: 2 }))),
  };
}

export const CHARGES: Field[] = [
  { name: 'shipping', label: 'Shipping cost', kind: 'money', span: 2 },
  { name: 'tax', label: 'Tax', kind: 'money', span: 2 },
  { name: 'discount', label: 'Discount', kind: 'money', span: 2 },
  { name: 'requires_shipping', label: 'Needs shipping', kind: 'flag', span: 2 },
  { name: 'tax_included', label: 'Prices include the tax', kind: 'flag', span: 2 },
];

export const TERMS: Record<PaymentTerms, string> = {
  prepaid: 'Paid in advance',
  on_delivery: 'Cash on delivery',
  invoice: 'On invoice',
  authorized: 'Reserved, taken on dispatch',
};

export const PAYMENT_TERMS: Input = {
  name: 'payment_terms',
  label: 'Payment terms',
  kind: 'choice',
  choices: Object.entries(TERMS).map(([value, label]) => ({ value, label })),
};

export const WISHES: Field[] = [
  { name: 'shipping_method', label: 'Shipping method', kind: 'text', span: 3 },
  { ...PAYMENT_TERMS, span: 3 },
  { name: 'note', label: 'The customer’s note', kind: 'text' },
];

export const REASON: Input = { name: 'reason', label: 'Reason', kind: 'text', required: true };

export const PAYMENT_REFERENCE: Input = {
  name: 'reference',
  label: 'Reference',
  kind: 'text',
  hint: 'The bank’s or the provider’s.',
  span: 3,
};
