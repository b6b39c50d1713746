import type { Workflow } from '#state-machine';
import { type Arrow, hasBegun, underlyingState } from '../model/graph.ts';
import { meaningIn, shipmentsBeginIn } from '../model/meanings.ts';
import type { Hold } from '../model/order.ts';
import type { Progress } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isPacked, isStillHere } from './lookup.ts';

/** The holds that keep an order's goods from leaving. There are none once nothing is left to send. */
export function activeHolds(progress: Progress): Hold[] {
  if (!progress.holds || !progress.shipments.some(isStillHere)) return [];
  return progress.holds.filter(({ released_at }) => released_at === null);
}

export const isHeld = (progress: Progress): boolean => activeHolds(progress).length > 0;

/**
 * Whether a hold refuses a transition. It refuses those that bring goods closer to leaving, once shipments have begun.
 */
export function isStoppedByHold(workflow: Workflow, shipment: ShipmentState, { from, to, back }: Arrow): boolean {
  const meaning = meaningIn(workflow, to);
  if (shipment.shipped_at || back || from === to || meaning === 'exception' || meaning === 'cancelled') return false;
  if (meaning !== undefined || workflow.finalStates.includes(to)) return true;
  const isAside = underlyingState(workflow, { state: to, previous_state: from }) !== to;
  return !isAside && (isPacked(shipment) || (shipmentsBeginIn(workflow) !== undefined && hasBegun(workflow, shipment)));
}
