import { bytesOf, type Json, type JsonObject, limits, storable } from '#orders';
import type { PluginFields } from './plugin-fields.ts';

/** Half of what metadata may hold, so that a team's own still fits. */
const MOST_BYTES = limits.metadataBytes / 2;
/** Two levels of the limit are taken by `metadata` and `attributes` themselves. */
const DEEPEST = limits.metadataDepth - 2;
const MOST_NAMED = 20;

/** Fields with such names are dropped, because whoever reads the order could spend someone's money with them. */
const SECRET = /secret|token|passw|api_?key|order_key|gift_?card|voucher|cvv|card_?number/i;

const isKept = (name: string): boolean => name !== '' && name !== '__proto__' && !SECRET.test(name);

/** Keeps the plugins' fields as `attributes`, the smallest first. `attributes_left_out` names some that did not fit. */
export function withAttributes(metadata: JsonObject, fields: PluginFields): JsonObject {
  const { attributes = {} } = metadata as { attributes?: JsonObject };
  const sized = Object.entries(fields)
    .filter(([name, value]) => (value ?? '') !== '' && isKept(name) && !Object.hasOwn(attributes, name))
    .map(([name, value]) => [storable(name), cleaned(value ?? null, DEEPEST)] as const)
    .map((pair) => ({ pair, bytes: bytesOf(pair) }))
    .sort((a, b) => a.bytes - b.bytes);
  let room = MOST_BYTES - bytesOf(metadata);
  const kept = sized.filter(({ bytes }) => (room -= bytes) >= 0).map(({ pair }) => pair);
  const left = sized.slice(kept.length, kept.length + MOST_NAMED).map(({ pair }) => storable(pair[0].slice(0, 60)));
  return {
    ...metadata,
    ...(kept.length > 0 && { attributes: { ...attributes, ...Object.fromEntries(kept) } }),
    ...(left.length > 0 && bytesOf(metadata) < MOST_BYTES && { attributes_left_out: left }),
  };
}

/** A value that can be stored, without secret fields. Anything nested deeper than `depth` becomes null. */
function cleaned(value: Json, depth: number): Json {
  if (typeof value === 'string') return storable(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value || 0 : null;
  if (typeof value !== 'object' || value === null) return value;
  if (depth === 0) return null;
  if (Array.isArray(value)) return value.map((item) => cleaned(item, depth - 1));
  const pairs = Object.entries(value).filter(([name]) => isKept(name));
  return Object.fromEntries(pairs.map(([name, item]) => [storable(name), cleaned(item, depth - 1)]));
}
