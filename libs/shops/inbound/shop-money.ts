import { balanceOf, commands, isStillHere } from '#orders';
import type { Snapshot, ShopStatus } from '../order/shop-order.ts';
import { totalOf } from '../order/totals.ts';
import type { OrderUpdate } from './order-update.ts';
import type { DeliveryFacts, PastDeliveries } from './delivery-facts.ts';
import { inWords, recordMoney } from './money.ts';

const RANKS = { unpaid: 0, withdrawn: 0, terms: 1, paid: 2 };

/** Notes what the snapshot says of the money. */
export function noteMoney({ facts, draft, setup }: OrderUpdate, snapshot: Snapshot): void {
  const { status, history, contents, shop_id } = snapshot;
  const { terms, refunded, cancelled, withdrawn } = status;
  // WooCommerce marks an order as paid when Waybill completes it. On terms, the money has not come yet, so ignore that.
  const isPaidByCompletion =
    terms !== undefined &&
    shop_id?.startsWith('woocommerce:') &&
    refunded !== 'all' &&
    (history.paid_at === undefined || Date.parse(history.fulfilled_at ?? '') - Date.parse(history.paid_at) < 5000) &&
    setup.writeBack?.(draft.record) &&
    draft.record.progress.shipments.some(({ shipped_at }) => shipped_at);
  const paid = status.paid && !isPaidByCompletion;
  const received = isPaidByCompletion ? 0 : (status.paid_amount ?? (paid ? totalOf(contents) : 0));
  const hidesPayment = cancelled || refunded === 'all' || status.partly_paid || status.own_status !== undefined;
  Object.assign(facts, {
    says: cancelled ? 'cancelled' : (paid || terms) && !withdrawn && refunded !== 'all' ? 'due' : undefined,
    footing: hidesPayment ? undefined : withdrawn ? 'withdrawn' : paid ? 'paid' : terms ? 'terms' : 'unpaid',
    terms,
    paid: received || undefined,
    refunded:
      (status.refunded_amount || (refunded === 'all' ? received : 0)) - (status.refund_pending ?? 0) || undefined,
    by_gift_card: contents.paid_by_gift_card,
    paid_at: paid ? history.paid_at : undefined,
  } satisfies DeliveryFacts);
}

export async function syncShopMoney(update: OrderUpdate, snapshot: Snapshot): Promise<void> {
  const { engine, draft, facts, past } = update;
  const { status, history } = snapshot;
  const [before, payment_terms] = [latestTerms(past.deliveries), latestTerms(update.allFacts)];
  if (payment_terms !== before && payment_terms !== draft.record.contents.payment_terms) {
    const edit = { reason: 'Terms of payment from the shop', payment_terms };
    await update.attempt('The shop changed the terms', () => engine.gates.command(draft, commands.edit, edit));
  }
  await syncGiftCards(update);
  const isReady = status.paid || facts.terms !== undefined || facts.paid !== undefined;
  const hasNoParcel = draft.record.contents.lines.every((line) => line.requires_shipping === false);
  await recordMoney(update, {
    reference: history.payment_reference,
    occurred_at: history.paid_at ?? snapshot.updated_at,
    releases: isReady && status.own_status === undefined && (!status.cancelled || (hasNoParcel && status.paid)),
  });
}

/** Copies what gift cards paid from the shop. An operator's correction stays until the shop changes its amount. */
async function syncGiftCards(update: OrderUpdate): Promise<void> {
  const { engine, draft, past } = update;
  const latest = (deliveries: DeliveryFacts[]): number | undefined =>
    inSequence(deliveries.filter(({ by_gift_card }) => by_gift_card !== undefined)).at(-1)?.by_gift_card;
  const paid_by_gift_card = latest(update.allFacts);
  if ([latest(past.deliveries), draft.record.contents.paid_by_gift_card ?? 0].includes(paid_by_gift_card)) return;
  const edit = { reason: 'Gift cards in the shop', paid_by_gift_card };
  await update.attempt('The shop changed what gift cards paid', () => engine.gates.command(draft, commands.edit, edit));
}

function latestTerms(deliveries: DeliveryFacts[]): DeliveryFacts['terms'] {
  return inSequence(deliveries.filter(({ terms }) => terms)).at(-1)?.terms;
}

/** Sorts by the shop's time. Within one second, unpaid comes before paid, which is the likelier way round. */
function inSequence<One extends DeliveryFacts>(deliveries: One[]): One[] {
  const key = ({ as_of, footing = 'unpaid' }: DeliveryFacts): string =>
    `${as_of} ${footing === 'withdrawn' ? 3 : RANKS[footing]}`;
  return deliveries.toSorted((a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b))));
}

/**
 * Adds reasons to stop the order: a withdrawn payment, a raised total or a refund. The result does not depend on the
 * sequence in which snapshots arrived.
 */
export function checkShopMoney(update: OrderUpdate, snapshot: Snapshot): void {
  const { draft, facts, past, stopReasons } = update;
  const { record } = draft;
  const isHere = record.progress.shipments.some(isStillHere) && !update.isWaiting;
  const withdrawals = countWithdrawals(update.allFacts);
  if (withdrawals > 0 && isHere) {
    stopReasons.push({ key: `unpaid:${withdrawals}`, reason: 'taken from paid to not paid in the shop' });
  }

  const paid = inSequence(update.allFacts.filter(({ paid_at }) => paid_at));
  const raised = paid.findLast(
    (one, at) => one.paid_at === paid[at - 1]?.paid_at && (one.paid ?? 0) > (paid[at - 1]?.paid ?? 0),
  );
  if (raised && isHere) {
    const total = inWords(raised.paid ?? 0, record.contents.currency);
    const reason = `raised to ${total} after its payment, and the shop does not say whether the rest is paid`;
    stopReasons.push({ key: `raised:${raised.paid}`, reason });
  }

  const { status } = snapshot;
  if (status.refunded === 'none') return;
  const key = `refund:${status.refunded === 'all' ? 'all' : (status.refunded_amount ?? 0)}`;
  if (status.refund_explained) {
    if (snapshot.refund_lines === 'known') facts.raised = [key];
    return;
  }
  const isSettledHere = record.contents.total < (facts.goods ?? past.goods).total && balanceOf(record) <= 0;
  if (isSettledHere || past.deliveries.some((one) => one.standing && coversRefund(one.standing, status))) return;
  stopReasons.push({ key, reason: `${status.refunded === 'all' ? '' : 'partly '}refunded in the shop` });
}

/** How often the shop has taken the order from paid to not paid. */
function countWithdrawals(deliveries: PastDeliveries['deliveries']): number {
  const changes = deliveries.flatMap((one): DeliveryFacts[] => {
    if (one.footing) return [one];
    // An import, and a delivery that 0.1.0 applied, say only that the goods were due.
    if (one.as_of === undefined)
      return one.standing?.paid ? [{ ...one, as_of: one.recorded_at, footing: 'terms' }] : [];
    return one.says === 'due' && one.paid === undefined ? [{ as_of: one.as_of, footing: 'terms' }] : [];
  });
  const rank = ({ footing = 'unpaid' }: DeliveryFacts): number => RANKS[footing];
  // Shopify shows an invoice's terms only to an app that may read them, so their absence says nothing.
  const drops = inSequence(changes).filter((one, at, all) => {
    const before = all[at - 1];
    return before && rank(one) < rank(before) && !(before.footing === 'terms' && before.terms === 'invoice');
  });
  if (changes.some(({ footing }) => footing === 'withdrawn')) return Math.max(drops.length, 1);
  // A drop that is only an import after a paid snapshot is no withdrawal. Beside real drops it still counts, because
  // the `unpaid:N` keys in the log were counted that way.
  return drops.every(({ standing }) => standing?.paid) ? 0 : drops.length;
}

function coversRefund(known: ShopStatus, { refunded, refunded_amount = 0 }: ShopStatus): boolean {
  if (known.refunded === 'all') return true;
  return known.refunded === refunded && (known.refunded_amount ?? 0) >= refunded_amount;
}
