const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** Browsers have names for these, but no address can be in one. */
const NO_COUNTRIES = new Set('CP CQ DG EA EU EZ IC QO UN XA XB ZZ'.split(' '));

/** Whether the address gate knows this code. Browsers also name aliases, such as UK, which it refuses. */
export function isCountry(code: string): boolean {
  if (!/^[A-Z]{2}$/.test(code) || NO_COUNTRIES.has(code)) return false;
  return regions.of(code) !== undefined && new Intl.Locale('und', { region: code }).region === code;
}

/** The code that a person means by "fr", or by "UK". */
export function countryCode(typed: string): string | undefined {
  const code = typed.toUpperCase().replace(/^UK$/, 'GB');
  return isCountry(code) ? code : undefined;
}
