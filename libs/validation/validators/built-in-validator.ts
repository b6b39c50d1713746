import { refuseUnknownOptions } from '../rules/declaration-error.ts';
import { COMMON_OPTIONS } from '../rules/options.ts';
import { EachValidator, type AttributesOption } from './each-validator.ts';

/** Knows its kind even when minified, and refuses an option that it does not have. */
export abstract class BuiltInValidator<Options extends object = object> extends EachValidator<unknown, Options> {
  readonly #kind: string;

  constructor(kind: string, options: Options & AttributesOption, known: readonly (keyof Options & string)[]) {
    super(options);
    this.#kind = kind;
    const { attributes, ...declared } = options;
    refuseUnknownOptions(kind, declared, [...known, ...COMMON_OPTIONS]);
  }

  override get kind(): string {
    return this.#kind;
  }
}
