import type { Data, DataSchema } from '#state-machine';
import { z } from 'zod';
import {
  commandFields,
  currencyShape,
  jsonObjectShape,
  limits,
  list,
  moneyShape,
  optional,
  present,
  reasonShape,
  reports,
  sideShape,
  textShape,
} from '../input/shapes.ts';
import type { Parcel } from './order.ts';

export const commandShape = z.strictObject({
  event: textShape.meta({ example: 'advance_order' }),
  shipment: optional(z.int()).describe("Moves this shipment alone. By default, those whose state is the order's."),
  to: optional(textShape).describe('Refuses the command unless it leads to this state.'),
  data: optional(jsonObjectShape).describe("Checked against the transition's own fields: see GET /v1/workflows."),
  ...commandFields,
});

const nameShape = present(z.string().trim().max(64));

const SIDES = ['length_mm', 'width_mm', 'height_mm'] as const;

const parcelShape = z
  .strictObject({
    weight_grams: optional(z.int()).meta({
      title: 'Weight in grams',
      description: 'A lone parcel with a box or a size can leave it out, and weighs what the goods and the box do.',
    }),
    box: optional(nameShape).describe("One of the warehouse's boxes."),
    length_mm: optional(sideShape).meta({ title: 'Length in mm' }),
    width_mm: optional(sideShape).meta({ title: 'Width in mm' }),
    height_mm: optional(sideShape).meta({ title: 'Height in mm' }),
  })
  .superRefine((parcel, context) => {
    const isMeasured = SIDES.some((side) => parcel[side] !== undefined);
    const needed = isMeasured ? SIDES : parcel.box ? [] : (['weight_grams'] as const);
    for (const field of needed)
      if (parcel[field] === undefined) context.addIssue({ code: 'custom', path: [field], ...reports('blank') });
  });

/**
 * A parcel as a caller sends it. Gates, hooks and events get it with its weight and size filled in. A workflow's types
 * say `Parcel` instead, since programs of earlier releases rely on its weight.
 */
export type SentParcel = Partial<Parcel>;

/** The fields of a command's `data` that the order itself takes up. They hold nothing personal, so erasure keeps them. */
export const factShapes = {
  payment: optional(z.strictObject({ reference: optional(textShape), amount: moneyShape, currency: currencyShape })),
  picked: optional(
    list(
      z.strictObject({ line: z.int().min(0).describe('Counted from 0.'), quantity: z.int().min(0) }),
      2 * limits.lines,
    ),
  ).describe('If given, it must equal the lines, unless the rest is backordered.'),
  backorder: optional(z.boolean()).describe('What was not picked becomes a new shipment.'),
  parcels: optional(list(parcelShape as z.ZodType<Parcel, Parcel>, limits.parcels)).describe(
    'By default one, weighing what the lines do.',
  ),
  confirm_address: optional(z.boolean()).describe('Waives the postcode and region rules.'),
  ship_with: optional(z.strictObject({ carrier: nameShape, service: optional(nameShape) })).describe(
    "Who makes the label. By default, the order's shipping method decides.",
  ),
  tracking_number: optional(
    present(z.string().trim().max(64)).refine((number) => !/\p{C}/u.test(number), reports('invalid')),
  ).describe('Only for a label of your own, which replaces ours.'),
  carrier: optional(nameShape),
};

/** Picks the facts out of an event's data. */
export function factsIn(data: object): Facts {
  return Object.fromEntries(Object.entries(data).filter(([name]) => Object.hasOwn(factShapes, name)));
}

/** A command that moves several shipments cannot have these facts, since each describes a single shipment. */
export const FACTS_OF_ONE = ['picked', 'parcels', 'tracking_number'] as const;

const { payment, picked, backorder, parcels, confirm_address, ship_with, tracking_number, carrier } = factShapes;

export const paying = z.strictObject({ payment });
export const assembling = z.strictObject({ picked, backorder, parcels, confirm_address, ship_with });
export const packaging = z.strictObject({ tracking_number, carrier });
export const withReason = z.strictObject({ reason: reasonShape });
export const withNote = z.strictObject({ note: reasonShape });

const BUILT_IN_SCHEMAS = new Set<unknown>([paying, assembling, packaging, withReason, withNote]);

/** Data that a built-in schema has parsed need not be checked again. */
export const isBuiltInSchema = (schema: unknown): boolean => BUILT_IN_SCHEMAS.has(schema);

/** A transition's data: the facts that the order takes up, and the rest, which may be personal. */
export interface SeparatedData {
  facts: Facts;
  rest: Data;
}

/** Separates the facts from the rest of a transition's data. `schema` is the one that has parsed the data. */
export function separateFacts(data: Data, schema?: DataSchema): SeparatedData {
  const facts: Data = {};
  const rest: [string, unknown][] = [];
  for (const [name, value] of Object.entries(data)) {
    if (value === undefined) continue;
    const shape = Object.hasOwn(factShapes, name) ? factShapes[name as keyof Facts] : undefined;
    const fact = shape && isBuiltInSchema(schema) ? { success: true, data: value } : shape?.safeParse(value);
    if (fact?.success) facts[name] = fact.data;
    else rest.push([name, value]);
  }
  return { facts, rest: Object.fromEntries(rest) };
}

export type TransitionCommand = z.input<typeof commandShape>;
export type CheckedCommand = z.output<typeof commandShape>;
export type Facts = { [Name in keyof typeof factShapes]?: z.output<(typeof factShapes)[Name]> };
