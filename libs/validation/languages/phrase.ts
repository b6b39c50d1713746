import { isNumeric } from '../values/compare.ts';
import { Memo } from './memo.ts';
import { Template } from './template.ts';

/** One translation: a text, or a text for each plural form. */
export class Phrase {
  readonly #usual: Template;
  readonly #byCount: Memo<number, Template> | undefined;

  constructor(usual: string, plural?: { locale: string; forms: ReadonlyMap<string, unknown> }) {
    this.#usual = new Template(usual);
    if (!plural) return;
    const rules = new Intl.PluralRules(plural.locale);
    this.#byCount = new Memo((count) => {
      // As in Rails, `zero` is for 0 in every language, whether or not its grammar has such a form.
      const text = plural.forms.get(count === 0 && plural.forms.has('zero') ? 'zero' : rules.select(count));
      return typeof text === 'string' ? new Template(text) : this.#usual;
    });
  }

  for(count: unknown): Template {
    return this.#byCount && isNumeric(count) ? this.#byCount.get(Number(count)) : this.#usual;
  }
}
