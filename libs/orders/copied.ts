/** A deep copy of what `JSON.parse` can give, in a fraction of the time that `structuredClone` or the text would take. */
export function copied<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copied) as Value;
  const copy = { ...value };
  for (const key in copy) {
    const item = copy[key];
    if (typeof item === 'object') copy[key] = copied(item);
  }
  return copy;
}
