import { isObject, isPlainObject } from './path.ts';

/** A value as a message shows it. It never throws, whatever the value. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  return Array.isArray(value) ? value.map(singleText).join(', ') : singleText(value);
}

function singleText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return dateText(value);
  if (Array.isArray(value)) return '[…]';
  if (isPlainObject(value) || (isObject(value) && typeof value.toString !== 'function')) return '{…}';
  return (value as { toString(): string }).toString();
}

/** JavaScript has no date without a time, so midnight in UTC stands for one. */
function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'Invalid Date';
  return date.toISOString().replace('T00:00:00.000Z', '').replace('.000Z', 'Z');
}
