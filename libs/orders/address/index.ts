export { AddressValidator } from './address-validator.ts';
export { isCountry } from './country.ts';
export { abbreviatesRegions, formatAddress } from './format-address.ts';
export { postalCodeOf, standardPostalCode } from './postal-code.ts';
export { findRegion } from './region.ts';
export { type Address, addressFields } from './fields.ts';
