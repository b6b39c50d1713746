import type { Carrier } from './carrier.ts';

/** A team's changes to a carrier that comes with Waybill, for the option `carriers`. */
export interface WrappedCarrier {
  readonly wraps: string;
  /** It gets the carrier as the settings make it, and gives the members to replace. The others stay as they are. */
  readonly wrap: (builtIn: Carrier) => Partial<Carrier>;
}

type Wrapping = (wrap: WrappedCarrier['wrap']) => WrappedCarrier;

/**
 * Wraps the UPS carrier, which the option `ups` or its variables set up.
 *
 * ```ts
 * carriers: [upsCarrier((ups) => ({ ship: (shipment, ...rest) => ups.ship({ ...shipment, service: '02' }, ...rest) }))]
 * ```
 */
export const upsCarrier: Wrapping = (wrap) => ({ wraps: 'ups', wrap });

/** As `upsCarrier`, for EasyPost. */
export const easyPostCarrier: Wrapping = (wrap) => ({ wraps: 'easypost', wrap });

/** As `upsCarrier`, for the carrier `built_in`, whose labels buy no postage. */
export const builtInCarrier: Wrapping = (wrap) => ({ wraps: 'built_in', wrap });

const METHODS = [
  ...['check', 'checkWarehouse', 'ship', 'shipReturn', 'recover', 'isWhole', 'rates', 'void', 'bookPickup'],
  ...['track', 'isDelivered', 'trackingLink', 'probe'],
] as (keyof Carrier)[];
const FACTS: (keyof Carrier)[] = ['name', 'collectsOnDelivery', 'services'];

/** The carrier with its wrappers, the first innermost. It is still of its class. Throws a `TypeError` for a mistake. */
export function wrapped(carrier: Carrier, wrappers: readonly WrappedCarrier[] = []): Carrier {
  return wrappers.filter(({ wraps }) => wraps === carrier.name).reduce(withWrapper, carrier);
}

function withWrapper(carrier: Carrier, { wrap }: WrappedCarrier): Carrier {
  // Its methods are bound and its own, so that a wrapper can spread it, or take one method from it.
  const members = [...FACTS, ...METHODS].map((name) => [name, Reflect.get(carrier, name)] as [string, unknown]);
  const bound = Object.fromEntries(
    members.map(([name, member]): unknown[] => [name, typeof member === 'function' ? member.bind(carrier) : member]),
  ) as Carrier;
  const changes = wrap({ ...bound });
  const mistake = mistakeIn(changes, carrier.name);
  if (mistake) throw new TypeError(`The wrapper of the carrier "${carrier.name}" ${mistake}.`);
  return Object.assign(Object.create(carrier) as Carrier, bound, changes);
}

/** A member that was overlooked would leave the carrier unwrapped without a word. */
function mistakeIn(changes: Partial<Carrier>, name: string): string | undefined {
  if (!changes || Object.getPrototypeOf(changes) !== Object.prototype)
    return 'must return a plain object, such as { ship }, and not a promise';
  if ('name' in changes && changes.name !== name) return 'cannot change its name, which its labels carry';
  for (const [key, value] of Object.entries(changes) as [keyof Carrier, unknown][]) {
    if (FACTS.includes(key)) continue;
    if (!METHODS.includes(key)) return `has the unknown member "${key}": use ${METHODS.join(', ')}`;
    if (typeof value !== 'function' && (value !== undefined || key === 'ship')) return `needs a function as "${key}"`;
  }
  return undefined;
}
