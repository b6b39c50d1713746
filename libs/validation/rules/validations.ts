import type { StandardSchema } from '../schemas/standard-schema.ts';
import type { AcceptanceOptions } from '../validators/acceptance.ts';
import type { ComparisonOptions } from '../validators/comparison.ts';
import type { ConfirmationOptions } from '../validators/confirmation.ts';
import type { FormatOptions } from '../validators/format.ts';
import type { LengthOptions } from '../validators/length.ts';
import type { Members, MembershipOptions } from '../validators/membership.ts';
import type { NestedOptions } from '../validators/nested.ts';
import type { NumericalityOptions } from '../validators/numericality.ts';
import type { SchemaOptions } from '../validators/schema.ts';
import type { UniquenessOptions } from '../validators/uniqueness.ts';
import type { Item } from '../values/path.ts';
import type { Range } from '../values/range.ts';
import type { CommonOptions } from './options.ts';

/**
 * The options of each key that `registerValidator` adds.
 *
 * @example
 * declare module 'waybill/validation' {
 *   interface CustomValidators {
 *     email: { domain?: string };
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is filled by declaration merging
export interface CustomValidators {}

/** The options of each built-in key, for a record `R` and a value `V`. */
export interface BuiltInOptions<R, V> {
  presence: object;
  absence: object;
  acceptance: AcceptanceOptions;
  confirmation: ConfirmationOptions;
  inclusion: MembershipOptions<R, Item<V> | null>;
  exclusion: MembershipOptions<R, Item<V> | null>;
  format: FormatOptions<R>;
  length: LengthOptions<R>;
  numericality: NumericalityOptions<R>;
  comparison: ComparisonOptions<R, NonNullable<V>>;
  uniqueness: UniquenessOptions<R>;
  nested: NestedOptions<NonNullable<Item<V>>>;
  schema: SchemaOptions;
}

/** What may stand for a built-in key's options. */
interface Shortcuts<R, V> {
  presence: true;
  absence: true;
  acceptance: true;
  confirmation: true;
  inclusion: Members<Item<V> | null> | ((record: R) => Members<Item<V> | null>);
  exclusion: Members<Item<V> | null> | ((record: R) => Members<Item<V> | null>);
  format: RegExp | ((record: R) => RegExp);
  length: Range<number>;
  numericality: true | Range<number | bigint>;
  comparison: false;
  uniqueness: false;
  nested: NestedOptions<NonNullable<Item<V>>>['with'];
  schema: StandardSchema;
}

type CustomShortcut<Options> =
  (object extends Options ? true : false) | Options[keyof Options & 'with'] | Options[keyof Options & 'in'];

type Custom<R, Keys> = { [K in keyof Keys]?: (Keys[K] & CommonOptions<R>) | CustomShortcut<Keys[K]> | false | null };

type BuiltIn<R, V> = {
  [K in keyof Shortcuts<R, V>]?: (BuiltInOptions<R, V>[K] & CommonOptions<R>) | Shortcuts<R, V>[K] | false | null;
};

/** The second argument of `validates`: validators by key, and options for all of them. */
export type Validations<R, V = unknown, Local = object> = Omit<BuiltIn<R, V>, keyof (Local & CustomValidators)> &
  Custom<R, Omit<CustomValidators, keyof Local> & Local> &
  Omit<CommonOptions<R>, 'message'>;
