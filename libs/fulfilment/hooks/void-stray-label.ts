import { type HookDefinition, isPermanent, PermanentFailure } from '#engine';
import type { StrayLabels } from '#orders';
import type { Carriers } from '../carriers/carriers.ts';
import { labelsWithout, listLabels } from '../carriers/strays.ts';

/** Voids labels that a carrier made too late. As a hook it is retried, and needs attention when it gives up. */
export function voidStrayLabel(carriers: Carriers): HookDefinition {
  return {
    timeoutMs: 120_000,
    holds: false,
    waits: 'never',
    async run({ event, input, signal }) {
      const { reference, labels } = event.data as StrayLabels;
      const lookUp = `A label may be live under the reference ${reference}. Look it up at the carrier, void it`;
      const found = labels ?? (await withAdvice(lookUp, () => listLabels(carriers.all, reference, signal)));
      const strays = labelsWithout(found, input.own_numbers as string[]);
      const numbers = strays.map(({ tracking_number }) => tracking_number).join(' and ');
      await withAdvice(`The label ${numbers} came too late to be used, and is live. Void it by hand`, async () => {
        for (const { carrier: name, tracking_number } of strays) {
          const carrier = carriers.named(name);
          if (!carrier?.void) throw new PermanentFailure(`The carrier "${name}" is not set up to void labels.`);
          await carrier.void(tracking_number, signal, reference);
        }
      });
      return { voided: strays.map(({ tracking_number }) => ({ reference, tracking_number })) };
    },
  };
}

/** Puts `advice` before the message of any failure, so that the alert and the order's page say what to do. */
async function withAdvice<Result>(advice: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    const { message = String(cause), retryAfterMs } = Object(cause) as { message?: string; retryAfterMs?: number };
    const Failure = isPermanent(cause) ? PermanentFailure : Error;
    throw Object.assign(new Failure(`${advice}, and then skip this hook. ${message}`, { cause }), { retryAfterMs });
  }
}
