import { releaseUnasked } from '../draft/desk.ts';
import type { Draft } from '../draft/draft.ts';
import type { Problem } from '../input/problem.ts';
import type { Deadline } from '../model/order.ts';
import type { Progress } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import { activeHolds } from '../shipments/holds.ts';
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

/** When Waybill must next act on the order by itself: to send a deadline's event, or to release a hold. */
export function nextDueAt(progress: Progress): string | null {
  const deadline = firstDeadline(progress.shipments.filter((one) => !one.deadline?.refused));
  const times = activeHolds(progress).flatMap(({ until }) => until ?? []);
  return (deadline ? [deadline.at, ...times] : times).sort()[0] ?? null;
}

/** Releases each hold whose time has come. No gate is asked. */
export function releaseDueHolds(draft: Draft, setup: Setup): void {
  for (const { number: hold, until } of activeHolds(draft.record.progress)) {
    if (until !== null && until <= draft.now) releaseUnasked(draft, setup, hold);
  }
}
