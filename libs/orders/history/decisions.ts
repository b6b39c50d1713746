import type { Data } from '#state-machine';
import type { Draft } from '../draft/draft.ts';
import { regroup } from '../draft/warehouses.ts';
import { isTransition, type TypedEvent } from '../events/list.ts';
import type { Setup } from '../model/setup.ts';
import { sentIn } from '../rehearsal/unrecorded.ts';
import { findShipment } from '../shipments/lookup.ts';

const DECISIONS = ['order.routed', 'shipping.chosen', 'rule.failed'];

/**
 * Replays an event that rules or warehouses caused in a real log. `waybill/testing` needs this, since it has no
 * settings from which to work the event out. Returns false for any other event.
 */
export function recordDecision(draft: Draft, setup: Setup, type: string, data: Data): boolean {
  if (isTransition({ type, data })) return false;
  if (DECISIONS.includes(type)) {
    draft.accept({ name: 'rule', ungated: true });
    draft.append({ type, data: sentIn(data) } as TypedEvent);
    regroup(draft, setup);
    return true;
  }
  // `regroup` has already written these events, since they follow from where the goods belong.
  if (type === 'shipment.created')
    return data.cause === 'split' && findShipment(draft.record.progress, data.shipment as number) !== undefined;
  return type === 'shipment.joined' || (type === 'shipment.moved' && !data.pinned && !data.moved_lines);
}
