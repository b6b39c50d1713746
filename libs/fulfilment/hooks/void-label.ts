import { type HookDefinition, inline, PermanentFailure } from '#engine';
import type { Label } from '#orders';
import { BuiltInCarrier } from '../carriers/built-in-carrier.ts';
import type { Carriers } from '../carriers/carriers.ts';
import { labelsWithout, listLabels, type LookAgain } from '../carriers/strays.ts';
import { returnOf } from './return-label.ts';

type KnownLabel = Pick<Label, 'reference' | 'carrier' | 'tracking_number'>;

/**
 * Voids the label under each reference. If none is recorded, one may have been made anyway, so the carriers are asked.
 */
export function voidLabel(carriers: Carriers, lookAgain: LookAgain): HookDefinition {
  return {
    timeoutMs: 120_000,
    waits: 'running',
    run: inline(async ({ order, input, signal }) => {
      const { references, labels } = input as { references: string[]; labels: KnownLabel[] };
      // A label that is in use is never voided. Someone may have found it at the carrier, and entered its number by
      // hand.
      const inUse = order.shipments.flatMap(({ tracking_number, cancelled }) =>
        cancelled ? [] : (tracking_number ?? []),
      );
      const voided = [];
      const unknown = [];
      for (const reference of references) {
        const known = labels.filter((label) => label.reference === reference);
        if (known.length === 0) await lookAgain(order.id, reference);
        const found = known.length > 0 ? known : await listLabels(carriers.all, reference, signal);
        if (found.length === 0) unknown.push(reference);
        for (const label of known.length > 0 ? known : labelsWithout(found, inUse)) {
          await voidAtCarrier(carriers, { ...label, reference }, signal);
          voided.push({ reference, tracking_number: label.tracking_number });
        }
      }
      if (unknown.length === 0) return { voided };
      const asked = carriers.askedFor(order, input.return ? returnOf({ order, input }) : undefined);
      if (asked.recover || asked instanceof BuiltInCarrier) return { voided };
      throw new PermanentFailure(
        `The carrier "${asked.name}" may have made a label under the reference ${unknown.join(', ')}, and cannot be ` +
          'asked for it. Look the reference up there, void what you find, and then skip this hook.',
      );
    }, carriers.onlyBuiltIn),
  };
}

async function voidAtCarrier(carriers: Carriers, label: KnownLabel, signal: AbortSignal): Promise<void> {
  const carrier = carriers.named(label.carrier);
  if (carrier) return carrier.void?.(label.tracking_number, signal, label.reference);
  throw new PermanentFailure(
    `The label ${label.tracking_number} is from the carrier "${label.carrier}", which is not set up here. ` +
      'Set it up and retry, or void the label by hand and skip this hook.',
  );
}
