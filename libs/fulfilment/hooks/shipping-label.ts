import type { HookDefinition } from '#engine';
import type { Carrier } from '../carriers/carrier.ts';

/** Gets exactly one label for a reference from a carrier that would gladly make two. */
export function shippingLabel(carrier: Carrier): HookDefinition {
  return {
    timeoutMs: 120_000,
    async run({ order, attempt, input, signal }) {
      const { reference } = input as { reference: string };
      const [made, ...extras] = attempt > 1 ? ((await carrier.recover?.(reference, signal)) ?? []) : [];
      for (const extra of extras) await carrier.void?.(extra.tracking_number, signal);
      const label = made ?? (await carrier.ship({ order, parcels: order.parcels }, reference, signal));
      return { ...label, reference, carrier: carrier.name };
    },
  };
}
