import { type Address, isCountry, isObject, type Json, limits, storable } from '#orders';
import { keyword, quote } from '../values/words.ts';
import { fieldsMeaning, isFilled, type OwnFields, PICKUP_POINT, type PluginFields } from './plugin-fields.ts';
import type { ShopOrder } from './shop-order.ts';

/** Where the parcel goes, and why it must wait if that is not certain. */
interface Destination {
  address: Address | null;
  hold?: string;
}

const NEXT_STEP = 'Enter the address that the parcel goes to, and release this hold';

/**
 * Where an order goes, given pickup points and gift recipients. `lines` are the plugin fields of the lines that ship.
 */
export function destinationOf(order: ShopOrder, lines: PluginFields[], own: OwnFields = {}): Destination {
  const { fields = {}, contents, is_billing_address, method = contents.shipping_method } = order;
  const { shipping_address: address, billing_address: billing } = contents;
  const same = (part: 'name' | 'line1'): boolean => keyword(address?.[part] ?? '') === keyword(billing?.[part] ?? '');
  const isHome = Boolean(address?.line1) && same('line1');

  const points = fieldsMeaning('pickup_point', fields, own);
  const point = points.map((one) => addressIn(one, address)).find(Boolean);
  if (point) return { address: point };
  if (points.length > 0) {
    const named = textsIn(points);
    // Many plugins write the point into the address too.
    const words = [address?.company, address?.line1, address?.line2].map((part) => keyword(part ?? ''));
    const isNamed = (text: string): boolean => words.some((word) => word.length > 3 && keyword(text).includes(word));
    if (billing && !isHome && named.some(isNamed)) return { address };
    return {
      address,
      hold: `The buyer chose a pickup point: ${storable(named.join(', ').slice(0, 500))}. ${NEXT_STEP}`,
    };
  }
  if (method && isHome && own.shipping_method !== 'ignore' && PICKUP_POINT.test(keyword(method))) {
    return {
      address,
      hold: `${quote(contents.shipping_method ?? method)} goes to a pickup point, but the address is the buyer's. ${NEXT_STEP}`,
    };
  }

  const isGift = [fields, ...lines].some((one) => fieldsMeaning('gift_recipient', one, own).length > 0);
  const namesRecipient = (one: PluginFields): boolean =>
    Object.entries(one).some(([name, value]) => /recipient/i.test(name) && own[name] !== 'ignore' && isFilled(value));
  const hasNoAddress = is_billing_address === true || !address?.line1;
  const lacksAddress = hasNoAddress
    ? isGift || [fields, ...lines].some(namesRecipient)
    : isGift && isHome && same('name');
  if (!lacksAddress) return { address };
  return {
    address: hasNoAddress ? null : address,
    hold: `It is a gift whose recipient has given no address yet. ${NEXT_STEP}`,
  };
}

/** A pickup point's address, with the buyer's name on it. Returns nothing unless the plugin gives every part. */
function addressIn(point: Json, home: Address | null): Address | undefined {
  if (!isObject(point)) return undefined;
  const part = (pattern: RegExp): string | undefined => {
    const found = Object.entries(point).find(([name, value]) => pattern.test(keyword(name)) && isFilled(value))?.[1];
    const text = typeof found === 'string' || typeof found === 'number' ? storable(String(found)).trim() : '';
    return text !== '' && text.length <= limits.text / 3 ? text : undefined;
  };
  const [company, street, city] = [part(/^(location)?name$/), part(/^street$/), part(/^city$/)];
  const [number, postal_code] = [part(/^(house)?number$/), part(/^(postalcode|postcode|zip(code)?)$/)];
  const country = part(/^(cc|country(code)?)$/)?.toUpperCase() ?? home?.country;
  // If the buyer's address has a region, the point's needs one too. Plugins have no common name for that field.
  const isWhole = company && street && number && city && postal_code && country && isCountry(country) && !home?.region;
  if (!isWhole) return undefined;
  const line1 = `${street} ${number}${part(/^(house)?numbersuffix$/) ?? ''}`;
  return { ...(home?.name && { name: home.name }), company, line1, city, postal_code, country };
}

function textsIn(value: Json, depth = 0): string[] {
  if (typeof value === 'object' && value !== null)
    return depth > 3 ? [] : Object.values(value).flatMap((part) => textsIn(part, depth + 1));
  return isFilled(value) && typeof value !== 'boolean' ? [storable(String(value).slice(0, 200))] : [];
}
