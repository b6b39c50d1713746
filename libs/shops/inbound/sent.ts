import { trackingNumbersOf } from '#fulfilment';
import {
  countUnits,
  is,
  isHeld,
  isLive,
  isPacked,
  isStillHere,
  type OrderRecord,
  passWarehouse,
  setApart,
  tidyUnits,
  toOrder,
  type Units,
  unitsIn,
  unitsWhere,
  unitsWithout,
  warehouseOf,
} from '#orders';
import type { Snapshot, Tracked } from '../order/shop-order.ts';
import { groupsOf } from './edit-plan.ts';
import { knownHolds } from './holds.ts';
import type { OrderUpdate } from './order-update.ts';
import { readReplacements } from './replacements.ts';

/** Finishes an order that needs no parcel: downloads, gift cards, and goods that were collected or sold at the till. */
export async function finishIfNothingToSend(update: OrderUpdate, snapshot?: Snapshot): Promise<void> {
  const { draft, setup } = update;
  const { contents, progress } = draft.record;
  const isHandedOver = !contents.requires_shipping && snapshot?.status.fulfilled === 'all';
  if (update.isWaiting || (!isHandedOver && unitsWhere(draft.record, isLive).length > 0)) return;
  for (const { number } of progress.shipments.filter((one) => isStillHere(one) && !is(one, 'exception'))) {
    await update.attempt('The order has nothing to send', () => passWarehouse(draft, setup, number, 'end'));
  }
}

/**
 * Marks goods that the shop has sent itself as shipped, so that they are not picked again. It also stops the order,
 * since someone may be picking them now. A supplier's goods stop nothing, because the shop's report is how they
 * normally leave.
 */
export async function syncSent(update: OrderUpdate, snapshot: Snapshot): Promise<void> {
  const { engine, draft, setup, facts, past } = update;
  const { fulfilled } = snapshot.status;
  if (fulfilled === 'none' || !draft.record.contents.requires_shipping || draft.record.progress.finished) return;
  const replacements = await readReplacements(engine.database.pool, draft.record);
  let sent = shipSuppliers(update, snapshot, sentElsewhere(update, snapshot, replacements));
  const hasLines = fulfilled === 'all' || snapshot.items?.some((item) => item.sent);
  const lacksLines = !hasLines && !draft.record.progress.shipments.some(({ shipped_at }) => shipped_at);
  if (sent.length === 0 && !lacksLines) return;

  // Nobody can be picking the goods if the order was on hold, or is only now being placed.
  const isUntouched = isHeld((draft.before ?? draft.record).progress) || !draft.before;
  const isExpected = isUntouched && sent.length > 0 && isSentByService(update, snapshot, sent);
  const count = sent.reduce((sum, { quantity }) => sum + quantity, 0);
  let isMoved = false;
  for (const shipment of update.isWaiting ? [] : draft.record.progress.shipments) {
    const units = unitsWithout(sent, unitsWithout(sent, unitsIn(draft.record, shipment)));
    if (!isStillHere(shipment) || isPacked(shipment) || units.length === 0) continue;
    sent = unitsWithout(sent, units);
    const refusal = await update.refusalOf(async () => {
      // A shipment in `exception` cannot be split, so resume it first. The reason added below stops the order again.
      const resume = { event: 'resume', shipment: shipment.number };
      if (is(shipment, 'exception')) await engine.gates.transition(draft, resume);
      const number = setApart(draft, setup, shipment.number, units);
      if (passWarehouse(draft, setup, number, 'shipped')) facts.elsewhere = [...(facts.elsewhere ?? []), number];
    });
    isMoved ||= refusal === undefined || is(shipment, 'exception');
  }
  if (isExpected && isMoved && sent.length === 0) return;
  const isKnown = past.deliveries.some(
    ({ standing }) => standing?.fulfilled === 'all' || standing?.fulfilled === fulfilled,
  );
  if (isKnown && !isMoved && fulfilled !== 'part') return;
  if (isKnown && lacksLines) return;
  update.stopReasons.push({
    key: isMoved ? `sent:${draft.record.progress.seq}` : `sent:${fulfilled}:${count}`,
    reason: `${fulfilled === 'all' ? '' : 'partly '}fulfilled in the shop`,
  });
}

/** Whether a fulfilment service was to send all of these units. */
function isSentByService({ draft, facts, past }: OrderUpdate, snapshot: Snapshot, sent: Units[]): boolean {
  if (knownHolds(past.deliveries).in_progress) return true;
  const groups = groupsOf(draft.record, facts.goods ?? past.goods, snapshot);
  const lines = new Set(
    groups.flatMap(({ positions, theirs = -1 }) => (snapshot.items?.[theirs]?.service ? positions : [])),
  );
  return sent.every(({ line }) => lines.has(line));
}

/** Ships the units of `sent` that are in suppliers' shipments, and returns the other units. */
function shipSuppliers(update: OrderUpdate, { assignment, tracked = [] }: Snapshot, sent: Units[]): Units[] {
  const { draft, setup, facts, past } = update;
  const { ids } = facts.goods ?? past.goods;
  for (const shipment of update.isWaiting ? [] : draft.record.progress.shipments) {
    if (!shipment.external || !isStillHere(shipment) || is(shipment, 'exception')) continue;
    const its = unitsIn(draft.record, shipment);
    const there = assignment?.parts.filter(({ warehouse }) => warehouse === warehouseOf(shipment)) ?? [];
    // Where a line is sent from two locations, Shopify says which of them has sent nothing.
    const untouched = new Set(there.map(({ line }) => line));
    for (const { line, total, remaining } of there) if (remaining < total) untouched.delete(line);
    const units = unitsWithout(sent, unitsWithout(sent, its)).filter(({ line }) => !untouched.has(ids[line] ?? ''));
    if (units.length === 0 || (isPacked(shipment) && unitsWithout(its, units).length > 0)) continue;
    const number = setApart(draft, setup, shipment.number, units);
    const tracking = trackingOf(draft.record, number, ids, tracked);
    if (!passWarehouse(draft, setup, number, 'shipped', { elsewhere: true }, tracking)) continue;
    facts.elsewhere = [...(facts.elsewhere ?? []), number];
    sent = unitsWithout(sent, units);
  }
  return sent;
}

/** The shop's tracking number for a shipment's goods. Undefined if the number could be another shipment's. */
function trackingOf(record: OrderRecord, number: number, ids: string[], tracked: Tracked[]): Tracked | undefined {
  const { shipments } = toOrder(record);
  const taken = new Set(shipments.flatMap(trackingNumbersOf));
  const own = shipments[number - 1];
  if (!own || own.tracking_number !== null) return undefined;
  const its = new Set(own.lines.map(({ line }) => ids[line]));
  const fitting = tracked.filter(
    ({ tracking_number, lines }) =>
      !taken.has(tracking_number) && (lines.length === 0 || lines.some((id) => its.has(id))),
  );
  const isShared = shipments.some((one) => one !== own && one.lines.some(({ line }) => its.has(ids[line])));
  return fitting.length === 1 || !isShared ? fitting[0] : undefined;
}

/**
 * The units that the shop has as sent, less those that left from here, which Waybill may have reported to it. The goods
 * of `replacements` are never among them: a shop does not know that they are owed again.
 */
function sentElsewhere(update: OrderUpdate, snapshot: Snapshot, replacements: Set<number>): Units[] {
  const { draft, facts, past } = update;
  const { record } = draft;
  const left = countUnits(unitsThatLeft(record));
  const here = countUnits(unitsWhere(record, (one) => isStillHere(one) && !replacements.has(one.number)));
  const units: Units[] = [];
  for (const { positions, theirs } of groupsOf(record, facts.goods ?? past.goods, snapshot)) {
    if (theirs === undefined) continue;
    const all = snapshot.status.fulfilled === 'all' ? snapshot.contents.lines[theirs]?.quantity : undefined;
    let beyond = positions.reduce(
      (rest, line) => rest - (left.get(line) ?? 0),
      all ?? snapshot.items?.[theirs]?.sent ?? 0,
    );
    for (const line of positions) {
      const quantity = Math.max(0, Math.min(beyond, here.get(line) ?? 0));
      units.push({ line, quantity });
      beyond -= quantity;
    }
  }
  return tidyUnits(units);
}

/** A parcel that was lost and is being sent again has left too, as far as the shop knows. */
function unitsThatLeft(record: OrderRecord): Units[] {
  return unitsWhere(record, (one) => one.shipped_at ?? (isLive(one) && one.finished));
}
