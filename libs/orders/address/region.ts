import type { Address } from './fields.ts';
import { findCountry } from './country.ts';

export interface Region {
  code: string;
  /** In Latin letters. */
  name: string;
}

const indexes = new Map<string, Map<string, Region>>();

/**
 * Finds an address's region by its code or one of its names, whatever the case, accents and punctuation.
 *
 * @example findRegion({ country: 'CA', region: 'Québec' }) // { code: 'QC', name: 'Quebec' }
 */
export function findRegion({ country = '', region = '' }: Address): Region | undefined {
  const regions = findCountry(country)?.regions;
  if (!regions) return undefined;

  let index = indexes.get(country);
  if (!index) {
    index = new Map();
    for (const [code, name, ...otherNames] of regions) {
      // Shops also send ISO 3166-2 codes, such as US-NY, and Irish counties without their "Co.".
      const spellings = [code, `${country}-${code}`, name, name.replace(/^Co\. /, ''), ...otherNames];
      for (const spelling of spellings) index.set(folded(spelling), { code, name });
    }
    indexes.set(country, index);
  }
  return index.get(folded(region));
}

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}
