import { compactTrackingNumber, type StrayLabel } from '#orders';
import type { Carrier } from './carrier.ts';
import { recoverAll } from './recovery.ts';

/** Notes that a label may yet appear under the reference, so that the carriers are asked again later. */
export type LookAgain = (orderId: string, reference: string) => Promise<void>;

/** The live labels under a reference, without their documents. */
export async function listLabels(
  carriers: readonly Carrier[],
  reference: string,
  signal: AbortSignal,
): Promise<StrayLabel[]> {
  return (await recoverAll(carriers, reference, signal)).map(({ carrier, label }) => ({
    carrier: carrier.name,
    tracking_number: label.tracking_number,
    tracking_numbers: label.tracking_numbers,
  }));
}

/** The labels that have none of these tracking numbers. Spaces and hyphens in a known carrier's number do not count. */
export function labelsWithout(labels: StrayLabel[], numbers: string[]): StrayLabel[] {
  const known = new Set(numbers.map(compactTrackingNumber));
  return labels.filter(({ tracking_number, tracking_numbers = [] }) =>
    [tracking_number, ...tracking_numbers].every((number) => !known.has(compactTrackingNumber(number))),
  );
}
