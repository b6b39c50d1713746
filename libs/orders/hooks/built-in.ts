import type { Json, JsonObject } from '../input/json.ts';
import { is } from '../model/meanings.ts';
import {
  type BuiltInHook,
  type LastingResult,
  VOID_STRAY_LABEL,
  type WantedHook,
  WRITE_BACK,
} from '../model/queued-hook.ts';
import type { OrderRecord, Progress } from '../model/record.ts';
import { isHeld } from '../shipments/holds.ts';
import { hasSeveral, isStillHere, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { bookIncomeRules } from './booking.ts';
import type { HookRules } from './hook-rules.ts';
import { shippingLabelRules, voidLabelRules } from './labels.ts';
import { returnLabelRules } from './return-labels.ts';
import { strayLabelRules } from './stray-labels.ts';

const BUILT_IN = new Map<string, HookRules>(
  Object.entries({
    pick_list: {
      isPerShipment: true,
      needsWarehouse: true,
      needsAddress: true,
      isWanted: ({ record, shipment }) => unitsIn(record, shipment).length > 0,
      queued: () => ({ listed: true }),
    },
    shipping_label: shippingLabelRules,
    ups_pickup: {
      isPerShipment: true,
      needsWarehouse: true,
      needsAddress: true,
      needsShipping: true,
      // No pickup is booked for another carrier's parcel.
      isWanted: ({ shipment: { own_tracking: own }, shipping }) =>
        !own || own.carrier?.toLowerCase() === shipping.carrier.name.toLowerCase(),
    },
    send_tracking_code: { isPerShipment: true, needsAddress: true, needsShipping: true },
    book_income: bookIncomeRules,
    flag: { isPerShipment: true, runsWhileHeld: true },
    void_label: voidLabelRules,
    [VOID_STRAY_LABEL]: strayLabelRules,
    ...returnLabelRules,
  } satisfies Record<BuiltInHook | typeof VOID_STRAY_LABEL, HookRules>),
);

const NO_RULES: HookRules = {};

export const rulesOf = (hook: string): HookRules => BUILT_IN.get(hook) ?? NO_RULES;

export const isBuiltInHook = (hook: string): boolean => BUILT_IN.has(hook) || hook === WRITE_BACK;

/** The shipment that a hook runs for, unless it runs for the order. */
export function shipmentOf({ hook, input }: WantedHook): number | undefined {
  return input?.shipment ?? (rulesOf(hook).isPerShipment ? 1 : undefined);
}

/**
 * Whether a hold or the state `exception` pauses the hook. Neither pauses a command's hook, such as one on a refund.
 */
export function isPaused(progress: Progress, hook: WantedHook): boolean {
  const shipment = shipmentOf(hook);
  return (
    isOnHold(progress, hook) ||
    (!hook.input?.command && is(shipment ? shipmentAt(progress, shipment) : progress, 'exception'))
  );
}

/** A hold pauses the hooks of each shipment that has yet to leave, such as its pick list. */
function isOnHold(progress: Progress, hook: WantedHook): boolean {
  if (!progress.holds || hook.input?.command || rulesOf(hook.hook).runsWhileHeld) return false;
  const shipment = shipmentOf(hook);
  return shipment !== undefined && isStillHere(shipmentAt(progress, shipment)) && isHeld(progress);
}

/**
 * Whether a hook must wait for an earlier one. Hooks wait only within their own sequence, and there is one for:
 * - each return's label;
 * - the write-backs to the shop;
 * - the hooks on other commands;
 * - the hooks on transitions. With several shipments, a hook waits only for the order's and for its own shipment's.
 */
export function waitsFor(progress: Progress, later: WantedHook, earlier: WantedHook): boolean {
  if (later.input?.return || earlier.input?.return) return later.input?.return === earlier.input?.return;
  if ([later, earlier].some(({ input }) => input?.command === WRITE_BACK))
    return later.input?.command === earlier.input?.command;
  if (later.input?.command || earlier.input?.command) return Boolean(later.input?.command && earlier.input?.command);
  // A hold may last for months, and must not keep back the order's other hooks.
  if (isOnHold(progress, earlier) && !isOnHold(progress, later)) return false;
  const shipment = shipmentOf(earlier);
  return !hasSeveral(progress) || shipment === undefined || shipment === shipmentOf(later);
}

/** What a hook is handed besides the order, as of the attempt. */
export function hookInput(record: OrderRecord, hook: WantedHook): JsonObject {
  const { references } = hook.input ?? {};
  const input = rulesOf(hook.hook).input?.(record, shipmentAt(record.progress, shipmentOf(hook)), hook.input ?? {});
  return { ...(references && { references: [...references] }), ...input };
}

/** The part of a hook's result that stays in the log after erasure. The rest counts as personal data. */
export function lastingResult(hook: string, input: JsonObject, result: Json): LastingResult | undefined {
  return rulesOf(hook).lasting?.(result, input);
}
