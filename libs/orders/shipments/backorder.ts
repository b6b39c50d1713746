import type { Errors } from '#validation';
import { unitsWithout } from '../contents/units.ts';
import type { Facts } from '../model/facts.ts';
import { hasBegun } from '../model/graph.ts';
import { shipmentsBeginIn } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { isPacked, unitsIn } from './lookup.ts';
import { checkRoom } from './room.ts';

/** A short pick, parted into what goes on and what becomes a new shipment. */
export interface ShortPick {
  picked: Units[];
  missing: Units[];
}

/**
 * Undefined unless the caller asks for a backorder and picked less than the shipment holds. In a workflow that cannot
 * split, `backorder` is the workflow's own field and is ignored here.
 */
export function shortPick(
  record: OrderRecord,
  shipment: ShipmentState,
  facts: Facts,
  { workflow }: Setup,
): ShortPick | undefined {
  if (!facts.backorder || !facts.picked || shipmentsBeginIn(workflow) === undefined) return undefined;
  const units = unitsIn(record, shipment);
  const missing = unitsWithout(units, facts.picked);
  return missing.length > 0 ? { picked: unitsWithout(units, missing), missing } : undefined;
}

export function checkBackorder(
  record: OrderRecord,
  shipment: ShipmentState,
  { picked, missing }: ShortPick,
  errors: Errors,
  { workflow }: Setup,
): void {
  if (!hasBegun(workflow, shipment) || isPacked(shipment)) errors.add('backorder', 'cannot_split');
  if (picked.length === 0) errors.add('picked', 'nothing_picked');
  checkRoom(record, missing, errors);
}
