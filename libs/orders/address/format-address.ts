import type { Address } from './fields.ts';
import { countryName, findCountry } from './country.ts';
import { postalCodeOf } from './postal-code.ts';
import { findRegion } from './region.ts';

const PLAIN_FORMAT = '%N%n%O%n%A%n%C %S %Z';
const ABBREVIATES_REGIONS = new Set(['AU', 'BR', 'CA', 'IT', 'US']);
const NOT_LATIN = /(?!\p{Script=Latin})\p{L}/u;

/**
 * An address as the lines of an envelope, in its country's format. The country comes last, in English, unless the
 * parcel is sent `from` that same country.
 *
 * @example
 * formatAddress({ line1: '1 Rue de Rivoli', city: 'Paris', postal_code: '75001', country: 'FR' });
 * // ['1 Rue de Rivoli', '75001 Paris', 'FRANCE']
 */
export function formatAddress(address: Address, { from }: { from?: string } = {}): string[] {
  const fields = fieldsOf(address);
  const lines = formatOf(address, fields)
    .split('%n')
    .flatMap((line) => fill(line, fields).split(/[\r\n]+/));
  if (address.country && address.country !== from) lines.push(countryName(address.country).toUpperCase());
  return lines.map((line) => line.replace(/\s+/g, ' ').trim()).filter(Boolean);
}

type Fields = Record<string, string | undefined>;

function fieldsOf(address: Address): Fields {
  return {
    '%N': address.name?.trim(),
    '%O': address.company?.trim(),
    '%A': [address.line1, address.line2].join('\n').trim(),
    '%C': address.city?.trim(),
    '%S': writtenRegion(address),
    '%Z': postalCodeOf(address),
  };
}

function writtenRegion(address: Address): string | undefined {
  const given = address.region?.trim();
  const region = findRegion(address);
  if (!region || !given) return given;
  if (ABBREVIATES_REGIONS.has(address.country ?? '')) return region.code;
  return [region.code, `${address.country}-${region.code}`].includes(given.toUpperCase()) ? region.name : given;
}

function formatOf(address: Address, fields: Fields): string {
  const country = findCountry(address.country);
  if (!country) return PLAIN_FORMAT;
  const isLatin = !NOT_LATIN.test(`${fields['%A']}${fields['%C'] ?? ''}`);
  const format = (isLatin && country.latinFormat) || country.format;
  return withPostalCode(withCity(format, fields), fields);
}

/** Some formats, such as Japan's, count the city as part of the street. It has to be printed all the same. */
function withCity(format: string, fields: Fields): string {
  const city = fields['%C']?.toUpperCase();
  if (!city || format.includes('%C') || format.includes(city) || city === fields['%S']?.toUpperCase()) return format;
  return format.replace('%A', /%S.*%A/.test(format) ? '%C%n%A' : '%A%n%C');
}

/** A country may have gained postal codes since its format was published. */
function withPostalCode(format: string, fields: Fields): string {
  return format.includes('%Z') || !fields['%Z'] ? format : `${format}%n%Z`;
}

/** Fills one line of a format. A missing field takes the text before it along, so no stray comma or prefix is left. */
function fill(line: string, fields: Fields): string {
  let filled = '';
  for (const { 1: before = '', 2: field, index } of line.matchAll(/([^%]*)(%[A-Z]|$)/g)) {
    const value = field ? fields[field] : '';
    if (field && !value) continue;
    filled += (filled || index === 0 ? before : '') + (value ?? '');
  }
  return filled;
}

/** Whether the country's post goes by a region's code rather than its name. */
export const abbreviatesRegions = (country: string): boolean => ABBREVIATES_REGIONS.has(country);
