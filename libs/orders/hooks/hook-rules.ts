import type { Json, JsonObject } from '../input/json.ts';
import type { HookData, HookInput, LastingResult, QueuedHook } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShippingSettings } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';

type Change = Partial<ShipmentState>;

/** How a built-in hook follows the order. The rules go by its name, so they hold for a team's replacement too. */
export interface HookRules {
  isPerShipment?: true;
  /** It exists to use the address, so erasure skips it. */
  isAddressed?: true;
  /** It is left out when nothing is sent. */
  needsShipping?: true;
  /** It is a warehouse's work, so it is left out for a supplier's shipment. */
  needsWarehouse?: true;
  /** It moves no goods, so a hold does not pause it. */
  runsWhileHeld?: true;
  /** `unfinished` are the shipment's hooks of this name that are still wanted. */
  isWanted?(now: {
    record: OrderRecord;
    shipment: ShipmentState;
    unfinished: QueuedHook[];
    shipping: ShippingSettings;
  }): boolean;
  /** What it is handed besides the order, as of the attempt. */
  input?(record: OrderRecord, shipment: ShipmentState, queued: HookInput): JsonObject;
  /** The part of its result that the order and the ledger are folded from. It throws `UnusableResult`. */
  lasting?(result: Json, input: JsonObject): LastingResult | undefined;
  /** What queueing it, its success and skipping it change about its shipment. */
  queued?(): Change;
  /** What is fixed when it is first queued, and stays through retries. */
  fixed?(record: OrderRecord, shipment: ShipmentState): Change;
  succeeded?(shipment: ShipmentState, lasting: LastingResult): Change;
  skipped?(shipment: ShipmentState, data: HookData, record: OrderRecord): Change;
}
