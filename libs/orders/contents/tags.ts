export interface TagChange {
  add?: string[];
  remove?: string[];
}

/** Texts with the same key count as equal: tags, and the values that rules compare. */
export const caseless = (text: string): string => text.trim().normalize('NFC').toLowerCase();

/** A tag keeps the spelling with which it came first. */
export function changedTags(tags: string[], { add = [], remove = [] }: TagChange): string[] {
  const byKey = new Map<string, string>();
  for (const tag of [...tags, ...add]) if (!byKey.has(caseless(tag))) byKey.set(caseless(tag), tag);
  for (const tag of remove) byKey.delete(caseless(tag));
  return [...byKey.values()];
}

/** The part of a change that makes a difference. */
export function effectOnTags(tags: string[] = [], change: TagChange): Required<TagChange> {
  const after = changedTags(tags, change);
  return { add: after.filter((tag) => !tags.includes(tag)), remove: tags.filter((tag) => !after.includes(tag)) };
}
