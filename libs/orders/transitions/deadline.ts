import type { Draft } from '../draft/draft.ts';
import type { Problem } from '../input/problem.ts';
import type { Deadline } from '../model/order.ts';
import { hasSeveral } from '../shipments/lookup.ts';
import { firstDeadline } from '../view.ts';

/** A deadline whose time has passed. `shipment` is set when the order has several. */
export type DueDeadline = Deadline & { shipment?: number };

export function dueDeadline({ record: { progress }, now }: Draft): DueDeadline | undefined {
  const deadline = firstDeadline(progress.shipments.filter((one) => !one.deadline?.refused));
  if (!deadline || deadline.at > now) return undefined;
  const owner = hasSeveral(progress) ? progress.shipments.find((one) => one.deadline === deadline) : undefined;
  return { ...deadline, shipment: owner?.number };
}

/** Records that the deadline's transition was refused. The order then needs attention. */
export function refuseDeadline(draft: Draft, { event, at, shipment }: DueDeadline, refusal: Problem): void {
  const full_messages = refusal.errors?.fullMessages() ?? [refusal.message];
  draft.append({ type: 'deadline.refused', data: { event, at, shipment }, personal: { full_messages } });
}
