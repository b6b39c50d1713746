export type Json = string | number | boolean | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value as it will come back from the log: a date is text, and nothing is shared with the original. */
export const asJson = <Value extends object>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

/** A deep copy of lists and plain objects, in a fraction of the time that `structuredClone` takes. A date is shared. */
export function copied<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copied) as Value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const copy = { ...value };
  for (const key in copy) {
    const item = copy[key];
    if (typeof item === 'object') copy[key] = copied(item);
  }
  return copy;
}

/** Freezes a value deeply. It stops at parts that are frozen already, so an event pays only for what it changed. */
export function frozen<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const item of Object.values(value)) frozen(item);
  return Object.freeze(value);
}

export const toJsonObject = (value: object): JsonObject => asJson(value) as JsonObject;
