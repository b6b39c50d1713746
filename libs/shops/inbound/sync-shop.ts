import type { InboundRow } from '#db';
import { is, isStillHere } from '#orders';
import type { Snapshot } from '../order/shop-order.ts';
import { totalOf } from '../order/totals.ts';
import { quote } from '../values/words.ts';
import { checkCancelledIsNotDue, reviveIfDue, syncCancellation } from './cancellation.ts';
import { stopOrder } from './stop-order.ts';
import { syncContact } from './contact.ts';
import type { OrderUpdate } from './order-update.ts';
import { syncGoods } from './goods.ts';
import { checkWarnings, syncHolds, takeAsKnown } from './holds.ts';
import type { PastDeliveries } from './delivery-facts.ts';
import { finishIfNothingToSend, syncSent } from './sent.ts';
import { syncRouting } from './routing.ts';
import { syncTags } from './tags.ts';
import { checkShopMoney, syncShopMoney, noteMoney } from './shop-money.ts';

/**
 * Brings an order into line with the shop's snapshot of it. Snapshots may arrive in any sequence:
 * - Money, sent goods and exceptions only ever go forward, so they are taken from any snapshot.
 * - So is a cancellation, unless the shop has revived the order since.
 * - The goods, the address and the customer are taken only from the newest snapshot.
 * `reread` gives the snapshot of an earlier delivery.
 */
export async function syncShop(
  update: OrderUpdate,
  whole: Snapshot,
  delivery: InboundRow,
  reread: (deliveryId: string) => Promise<Snapshot | undefined>,
): Promise<void> {
  const { draft, facts, past } = update;
  const asStored = (one: Snapshot): Snapshot => (past.isPlain && one.plain ? { ...one, ...one.plain } : one);
  const snapshot = asStored(whole);
  const { status, updated_at: as_of = delivery.received_at.toISOString() } = snapshot;
  facts.as_of = as_of;
  noteMoney(update, snapshot);
  const newer = newerThan(as_of, delivery, past);
  if (!past.deliveries.some((one) => one.shop_holds && one.as_of)) {
    facts.shop_holds = {};
    const last = past.deliveries.findLast((one) => one.as_of && one.applied)?.delivery_id;
    if (past.isPlain) takeAsKnown(update, asStored((last && (await reread(last))) || whole), snapshot);
  }
  await reviveIfDue(update, snapshot);

  if (!newer && !draft.record.progress.finished) await syncContact(update, snapshot);
  if (!newer) await syncTags(update, snapshot);
  // This older snapshot was paid in full, and a newer one raised the total. So take its goods, its payment, then the newer goods.
  const isOvertaken = update.isWaiting && status.paid && totalOf(snapshot.contents) < draft.record.contents.total;
  const newest = newer && isOvertaken ? await reread(newer) : undefined;
  if (!newer || newest) await syncGoods(update, snapshot);
  // Route before recording the payment, because shipments begin when the order is paid.
  if (snapshot.assignment) syncRouting(update, snapshot.assignment);
  await syncShopMoney(update, snapshot);
  if (newest) await syncGoods(update, asStored(newest));

  await finishIfNothingToSend(update, snapshot);
  syncHolds(update, snapshot, newer !== undefined);
  if (status.cancelled) {
    await syncCancellation(update, snapshot);
  } else if (!is(draft.record.progress, 'cancelled')) {
    await syncSent(update, snapshot);
    checkShopMoney(update, snapshot);
    checkHold(update, snapshot);
    await stopOrder(update, { isStale: newer !== undefined });
  }
  checkCancelledIsNotDue(update);
  checkWarnings(update, snapshot, delivery.id, newer);
  if (status.own_status !== undefined && !newer) {
    update.problems.push(
      `The status ${quote(status.own_status)} is the shop's own. Say what it means in the shop's statuses, or in WOOCOMMERCE_STATUSES, and apply again`,
    );
  }
}

/** A hold in the shop stops the order, unless the order still waits for its payment here. */
function checkHold({ draft, facts, stopReasons, isWaiting }: OrderUpdate, { status }: Snapshot): void {
  if (status.on_hold && facts.says === 'due' && !isWaiting && draft.record.progress.shipments.some(isStillHere)) {
    stopReasons.push({ key: 'hold', reason: 'put on hold in the shop' });
  }
}

/**
 * The id of the newest delivery, if that is newer than this one. Shops' times are whole seconds. Within one second, the
 * order's creation is oldest, and otherwise the delivery that was received later is newer.
 */
export function newerThan(as_of: string, delivery: InboundRow, { deliveries }: PastDeliveries): string | undefined {
  const rank = (time: string, id: string, topic = ''): string => `${time} ${/created?$/.test(topic) ? 0 : 1} ${id}`;
  const others = deliveries.flatMap((one) =>
    one.as_of && one.delivery_id ? rank(one.as_of, one.delivery_id, one.topic) : [],
  );
  const last = others.sort().at(-1) ?? '';
  return last > rank(as_of, delivery.id, delivery.topic) ? last.split(' ')[2] : undefined;
}
