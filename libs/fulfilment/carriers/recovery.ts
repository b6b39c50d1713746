import type { Carrier, CarrierLabel } from './carrier.ts';

/** The live labels under a reference. Every carrier is asked, because an earlier attempt may have used another one. */
export async function recoverAll(
  carriers: readonly Carrier[],
  reference: string,
  signal: AbortSignal,
): Promise<{ carrier: Carrier; label: CarrierLabel }[]> {
  const found = [];
  for (const carrier of carriers) {
    for (const label of (await carrier.recover?.(reference, signal)) ?? []) found.push({ carrier, label });
  }
  return found;
}
