import type { Json } from '#client';

interface Named {
  name: string;
  label: string;
  required?: boolean;
  hint?: string;
  /** Begins a section of the form. */
  heading?: string;
  /** What the server takes when the field is left out. */
  fallback?: Json;
  /** How many of the form's six columns it takes. The default is all. */
  span?: 1 | 2 | 3;
}

export type Input = Named &
  (
    | { kind: 'text'; suggestions?: string[] }
    | { kind: 'secret' | 'picture' }
    | { kind: 'paragraph' | 'number' | 'money' | 'date' | 'time' | 'json' | 'flag' | 'pairs' | 'country' }
    | { kind: 'choice'; choices: { value: string | number | boolean; label: string }[] }
  );

/** A line of an order, of which up to `most` units can be chosen. */
export interface Good {
  line: number;
  name: string;
  /** Tells it from another line of the same name. */
  detail: string;
  most: number;
}

/** Goods are chosen by name and quantity, and sent as `[{ line, quantity }]`. The draft has a quantity for each line. */
export type GoodsField = Named & { kind: 'goods'; goods: Good[] };

/** What a form asks for. Its names are those of the request, so that an error's attribute finds its input. */
export type Field =
  | Input
  | GoodsField
  | (Named &
      ({ kind: 'group'; fields: Field[] } | { kind: 'list'; item: Field; itemFor?: (row: GroupDraft) => Field }));

/** A list's row. `itemFor` lets its inputs depend on what was chosen in it. */
export const itemOf = ({ item, itemFor }: Field & { kind: 'list' }, row: Draft): Field =>
  itemFor?.((row ?? {}) as GroupDraft) ?? item;

/** What has been typed, in the shape of the fields. */
export type Draft = string | boolean | undefined | Draft[] | GroupDraft;
export interface GroupDraft {
  [name: string]: Draft;
}

/** Why the input at a path is refused, in words that follow its label. */
export type Objection = [path: string, message: string];

/** The path by which the server names an attribute, such as `lines[0].quantity`. */
export function pathOf(parent: string, step: string | number): string {
  if (typeof step === 'number') return `${parent}[${step}]`;
  return parent ? `${parent}.${step}` : step;
}

/** The path of every field that the form shows for this draft. */
export function pathsOf(fields: Field[], draft: GroupDraft = {}, parent = ''): string[] {
  return fields.flatMap((field) => pathsWithin(field, draft[field.name], pathOf(parent, field.name)));
}

function pathsWithin(field: Field, draft: Draft, path: string): string[] {
  if (field.kind === 'group') return [path, ...pathsOf(field.fields, draft as GroupDraft | undefined, path)];
  if (field.kind !== 'list') return [path];
  const items = (draft ?? []) as Draft[];
  return [path, ...items.flatMap((item, index) => pathsWithin(itemOf(field, item), item, pathOf(path, index)))];
}
