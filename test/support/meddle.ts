/** Does its worst to a value: turns each list round and shortens it, and overwrites every text, number and flag. */
export function meddle(value: unknown, seen = new Set()): void {
  if (typeof value !== 'object' || value === null || value instanceof AbortSignal || seen.has(value)) return;
  seen.add(value);
  for (const [key, item] of Object.entries(value)) {
    if (typeof item === 'string') value[key] = 'meddled';
    else if (typeof item === 'number') value[key] = item + 7;
    else if (typeof item === 'boolean') value[key] = !item;
    else meddle(item, seen);
  }
  if (Array.isArray(value)) value.reverse().pop();
  else Object.assign(value, { meddled: true });
}
