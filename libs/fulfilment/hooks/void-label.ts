import type { Label } from '#orders';
import type { Carriers } from '../carriers/carriers.ts';
import type { Hook } from '../hook.ts';

type Voided = { voided: { reference: string; tracking_number: string }[] };

/** Voids each reference's label. One without a known label may have been made all the same, so the carrier is asked. */
export function voidLabel(carriers: Carriers): Hook<{ references: string[]; labels: Label[] }, Voided> {
  return {
    timeoutMs: 120_000,
    async run({ input, signal }) {
      const voided: Voided['voided'] = [];
      for (const reference of input.references) {
        const known = input.labels.filter((label) => label.reference === reference);
        for (const label of known.length > 0 ? known : await carriers.current.recover(reference, signal)) {
          await carriers.named(label.carrier).void(label, signal);
          voided.push({ reference, tracking_number: label.tracking_number });
        }
      }
      return { voided };
    },
  };
}
