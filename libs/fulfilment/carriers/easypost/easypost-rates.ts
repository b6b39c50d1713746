import { PermanentFailure } from '#engine';
import { CarrierUnavailable, SETTLING_MS } from '../exchange.ts';
import type { OfferedRate, Purchase } from './easypost-replies.ts';

/** Such as `USPS/Priority`. */
export const serviceOf = ({ carrier, service }: OfferedRate): string => `${carrier}/${service}`;

/** UPS's and FedEx's cheapest services, which are left at the door or handed to the post. */
const COLLECTS_NOTHING = /sure_?post|smart_?post|mail_?innovations|ground_?(saver|economy|home)/i;

/**
 * Whether a service such as `UPSDAP/Ground` collects on delivery. `collectors` match the start of a name, so `UPS`
 * covers `UPSDAP`.
 */
export const collects = (service: string, collectors: readonly string[]): boolean =>
  collectors.some((name) => service.toLowerCase().startsWith(name.toLowerCase())) && !COLLECTS_NOTHING.test(service);

/** Cheapest first. With `collectors`, only those that collect on delivery. */
export function ratesOf({ rates }: Purchase, collectors?: readonly string[]): OfferedRate[] {
  return rates
    .filter((rate) => !collectors || collects(serviceOf(rate), collectors))
    .toSorted((a, b) => Number(a.rate) - Number(b.rate));
}

/**
 * Matches a carrier's message that it did not answer. These messages have no codes. Most others say why the carrier
 * refuses such a parcel, which no retry would change.
 */
const NO_ANSWER =
  /not respond|no response|unresponsive|timed? ?out|try again|temporar|unable to (connect|reach)|(service|server|system|api) (is )?(currently )?(unavailable|down|error)|bad gateway/i;

/** Throws when a carrier that might have had the cheapest fitting rate did not answer EasyPost. */
function checkAnswered({ rates, messages }: Purchase, wanted = '', collectors?: readonly string[]): void {
  const [named] = wanted.toLowerCase().split('/');
  // Without a slash it may be a service, which any carrier could have.
  const isCarrier = wanted.includes('/') || rates.some(({ carrier }) => carrier.toLowerCase() === named);
  for (const { carrier, message } of messages ?? []) {
    const said = JSON.stringify(message) ?? '';
    const isRival =
      !carrier || ((!isCarrier || carrier.toLowerCase() === named) && (!collectors || collects(carrier, collectors)));
    if (!isRival || !NO_ANSWER.test(said) || rates.some((rate) => rate.carrier === carrier)) continue;
    const detail = `${carrier ?? 'A carrier'} did not give EasyPost its rates, so none was bought: ${said}`;
    throw new CarrierUnavailable(detail, SETTLING_MS);
  }
}

/** The cheapest rate that matches `wanted`, which names a carrier, a service or both. If none matches, it throws. */
export function chooseRate(purchase: Purchase, wanted?: string, collectors?: readonly string[]): OfferedRate {
  checkAnswered(purchase, wanted, collectors);
  const offered = ratesOf(purchase, collectors);
  const fitting = offered.filter(
    (rate) =>
      !wanted ||
      [serviceOf(rate), rate.carrier, rate.service].some((name) => name.toLowerCase() === wanted.toLowerCase()),
  );
  const [cheapest] = fitting;
  if (cheapest && fitting.every(({ currency }) => currency === cheapest.currency)) return cheapest;

  const trouble = cheapest
    ? 'rates in several currencies, which cannot be compared'
    : `no rate${wanted ? ` for ${wanted}` : ''}${collectors ? ` with cash on delivery (${collectors.join(', ')})` : ''}`;
  const advice = offered.length > 0 ? [`Name one of ${[...new Set(offered.map(serviceOf))].join(', ')}.`] : [];
  const remarks = (purchase.messages ?? []).map(({ carrier, message }) => `${carrier}: ${JSON.stringify(message)}`);
  throw new PermanentFailure([`EasyPost has ${trouble}.`, ...advice, ...remarks].join(' '));
}
