import type { Errors } from '../errors/errors.ts';
import { BuiltInValidator } from './built-in-validator.ts';
import type { AttributesOption } from './each-validator.ts';
import { DeclarationError } from '../rules/declaration-error.ts';
import { toList } from '../rules/options.ts';
import { pathReader, type Path } from '../values/path.ts';

export interface UniquenessQuery<R = unknown> {
  /** The record being validated, so that a lookup can leave out its stored copy. */
  record: R;
  attribute: string;
  /** `null` for a missing value. */
  value: unknown;
  /** The record's values for the `scope` attributes. */
  scope: Record<string, unknown>;
  caseSensitive: boolean;
}

/** Answers whether another record has the value. */
export type UniquenessLookup<R = unknown> = (query: UniquenessQuery<R>) => boolean | Promise<boolean>;

export interface UniquenessOptions<R = unknown> {
  lookup: UniquenessLookup<R>;
  scope?: Path<R> | readonly Path<R>[];
  caseSensitive?: boolean;
}

/** Two records can pass it at the same moment. Only a unique index settles that. */
export class UniquenessValidator extends BuiltInValidator<UniquenessOptions> {
  constructor(options: UniquenessOptions & AttributesOption) {
    super('uniqueness', options, ['lookup', 'scope', 'caseSensitive']);
    if (typeof options.lookup !== 'function') {
      throw new DeclarationError(
        "uniqueness needs a 'lookup'. Write uniqueness: { lookup: ({ value }) => isTaken(value) }.",
      );
    }
  }

  async validateEach(record: unknown, attribute: string, value: unknown, errors: Errors): Promise<void> {
    const { lookup, caseSensitive = true } = this.options;
    const scope = Object.fromEntries(
      toList(this.options.scope).map((name) => [name, pathReader(name)(record) ?? null]),
    );
    if (await lookup({ record, attribute, value: value ?? null, scope, caseSensitive })) {
      this.reject(errors, attribute, 'taken', { value });
    }
  }
}
