import type { Field } from '../forms/field.ts';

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
    { name: 'country', label: 'Country', kind: 'text', span: 3, hint: 'Two letters, such as FR' },
  ],
};

export const LINES: Field = {
  name: 'lines',
  label: 'Lines',
  kind: 'list',
  required: true,
  item: {
    name: 'line',
    label: 'Line',
    kind: 'group',
    required: true,
    fields: [
      { name: 'name', label: 'Item', kind: 'text', required: true, span: 1 },
      { name: 'sku', label: 'SKU', kind: 'text', span: 1 },
      { name: 'quantity', label: 'Quantity', kind: 'number', required: true, span: 1 },
      { name: 'unit_price', label: 'Unit price', kind: 'money', required: true, span: 1 },
      { name: 'discount', label: 'Line discount', kind: 'money', span: 1 },
      { name: 'weight_grams', label: 'Unit weight (g)', kind: 'number', span: 1 },
    ],
  },
};

export const CHARGES: Field[] = [
  { name: 'shipping', label: 'Shipping cost', kind: 'money', span: 2 },
  { name: 'tax', label: 'Tax', kind: 'money', span: 2 },
  { name: 'discount', label: 'Discount', kind: 'money', span: 2 },
  { name: 'requires_shipping', label: 'Needs shipping', kind: 'flag', span: 2 },
  { name: 'tax_included', label: 'Prices include the tax', kind: 'flag', span: 2 },
];
