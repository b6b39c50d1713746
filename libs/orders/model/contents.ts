import { z } from 'zod';
import { isCountry } from '../address/country.ts';
import { addressFields, addressSchema } from '../address/fields.ts';
import { asJson, type Json } from '../input/json.ts';
import {
  bytesOf,
  commandFields,
  currencyShape,
  eachNullable,
  eachOptional,
  jsonObjectShape,
  limits,
  list,
  moneyShape,
  optional,
  present,
  reports,
  settingNameShape,
  tagShape,
  textShape,
  timeShape,
} from '../input/shapes.ts';

// What was ordered. Each field is declared once: the request, the reply and the types are made from these lists.

function depth(value: Json): number {
  if (typeof value !== 'object' || value === null) return 0;
  return 1 + Object.values(value).reduce<number>((deepest, item) => Math.max(deepest, depth(item)), 0);
}

const metadata = jsonObjectShape
  .overwrite(asJson)
  .refine((value) => depth(value) <= limits.metadataDepth, reports('too_deep', { count: limits.metadataDepth }))
  .refine((value) => bytesOf(value) <= limits.metadataBytes, reports('too_large', { count: limits.metadataBytes }));

const customerFields = {
  name: textShape,
  // Only text that could never be one address is refused. An empty text means that there is no address.
  email: textShape.trim().refine((email) => /^([^\s@<>,;]+@[^\s@<>,;]+)?$/.test(email), reports('invalid')),
  phone: textShape,
};

const isOption = ([name, value]: [string, Json]): boolean =>
  name.trim() !== '' && name.length <= limits.text && typeof value === 'string' && value.length <= limits.optionText;

const options = jsonObjectShape
  .refine((all) => Object.keys(all).length <= limits.options, reports('too_many', { count: limits.options }))
  .refine((all) => Object.entries(all).every(isOption), reports('not_options', { count: limits.optionText }))
  .overwrite((all) => ({ ...all }))
  .meta({ type: 'object', additionalProperties: { type: 'string' } }) as z.ZodType<
  Record<string, string>,
  Record<string, string>
>;

const goods = { name: present(z.string().max(limits.lineName)), quantity: z.int().min(1), unit_price: moneyShape };

const lineDetails = {
  sku: textShape,
  discount: moneyShape.describe('For the whole line, not for each unit.'),
  kind: z
    .enum(['gift_card', 'tip'])
    .describe(
      'Marks a line that is not a sale. The ledger books a gift card in `gift_cards`, and a tip in `adjustments`.',
    ),
  weight_grams: z.int().min(0).describe('Of one unit.'),
  needs_weighing: z.boolean().describe('Its parcel is assembled only with a weight that the caller gives.'),
  options: options.describe('Names and values, such as a size or an engraving. They count as personal data.'),
  requires_shipping: z.boolean().describe('`false` keeps it out of shipments, pick lists and weights.'),
  tax: moneyShape.describe("Its part of the order's `tax`."),
  hs_code: present(z.string().trim().max(32)),
  origin_country: textShape.trim().toUpperCase().refine(isCountry, reports('unknown_country')),
  warehouse: settingNameShape.describe('Where its goods ship from, whatever a rule or the shop says.'),
};

export const paymentTermsShape = z.enum(['prepaid', 'on_delivery', 'invoice', 'authorized']);

/** An order that lacks one of these shows null. */
const texts = {
  reference: present(textShape).describe('Unique among orders.'),
  shop: settingNameShape.describe('The name of the shop that it came from.'),
  shop_number: present(textShape).describe('The number that the customer knows. Two shops may share one.'),
  shipping_method: textShape.describe('What the customer chose.'),
  note: z.string().max(limits.note).describe('What the customer wrote.'),
};

/** An order that lacks one of these shows its default. */
const terms = {
  shipping: moneyShape,
  shipping_tax: moneyShape.describe('The part of `tax` that is on the shipping.'),
  tax: moneyShape.describe("By default, the lines' `tax` and `shipping_tax` together."),
  tax_included: z.boolean(),
  discount: moneyShape,
  adjustment: z.int(),
  payment_terms: paymentTermsShape.describe('`prepaid` by default. With any other, the order ships unpaid.'),
  requires_shipping: z.boolean(),
  priority: z.boolean().describe('Its shipments come first in the warehouse.'),
  tags: list(tagShape, limits.tags).describe('Letter case does not count.'),
};

export const giftCardShape = z
  .int()
  .describe('The part of its payments that gift cards made, less what was refunded onto gift cards.');

export const SHIP_BY = 'When its goods should have left. After that it is late.';

// As a caller sends them.

const { sku, ...otherDetails } = eachOptional(lineDetails);
export const lineShape = z.strictObject({ sku, ...goods, ...otherDetails });

/** What a patch can change. */
export const amendableShape = z.strictObject(
  eachOptional({
    customer: z.strictObject(eachOptional(customerFields)),
    shipping_address: z.strictObject(eachOptional(addressFields)),
    billing_address: z.strictObject(eachOptional(addressFields)),
    metadata,
  }),
);

const { reference, ...otherTexts } = eachOptional(texts);
export const newOrderShape = z.strictObject({
  workflow: optional(textShape).describe('The name of a workflow. By default, `order`.'),
  reference,
  currency: currencyShape,
  ...amendableShape.shape,
  ...otherTexts,
  lines: list(lineShape, limits.lines).refine((lines) => lines.length > 0, reports('blank')),
  ...eachOptional(terms),
  ...eachOptional({ paid_by_gift_card: giftCardShape }),
  ship_by: optional(timeShape).describe(SHIP_BY),
  occurred_at: commandFields.occurred_at,
});

export type NewOrder = z.input<typeof newOrderShape>;

// As the order shows them.

const customerSchema = z.object(customerFields).partial().meta({ id: 'Customer' });

const lineSchema = z
  .object(lineDetails)
  .partial()
  // An edit can take all of a line's units.
  .extend({ ...goods, quantity: z.int().min(0), discount: lineDetails.discount })
  .meta({ id: 'Line' });

export const contentsSchema = z.object({
  ...eachNullable({
    ...texts,
    customer: customerSchema,
    shipping_address: addressSchema,
    billing_address: addressSchema,
    ship_by: z.string().meta({ format: 'date-time', description: SHIP_BY }),
  }),
  currency: currencyShape,
  lines: z.array(lineSchema),
  ...terms,
  tags: z.array(z.string()),
  paid_by_gift_card: giftCardShape.optional(),
  total: moneyShape,
  metadata,
});

export interface Customer extends z.infer<typeof customerSchema> {}
export interface Line extends z.infer<typeof lineSchema> {}
export type PaymentTerms = z.infer<typeof paymentTermsShape>;

type Shown = z.infer<typeof contentsSchema>;

/** Few orders have these, so events and rows leave them out while they are the default. */
type Rare =
  | 'payment_terms'
  | 'shipping_method'
  | 'note'
  | 'shipping_tax'
  | 'shop'
  | 'shop_number'
  | 'billing_address'
  | 'ship_by'
  | 'priority'
  | 'tags';

/** What was ordered, by whom and for how much. Money is an integer of the currency's minor units. */
export interface Contents extends Omit<Shown, Rare>, Partial<Pick<Shown, Rare>> {}

/** What erasure removes, besides the lines' options. */
export type PersonalContents = Pick<
  Contents,
  'customer' | 'shipping_address' | 'billing_address' | 'metadata' | 'note'
>;

const FIELDS = Object.keys(contentsSchema.shape) as (keyof Contents)[];

/** The contents, without whatever else an event has beside them. Each field comes from the last part that has it. */
export function contentsIn(...parts: (Partial<Contents> | undefined)[]): Contents {
  const contents: Record<string, unknown> = {};
  for (const field of FIELDS) {
    const value = parts.findLast((part) => part?.[field] !== undefined)?.[field];
    if (value !== undefined) contents[field] = value;
  }
  return contents as unknown as Contents;
}
