import { isObject, type Json } from '../input/json.ts';

/** RFC 7396. It goes through a Map so that a key named `__proto__` stays a key. */
export function mergePatch(target: unknown, patch: Json): Json {
  if (!isObject(patch)) return patch;
  const merged = new Map(isObject(target) ? Object.entries(target) : []);
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergePatch(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

/** The smallest patch that turns `before` into `after`. */
export function patchBetween(before: unknown, after: unknown): Json {
  if (!isObject(before) || !isObject(after)) return (after ?? null) as Json;
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const changed = [...new Set([...old.keys(), ...now.keys()])].filter(
    (key) => JSON.stringify(old.get(key)) !== JSON.stringify(now.get(key)),
  );
  return Object.fromEntries(changed.map((key) => [key, patchBetween(old.get(key), now.get(key))]));
}
