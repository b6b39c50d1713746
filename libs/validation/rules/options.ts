import type { Message, Strict } from '../errors/attribute-error.ts';
import type { Path } from '../values/path.ts';
import { DeclarationError } from './declaration-error.ts';
import { refusePending } from './sequence.ts';

/** A function of the record, or the name of one of its attributes or methods. */
type Condition<R> = ((record: R) => unknown) | Path<R> | MethodName<R, () => unknown>;

export type MethodName<R, Signature> = { [K in keyof R]-?: R[K] extends Signature ? K : never }[keyof R] & string;

/** When a rule applies, and whether it throws. */
export interface RuleOptions<R> {
  /** Only in one of these contexts. */
  on?: string | readonly string[];
  /** In none of these contexts. */
  exceptOn?: string | readonly string[];
  /** Only when all of these hold. */
  if?: Condition<R> | readonly Condition<R>[];
  /** Only when none of these holds. */
  unless?: Condition<R> | readonly Condition<R>[];
  strict?: Strict;
}

/** What every validator takes. */
export interface CommonOptions<R> extends RuleOptions<R> {
  /** Skips `null` and `undefined`. */
  allowNil?: boolean;
  allowBlank?: boolean;
  message?: Message<R>;
}

export const RULE_OPTIONS = ['on', 'exceptOn', 'if', 'unless', 'strict'];
export const CALL_OPTIONS = [...RULE_OPTIONS, 'allowNil', 'allowBlank'];
export const COMMON_OPTIONS = [...CALL_OPTIONS, 'message'];

/** A value, or a function that reads it from the record at each validation. */
export type Dynamic<R, T> = T | ((record: R) => T | null | undefined);

export function resolve(option: unknown, record: unknown): unknown {
  if (typeof option !== 'function') return option;
  return refusePending(
    (option as (record: unknown) => unknown)(record),
    'An option or a condition returned a promise. Do the waiting in an async validator instead.',
  );
}

export function toList<T>(value: T | readonly T[] | undefined): readonly T[] {
  return value === undefined ? [] : Array.isArray(value) ? (value as T[]) : [value as T];
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isTextOrFunction = (value: unknown): boolean => isText(value) || typeof value === 'function';
const isContexts = (value: unknown): boolean => toList(value).every(isText);
const isConditions = (value: unknown): boolean => toList(value).every(isTextOrFunction);

const FORMS: Record<string, [fits: (value: unknown) => boolean, advice: string]> = {
  on: [isContexts, "a context or a list of them, such as 'create'"],
  exceptOn: [isContexts, "a context or a list of them, such as 'draft'"],
  if: [isConditions, "a function of the record, an attribute's name, or a list of those"],
  unless: [isConditions, "a function of the record, an attribute's name, or a list of those"],
  strict: [(value) => isFlag(value) || typeof value === 'function', 'true, or the class of the error to throw'],
  allowNil: [isFlag, 'true or false'],
  allowBlank: [isFlag, 'true or false'],
  message: [isTextOrFunction, 'a text, or a function that returns one'],
};

export function checkCommonOptions(options: object): void {
  for (const [key, [fits, advice]] of Object.entries(FORMS)) {
    const value: unknown = Reflect.get(options, key);
    if (value !== undefined && !fits(value)) throw new DeclarationError(`The option '${key}' takes ${advice}.`);
  }
}
