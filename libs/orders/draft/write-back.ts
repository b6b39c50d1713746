import { type WantedHook, WRITE_BACK } from '../model/queued-hook.ts';
import type { Setup } from '../model/setup.ts';
import { liveShipments } from '../shipments/lookup.ts';
import type { Draft } from './draft.ts';

/** The hooks of a shipment that is leaving. */
export function withWriteBack(queue: WantedHook[], { record }: Draft, setup: Setup, shipment: number): WantedHook[] {
  const wanted = setup.writeBack?.(record);
  if (!wanted) return queue;
  const own = { hook: WRITE_BACK, input: { command: WRITE_BACK, shipment } };
  return [...queue.filter(({ hook }) => hook !== wanted.replaces), own];
}

/** When the last goods that were waiting are cancelled, all of the order has left without a shipment's leaving. */
export function writeBackOfRest({ record, before }: Draft, setup: Setup): WantedHook[] {
  const live = liveShipments(record.progress);
  const wasWaiting = before && liveShipments(before.progress).some(({ shipped_at }) => !shipped_at);
  const hadLeft = live.length > 0 && live.every(({ number }) => before?.progress.shipments[number - 1]?.shipped_at);
  return wasWaiting && hadLeft && setup.writeBack?.(record)
    ? [{ hook: WRITE_BACK, input: { command: WRITE_BACK } }]
    : [];
}
