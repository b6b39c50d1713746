import { HOOKS } from '../hooks/names.ts';
import { isCountry } from './country.ts';
import { withLocalTimes } from './time.ts';

const CAPITALS = /\b(ups|usps|dhl|sku|id|url|api|rma|vat|smtp)\b/g;
const BRANDS = ['EasyPost', 'FedEx'];

/** Names that would mislead if they were simply spelt out. The hook `ups_pickup` books pickups with any carrier. */
const BETTER_NAMES = new Map([
  [HOOKS.pickup, 'carrier pickup'],
  ['built_in', 'own delivery'],
  ['line1', 'street'],
  ['line2', 'second line'],
]);

/** Turns a name from a definition into words: `pick_list` is "Pick list". */
export function humanize(name: string): string {
  const brand = BRANDS.find((one) => one.toLowerCase() === name);
  if (brand) return brand;
  const words = (BETTER_NAMES.get(name) ?? name)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/([a-z])(\d+)$/, '$1 $2')
    .replace(/[_.-]+/g, ' ')
    .toLowerCase()
    .replace(CAPITALS, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Rewords a server's message for the console. The server names API fields, while a person sees a form's labels. */
export function forPeople(message: string): string {
  const names = (text: string): string => text.replace(/\w+(_\w+)+/g, (name) => `“${humanize(name)}”`);
  return withLocalTimes(message)
    .replace(
      /Expected version \d+, but .* then decide\./,
      'The order has changed since you opened it, so nothing was done. Look again.',
    )
    .replace(/, so .+ cannot happen\. (Possible: .*|That state is final)\./, names)
    .replace(/(?<=address )line[12]\b/, (name) => humanize(name).toLowerCase())
    .replace('send confirm_address', 'tick confirm_address')
    .replace('confirm_address', '“Confirm address”')
    .replace(`the ${HOOKS.label} hook`, 'it')
    .replace(HOOKS.label, '“Shipping label”')
    .replace(': send parcels', ': give each parcel’s weight')
    .replace(/ \(in the API.*\)/, '')
    .replace(/one of:? access_token.*/, 'a client ID with its secret, or else an access token')
    .replace(/one of:? consumer_key.*/, 'a consumer key with its secret')
    .replace(/ \(line\W+\d+\)/, '');
}

export function formatCount(count: number): string {
  return count.toLocaleString();
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** What people call an order: its reference or, failing that, the random end of its id. */
export function orderName({ id, reference }: { id: string; reference?: string | null }): string {
  return reference ?? `…${id.slice(-8)}`;
}

const regions = new Intl.DisplayNames('en', { type: 'region' });

export function countryName(code: string): string {
  return isCountry(code) ? (regions.of(code) ?? code) : `${code} (not a country code)`;
}

/** What an event's button says. Beside "Back" or "Clear", a bare "Cancel" would seem harmless. */
export function eventLabel(event: string): string {
  if (event === 'cancel') return 'Cancel order';
  return event === 'exception' ? 'Raise exception' : humanize(event);
}
