import { traceCall } from '#engine';
import type { Carrier } from './carrier.ts';

const CALLS = new Set<PropertyKey>([
  'ship',
  'shipReturn',
  'recover',
  'rates',
  'void',
  'bookPickup',
  'track',
  'isDelivered',
  'probe',
] satisfies (keyof Carrier)[]);

/** The same carrier, with a span for each method that asks its service. */
export function traced(carrier: Carrier): Carrier {
  // The target is a blank of the same class, since a proxy may not replace the methods of a frozen one.
  return new Proxy(Object.create(Object.getPrototypeOf(carrier) as object) as Carrier, {
    get(_, key) {
      const member: unknown = Reflect.get(carrier, key);
      if (typeof member !== 'function') return member;
      const method = member.bind(carrier) as (...input: unknown[]) => Promise<unknown>;
      if (!CALLS.has(key)) return method;
      return (...input: unknown[]) => traceCall('carrier', carrier.name, String(key), () => method(...input));
    },
  });
}
