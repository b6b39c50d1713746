import { type ErrorOptions, type Errors, isBlank, Validator } from '#validation';
import type { Address } from './fields.ts';
import type { Country } from './country-rules.ts';
import { countryName, findCountry } from './country.ts';
import { postalCodeOf, standardPostalCode, withLostZeros } from './postal-code.ts';
import { findRegion } from './region.ts';

interface Addressed {
  shipping_address: Address | null;
  requires_shipping: boolean;
  confirm_address?: boolean;
}

/**
 * The countries whose carriers insist on a region. The address metadata demands one in some forty countries, but in
 * most of them, such as Italy, Spain and Mexico, shops do not ask for it and parcels arrive without it.
 */
const ROUTES_BY_REGION = new Set(['AU', 'CA', 'US']);
const WAIVED = /\.(region|postal_code)$/;

/**
 * The address is deliverable in its country. `confirm_address` waives the rules for the postal code and the region.
 *
 * @example
 * { from: 'paid', to: 'assembled', validatesWith: [AddressValidator] }
 */
export class AddressValidator extends Validator<Addressed> {
  validate({ shipping_address: address, requires_shipping, confirm_address }: Addressed, errors: Errors): void {
    if (!requires_shipping) return;
    if (!address) return this.reject(errors, 'shipping_address', 'blank');

    const country = findCountry(address.country);
    if (isBlank(address.line1)) this.reject(errors, 'shipping_address.line1', 'blank');
    if (isBlank(address.country)) this.reject(errors, 'shipping_address.country', 'blank');
    else if (!country) this.reject(errors, 'shipping_address.country', 'unknown_country');
    if (!country) return;

    if (country.required.includes('city') && isBlank(address.city))
      this.reject(errors, 'shipping_address.city', 'blank');
    if (confirm_address) return;
    this.validateRegion(address, country, errors);
    this.validatePostalCode(address, country, errors);
    // A "blank" message does not mention `confirm_address`, as the other waivable messages do, so add that hint.
    const reasons = [...errors].filter(({ attribute }) => attribute.startsWith('shipping_address.'));
    if (reasons.length > 0 && reasons.every(({ attribute, type }) => type === 'blank' && WAIVED.test(attribute))) {
      this.reject(errors, 'base', 'confirmable_address');
    }
  }

  private validateRegion(address: Address, country: Country, errors: Errors): void {
    const code = address.country ?? '';
    if (isBlank(address.region)) {
      if (ROUTES_BY_REGION.has(code) || onlyRegionCanLocate(address, country)) {
        this.reject(errors, 'shipping_address.region', 'blank');
      }
    } else if (ROUTES_BY_REGION.has(code) && !findRegion(address)) {
      this.reject(errors, 'shipping_address.region', 'unknown_region', {
        ...naming(code),
        example: country.regions?.[0]?.[0],
      });
    }
  }

  private validatePostalCode(address: Address, { required, postalCode }: Country, errors: Errors): void {
    if (postalCodeOf(address) === undefined) {
      if (required.includes('postal_code')) this.reject(errors, 'shipping_address.postal_code', 'blank');
    } else if (postalCode && !standardPostalCode(address)) {
      this.reject(errors, 'shipping_address.postal_code', 'invalid_postal_code', {
        ...naming(address.country ?? ''),
        example: withLostZeros(address) ?? postalCode.examples[0],
      });
    }
  }
}

/** The country's name: in English in the details, and in the reader's language in the message. */
function naming(code: string): ErrorOptions {
  return { country: countryName(code), localize: (locale) => ({ country: countryName(code, locale) }) };
}

/** In Hong Kong or the Emirates the region stands in for the city, and shops send either. */
function onlyRegionCanLocate(address: Address, { required }: Country): boolean {
  return required.length === 1 && required[0] === 'region' && isBlank(address.city);
}
