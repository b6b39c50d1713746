import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { resolve, type Dynamic } from '../rules/options.ts';
import { isObject } from '../values/path.ts';
import { toText } from '../values/text.ts';

export type FormatOptions<R = unknown> = (
  { with: Dynamic<R, RegExp>; without?: never } | { without: Dynamic<R, RegExp>; with?: never }
) & {
  /** Says that `^` and `$` under the `m` flag are meant to match at any line. */
  multiline?: boolean;
};

export class FormatValidator extends BuiltInValidator<FormatOptions> {
  readonly #pattern: unknown = this.options.with ?? this.options.without;
  readonly #mustMatch = this.options.with !== undefined;

  constructor(options: FormatOptions & AttributesOption) {
    super('format', options, ['with', 'without', 'multiline']);
    if (this.#mustMatch === (options.without !== undefined)) {
      throw new DeclarationError("format needs either 'with' or 'without'. Write format: { with: /^[a-z]+$/ }.");
    }
    if (typeof this.#pattern !== 'function') checkPattern(this.#pattern, options.multiline);
  }

  validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (!this.#fits(resolve(this.#pattern, record), value)) this.reject(errors, attribute, 'invalid', { value });
  }

  #fits(pattern: unknown, value: unknown): boolean {
    // Were an array matched as text, ['a'] would pass for 'a'.
    if (!(pattern instanceof RegExp) || (isObject(value) && !(value instanceof Date))) return false;
    // With the `g` or `y` flag, a pattern would start where its last match ended.
    if (pattern.lastIndex !== 0) pattern.lastIndex = 0;
    return pattern.test(toText(value)) === this.#mustMatch;
  }
}

function checkPattern(pattern: unknown, multiline: boolean | undefined): void {
  if (!(pattern instanceof RegExp)) {
    throw new DeclarationError('format takes a regular expression, or a function that returns one. Write /^[a-z]+$/.');
  }
  if (pattern.multiline && !multiline && /^\^|(?<!\\)\$$/.test(pattern.source)) {
    throw new DeclarationError(
      `In ${String(pattern)}, ^ and $ match at every line, so one good line lets any text pass. ` +
        'Drop the m flag, or add multiline: true.',
    );
  }
}
