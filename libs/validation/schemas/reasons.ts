import type { ErrorOptions } from '../errors/attribute-error.ts';

/** What an issue means, in the terms of `errors.add`. */
export type Reason = [type: string, options?: ErrorOptions];

const TYPES = new Map([
  ['string', 'not_a_string'],
  ['number', 'not_a_number'],
  ['int', 'not_an_integer'],
  ['boolean', 'not_a_boolean'],
  ['array', 'not_an_array'],
  ['tuple', 'not_an_array'],
  ['object', 'not_an_object'],
  ['record', 'not_an_object'],
  ['date', 'not_a_date'],
  ['never', 'present'],
]);

const FORMATS = new Map([
  ['email', 'not_an_email'],
  ['url', 'not_a_url'],
  ['uuid', 'not_a_uuid'],
  ['guid', 'not_a_uuid'],
  ['date', 'not_a_date'],
  ['datetime', 'not_a_time'],
]);

export function wrongType(expected: string, value: unknown): Reason {
  if (value === null || value === undefined) return ['blank'];
  const type = TYPES.get(expected);
  return type ? [type] : ['wrong_type', { expected }];
}

export function wrongFormat(format: string): Reason {
  return [FORMATS.get(format) ?? 'invalid'];
}

export function notAmong(allowed: unknown, value: unknown): Reason {
  if (value === null || value === undefined) return ['blank'];
  return ['inclusion', allowed === undefined ? undefined : { allowed }];
}

export function wrongSize(side: 'minimum' | 'maximum' | 'is', count: unknown, value: unknown): Reason {
  if (side === 'minimum' && count === 1) return ['blank'];
  if (typeof value === 'string')
    return [{ minimum: 'too_short', maximum: 'too_long', is: 'wrong_length' }[side], { count }];
  const tooFew = side === 'is' ? Array.isArray(value) && value.length < Number(count) : side === 'minimum';
  return [tooFew ? 'too_few' : 'too_many', { count }];
}

/** Only the schema's own words say what is wrong. They may quote the input, so they are not a template. */
export function inOwnWords(message: string): Reason {
  return message.startsWith('Invalid input') ? ['invalid'] : ['invalid', { message: () => message }];
}
