import { activeHolds, holdElsewhere, isStillHere, limits, releaseUnasked, routesIn } from '#orders';
import { digestOf, digestsOf, holdsOf, type ShopHolds } from '../order/holds.ts';
import type { Snapshot } from '../order/shop-order.ts';
import type { PastDeliveries } from './delivery-facts.ts';
import { groupsOf } from './edit-plan.ts';
import type { OrderUpdate } from './order-update.ts';

/** The digest of each reason that the shop has given, and not taken back. */
export const knownHolds = (deliveries: PastDeliveries['deliveries']): ShopHolds =>
  Object.assign({}, ...deliveries.map(({ shop_holds }) => shop_holds)) as ShopHolds;

/** For an order that an earlier release stored: records its holds and warnings as known, so none is raised as new. */
export function takeAsKnown({ facts }: OrderUpdate, earlier: Snapshot, now: Snapshot): void {
  facts.shop_holds = digestsOf({ ...holdsOf(now), ...holdsOf(earlier) });
  facts.warnings = Object.keys(earlier.warnings ?? {});
}

/**
 * Holds the order once for each new reason from the shop, and releases a hold whose cause has gone. A hold that a
 * person released stays released. A stale snapshot is ignored, except for a new `in_progress`: only polls show that, so
 * only a newer poll outdates it.
 */
export function syncHolds(update: OrderUpdate, snapshot: Snapshot, isStale: boolean): void {
  const { draft, facts, allFacts } = update;
  const known = knownHolds(allFacts);
  const hasGoods = draft.record.progress.shipments.some(isStillHere);
  for (const [name, reason] of Object.entries(holdsOf(snapshot, suppliersIn(update, snapshot)))) {
    const cause = name as keyof ShopHolds;
    const [was, now] = [known[cause] ?? null, digestOf(reason)];
    if (was === now || (isStale && (cause !== 'in_progress' || !now || allFacts.some(isPolledLater(facts.as_of)))))
      continue;
    facts.shop_holds = { ...facts.shop_holds, [cause]: now };
    const ended = was && activeHolds(draft.record.progress).find((hold) => digestOf(hold.reason) === was);
    if (ended) releaseUnasked(draft, update.setup, ended.number, { elsewhere: true });
    if (!reason || !hasGoods) continue;
    if (draft.record.progress.holds?.length === limits.holds) update.problems.push(reason);
    else holdElsewhere(draft, reason);
  }
}

const isPolledLater =
  (time = '') =>
  ({ topic, as_of = '' }: PastDeliveries['deliveries'][number]): boolean =>
    topic === 'poll' && as_of >= time;

/** Returns a test of whether one of the shop's lines is sent wholly by external warehouses. */
function suppliersIn(
  { draft: { record }, facts, past, setup }: OrderUpdate,
  snapshot: Snapshot,
): (line: number) => boolean {
  const isExternal = ({ warehouse }: { warehouse: string }): boolean =>
    !!setup.business?.warehouses.get(warehouse)?.external;
  const routesOf = routesIn(record.contents);
  const groups = groupsOf(record, facts.goods ?? past.goods, snapshot);
  const lines = new Set(
    groups.flatMap(({ positions, theirs }) =>
      positions.flatMap((line) => routesOf(line)).every(isExternal) ? theirs : [],
    ),
  );
  return (line) => lines.has(line);
}

/**
 * Fails the first delivery that brings a warning, for as long as the newest delivery has that warning too. A warning
 * that begins `unsure:` comes from a webhook, and a later poll settles it.
 */
export function checkWarnings(update: OrderUpdate, { warnings = {} }: Snapshot, id: string, newer?: string): void {
  const { facts, past, problems, draft } = update;
  const known = facts.warnings ?? [];
  const newest = past.deliveries.findLast(({ delivery_id }) => newer && delivery_id === newer);
  for (const [key, text] of Object.entries(warnings)) {
    const first = past.deliveries.find((one) => one.warnings?.includes(key));
    const isNew = first ? first.delivery_id === id : !known.includes(key);
    const isSettled = key.startsWith('unsure:') && past.deliveries.some(isPolledLater(facts.as_of));
    const isEntered = key === 'unsure:gift_card' && draft.record.contents.paid_by_gift_card !== undefined;
    if (isNew && !isSettled && !isEntered && (!newest || newest.warnings?.includes(key))) problems.push(text);
  }
  const all = [...new Set([...known, ...Object.keys(warnings)])];
  facts.warnings = all.length > 0 ? all : undefined;
}
