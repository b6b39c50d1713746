import type { Json, JsonObject } from '../input/json.ts';
import type { HookData, HookInput, LastingResult, QueuedHook } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import type { ShippingSettings } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';

type Change = Partial<ShipmentState>;

/** How a built-in hook follows the order. The rules go by its name, so they hold for a team's replacement too. */
export interface HookRules {
  isPerShipment?: true;
  /** The hook needs the address, so erasure skips it. */
  needsAddress?: true;
  /** The hook is not queued when there is nothing to ship. */
  needsShipping?: true;
  /** The hook is a warehouse's work, so it is not queued for a supplier's shipment. */
  needsWarehouse?: true;
  /** The hook moves no goods, so a hold does not pause it. */
  runsWhileHeld?: true;
  /** Whether to queue the hook. `unfinished` are the shipment's hooks of the same name that are still wanted. */
  isWanted?(now: {
    record: OrderRecord;
    shipment: ShipmentState;
    unfinished: QueuedHook[];
    shipping: ShippingSettings;
  }): boolean;
  /** The hook's input besides the order. It is worked out anew for each attempt. */
  input?(record: OrderRecord, shipment: ShipmentState, queued: HookInput): JsonObject;
  /** The part of the result that the order and the ledger are folded from. Throws `UnusableResult` for a bad result. */
  lasting?(result: Json, input: JsonObject): LastingResult | undefined;
  /**
   * What changes on the shipment when the hook is queued or retried. `succeeded` and `skipped` do the same for
   * outcomes.
   */
  queued?(): Change;
  /** What changes on the shipment when the hook is first queued. A retry leaves it as it is. */
  fixed?(record: OrderRecord, shipment: ShipmentState): Change;
  succeeded?(shipment: ShipmentState, lasting: LastingResult): Change;
  skipped?(shipment: ShipmentState, data: HookData, record: OrderRecord): Change;
}
