import type { Json, JsonObject } from '#client';
import type { Draft, Field, GroupDraft } from '../forms/field.ts';
import { isGroup } from './change-words.ts';

// Between a setting as the API has it and as a form has it.

export const asDraft = (value: unknown): Draft =>
  Array.isArray(value)
    ? value.map(asDraft)
    : isGroup(value)
      ? Object.fromEntries(Object.entries(value).map(([name, its]) => [name, asDraft(its)]))
      : typeof value === 'number'
        ? String(value)
        : ((value ?? undefined) as Draft);

/** The merge patch that has only what was changed, so that it undoes nothing that someone else has changed meanwhile. */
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

export const asChoices = (names: (string | undefined)[]): { value: string; label: string }[] =>
  [...new Set(names)].flatMap((name) => (name ? { value: name, label: name } : []));

export const NAME: Field = {
  name: 'name',
  label: 'Short name',
  kind: 'text',
  required: true,
  span: 3,
  hint: 'Small letters, digits, - or _. Staff see it in lists. It cannot be changed later.',
};
