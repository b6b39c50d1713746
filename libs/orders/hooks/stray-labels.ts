import { type QueuedHook, RETURN_HOOKS, VOID_STRAY_LABEL } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import { labelReference, returnReference } from '../shipments/labels.ts';
import { shipmentAt } from '../shipments/lookup.ts';
import type { HookRules } from './hook-rules.ts';

// A stray label is one that a carrier holds under one of the order's references, but that no shipment of the order has.

/** The numbers of the order's labels, voided or not, and those that callers brought. */
export function ownNumbers({ progress }: OrderRecord): string[] {
  const { shipments, returns = [] } = progress;
  const labels = [...shipments.flatMap(({ labels = [] }) => labels), ...returns.flatMap(({ label }) => label ?? [])];
  return [
    ...labels.flatMap(({ tracking_number, tracking_numbers }) => [tracking_number, ...tracking_numbers]),
    ...shipments.flatMap(({ own_tracking }) => own_tracking?.tracking_number ?? []),
  ];
}

export const strayLabelRules: HookRules = { input: (record) => ({ own_numbers: ownNumbers(record) }) };

/**
 * Whether the hook makes a label under this reference. Such a hook may adopt a label that the carrier already holds.
 */
export function makesLabelUnder({ id, progress }: OrderRecord, { hook, input }: QueuedHook, reference = ''): boolean {
  if (hook === RETURN_HOOKS.make) return returnReference(id, input?.return ?? 0) === reference;
  return hook === 'shipping_label' && labelReference(id, shipmentAt(progress, input?.shipment)) === reference;
}

/** A label must not be adopted while it is being voided, so the two hooks never run together. The void goes first. */
export function clashesOverLabel(record: OrderRecord, hook: QueuedHook, other: QueuedHook): boolean {
  if (hook.hook === VOID_STRAY_LABEL)
    return other.status === 'running' && makesLabelUnder(record, other, hook.input?.references?.[0]);
  const isVoiding = other.hook === VOID_STRAY_LABEL && other.status !== 'dead';
  return isVoiding && makesLabelUnder(record, hook, other.input?.references?.[0]);
}
