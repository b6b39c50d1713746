import { type Address, findRegion } from '#orders';

/** Shops send these territories as states of the US. Each has the same letters as its ISO 3166 country code. */
const US_TERRITORIES = ['PR', 'GU', 'VI', 'AS', 'MP', 'FM', 'MH', 'PW'];
const US_MILITARY = ['AA', 'AE', 'AP'];
const EU = 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ');
const CUSTOMS_UNIONS: Record<string, string> = { MC: 'EU', PR: 'US', LI: 'CH', IM: 'GB' };

/** The postal codes of members' parts that lie outside the EU's customs or VAT area, such as the Canary Islands. */
const OUTSIDE_THE_EU: Record<string, RegExp> = {
  ES: /^(35|38|51|52)\d{3}$/,
  DE: /^(27498|78266)$/,
  IT: /^(23041|22061)$/,
  GR: /^6308[67]$/,
  FI: /^22\d{3}$/,
  FR: /^9[78]\d{3}$/,
};

const usRegion = (address: Address): string => (address.country === 'US' && findRegion(address)?.code) || '';

/** The address's country, or the US territory that it gives as its state. */
export function countryOf(address: Address): string {
  return US_TERRITORIES.includes(usRegion(address)) ? usRegion(address) : (address.country ?? '');
}

export const isMilitary = (address: Address): boolean => US_MILITARY.includes(usRegion(address));

/** Carriers serve Puerto Rico with the services that they have in the US. */
export function isAbroad(from: Address, to: Address): boolean {
  const [one, other] = [from, to].map((address) => countryOf(address).replace('PR', 'US'));
  return one !== other;
}

/** Services differ by country, so those in the settings hold only in the country of `main`, if it has an address. */
export const takesUsualService = (main: Address, warehouse: Address): boolean =>
  !main.country || !isAbroad(main, warehouse);

/** `EU`, or else a name that two addresses share when no customs lie between them. */
export function customsAreaOf(address: Address): string {
  const country = countryOf(address);
  const postalCode = address.postal_code?.replace(/\D/g, '') ?? '';
  // Monaco's codes begin with 980, and are also written with France as the country.
  if (OUTSIDE_THE_EU[country]?.test(postalCode) && !postalCode.startsWith('980')) return `${country} outside the EU`;
  if (isMilitary(address)) return 'US military';
  return EU.includes(country) ? 'EU' : (CUSTOMS_UNIONS[country] ?? country);
}
