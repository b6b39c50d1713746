import { z } from 'zod';
import { isCurrency } from './currency.ts';
import { isObject, type JsonObject } from './json.ts';

export const limits = {
  lines: 2000,
  parcels: 200,
  /** The boxes of one warehouse. */
  boxes: 200,
  /** A side of a box or a parcel, in millimetres. */
  side: 10_000,
  text: 255,
  lineName: 1000,
  reason: 2000,
  note: 5000,
  options: 50,
  optionText: 1000,
  metadataBytes: 65_536,
  metadataDepth: 10,
  /** The data of one command that is remembered, and of all that an order remembers. */
  rememberedBytes: 4096,
  memoryBytes: 262_144,
  /** The data of a team's own command. */
  commandBytes: 65_536,
  /** The limits from here to `comments` are for one order. Cancelled shipments and returns count too. */
  shipments: 200,
  returns: 200,
  payments: 1000,
  refunds: 1000,
  holds: 200,
  tags: 250,
  comments: 1000,
  comment: 10_000,
  /** The characters of all of an order's comments together. */
  commentsLength: 100_000,
  /** The entries of `lines` in all of an order's shipments together, and again in all its returns. */
  listedLines: 20_000,
};

export const bytesOf = (value: unknown): number => new TextEncoder().encode(JSON.stringify(value)).length;

type Optional<Shape extends z.ZodType> = z.ZodOptional<z.ZodType<z.output<Shape> | undefined, z.input<Shape> | null>>;

/** `null` means absent. */
export const optional = <Shape extends z.ZodType>(shape: Shape): Optional<Shape> =>
  shape
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();

type Fields = Record<string, z.ZodType>;

/** Wraps each field, and keeps its description where OpenAPI's readers look for it. */
function each(fields: Fields, wrap: (shape: z.ZodType) => z.ZodType): never {
  const described = (shape: z.ZodType): z.ZodType =>
    shape.description ? wrap(shape).describe(shape.description) : wrap(shape);
  return Object.fromEntries(Object.entries(fields).map(([name, shape]) => [name, described(shape)])) as never;
}

export const eachOptional = <Of extends Fields>(fields: Of): { [Name in keyof Of]: Optional<Of[Name]> } =>
  each(fields, optional);

export const eachNullable = <Of extends Fields>(fields: Of): { [Name in keyof Of]: z.ZodNullable<Of[Name]> } =>
  each(fields, z.nullable);

/** Makes a refinement report one of our error types, which `Errors` can translate. */
export const reports = (error: string, options?: object): { params: object } => ({ params: { error, ...options } });

export const present = (shape: z.ZodString): z.ZodString =>
  shape.refine((value) => value.trim() !== '', reports('blank'));

export const textShape = z.string().max(limits.text);
export const moneyShape = z.int().min(0);
export const sideShape = z.int().min(1).max(limits.side);
export const reasonShape = optional(z.string().max(limits.reason));
/** The name of a shop, a warehouse or a rule. */
export const settingNameShape = z.string().refine((name) => /^[a-z0-9_-]{1,40}$/.test(name), reports('not_a_name'));

export const tagShape = present(textShape.trim()).refine((tag) => !/[,\p{Cc}]/u.test(tag), reports('not_a_tag'));

export const currencyShape = z
  .string()
  .toUpperCase()
  .refine(isCurrency, reports('unknown_currency'))
  .meta({ example: 'USD' });

export const timeShape = z.iso
  .datetime({ offset: true })
  .transform((time) => new Date(time).toISOString())
  .refine((time) => /^[1-9]/.test(time), reports('invalid'));

/** How far a caller's clock may run ahead of ours. */
const SKEW_MS = 5 * 60_000;

const pastTimeShape = timeShape.refine((time) => !(Date.parse(time) > Date.now() + SKEW_MS), reports('in_the_future'));

/** What every command takes. */
export const commandFields = {
  expected_version: optional(z.int().min(1)).describe('Refuses the command unless the order is still at this version.'),
  occurred_at: optional(pastTimeShape).describe('Not in the future. By default, now.'),
};

// Passed on as it came: zod's own records drop a key named __proto__.
export const jsonObjectShape = z
  .unknown()
  .refine(isObject, { ...reports('not_an_object'), abort: true })
  .meta({ type: 'object' }) as z.ZodType<JsonObject, Record<string, unknown>>;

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

/**
 * The bounds of `line` and `quantity` are left to `checkUnits`, so that a refusal lists them with every other reason.
 */
export const unitsShape = list(
  z.strictObject({
    line: z.int().meta({ minimum: 0, description: "A position in the order's lines, from 0." }),
    quantity: z.int(),
  }),
  limits.lines,
);
