import type { SettingChange } from '#client';
import { humanize } from '../format/words.ts';

export const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What a change did to each field, such as "Address city: Boston → Salem". */
export function changeWords({ fields }: Pick<SettingChange, 'fields'>): string[] {
  return Object.entries(fields).flatMap(([field, { from, to }]) => {
    const lines = differences(humanize(field), from, to);
    // The history does not store secrets or logos, so a replaced one can look unchanged.
    return lines.length > 0 ? lines : `${humanize(field === 'brand' ? 'brand_logo' : field)}: replaced`;
  });
}

function differences(name: string, from: unknown, to: unknown): string[] {
  if (JSON.stringify(from ?? null) === JSON.stringify(to ?? null)) return [];
  if (name === 'Enabled') return [to ? 'Turned on' : 'Turned off'];
  if (name === 'Brand logo' || from === '(secret)' || to === '(secret)')
    return [`${name}: ${!to ? 'removed' : from ? 'replaced' : 'set'}`];
  if (!isGroup(from) && !isGroup(to)) return [`${name}: ${inWords(from)} → ${inWords(to)}`];
  const [was, is] = [from, to].map((group) => (isGroup(group) ? group : {}));
  return Object.keys({ ...was, ...is }).flatMap((key) =>
    differences(`${name} ${humanize(key).toLowerCase()}`, was?.[key], is?.[key]),
  );
}

function inWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(inWords).join(value.some(isGroup) ? '; ' : ', ') || 'none';
  if (isGroup(value))
    return Object.entries(value)
      .map(([key, its]) => `${humanize(key).toLowerCase()} ${inWords(its)}`)
      .join(', ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : (JSON.stringify(value ?? undefined) ?? 'none');
}
