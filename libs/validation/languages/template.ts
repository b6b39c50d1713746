import { toText } from '../values/text.ts';

/** Text with `%{name}` placeholders, parsed once. What fills a placeholder is never read as a template itself. */
export class Template {
  readonly #start: string;
  readonly #rest: { name: string; after: string }[];

  constructor(source: string) {
    const texts = [''];
    const names: string[] = [];
    for (const [token, name] of source.matchAll(/%\{(\w+)\}|%%?|[^%]+/g)) {
      if (name === undefined) texts.push(`${texts.pop()}${token === '%%' ? '%' : token}`);
      else texts[names.push(name)] = '';
    }
    this.#start = texts[0] ?? '';
    this.#rest = names.map((name, index) => ({ name, after: texts[index + 1] ?? '' }));
  }

  /** A placeholder for which `valueOf` gives `undefined` stays as it is written. */
  fill(valueOf: (name: string) => unknown): string {
    let text = this.#start;
    for (const { name, after } of this.#rest) {
      const value = valueOf(name);
      text += (value === undefined ? `%{${name}}` : toText(value)) + after;
    }
    return text;
  }

  fillWith(values: Record<string, unknown>): string {
    return this.fill((name) => ownValue(values, name));
  }

  /** Fills every placeholder but `gap`, and gives the texts around that one. */
  split(gap: string, values: Record<string, unknown>): string[] {
    const texts = [this.#start];
    for (const { name, after } of this.#rest) {
      texts.push(name === gap ? after : `${texts.pop()}${toText(ownValue(values, name) ?? `%{${name}}`)}${after}`);
    }
    return texts;
  }
}

function ownValue(values: Record<string, unknown>, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}
