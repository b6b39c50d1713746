import type { Address } from '../order.ts';
import { findCountry } from './country.ts';

const patterns = new Map<string, RegExp>();

/**
 * The postal code as its country writes it, or `undefined` when it cannot be one of that country's.
 * Case, spaces, hyphens and the country's own prefix are forgiven; a missing or extra character is not.
 *
 * @example standardPostalCode({ country: 'PL', postal_code: '01012' }) // '01-012'
 */
export function standardPostalCode({ country, postal_code = '' }: Address): string | undefined {
  const rules = findCountry(country)?.postalCode;
  if (!rules) return undefined;

  const written = postal_code
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\p{Pd}−ー]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
  const prefix = withoutSeparators(rules.prefix ?? '');
  const whole = withoutSeparators(written);
  const bare = whole.startsWith(prefix) ? whole.slice(prefix.length) : whole;
  const shaped = rules.examples.flatMap((example) => shapedLike(example, bare) ?? []);
  // Latvia's pattern holds the prefix, which people there leave out.
  const candidates = [...shaped, written, bare, `${country}-${bare}`];

  const pattern = compiled(rules.pattern);
  return candidates.find((candidate) => pattern.test(candidate));
}

function withoutSeparators(code: string): string {
  return code.replace(/[ -]/g, '');
}

function shapedLike(example: string, bare: string): string | undefined {
  if (withoutSeparators(example).length !== bare.length) return undefined;
  let next = 0;
  return example.replace(/[^ -]/g, () => bare.charAt(next++));
}

function compiled(pattern: string): RegExp {
  const regExp = patterns.get(pattern) ?? new RegExp(`^(?:${pattern})$`);
  patterns.set(pattern, regExp);
  return regExp;
}
