import { DeclarationError } from '../rules/declaration-error.ts';
import { isPlainObject } from '../values/path.ts';
import { de } from './locales/de.ts';
import { en } from './locales/en.ts';
import { es } from './locales/es.ts';
import { fr } from './locales/fr.ts';
import { Phrase } from './phrase.ts';

/** Texts under Rails' keys, such as `{ errors: { messages: { blank: 'is needed' } } }`. */
export interface Translations {
  readonly [key: string]: string | Translations;
}

type Tree = Map<string, string | Tree>;

/** Every language's texts at one moment. Adding translations makes a new one, which drops what was cached. */
export class Catalogue {
  readonly #trees = new Map<string, Tree>();

  constructor(readonly layers: readonly { locale: string; texts: Translations }[]) {
    for (const { locale, texts } of layers) this.#trees.set(locale, merge(this.#trees.get(locale), texts, locale));
  }

  locales(): string[] {
    return [...this.#trees.keys()];
  }

  /** The locales that have texts and serve `wanted`, nearest first: `de-CH` gives `de-ch`, `de`. */
  serving(wanted: string): string[] {
    const tag = `${normalize(wanted)}-`;
    return this.locales()
      .filter((locale) => tag.startsWith(`${locale}-`))
      .sort((a, b) => b.length - a.length);
  }

  /** Tries every key in one locale before the next locale, and English last. */
  find(wanted: string, keys: readonly string[]): Phrase | undefined {
    for (const locale of new Set([...this.serving(wanted), 'en'])) {
      for (const key of keys) {
        const found = dig(this.#trees.get(locale), key);
        if (typeof found === 'string') return new Phrase(found);
        const usual = found?.get('other');
        if (found && typeof usual === 'string') return new Phrase(usual, { locale, forms: found });
      }
    }
    return undefined;
  }
}

function normalize(locale: string): string {
  return locale.toLowerCase().replaceAll('_', '-');
}

function dig(tree: Tree | undefined, key: string): string | Tree | undefined {
  let node: string | Tree | undefined = tree;
  for (const step of key.split('.')) node = typeof node === 'object' ? node.get(step) : undefined;
  return node;
}

function merge(base: string | Tree | undefined, texts: unknown, at: string): Tree {
  if (!isPlainObject(texts)) throw new DeclarationError(`The translation ${at} must be a text or an object of texts.`);
  const tree: Tree = typeof base === 'object' ? base : new Map<string, string | Tree>();
  for (const [path, text] of Object.entries(texts)) {
    const [key = '', ...deeper] = path.split('.');
    const value = deeper.length > 0 ? { [deeper.join('.')]: text } : text;
    tree.set(key, typeof value === 'string' ? value : merge(tree.get(key), value, `${at}.${key}`));
  }
  return tree;
}

let catalogue = new Catalogue(Object.entries({ en, de, fr, es }).map(([locale, texts]) => ({ locale, texts })));

export function currentCatalogue(): Catalogue {
  return catalogue;
}

/**
 * Merges texts over those that a locale has. Returns a function that takes them away again.
 *
 * @example addTranslations('de', { attributes: { first_name: 'Vorname' } })
 */
export function addTranslations(locale: string, texts: Translations): () => void {
  const layer = { locale: normalize(locale), texts };
  try {
    Intl.getCanonicalLocales(layer.locale);
  } catch (cause) {
    throw new DeclarationError(`'${locale}' is not a locale. Write a language tag such as 'de' or 'pt-BR'.`, { cause });
  }
  catalogue = new Catalogue([...catalogue.layers, layer]);
  return () => {
    catalogue = new Catalogue(catalogue.layers.filter((other) => other !== layer));
  };
}
