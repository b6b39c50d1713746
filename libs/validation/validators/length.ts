import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import type { Message } from '../errors/attribute-error.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { resolve, type Dynamic } from '../rules/options.ts';
import { isPlainObject } from '../values/path.ts';
import { Range } from '../values/range.ts';
import { toText } from '../values/text.ts';

export interface LengthOptions<R = unknown> {
  minimum?: Dynamic<R, number>;
  maximum?: Dynamic<R, number>;
  is?: Dynamic<R, number>;
  in?: Range<number>;
  within?: Range<number>;
  tooShort?: Message<R>;
  tooLong?: Message<R>;
  wrongLength?: Message<R>;
}

const CHECKS = [
  { option: 'is', type: 'wrong_length', text: 'wrongLength', refusesLess: true, refusesMore: true },
  { option: 'minimum', type: 'too_short', text: 'tooShort', refusesLess: true, refusesMore: false },
  { option: 'maximum', type: 'too_long', text: 'tooLong', refusesLess: false, refusesMore: true },
] as const;

interface LengthCheck {
  type: string;
  limit: unknown;
  message: Message | undefined;
  refusesLess: boolean;
  refusesMore: boolean;
}

/** Counts a text's code points, a collection's items, and the printed characters of anything else. */
export class LengthValidator extends BuiltInValidator<LengthOptions> {
  readonly #checks: LengthCheck[];

  constructor(options: LengthOptions & AttributesOption) {
    super('length', options, ['minimum', 'maximum', 'is', 'in', 'within', 'tooShort', 'tooLong', 'wrongLength']);
    const limits = { ...options, ...rangeLimits(options.in ?? options.within) };
    if (this.options.allowBlank === false && limits.is === undefined) limits.minimum ??= 1;
    this.#checks = CHECKS.filter(({ option }) => limits[option] !== undefined).map(
      ({ option, type, text, refusesLess, refusesMore }) => ({
        type,
        limit: checkLimit(option, limits[option]),
        message: options[text],
        refusesLess,
        refusesMore,
      }),
    );
    if (this.#checks.length === 0) {
      throw new DeclarationError("length needs 'minimum', 'maximum', 'is' or 'in'. Write length: { maximum: 80 }.");
    }
  }

  validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): void {
    for (const { type, limit, message, refusesLess, refusesMore } of this.#checks) {
      const count = resolve(limit, record);
      if (typeof count !== 'number' || Number.isNaN(count)) {
        this.reject(errors, attribute, 'incomparable');
      } else if ((refusesLess && isShorter(value, count)) || (refusesMore && isLonger(value, count))) {
        this.reject(errors, attribute, type, message === undefined ? { count } : { count, message });
      }
    }
  }
}

function rangeLimits(range: unknown): { minimum?: number; maximum?: number } {
  if (range === undefined) return {};
  if (!(range instanceof Range)) throw new DeclarationError("length's 'in' takes a range. Write length: range(1, 5).");
  const { min, max, excludeEnd } = range as Range<number>;
  return { ...(min !== null && { minimum: min }), ...(max !== null && { maximum: excludeEnd ? max - 1 : max }) };
}

function checkLimit(option: string, limit: unknown): unknown {
  if (typeof limit === 'function' || limit === Infinity || (Number.isInteger(limit) && Number(limit) >= 0))
    return limit;
  throw new DeclarationError(`length's '${option}' takes a whole number from 0, or a function that returns one.`);
}

// A code point is one or two UTF-16 units, so a text's `length` mostly settles it without counting.
function isShorter(value: unknown, count: number): boolean {
  if (typeof value === 'string') return value.length < count || (value.length < count * 2 && lengthOf(value) < count);
  return value === null || value === undefined || lengthOf(value) < count;
}

function isLonger(value: unknown, count: number): boolean {
  if (typeof value === 'string') return value.length > count && (value.length > count * 2 || lengthOf(value) > count);
  return lengthOf(value) > count;
}

function lengthOf(value: unknown): number {
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof Set || value instanceof Map) return value.size;
  if (isPlainObject(value)) return Object.keys(value).length;
  const text = toText(value);
  let length = 0;
  for (let index = 0; index < text.length; length++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return length;
}
