/** JSON Schema, as far as it decides a type. `tsType` is json-schema-to-typescript's word for a type to write as it is. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  enum?: unknown[];
  const?: unknown;
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  description?: string;
  tsType?: string;
}

/** The schema with `change` applied to each schema that it holds directly. */
export function mapChildren(schema: Schema, change: (child: Schema) => Schema): Schema {
  const { anyOf, items, properties, additionalProperties: others } = schema;
  return {
    ...schema,
    ...(anyOf && { anyOf: anyOf.map(change) }),
    ...(items && { items: change(items) }),
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([name, field]) => [name, change(field)])),
    }),
    ...(typeof others === 'object' && { additionalProperties: change(others) }),
  };
}

/** Without references, limits and titles, and in one spelling, so that two schemas of one type are equal. */
export function simplified(schema: Schema, components: Record<string, Schema>): Schema {
  const { $ref, type, items, properties, required = [], additionalProperties: others, description } = schema;
  const inner = (child: Schema): Schema => simplified(child, components);
  const made = (kept: Schema): Schema => ({ ...mapChildren(kept, inner), description });
  if ($ref) return { ...inner(components[$ref.replace(/.*\//, '')] as Schema), ...(description && { description }) };
  if (Array.isArray(type))
    return made({ anyOf: type.map((one) => ({ ...(one !== 'null' && schema), type: one, description: undefined })) });
  if (schema.anyOf ?? schema.oneOf) return made({ anyOf: schema.anyOf ?? schema.oneOf });
  if (schema.enum ?? 'const' in schema) return made({ enum: schema.enum ?? [schema.const] });
  if (properties) return made({ type, properties, required, additionalProperties: Boolean(others) });
  if (type === 'object') return made(others ? { type, additionalProperties: others } : { tsType: 'JsonObject' });
  return made(type ? { type, items } : { tsType: 'Json' });
}

const isNull = ({ type }: Schema): boolean => type === 'null';

export function notNull(schema: Schema): Schema {
  const [only, ...others] = schema.anyOf?.filter((choice) => !isNull(choice)) ?? [];
  if (!only) return schema;
  return { ...(others.length > 0 ? { anyOf: [only, ...others] } : only), description: schema.description };
}

/** What a field holds, or each item if it is a list. */
export function partOf(schema: Schema, name: string): Schema {
  const field = schema.properties?.[name];
  if (!field) throw new Error(`No field "${name}" among: ${Object.keys(schema.properties ?? {}).join(', ')}.`);
  const value = notNull(field);
  return value.items ?? value;
}

interface Changes {
  comment?: string;
  required?: string[];
  optional?: string[];
  /** TypeScript for some of the fields, with a comment where the document's would not fit it. */
  types?: Record<string, string | [type: string, comment: string]>;
}

export function changed(schema: Schema, { comment, required = [], optional = [], types = {} }: Changes): Schema {
  for (const name of [...required, ...optional, ...Object.keys(types)]) partOf(schema, name);
  const typed = Object.entries(types).map(([name, type]): [string, Schema] => {
    const [tsType, description = schema.properties?.[name]?.description] = [type].flat();
    return [name, { tsType, description }];
  });
  return {
    ...schema,
    description: comment ?? schema.description,
    properties: { ...schema.properties, ...Object.fromEntries(typed) },
    required: [...(schema.required ?? []), ...required].filter((name) => !optional.includes(name)),
  };
}
