import { decodeHTMLStrict } from 'entities/decode';
import type { Address } from '#orders';
import { keyword } from '../values/words.ts';
import { wooRegion } from './regions.ts';

/** What checkout plugins keep beside the street, as in Brazil and the Netherlands. */
export interface StreetParts {
  number?: string;
  suffix?: string;
  neighborhood?: string;
}

/** The address as a label needs it: with its house number, and with its region's name. */
export function wholeAddress(address: Address | null, { number, suffix, neighborhood }: StreetParts): Address | null {
  if (!address) return null;
  const { line1, line2, region, country } = address;
  const house = [number, suffix].filter(Boolean).join(' ');
  const whole = { ...address };
  // Some plugins have put the number into the street already, at one end or the other.
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim()} `;
  const hasHouse = (street: string): boolean =>
    [house, `${number}${suffix ?? ''}`].some(
      (one) => words(street).endsWith(words(one)) || words(street).startsWith(words(one)),
    );
  if (line1 && house && !hasHouse(line1)) whole.line1 = `${line1}${country === 'BR' ? ',' : ''} ${house}`;
  if (neighborhood && !line2?.includes(neighborhood)) whole.line2 = [line2, neighborhood].filter(Boolean).join(', ');
  if (region && country) whole.region = wooRegion(country, region);
  return whole;
}

/** A shop that ships to the billing address may leave the shipping one empty. */
export function wooAddress(shipping: Address | null, billing: Address | null): Address | null {
  return shipping?.line1 === undefined && billing?.line1 !== undefined ? billing : shipping;
}

/**
 * `methods` is absent where the source does not list them. The address is no guide, because the checkout fills one in
 * for a download too.
 */
export function wooRequiresShipping(methods: string[] | undefined): boolean {
  return !methods?.every((method) => /^(localpickup|pickuplocation|legacylocalpickup)/.test(keyword(method)));
}

/** WordPress stores `&ndash;` and `&amp;` in products' names. */
export function wooName(name: string): string {
  return decodeHTMLStrict(name);
}

/** A shop can sell by the metre or the kilo. An order counts whole units, so such a line is one unit of that much. */
export const fractionOf = (quantity: string): string | undefined => /^\d{1,9}[.,]\d{0,8}[1-9]/.exec(quantity)?.[0];
