import type { Json, JsonObject } from '#client';
import type { Draft, Field, GroupDraft, Input } from '../forms/field.ts';
import { isGroup } from './change-words.ts';

// Converts a setting from the API's shape to a form's draft.

export const asDraft = (value: unknown): Draft =>
  Array.isArray(value)
    ? value.map(asDraft)
    : isGroup(value)
      ? Object.fromEntries(Object.entries(value).map(([name, its]) => [name, asDraft(its)]))
      : typeof value === 'number'
        ? String(value)
        : ((value ?? undefined) as Draft);

/** A merge patch with only the changed fields, so that saving does not undo someone else's change to other fields. */
export function patchBetween(before: JsonObject, after: JsonObject): JsonObject {
  const changes = Object.keys({ ...before, ...after }).flatMap((name): [string, Json][] => {
    const [was, is = null] = [before[name], after[name]];
    if (JSON.stringify(was ?? null) === JSON.stringify(is)) return [];
    return [[name, isGroup(was) && isGroup(is) ? patchBetween(was, is) : is]];
  });
  return Object.fromEntries(changes);
}

/** A list of some of `choices`, as a box to tick for each. */
export const ticks = (name: string, label: string, choices: Record<string, string>, span: 1 | 2): Field => ({
  name,
  label,
  kind: 'group',
  fields: Object.entries(choices).map(([name, label]) => ({ name, label, kind: 'flag', span })),
});

export const asTicks = (values: readonly string[] = []): GroupDraft =>
  Object.fromEntries(values.map((value) => [value, true]));

export const ticked = (group: Json | undefined): string[] =>
  Object.entries(group ?? {}).flatMap(([name, isTicked]) => (isTicked ? name : []));

/** A label for each name. Empty and repeated names are dropped. */
export const labelled = (names: (string | undefined)[], labelOf: (name: string) => string = String): Labels =>
  Object.fromEntries(names.flatMap((name) => (name ? [[name, labelOf(name)]] : [])));

type Labels = Record<string, string>;
type Extras = Pick<Input, 'heading' | 'hint' | 'span' | 'required' | 'fallback'>;

export const text = (name: string, label: string, extras?: Extras): Input => ({ name, label, kind: 'text', ...extras });

export const number = (name: string, label: string, extras?: Extras): Input => ({
  name,
  label,
  kind: 'number',
  ...extras,
});

export function choice(name: string, label: string, labels: Labels, extras?: Extras): Input {
  const choices = Object.entries(labels).map(([value, label]) => ({ value, label }));
  return { name, label, kind: 'choice', choices, ...extras };
}

/** A list with these inputs in each row. */
export function rows(name: string, label: string, hint: string, fields: Field[], row = label): Field {
  return { name, label, hint, kind: 'list', item: { name: 'row', label: row, kind: 'group', required: true, fields } };
}

export const NAME: Field = {
  name: 'name',
  label: 'Short name',
  kind: 'text',
  required: true,
  span: 3,
  hint: 'Small letters, digits, - or _. Staff see it in lists. It cannot be changed later.',
};
