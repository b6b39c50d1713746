import type { Path, ValueAt } from '../values/path.ts';
import { Declarations, type OneOrMore } from './declarations.ts';
import type { CommonOptions } from './options.ts';
import type { BuiltInOptions } from './validations.ts';

type Options<R, A, Key extends keyof BuiltInOptions<R, A>> = NoInfer<
  BuiltInOptions<R, ValueAt<R, A>>[Key] & CommonOptions<R>
>;

/** Rails' `validates_presence_of` family. Each is `validates` with one key. */
export abstract class Shorthands<R, Local> extends Declarations<R, Local> {
  validatesPresenceOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, 'presence'>): this {
    return this.declare(attributes, { presence: options ?? true });
  }

  validatesAbsenceOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, 'absence'>): this {
    return this.declare(attributes, { absence: options ?? true });
  }

  validatesAcceptanceOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, 'acceptance'>): this {
    return this.declare(attributes, { acceptance: options ?? true });
  }

  validatesConfirmationOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, 'confirmation'>): this {
    return this.declare(attributes, { confirmation: options ?? true });
  }

  validatesInclusionOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, 'inclusion'>): this {
    return this.declare(attributes, { inclusion: options ?? true });
  }

  validatesExclusionOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, 'exclusion'>): this {
    return this.declare(attributes, { exclusion: options ?? true });
  }

  validatesFormatOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, 'format'>): this {
    return this.declare(attributes, { format: options ?? true });
  }

  validatesLengthOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, 'length'>): this {
    return this.declare(attributes, { length: options ?? true });
  }

  validatesNumericalityOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, 'numericality'>): this {
    return this.declare(attributes, { numericality: options ?? true });
  }

  validatesComparisonOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, 'comparison'>): this {
    return this.declare(attributes, { comparison: options ?? true });
  }

  validatesUniquenessOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, 'uniqueness'>): this {
    return this.declare(attributes, { uniqueness: options ?? true });
  }
}
