export interface TagChange {
  add?: string[];
  remove?: string[];
}

/** The form in which tags and the values in rules are compared, so that letter case and outer spaces do not count. */
export const caseless = (text: string): string => text.trim().normalize('NFC').toLowerCase();

/** The tags after a change. Adding a tag again in another letter case keeps its first spelling. */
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
