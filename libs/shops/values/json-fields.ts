import type { Json } from '#orders';
import { BadValue } from './bad-value.ts';
import { type DateConventions, parseDate } from './dates.ts';
import { parseMoney, parseWhole } from './money.ts';
import { quote, tidied } from './words.ts';

/**
 * An object in someone else's JSON, read by key. Shops' plugins send `""`, `null` or `false` for what is absent and
 * mix numbers with strings, so reading is lenient. What still cannot be read is added to `problems`.
 */
export class JsonFields {
  private readonly values: Record<string, unknown>;

  constructor(
    value: unknown,
    readonly problems: string[] = [],
    private readonly path = '',
  ) {
    this.values = typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
  }

  has(key: string): boolean {
    return this.values[key] !== undefined && this.values[key] !== null;
  }

  require(...keys: string[]): void {
    for (const key of keys) if (this.text(key) === undefined) this.problems.push(`${this.path}${key} is missing`);
  }

  object(key: string): JsonFields {
    return new JsonFields(this.values[key], this.problems, `${this.path}${key}.`);
  }

  list(key: string): JsonFields[] {
    const items: unknown[] = Array.isArray(this.values[key]) ? this.values[key] : [];
    return items.map((item, index) => new JsonFields(item, this.problems, `${this.path}${key}[${index}].`));
  }

  text(key: string): string | undefined {
    const value = this.values[key];
    if (typeof value === 'number') return String(value);
    return typeof value === 'string' ? tidied(value) || undefined : undefined;
  }

  /** The raw value, of any type. */
  json(key: string): Json | undefined {
    return this.values[key] as Json | undefined;
  }

  texts(key: string): string[] {
    const items = new JsonFields(Array.isArray(this.values[key]) ? this.values[key] : []);
    return Object.keys(items.values).flatMap((index) => items.text(index) ?? []);
  }

  flag(key: string): boolean | undefined {
    return typeof this.values[key] === 'boolean' ? this.values[key] : undefined;
  }

  whole(key: string): number | undefined {
    return this.parsed(key, parseWhole);
  }

  money(key: string, currency: string): number | undefined {
    return this.parsed(key, (text) => parseMoney(text, currency, { round: true }));
  }

  date(key: string, conventions?: DateConventions): string | undefined {
    return this.parsed(key, (text) => parseDate(text, conventions));
  }

  parsed<T>(key: string, parse: (text: string) => T): T | undefined {
    const text = this.text(key);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      this.problems.push(`${this.path}${key} ${quote(text ?? '')} ${error.message}`);
      return undefined;
    }
  }
}
