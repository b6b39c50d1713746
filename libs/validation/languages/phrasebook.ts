import { humanize, underscore, words } from './inflection.ts';
import { Memo } from './memo.ts';
import { Phrase } from './phrase.ts';
import { currentCatalogue, type Catalogue } from './translations.ts';

const INDEX = /\[\d+\]/g;

/** What one model calls one attribute, and says about it, in one locale. */
export interface Wording {
  /** For `%{attribute}` in a message: the last part of a path, unless it is translated. */
  readonly name: string;
  /** Turns a message into a full message, with the name of the whole path. */
  readonly fullMessage: (message: string) => string;
  readonly messages: Memo<string, Phrase>;
  /** The translations for exactly this model and attribute. Only these win over a rule's own `message`. */
  readonly overrides: Memo<string, Phrase | false>;
}

/** Looks up the names and messages of one model in one locale, in Rails' order. */
export class Phrasebook {
  readonly attributes = new Memo((attribute: string) => this.#wording(attribute));
  readonly modelName: string;
  readonly #models: string[];
  readonly #find: (...keys: string[]) => Phrase | undefined;

  constructor(catalogue: Catalogue, locale: string, lineage: string) {
    this.#models = lineage ? lineage.split('<').map((name) => underscore(name.trim())) : [];
    this.#find = (...keys) => catalogue.find(locale, keys);
    const translated = this.#find(...this.#models.map((model) => `activemodel.models.${model}`));
    this.modelName = translated?.for(1).fillWith({}) ?? humanize(this.#models[0] ?? 'record');
  }

  #wording(attribute: string): Wording {
    const translated = this.#itemName(attribute) ?? this.#name(attribute);
    const scopes = this.#scopes(attribute.replace(INDEX, ''));
    const find = (type: string, where: string[]) => this.#find(...where.map((scope) => `${scope}.${type}`));
    return {
      name: translated ?? humanize(attribute.slice(attribute.lastIndexOf('.') + 1)),
      fullMessage: attribute === 'base' ? (message) => message : this.#format(translated ?? this.#pathName(attribute)),
      messages: new Memo((type) => find(type, scopes) ?? new Phrase(type.replaceAll('_', ' '))),
      overrides: new Memo((type) => (this.#models.length > 0 && find(type, scopes.slice(0, 1))) || false),
    };
  }

  #scopes(attribute: string): string[] {
    return [
      ...this.#models.flatMap((model) => [
        `activemodel.errors.models.${model}.attributes.${attribute}`,
        `activemodel.errors.models.${model}`,
      ]),
      'activemodel.errors.messages',
      `errors.attributes.${attribute}`,
      'errors.messages',
    ];
  }

  #format(name: string): (message: string) => string {
    const format = (this.#find('errors.format') ?? new Phrase('%{attribute} %{message}')).for(1);
    const [before = '', ...after] = format.split('message', { attribute: name });
    const [end = ''] = after;
    return after.length === 1 ? (message) => before + message + end : (message) => [before, ...after].join(message);
  }

  /** The keys that name a whole path, most particular first. */
  #nameKeys(attribute: string): string[] {
    const dot = attribute.lastIndexOf('.');
    const last = attribute.slice(dot + 1);
    if (dot < 0)
      return [...this.#models.map((model) => `activemodel.attributes.${model}.${last}`), `attributes.${last}`];
    const key = `${attribute.slice(0, dot).replaceAll('.', '/')}.${last}`;
    return [
      ...this.#models.map((model) => `activemodel.attributes.${model}/${key}`),
      `activemodel.attributes.${key}`,
      `attributes.${key}`,
    ];
  }

  #name(attribute: string): string | undefined {
    const last = attribute.slice(attribute.lastIndexOf('.') + 1);
    return this.#find(...this.#nameKeys(attribute), `attributes.${last}`)
      ?.for(1)
      .fillWith({});
  }

  /** `lines[2].quantity` is named under `lines[]`, where `%{position}` is 3 and `%{index}` is 2. */
  #itemName(attribute: string): string | undefined {
    const last = attribute.match(INDEX)?.at(-1);
    if (last === undefined) return undefined;
    const index = Number(last.slice(1, -1));
    const phrase = this.#find(...this.#nameKeys(attribute.replace(INDEX, '[]')));
    return phrase?.for(1).fillWith({ index, position: index + 1 });
  }

  #pathName(attribute: string): string {
    const path = attribute.replace(/\.base$/, '');
    const end = path.lastIndexOf(']') + 1;
    const item = this.#itemName(path.slice(0, end));
    return item === undefined ? humanize(path) : `${item} ${words(path.slice(end))}`.trim();
  }
}

let cache: { catalogue: Catalogue; books: Memo<string, Memo<string, Phrasebook>> } | undefined;

export function phrasebook(locale: string, lineage: string): Phrasebook {
  const catalogue = currentCatalogue();
  if (cache?.catalogue !== catalogue) {
    cache = { catalogue, books: new Memo((tag) => new Memo((model) => new Phrasebook(catalogue, tag, model))) };
  }
  return cache.books.get(locale).get(lineage);
}
