import { isPlainObject } from './path.ts';

const VISIBLE = /\P{White_Space}/u;

/**
 * Rails' `blank?`: nothing, `false`, white space, or an empty array, object, set or map.
 *
 * @example isBlank(' \n') // true
 * @example isBlank(0) // false
 */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') {
    if (value === '') return true;
    const first = value.charCodeAt(0);
    return (first <= 0x20 || first >= 0x85) && !VISIBLE.test(value);
  }
  if (typeof value !== 'object') return value === undefined || value === false;
  if (value === null) return true;
  if (Array.isArray(value)) return value.length === 0;
  if (value instanceof Set || value instanceof Map) return value.size === 0;
  return isPlainObject(value) && Object.keys(value).length === 0;
}
