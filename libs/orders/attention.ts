import { is } from './model/meanings.ts';
import type { Attention } from './model/order.ts';
import type { OrderRecord } from './model/record.ts';
import type { ShipmentState } from './model/shipment-state.ts';
import { heldOf } from './money/balance.ts';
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
  // Whoever packs the goods has decided what the rule could not.
  if (progress.failed_rules && progress.shipments.some(isOpen))
    reasons.push(...progress.failed_rules.map((rule) => ({ reason: 'rule_failed' as const, rule })));
  const refundedAt = refundedInFullAt(record);
  const shouldCollect = shouldCollectIn(record);
  for (const one of progress.shipments) {
    const shipment = one.number;
    if (one.deadline?.refused) reasons.push({ reason: 'deadline_refused', shipment });
    if (lacksLabel(one)) reasons.push({ reason: 'label_skipped', shipment });
    // While it is assembled, packaging with the new label's number is still to come.
    if (hasReplacedLabel(one) && !is(one, 'assembled')) reasons.push({ reason: 'label_replaced', shipment });
    if (shouldCollect(one) !== undefined) reasons.push({ reason: 'wrong_cash_on_delivery', shipment });
    if (one.warehouse && isStillHere(one) && liveLabel(record.id, one)?.wrong_sender)
      reasons.push({ reason: 'wrong_sender', shipment });
    if (refundedAt && leavesAfter(record, one, refundedAt)) reasons.push({ reason: 'refunded', shipment });
  }
  return reasons;
}

export const needsAttention = (record: OrderRecord): boolean => attentionOf(record).length > 0;

/** The time of the last refund of a prepaid order that has a price, and none of whose money is left. */
function refundedInFullAt(record: OrderRecord): string | undefined {
  const { contents, progress } = record;
  const last = progress.refunds?.at(-1);
  if (!last || contents.payment_terms || contents.total === 0 || progress.previous_state === undefined)
    return undefined;
  return heldOf(record) <= 0 ? last.occurred_at : undefined;
}

/** Its goods have yet to leave, or left after that time and are still on their way. */
function leavesAfter(record: OrderRecord, shipment: ShipmentState, time: string): boolean {
  const { finished, shipped_at } = shipment;
  return !finished && isLive(shipment) && (!shipped_at || shipped_at > time) && unitsIn(record, shipment).length > 0;
}
