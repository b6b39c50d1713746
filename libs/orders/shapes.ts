import { z } from 'zod';
import { isCurrency } from './currency.ts';
import type { Json, JsonObject } from './order.ts';

export const limits = {
  lines: 2000,
  parcels: 200,
  text: 255,
  lineName: 1000,
  reason: 2000,
  metadataBytes: 65_536,
  metadataDepth: 10,
};

/** `null` means absent. */
export const optional = <Shape extends z.ZodType>(
  shape: Shape,
): z.ZodOptional<z.ZodType<z.output<Shape> | undefined, z.input<Shape> | null>> =>
  shape
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();

/** Makes a refinement report one of our error types, which `Errors` can translate. */
export const reports = (error: string, options?: object): { params: object } => ({ params: { error, ...options } });

const text = z.string().max(limits.text);
const present = (shape: z.ZodString): z.ZodString => shape.refine((value) => value.trim() !== '', reports('blank'));
const money = z.int().min(0);
const currency = z.string().toUpperCase().refine(isCurrency, reports('unknown_currency')).meta({ example: 'USD' });
export const currencyShape = currency;
const version = z.int().min(1);

export const timeShape = z.iso
  .datetime({ offset: true })
  .transform((time) => new Date(time).toISOString())
  .refine((time) => /^[1-9]/.test(time), reports('invalid'));

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

// Passed on as it came: zod's own records drop a key named __proto__.
const jsonObject = z
  .unknown()
  .refine(isObject, { ...reports('not_an_object'), abort: true })
  .meta({ type: 'object' }) as z.ZodType<JsonObject, Record<string, unknown>>;

function depth(value: Json): number {
  if (typeof value !== 'object' || value === null) return 0;
  return 1 + Object.values(value).reduce<number>((deepest, item) => Math.max(deepest, depth(item)), 0);
}

const bytes = (value: Json): number => new TextEncoder().encode(JSON.stringify(value)).length;

const boundedObject = jsonObject
  .refine((value) => depth(value) <= limits.metadataDepth, reports('too_deep', { count: limits.metadataDepth }))
  .refine((value) => bytes(value) <= limits.metadataBytes, reports('too_large', { count: limits.metadataBytes }));

const customer = z.strictObject({
  name: optional(text),
  // Only what could never be one address is refused. An empty one is none.
  email: optional(text.trim().refine((email) => /^([^\s@<>,;]+@[^\s@<>,;]+)?$/.test(email), reports('invalid'))),
  phone: optional(text),
});

const address = z.strictObject({
  name: optional(text),
  company: optional(text),
  line1: optional(text),
  line2: optional(text),
  city: optional(text),
  region: optional(text),
  postal_code: optional(text),
  country: optional(text.trim().overwrite((code) => (code.length === 2 ? code.toUpperCase() : code))),
});

const line = z.strictObject({
  sku: optional(text),
  name: present(z.string().max(limits.lineName)),
  quantity: z.int().min(1),
  unit_price: money,
  discount: optional(money).describe('For the whole line.'),
  weight_grams: optional(z.int().min(0)).describe('Of one unit.'),
});

/** The length is checked first, so that a list far past the limit is refused at once and with one reason. */
export const list = <Item extends z.ZodType>(item: Item, most: number): z.ZodType<z.output<Item>[], z.input<Item>[]> =>
  z.preprocess(
    (value, context) => {
      if (Array.isArray(value) && value.length > most)
        context.addIssue({ code: 'custom', ...reports('too_many', { count: most }) });
      return value;
    },
    z.array(item).meta({ maxItems: most }),
  ) as never;

/** What a patch can change. */
export const amendableShape = z.strictObject({
  customer: optional(customer),
  shipping_address: optional(address),
  metadata: optional(boundedObject),
});

export const newOrderShape = z.strictObject({
  workflow: optional(text).describe('The name of a workflow. By default, `order`.'),
  reference: optional(present(text)).describe('Unique among orders.'),
  currency,
  ...amendableShape.shape,
  lines: list(line, limits.lines).refine((lines) => lines.length > 0, reports('blank')),
  shipping: optional(money),
  tax: optional(money),
  tax_included: optional(z.boolean()),
  discount: optional(money),
  adjustment: optional(z.int()),
  requires_shipping: optional(z.boolean()),
  occurred_at: optional(timeShape),
});

export const patchShape = z.strictObject({
  customer: jsonObject.nullish().describe('Merged into the customer. `null` removes a field.'),
  shipping_address: jsonObject.nullish().describe('Merged into the address. `null` removes a field.'),
  metadata: jsonObject.nullish().describe('Merged into the metadata. `null` removes a key.'),
  confirm_address: optional(z.boolean()),
  expected_version: optional(version),
});

export const commandShape = z.strictObject({
  event: text.meta({ example: 'advance_order' }),
  to: optional(text).describe('Refuses the command unless it leads to this state.'),
  expected_version: optional(version),
  data: optional(jsonObject).describe("Checked against the transition's own fields: see GET /v1/workflows."),
  occurred_at: optional(timeShape),
});

/** The fields of a command's `data` that the order itself takes up. They hold nothing personal, so erasure keeps them. */
export const factShapes = {
  payment: optional(z.strictObject({ reference: optional(text), amount: money, currency })),
  picked: optional(
    list(
      z.strictObject({ line: z.int().min(0).describe('Counted from 0.'), quantity: z.int().min(0) }),
      2 * limits.lines,
    ),
  ).describe('If given, it must equal the lines.'),
  parcels: optional(
    list(z.strictObject({ weight_grams: z.int().meta({ title: 'Weight in grams' }) }), limits.parcels),
  ).describe('By default one, weighing what the lines do.'),
  confirm_address: optional(z.boolean()).describe('Waives the postcode and region rules.'),
  tracking_number: optional(
    present(z.string().trim().max(64)).refine((number) => !/\p{C}/u.test(number), reports('invalid')),
  ).describe('Only for a label of your own, which replaces ours.'),
  carrier: optional(present(z.string().trim().max(64))),
};

const { payment, picked, parcels, confirm_address, tracking_number, carrier } = factShapes;
const freeText = optional(z.string().max(limits.reason));

export const paying = z.strictObject({ payment });
export const assembling = z.strictObject({ picked, parcels, confirm_address });
export const packaging = z.strictObject({ tracking_number, carrier });
export const withReason = z.strictObject({ reason: freeText });
export const withNote = z.strictObject({ note: freeText });

export type NewOrder = z.input<typeof newOrderShape>;
export type OrderPatch = z.input<typeof patchShape>;
export type TransitionCommand = z.input<typeof commandShape>;
export type Facts = { [Name in keyof typeof factShapes]?: z.output<(typeof factShapes)[Name]> };
