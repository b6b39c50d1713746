import { cancelElsewhere, is, liveShipments } from '#orders';
import type { Snapshot } from '../order/shop-order.ts';
import type { OrderUpdate } from './order-update.ts';
import { creditEverything } from './goods.ts';

const reason = 'Cancelled in the shop';

export async function syncCancellation(update: OrderUpdate, { history }: Snapshot): Promise<void> {
  const { engine, draft, setup } = update;
  const { contents, progress } = draft.record;
  const occurred_at = history.cancelled_at;
  if (is(progress, 'cancelled')) return;
  if (progress.finished && !contents.requires_shipping) return creditEverything(update, reason);

  const live = liveShipments(progress);
  if (!live.some(({ shipped_at }) => shipped_at)) {
    const command = { event: 'cancel', data: { reason }, occurred_at };
    return void (await update.attempt('The shop cancelled the order', () => engine.gates.transition(draft, command)));
  }
  // A shipment that counts as shipped only because the shop said so can be cancelled on the shop's word too.
  const elsewhere = update.allFacts.flatMap((one) => one.elsewhere ?? []);
  const isOnlyInShop = live.every(({ number, shipped_at }) => !shipped_at || elsewhere.includes(number));
  if (isOnlyInShop && cancelElsewhere(draft, setup, reason, occurred_at)) return;
  update.problems.push('The shop cancelled the order, but it has already been shipped');
}

/** WooCommerce revives a cancelled order when a late payment arrives, and a customer may pay one that was cancelled here. */
export function checkCancelledIsNotDue({ draft, allFacts, facts, setup, problems }: OrderUpdate): void {
  const { progress } = draft.record;
  const { amount_paid, amount_refunded } = draft.order;
  const isRefunded = amount_refunded > 0 && amount_refunded >= amount_paid;
  if (!is(progress, 'cancelled') || (!facts.says && facts.stripe?.kind !== 'payment')) return;
  const last = (times: (string | false | undefined)[]): string | undefined =>
    times
      .filter((time) => typeof time === 'string')
      .sort()
      .at(-1);
  const cancelled = last(allFacts.map(({ says, as_of }) => says === 'cancelled' && as_of));
  const due = last(
    allFacts.map(({ says, as_of, stripe }) =>
      stripe?.kind === 'payment' ? !isRefunded && (stripe.at ?? '') : says === 'due' && as_of,
    ),
  );
  const wasReleased = progress.previous_state !== setup.workflow.initial;
  if (due === undefined || (cancelled === undefined ? wasReleased : due <= cancelled)) return;
  problems.push(
    facts.stripe
      ? 'A payment came, but the order is cancelled. Refund the payment, or place the order again'
      : 'The order is cancelled here, but the shop has it as paid. Place it again, or refund it',
  );
}
