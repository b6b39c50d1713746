import type { Address } from './fields.ts';
import { findCountry } from './country.ts';

const patterns = new Map<string, RegExp>();
/** What buyers type into a checkout form that insists on a postal code. */
const PLACEHOLDER = /^(0*|X+|NA|NO|NON|NONE|NIL|NULL|UNKNOWN|NOTAPPLICABLE|NO(POST|POSTAL|ZIP)?CODE|NOZIP)$/;
/**
 * The country codes of vehicles. Europe put them before its postal codes, as in `D-10115`, until ISO codes replaced
 * them.
 */
const CAR_SIGNS: Record<string, string> = {
  ...{ AT: 'A', BE: 'B', DE: 'D', EE: 'EST', ES: 'E', FI: 'FIN', FR: 'F', GB: 'UK', HU: 'H', IE: 'IRL' },
  ...{ IT: 'I', LI: 'FL', LU: 'L', NO: 'N', PT: 'P', SE: 'S', SI: 'SLO', US: 'USA' },
};
/** The countries whose postal codes can begin with a zero, which a spreadsheet drops. */
const LEADING_ZEROS = new Set('AU BR DE DZ ES FI FR IT JP KR LT MX MY NO PL PR RO SG SK TR UA US VI'.split(' '));

/**
 * The postal code as its country writes it, or `undefined` when it cannot be one of that country's.
 * Case, spaces, hyphens and a prefix that names the country are forgiven; a missing or extra character is not.
 *
 * @example standardPostalCode({ country: 'PL', postal_code: '01012' }) // '01-012'
 */
export function standardPostalCode({ country = '', postal_code = '' }: Address): string | undefined {
  const rules = findCountry(country)?.postalCode;
  if (!rules) return undefined;

  const written = postal_code
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\p{Pd}−ー]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
  const pattern = compiled(rules.pattern);
  for (const prefix of ['', withoutSeparators(rules.prefix ?? ''), country, CAR_SIGNS[country]]) {
    if (prefix === undefined || !written.startsWith(prefix)) continue;
    const code = written.slice(prefix.length).replace(/^[ .-]+/, '');
    const bare = withoutSeparators(code);
    const shaped = rules.examples.flatMap((example) => shapedLike(example, bare) ?? []);
    // Latvia's pattern holds the prefix, which people there leave out.
    const standard = [...shaped, code, bare, `${country}-${bare}`].find((candidate) => pattern.test(candidate));
    if (standard) return standard;
  }
  return undefined;
}

/** The postal code for a label: in its standard form, or else as it was given. A placeholder such as `n/a` is none. */
export function postalCodeOf(address: Address): string | undefined {
  const given = address.postal_code?.trim() ?? '';
  const isPlaceholder = PLACEHOLDER.test(given.toUpperCase().replace(/[^\p{L}\p{N}]/gu, ''));
  return standardPostalCode(address) ?? (isPlaceholder ? undefined : given);
}

/**
 * Puts back the leading zeros that a spreadsheet may have dropped, if that makes the code valid: `02155` for `2155`.
 */
export function withLostZeros({ country = '', postal_code = '' }: Address): string | undefined {
  const code = postal_code.trim();
  if (!LEADING_ZEROS.has(country) || !/^[1-9]/.test(code)) return undefined;
  return ['0', '00'].map((zeros) => standardPostalCode({ country, postal_code: zeros + code })).find(Boolean);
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
