import { isPlainObject } from './path.ts';

export type Comparable = number | bigint | string | Date;

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Negative, zero or positive; `NaN` for values that have no order between them, which fails every test of order. */
export function compare(a: unknown, b: unknown): number {
  if (isNumeric(a)) return isNumeric(b) ? (a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN) : NaN;
  if (typeof a === 'string') return typeof b === 'string' ? compareCodePoints(a, b) : NaN;
  return a instanceof Date && b instanceof Date ? a.getTime() - b.getTime() : NaN;
}

/** JavaScript's `<` orders UTF-16 units, which puts an emoji before `～`. */
function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** Ruby's `==`: dates, arrays and plain objects by content, `1` and `1n` alike, `null` and `undefined` alike. */
export function isEqual(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  // A list of pairs, not recursion: values may be circular, or nested deeper than the stack.
  const pairs: [unknown, unknown][] = [[first, second]];
  let seen: Map<unknown, Set<unknown>> | undefined;
  for (const [a, b] of pairs) {
    if ((a ?? null) === (b ?? null) || compare(a, b) === 0) continue;
    if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
    const partners = (seen ??= new Map<unknown, Set<unknown>>()).get(a) ?? new Set();
    if (partners.has(b)) continue;
    seen.set(a, partners.add(b));
    const keys = Object.keys(a);
    if (keys.length !== Object.keys(b).length || !keys.every((key) => Object.hasOwn(b, key))) return false;
    for (const key of keys) pairs.push([a[key], b[key]]);
  }
  return true;
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || isPlainObject(value);
}
