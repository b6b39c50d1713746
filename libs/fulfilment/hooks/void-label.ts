import { type HookDefinition, inline, PermanentFailure } from '#engine';
import { type Label, orderErrors } from '#orders';
import { BuiltInCarrier } from '../carriers/built-in-carrier.ts';
import type { Carriers } from '../carriers/carriers.ts';
import { recoverAll } from '../carriers/recovery.ts';

type KnownLabel = Pick<Label, 'reference' | 'carrier' | 'tracking_number'>;

/** Voids each reference's label. One without a known label may have been made all the same, so carriers are asked. */
export function voidLabel(carriers: Carriers): HookDefinition {
  return {
    timeoutMs: 120_000,
    waits: 'running',
    run: inline(async ({ order, input, signal }) => {
      const { references, labels } = input as { references: string[]; labels: KnownLabel[] };
      const voided = [];
      const unknown = [];
      for (const reference of references) {
        const known = labels.filter((label) => label.reference === reference);
        const found = known.length > 0 ? known : await recover(carriers, reference, signal);
        if (found.length === 0) unknown.push(reference);
        for (const label of found) {
          await voidAtCarrier(carriers, label, signal);
          voided.push({ reference, tracking_number: label.tracking_number });
        }
      }
      if (unknown.length === 0) return { voided };
      const asked = carriers.choose(order, order.parcels, orderErrors())?.carrier ?? carriers.usual;
      if (asked.recover || asked instanceof BuiltInCarrier) return { voided };
      throw new PermanentFailure(
        `The carrier "${asked.name}" may have made a label under the reference ${unknown.join(', ')}, and cannot be ` +
          'asked for it. Look the reference up there, void what you find, and then skip this hook.',
      );
    }, carriers.onlyBuiltIn),
  };
}

async function recover(carriers: Carriers, reference: string, signal: AbortSignal): Promise<KnownLabel[]> {
  const found = await recoverAll(carriers.all, reference, signal);
  return found.map(({ carrier, label }) => ({
    reference,
    carrier: carrier.name,
    tracking_number: label.tracking_number,
  }));
}

async function voidAtCarrier(carriers: Carriers, label: KnownLabel, signal: AbortSignal): Promise<void> {
  const carrier = carriers.named(label.carrier);
  if (carrier) return carrier.void?.(label.tracking_number, signal, label.reference);
  throw new PermanentFailure(
    `The label ${label.tracking_number} is from the carrier "${label.carrier}", which is not set up here. ` +
      'Set it up and retry, or void the label by hand and skip this hook.',
  );
}
