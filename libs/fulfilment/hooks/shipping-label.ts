import type { Carrier, IssuedLabel } from '../carriers/carrier.ts';
import type { Hook } from '../hook.ts';

/** Gets exactly one label for a reference from a carrier that would gladly make two. */
export function shippingLabel(carrier: Carrier): Hook<{ reference: string }, IssuedLabel> {
  return {
    timeoutMs: 120_000,
    async run({ order, attempt, input: { reference }, signal }) {
      const [made, ...extras] = attempt > 1 ? await carrier.recover(reference, signal) : [];
      for (const extra of extras) await carrier.void(extra, signal);
      return made ?? carrier.ship({ order, parcels: order.parcels }, reference, signal);
    },
  };
}
