import type { Json, JsonObject } from '#client';
import { humanize } from '../format/words.ts';
import type { Field } from './field.ts';

interface Schema {
  type?: string | string[];
  title?: string;
  description?: string;
  format?: string;
  default?: Json;
  enum?: Json[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
}

const WHOLE_DATA: Field = { name: 'data', label: 'Data', kind: 'json', hint: 'As a JSON object.' };

/** The fields for a transition's or a command's `data`. A value that no plain input can hold is asked for as JSON. */
export function schemaFields(schema: JsonObject | null): Field[] {
  if (!schema) return [];
  const shape = withoutNull(schema);
  return shape.properties ? fieldsOf(shape) : [WHOLE_DATA];
}

/** The command's `data`, from what was typed into those fields. */
export function dataOf(fields: Field[], typed: JsonObject): JsonObject {
  return fields.includes(WHOLE_DATA) ? ((typed.data ?? {}) as JsonObject) : typed;
}

function fieldsOf({ properties = {}, required = [] }: Schema): Field[] {
  return Object.entries(properties).map(([name, property]) => {
    const field = fieldOf(name, withoutNull(property), required.includes(name));
    const isMoney = name === 'amount' && field.kind === 'number' && 'currency' in properties;
    // The schema describes minor units, and the person types the amount as it is written on a receipt.
    return isMoney ? { ...field, kind: 'money', hint: undefined } : field;
  });
}

function fieldOf(name: string, schema: Schema, required: boolean): Field {
  const named = {
    name,
    label: schema.title ?? humanize(name),
    hint: schema.description,
    required,
    fallback: schema.default,
  };
  if (schema.enum) {
    const values = schema.enum.filter((value) => typeof value !== 'object');
    return { ...named, kind: 'choice', choices: values.map((value) => ({ value, label: labelOf(value) })) };
  }
  if (schema.type === 'object' && schema.properties)
    return { ...named, kind: 'group', fields: inColumns(fieldsOf(schema)) };
  if (schema.type === 'array' && schema.items) {
    return { ...named, kind: 'list', item: fieldOf(name, withoutNull(schema.items), true) };
  }
  return { ...named, kind: inputKind(schema) };
}

function inputKind({ type, format }: Schema): 'text' | 'number' | 'date' | 'time' | 'flag' | 'json' {
  if (type === 'string') return format === 'date' ? 'date' : format === 'date-time' ? 'time' : 'text';
  if (type === 'integer' || type === 'number') return 'number';
  return type === 'boolean' ? 'flag' : 'json';
}

function labelOf(value: string | number | boolean): string {
  return typeof value === 'string' && /^[a-z_]+$/.test(value) ? humanize(value) : String(value);
}

function inColumns(fields: Field[]): Field[] {
  if (fields.length === 1) return fields;
  const span = fields.length % 3 === 0 ? 2 : 3;
  return fields.map((field) => (['group', 'list', 'json'].includes(field.kind) ? field : { ...field, span }));
}

/** An empty input already stands for `null`. */
function withoutNull(schema: Schema): Schema {
  const { anyOf, oneOf, ...rest } = schema;
  const [only, ...others] = (anyOf ?? oneOf ?? []).filter(({ type }) => type !== 'null');
  if (only && others.length === 0) return withoutNull({ ...only, ...rest });
  const types = [schema.type].flat().filter((type) => type !== 'null');
  return types.length === 1 ? { ...schema, type: types[0] } : schema;
}
