import { Memo } from '../languages/memo.ts';
import { phrasebook, type Wording } from '../languages/phrasebook.ts';
import { currentCatalogue } from '../languages/translations.ts';
import { Template } from '../languages/template.ts';
import { isEqual } from '../values/compare.ts';
import { pathReader, setOwn } from '../values/path.ts';

/** What a `message` function gets: the error's options, and the names in the reader's language. */
export interface MessageData {
  [option: string]: unknown;
  model: string;
  attribute: string;
  value: unknown;
  locale: string;
}

/** Text with `%{…}` placeholders, or a function whose result is used as it is. */
export type Message<R = never> = string | ((record: R, data: MessageData) => string);

/** `true` throws `StrictValidationFailed`; a class is thrown in its place. */
export type Strict = boolean | (new (message: string) => Error);

/** Any other option fills a placeholder and appears in `details`. */
export interface ErrorOptions {
  readonly [option: string]: unknown;
  readonly message?: Message;
  readonly strict?: Strict;
  /** Fills placeholders in the reader's language, such as a country's name, while `details` keeps the options. */
  readonly localize?: (locale: string) => Record<string, unknown>;
}

export interface Detail {
  [option: string]: unknown;
  error: string;
}

/** Whose error it is, and in which language it is read. */
export interface Subject {
  readonly record: unknown;
  readonly model: string;
  readonly locale: string;
}

const NOT_DETAILS = new Set([
  'message',
  'localize',
  'strict',
  'if',
  'unless',
  'on',
  'exceptOn',
  'allowNil',
  'allowBlank',
]);
const codes = new Memo((type: string) => /^[a-z][a-z0-9_]*$/.test(type));
const templates = new Memo((source: string) => new Template(source));

/** A type such as `too_long` is a code, and is translated. Any other text is the message itself. */
export function isCode(type: string): boolean {
  return codes.get(type);
}

/** One error, as data. Its messages are made when they are read. */
export class AttributeError {
  readonly #subject: Subject;
  #source?: string;

  /** @internal */
  constructor(
    subject: Subject,
    readonly attribute: string,
    readonly type: string,
    readonly options: ErrorOptions,
    /** The error that this one was imported from, which still gives the message and the details. */
    readonly innerError?: AttributeError,
  ) {
    this.#subject = subject;
  }

  /** `"can't be blank"` */
  get message(): string {
    return this.#messageIn(this.#subject.locale);
  }

  /** `"Name can't be blank"` */
  get fullMessage(): string {
    const { locale } = this.#subject;
    const wording = this.#wording(locale);
    return wording.fullMessage(this.#messageIn(locale, wording));
  }

  /** `{ error: 'too_long', count: 20 }`, the same in every language. */
  get details(): Detail {
    if (this.innerError) return this.innerError.details;
    const details: Detail = { error: this.type };
    for (const key of Object.keys(this.options)) {
      if (!NOT_DETAILS.has(key) && key !== 'error') setOwn(details, key, this.options[key] ?? null);
    }
    return details;
  }

  /** Whether it has this attribute, this type if one is given, and at least these options. */
  matches(attribute: string, type?: string | null, options: ErrorOptions = {}): boolean {
    if (this.attribute !== attribute || (type ?? this.type) !== this.type) return false;
    return Object.entries(options).every(([key, value]) => isEqual(this.options[key], value));
  }

  /** The name of what added it, such as a gate. Copies and imports keep it. @internal */
  get source(): string | undefined {
    return this.#source ?? this.innerError?.source;
  }

  /** @internal */
  set source(name: string | undefined) {
    this.#source = name;
  }

  /** The same error, belonging to another collection. @internal */
  copyFor(subject: Subject): AttributeError {
    const copy = new AttributeError(subject, this.attribute, this.type, this.options, this.innerError);
    copy.#source = this.#source;
    return copy;
  }

  #wording(locale: string): Wording {
    return phrasebook(locale, this.#subject.model).attributes.get(this.attribute);
  }

  #messageIn(locale: string, wording = this.#wording(locale)): string {
    if (this.innerError) return this.innerError.#messageIn(locale);
    if (!isCode(this.type)) return this.type;
    const { message, count } = this.options;
    const phrase = message === undefined ? wording.messages.get(this.type) : wording.overrides.get(this.type);
    if (phrase) return phrase.for(count).fill((name) => this.#placeholder(locale, name));
    if (typeof message === 'function') return message(this.#subject.record as never, this.#data(locale));
    return templates.get(String(message)).fill((name) => this.#placeholder(locale, name));
  }

  #placeholder(locale: string, name: string): unknown {
    const { record, model } = this.#subject;
    const localized = this.options.localize?.(currentCatalogue().serving(locale)[0] ?? 'en');
    if (localized && Object.hasOwn(localized, name)) return localized[name];
    if (Object.hasOwn(this.options, name)) return this.options[name] ?? null;
    if (name === 'attribute') return this.#wording(locale).name;
    if (name === 'model') return phrasebook(locale, model).modelName;
    if (name === 'value') return this.attribute === 'base' ? null : (pathReader(this.attribute)(record) ?? null);
    return undefined;
  }

  #data(locale: string): MessageData {
    const { error, ...options } = this.details;
    return {
      ...options,
      model: String(this.#placeholder(locale, 'model')),
      attribute: String(this.#placeholder(locale, 'attribute')),
      value: this.#placeholder(locale, 'value'),
      locale,
    };
  }
}
