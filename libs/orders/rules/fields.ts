import { z } from 'zod';
import { contentsSchema } from '../model/contents.ts';
import { orderSchema } from '../model/order.ts';
import { type Op, OPS } from '../model/rule.ts';

/** `list` is a list of texts, `group` an address or the customer, and `any` whatever the metadata holds. */
export type FieldType = 'text' | 'number' | 'money' | 'boolean' | 'time' | 'list' | 'group' | 'any';

const TEXT_OPS: Op[] = ['is', 'is_not', 'in', 'contains', 'starts_with', 'is_blank', 'differs_from'];
const NUMBER_OPS: Op[] = ['is', 'is_not', 'in', 'at_least', 'at_most', 'is_blank', 'differs_from'];

export const OPS_OF: Record<FieldType, readonly Op[]> = {
  text: TEXT_OPS,
  list: TEXT_OPS,
  number: NUMBER_OPS,
  money: NUMBER_OPS,
  time: ['at_least', 'at_most', 'is_blank'],
  boolean: ['is', 'is_not', 'differs_from'],
  group: ['is_blank', 'differs_from'],
  any: OPS,
};

/** The order's other whole numbers are amounts. */
const COUNTS = ['lines.quantity', 'lines.weight_grams', 'workflow.version'];

function fieldsIn(schema: z.ZodType, path: string): [string, FieldType][] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return fieldsIn(schema.unwrap() as z.ZodType, path);
  if (schema instanceof z.ZodArray)
    return path === 'lines' ? fieldsIn(schema.element as z.ZodType, path).slice(1) : [[path, 'list']];
  if (schema instanceof z.ZodObject) {
    const inner = Object.entries<z.ZodType>(schema.shape).flatMap(([name, one]) => fieldsIn(one, `${path}.${name}`));
    return [[path, 'group'], ...inner];
  }
  if (schema instanceof z.ZodNumber) return [[path, COUNTS.includes(path) ? 'number' : 'money']];
  if (schema instanceof z.ZodBoolean) return [[path, 'boolean']];
  if (schema instanceof z.ZodUnknown) return [[`${path}.*`, path === 'metadata' ? 'any' : 'text']];
  return [[path, schema.meta()?.format === 'date-time' ? 'time' : 'text']];
}

// The state and the money are left out: a shop's order meets the rules before its payment is recorded.
const { workflow, held, created_at } = orderSchema.shape;
const asked = { ...contentsSchema.shape, workflow, held, created_at };

/** What a condition can ask about. A `*` stands for a name of the team's own. */
export const FIELD_TYPES = new Map(Object.entries(asked).flatMap(([name, schema]) => fieldsIn(schema, name)));

export function typeOfField(field: string): FieldType | undefined {
  return FIELD_TYPES.get(field.replace(/^(metadata|lines\.options)\..+$/s, '$1.*'));
}
