import { type WantedHook, WRITE_BACK } from '../model/queued-hook.ts';
import type { Setup } from '../model/setup.ts';
import { liveShipments } from '../shipments/lookup.ts';
import type { Draft } from './draft.ts';

/** Adds the write-back to a leaving shipment's hooks, if its shop gets one, and drops the hook that it replaces. */
export function withWriteBack(queue: WantedHook[], { record }: Draft, setup: Setup, shipment: number): WantedHook[] {
  const wanted = setup.writeBack?.(record);
  if (!wanted) return queue;
  const own = { hook: WRITE_BACK, input: { command: WRITE_BACK, shipment } };
  return [...queue.filter(({ hook }) => hook !== wanted.replaces), own];
}

/**
 * A write-back for the whole order, when its last waiting goods are cancelled and all the others have shipped. No
 * shipment leaves then, so nothing else would tell the shop that the order is complete. It goes on the event of
 * `ending`, the last shipment that the command cancels.
 */
export function writeBackOfRest({ record, before }: Draft, setup: Setup, ending: number): WantedHook[] {
  const live = liveShipments(record.progress).filter(({ number }) => number !== ending);
  const wasWaiting = before && liveShipments(before.progress).some(({ shipped_at }) => !shipped_at);
  const hadLeft = live.length > 0 && live.every(({ number }) => before?.progress.shipments[number - 1]?.shipped_at);
  return wasWaiting && hadLeft && setup.writeBack?.(record)
    ? [{ hook: WRITE_BACK, input: { command: WRITE_BACK } }]
    : [];
}
