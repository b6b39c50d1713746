import { is } from './model/meanings.ts';
import type { Attention } from './model/order.ts';
import type { OrderRecord } from './model/record.ts';
import type { ShipmentState } from './model/shipment-state.ts';
import { netPaid } from './money/balance.ts';
import { shouldCollectIn } from './money/cash-on-delivery.ts';
import { hasReplacedLabel, lacksLabel, liveLabel } from './shipments/labels.ts';
import { isLive, isOpen, isStillHere, unitsIn } from './shipments/lookup.ts';
import { surplusUnits } from './shipments/owed.ts';

/** Why the order needs someone's attention. Each reason follows from the record, so it clears when its cause does. */
export function attentionOf(record: OrderRecord): Attention[] {
  const { progress } = record;
  const reasons: Attention[] = [];
  if (is(progress, 'exception')) reasons.push({ reason: 'exception' });
  if (progress.dead_hooks?.length) reasons.push({ reason: 'dead_hook' });
  if (progress.failed_deliveries?.length) reasons.push({ reason: 'failed_delivery' });
  if (surplusUnits(record).length > 0) reasons.push({ reason: 'more_than_owed' });
  // A failed rule stops mattering once all goods are packed, since the packer has then made its decision.
  if (progress.failed_rules && progress.shipments.some(isOpen))
    reasons.push(...progress.failed_rules.map((rule) => ({ reason: 'rule_failed' as const, rule })));
  const refundedAt = refundedInFullAt(record);
  const shouldCollect = shouldCollectIn(record);
  for (const one of progress.shipments) {
    const shipment = one.number;
    if (one.deadline?.refused) reasons.push({ reason: 'deadline_refused', shipment });
    if (lacksLabel(one)) reasons.push({ reason: 'label_skipped', shipment });
    // An assembled shipment needs no attention: the number of its new label can still be scanned when it is packaged.
    if (hasReplacedLabel(one) && !is(one, 'assembled')) reasons.push({ reason: 'label_replaced', shipment });
    if (shouldCollect(one) !== undefined) reasons.push({ reason: 'wrong_cash_on_delivery', shipment });
    if (one.warehouse && isStillHere(one) && liveLabel(record.id, one)?.wrong_sender)
      reasons.push({ reason: 'wrong_sender', shipment });
    if (refundedAt && leavesAfter(record, one, refundedAt)) reasons.push({ reason: 'refunded', shipment });
  }
  return reasons;
}

export const needsAttention = (record: OrderRecord): boolean => attentionOf(record).length > 0;

/**
 * When a prepaid order was refunded in full. Undefined for a free order, and for one that never left its first state.
 */
function refundedInFullAt(record: OrderRecord): string | undefined {
  const { contents, progress } = record;
  const last = progress.refunds?.at(-1);
  if (!last || contents.payment_terms || contents.total === 0 || progress.previous_state === undefined)
    return undefined;
  return netPaid(record) <= 0 ? last.occurred_at : undefined;
}

/** Whether the shipment's goods have yet to leave, or left after `time` and are still on their way. */
function leavesAfter(record: OrderRecord, shipment: ShipmentState, time: string): boolean {
  const { finished, shipped_at } = shipment;
  return !finished && isLive(shipment) && (!shipped_at || shipped_at > time) && unitsIn(record, shipment).length > 0;
}
