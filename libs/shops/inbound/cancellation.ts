import { readEvents } from '#db';
import { toEntry } from '#engine';
import { cancelElsewhere, is, liveShipments, reviveElsewhere } from '#orders';
import type { Snapshot } from '../order/shop-order.ts';
import type { DeliveryFacts } from './delivery-facts.ts';
import type { OrderUpdate } from './order-update.ts';
import { creditEverything } from './goods.ts';

const reason = 'Cancelled in the shop';

export async function syncCancellation(update: OrderUpdate, snapshot: Snapshot): Promise<void> {
  const { engine, draft, setup } = update;
  const { contents, progress } = draft.record;
  const occurred_at = snapshot.history.cancelled_at;
  const isUndone = canRevive(snapshot) && update.allFacts.some(isDueAfter(update.facts.as_of));
  if (is(progress, 'cancelled') || isUndone) return;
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

/** Shopify cannot undo a cancellation. */
const canRevive = ({ shop_id }: Snapshot): boolean => !shop_id?.startsWith('shopify:');

const isDueAfter =
  (time = '') =>
  ({ says, as_of = '' }: DeliveryFacts): boolean =>
    says === 'due' && as_of > time;

/**
 * Revives an order that the shop had cancelled. WooCommerce cancels an order whose payment is late, and revives it when
 * the payment comes. Only the first delivery that says so may revive it here. If that one failed, someone may since
 * have placed the order again.
 */
export async function reviveIfDue(update: OrderUpdate, snapshot: Snapshot): Promise<void> {
  const { engine, draft, facts, past, setup } = update;
  const { progress } = draft.record;
  if (!is(progress, 'cancelled') || !canRevive(snapshot) || progress.refunds || snapshot.status.refunded !== 'none')
    return;
  const times = past.deliveries.flatMap(({ says, as_of }) => (says === 'cancelled' && as_of) || []);
  const cancelled = times.sort().at(-1) ?? past.deliveries.find(({ standing }) => standing?.cancelled)?.recorded_at;
  if (!cancelled || !isDueAfter(cancelled)(facts) || past.deliveries.some(isDueAfter(cancelled))) return;
  let why: unknown;
  for await (const event of readEvents(engine.database.pool, draft.id, { prefix: `order.${progress.state}` }))
    why = (toEntry(event).personal as { reason?: unknown } | undefined)?.reason;
  // Revive only what the shop cancelled, and not what a person or a deadline cancelled here.
  if (why === reason) reviveElsewhere(draft, setup);
}

/**
 * Fails the delivery if the order is cancelled here but has been paid. The shop may have revived an order that could
 * not be revived here, or a customer may have paid after it was cancelled.
 */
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
