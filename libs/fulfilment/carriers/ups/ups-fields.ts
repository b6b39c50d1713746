import { type Address, findRegion, postalCodeOf } from '#orders';
import type { Errors } from '#validation';
import { phoneOf } from '../phone.ts';
import { countryOf } from '../territories.ts';

/** An address as UPS's fields take it. Nothing here is cut to fit: `checkParty` refuses what is too long. */
export interface Party {
  name: string;
  company: string;
  street: string[];
  city: string;
  region: string;
  postalCode: string;
  country: string;
  phone: string;
  extension: string;
}

export const STREET_WIDTH = 35;
export const STREET_LINES = 3;
export const SHORTEST_PHONE = 10;

export function partyOf(written: Address, phone?: string): Party {
  const country = countryOf(written);
  const address = { ...written, country };
  const { callingCode, national, extension } = phoneOf(phone, country);
  // In these countries UPS wants ten digits. Elsewhere it wants the calling code too, without `+` or `00`.
  const isLocal = callingCode === '1' && ['US', 'CA', 'PR', 'VI'].includes(country);
  return {
    name: oneLine(address.name),
    company: oneLine(address.company),
    street: streetLines(address),
    // UPS wants a city even where the post does not, as in Singapore or Hong Kong.
    city: oneLine(address.city) || (findRegion(address)?.name ?? oneLine(address.region)),
    region: regionCode(address),
    postalCode: postalCode(address),
    country,
    phone: isLocal ? national : callingCode + national,
    extension,
  };
}

export function oneLine(text = ''): string {
  return text.normalize('NFC').replace(/\s+/g, ' ').trim();
}

/** One reason is enough for a field that another rule already refused. */
export function refuse(errors: Errors, attribute: string, type: string, options = {}): void {
  if (attribute === 'base' || !errors.include(attribute)) errors.add(attribute, type, { carrier: 'UPS', ...options });
}

/** Keeps the customer's own line breaks where there is room for them. */
function streetLines({ line1 = '', line2 = '' }: Address): string[] {
  const written = `${line1}\n${line2}`.split('\n').map(oneLine).filter(Boolean);
  const apart = written.flatMap((line) => wrap(line, STREET_WIDTH));
  return apart.length <= STREET_LINES ? apart : wrap(written.join(', '), STREET_WIDTH);
}

/** Breaks at spaces, and inside a word only when it is longer than a line. */
export function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?= |$)|\\S{${width}}`, 'gu')) ?? [];
}

/**
 * The region's code, for the few countries in which UPS uses one. Its field has five characters, too few for a name.
 */
function regionCode(address: Address): string {
  const code = findRegion(address)?.code;
  if (['US', 'CA', 'AU'].includes(address.country ?? '')) return code ?? oneLine(address.region);
  if (address.country === 'VN') return code ? `VN-${code}` : oneLine(address.region);
  return address.country === 'IE' ? (code ?? '') : '';
}

function postalCode(address: Address): string {
  const code = oneLine(postalCodeOf(address)).replace(/[\s-]/g, '').toUpperCase();
  // Checkout forms that insist on a postal code get zeros from countries that have none.
  return /^0+$/.test(code) ? '' : code;
}
