import { recordLineage } from '../languages/model-name.ts';
import { phrasebook } from '../languages/phrasebook.ts';
import { isEqual } from '../values/compare.ts';
import { setOwn, type Path } from '../values/path.ts';
import { AttributeError, isCode, type Detail, type ErrorOptions } from './attribute-error.ts';
import { reportedErrors, toJsonSafe, type Report } from './report.ts';
import { strictFailure } from './strict-failure.ts';

export interface ErrorsOptions {
  /** The name under which translations are found, with any ancestors: `Admin < User`. By default, the record's class. */
  model?: string;
  locale?: string;
  /** The errors of the record that this one is nested in. */
  parent?: Errors;
}

/** `Errors` in which an attribute that `R` lacks is a compile error. */
export type ErrorsOf<R> = Errors<Path<R> | `${Path<R>}_confirmation` | 'base'>;

const NO_OPTIONS: ErrorOptions = Object.freeze({});

/**
 * A list of errors about any object. Messages, details and full messages are views of that one list.
 *
 * @example
 * const errors = new Errors(person);
 * errors.add('name', 'too_short', { count: 2 });
 * errors.fullMessages(); // ['Name is too short (minimum is 2 characters)']
 * errors.details(); // { name: [{ error: 'too_short', count: 2 }] }
 */
export class Errors<Attribute extends string = string> implements Iterable<AttributeError> {
  readonly record: unknown;
  readonly model: string;
  readonly locale: string;
  readonly parent: Errors | undefined;
  /** It is always changed in place, because `standFor` lets two collections share it. */
  #list: AttributeError[] = [];
  #divert: ((error: AttributeError) => void) | undefined;

  constructor(record?: unknown, options?: ErrorsOptions) {
    this.record = record;
    this.model = options?.model ?? recordLineage(record);
    this.locale = options?.locale ?? 'en';
    this.parent = options?.parent;
  }

  /** The reverse of `report()`. The messages stay in the language in which they were reported. */
  static fromReport(report: Report): Errors {
    const errors = new Errors();
    errors.#list = reportedErrors(report, errors);
    return errors;
  }

  /** `type` is a code such as `blank`, or the message itself. The attribute `base` means the whole record. */
  add(attribute: Attribute, type = 'invalid', options: ErrorOptions = NO_OPTIONS): AttributeError {
    const error = new AttributeError(this, attribute, type, options);
    if (options.strict) throw strictFailure(options.strict, error);
    this.#push(error);
    return error;
  }

  /** Adds another record's error, which keeps its message and stays reachable as `innerError`. */
  import(error: AttributeError, as: { attribute?: Attribute; type?: string } = {}): void {
    this.#push(new AttributeError(this, as.attribute ?? error.attribute, as.type ?? error.type, error.options, error));
  }

  /** Imports all of another collection's errors. */
  merge(other: Errors): void {
    if (other.#list !== this.#list) for (const error of other.#list) this.import(error);
  }

  /** Replaces these errors with another collection's, which from then on speak of this record. */
  copy(other: Errors): void {
    this.#replace(other.#list.map((error) => error.copyFor(this)));
  }

  /** A copy that reads in another language: `errors.inLocale('de').fullMessages()`. */
  inLocale(locale: string): Errors<Attribute> {
    const translated = new Errors<Attribute>(this.record, { model: this.model, locale });
    translated.copy(this);
    return translated;
  }

  /** Removes the errors that `where` finds, and gives their messages, or `null` if there were none. */
  delete(attribute: Attribute, type?: string | null, options?: ErrorOptions): string[] | null {
    const found = new Set(this.where(attribute, type, options));
    this.#replace(this.#list.filter((error) => !found.has(error)));
    return found.size > 0 ? Array.from(found, (error) => error.message) : null;
  }

  clear(): void {
    this.#replace([]);
  }

  get size(): number {
    return this.#list.length;
  }

  isEmpty(): boolean {
    return this.#list.length === 0;
  }

  [Symbol.iterator](): Iterator<AttributeError> {
    return this.#list.slice().values();
  }

  /** The errors on an attribute. With `type`, only those of that type. With `options`, only those that have them. */
  where(attribute: Attribute, type?: string | null, options?: ErrorOptions): AttributeError[] {
    return this.#list.filter((error) => error.matches(attribute, type, options));
  }

  include(attribute: Attribute): boolean {
    return this.#list.some((error) => error.attribute === attribute);
  }

  /** Whether there is an error with this code and exactly these options, or one with this message. */
  added(attribute: Attribute, type = 'invalid', options: ErrorOptions = NO_OPTIONS): boolean {
    if (!isCode(type)) return this.ofKind(attribute, type);
    return this.where(attribute, type).some(({ details: { error, ...own } }) => isEqual(own, options));
  }

  /** As `added`, whatever the options. */
  ofKind(attribute: Attribute, type = 'invalid'): boolean {
    return isCode(type) ? this.where(attribute, type).length > 0 : this.messagesFor(attribute).includes(type);
  }

  attributeNames(): string[] {
    return [...new Set(this.#list.map((error) => error.attribute))];
  }

  groupByAttribute(): Record<string, AttributeError[]> {
    return this.#group((error) => error);
  }

  /** `{ name: ["can't be blank"] }` */
  messages(): Record<string, string[]> {
    return this.#group((error) => error.message);
  }

  messagesFor(attribute: Attribute): string[] {
    return this.where(attribute).map((error) => error.message);
  }

  /** `{ name: [{ error: 'blank' }] }` */
  details(): Record<string, Detail[]> {
    return this.#group((error) => error.details);
  }

  /** `["Name can't be blank"]` */
  fullMessages(): string[] {
    return this.#list.map((error) => error.fullMessage);
  }

  fullMessagesFor(attribute: Attribute): string[] {
    return this.where(attribute).map((error) => error.fullMessage);
  }

  /** `fullMessage('first_name', 'is odd')` gives `'First name is odd'`. */
  fullMessage(attribute: Attribute, message: string): string {
    return phrasebook(this.locale, this.model).attributes.get(attribute).fullMessage(message);
  }

  /** The message that `add` would give, without adding anything. */
  generateMessage(attribute: Attribute, type = 'invalid', options: ErrorOptions = NO_OPTIONS): string {
    return new AttributeError(this, attribute, type, options).message;
  }

  /** `humanAttributeName('first_name')` gives `'First name'`, or its translation. */
  humanAttributeName(attribute: Attribute): string {
    return phrasebook(this.locale, this.model).attributes.get(attribute).name;
  }

  toHash(fullMessages = false): Record<string, string[]> {
    return fullMessages ? this.#group((error) => error.fullMessage) : this.messages();
  }

  asJson({ fullMessages = false }: { fullMessages?: boolean } = {}): Record<string, string[]> {
    return this.toHash(fullMessages);
  }

  toJSON(): Record<string, string[]> {
    return this.messages();
  }

  /** All three views, as the body of a 422 carries them. It is always safe to `JSON.stringify`. */
  report(): Report {
    return {
      errors: this.messages(),
      details: this.#group((error) => toJsonSafe(error.details) as Detail),
      full_messages: this.fullMessages(),
    };
  }

  /**
   * Makes this collection share the list of `other`. With `divert`, added errors go to that function instead. @internal
   */
  standFor(other: Errors, divert?: (error: AttributeError) => void): void {
    this.#list = other.#list;
    this.#divert = divert;
  }

  /** Takes an error that was added to another collection of the same record. @internal */
  adopt(error: AttributeError): void {
    this.#list.push(error.copyFor(this));
  }

  #push(error: AttributeError): void {
    if (this.#divert) this.#divert(error);
    else this.#list.push(error);
  }

  #replace(errors: AttributeError[]): void {
    this.#list.length = 0;
    for (const error of errors) this.#list.push(error);
  }

  #group<View>(view: (error: AttributeError) => View): Record<string, View[]> {
    const groups: Record<string, View[]> = {};
    for (const error of this.#list) {
      if (Object.hasOwn(groups, error.attribute)) groups[error.attribute]?.push(view(error));
      else setOwn(groups, error.attribute, [view(error)]);
    }
    return groups;
  }
}
