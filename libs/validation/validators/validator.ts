import { type ErrorOptions, isCode, type Message, type Strict } from '../errors/attribute-error.ts';
import type { Errors } from '../errors/errors.ts';
import type { CommonOptions } from '../rules/options.ts';
import type { Contexts } from '../rules/sequence.ts';

/** What `setup` gets to know about the model that a validator was declared on. */
export interface ModelInfo {
  /** Such as `Car`; empty for a rule set without a name. */
  readonly name: string;
  /** The class, for rules that were declared with `rulesOf`. */
  readonly modelClass: (abstract new (...args: never[]) => unknown) | undefined;
}

/**
 * A rule about a whole record. One instance serves every record, so it must keep no state about any of them.
 *
 * @example
 * class WheelsValidator extends Validator<{ wheels: number }, { count: number }> {
 *   validate({ wheels }: { wheels: number }, errors: Errors): void {
 *     if (wheels !== this.options.count) errors.add('wheels', 'equal_to', { count: this.options.count });
 *   }
 * }
 */
export abstract class Validator<R = unknown, Options extends object = object> {
  // Typed for no record in particular, so that a validator of `{ total }` fits any record that has a total.
  readonly options: Readonly<
    Options & { message?: Message; strict?: Strict; allowNil?: boolean; allowBlank?: boolean }
  >;
  /**
   * For the compiler alone. It checks a method's parameters loosely, so without this a validator would fit any record.
   */
  declare readonly accepts?: (record: R) => void;

  constructor(options?: Options & CommonOptions<R>) {
    this.options = Object.freeze({ ...options }) as this['options'];
  }

  /** Its key, taken from the class's name unless it is overridden: `PresenceValidator` gives `presence`. */
  get kind(): string {
    return this.constructor.name.replace(/(?<=.)Validator$/, '').replace(/^./, (letter) => letter.toLowerCase());
  }

  /** Called once, when the rule is declared. The place to refuse wrong options. */
  setup?(model: ModelInfo): void;

  abstract validate(record: R, errors: Errors, contexts?: Contexts): void | Promise<void>;

  /** `errors.add`, with the `message` and `strict` that the rule was declared with. */
  protected reject(errors: Errors, attribute: string, type: string, options?: ErrorOptions): void {
    const { message, strict } = this.options;
    if (message === undefined && !strict) return void errors.add(attribute, type, options);
    // A `type` that is a sentence would be shown as the message. It becomes `invalid`, so that the rule's `message`
    // shows.
    const code = message === undefined || isCode(type) ? type : 'invalid';
    errors.add(attribute, code, { ...options, message: message ?? options?.message, strict });
  }
}
