import { methodKey } from '../method-key.ts';

export const UPS_SERVICES: Record<string, string> = {
  Ground: '03',
  '3 Day Select': '12',
  '2nd Day Air': '02',
  '2nd Day Air A.M.': '59',
  'Next Day Air Saver': '13',
  'Next Day Air': '01',
  'Next Day Air Early': '14',
  Standard: '11',
  Expedited: '08',
  Saver: '65',
  Express: '07',
  'Express Plus': '54',
};

const keyOf = (name: string): string => methodKey(name).replace(/^(ups )?(worldwide )?/, '');
const codes = new Map(Object.entries(UPS_SERVICES).map(([name, code]) => [keyOf(name), code]));

/** UPS's code for a service, from its name or any code. */
export function serviceCode(service: string): string | undefined {
  return /^[0-9A-Z]{2}$/.test(service) ? service : codes.get(keyOf(service));
}

/**
 * The service that a shipping method clearly names, as `UPS Ground` does. A shop's own "Standard" or "Express" names
 * none.
 */
export function serviceOfMethod(method: string): string | undefined {
  return /^ups | day /.test(methodKey(method)) ? codes.get(keyOf(method)) : undefined;
}
