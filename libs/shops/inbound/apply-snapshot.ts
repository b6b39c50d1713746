import { findConnectedAt, findInbound } from '#db';
import { newId, referenceOf } from '#engine';
import { importHistory, limits, type OrderRecord, Problem, storable } from '#orders';
import { POLLED } from '../connection/connection.ts';
import { historyOf } from '../order/history.ts';
import { checkShopOrder } from '../order/importable.ts';
import { locate, type Located, type Search } from '../order/locate.ts';
import type { Snapshot } from '../order/shop-order.ts';
import { parseBody } from '../protocol.ts';
import type { Shop } from '../shop.ts';
import { JsonFields } from '../values/json-fields.ts';
import { quote } from '../values/words.ts';
import type { Attempt, Begin, Change } from './attempt.ts';
import { dismisserOf } from './delivery.ts';
import { SHOWING_TOPICS, syncPresence } from './presence.ts';
import { newerThan, syncShop } from './sync-shop.ts';

/** An order that ended this long before the shop sent it is imported as history. Shops retry only for days. */
const HISTORY_AFTER_MS = 7 * 24 * 3_600_000;

/** Brings the order up to date with what its shop sent, or places it. */
export async function applySnapshot(
  attempt: Attempt,
  search: Search,
  snapshot: Snapshot,
  problems: string[],
): Promise<OrderRecord | undefined> {
  const { shop } = search;
  const { reference: number } = snapshot.contents;
  attempt.reference = number === null ? undefined : referenceOf(shop, number);
  const { order_id } = attempt.delivery;
  const found: Located = order_id
    ? { known: (await attempt.engine.store.load(order_id)).record, reference: null }
    : await locate(search, snapshot, { mayBeEdited: true });
  const { known, shop_id } = found;
  const key = known?.progress.shop_id ?? shop_id;
  const awaited = key === undefined ? undefined : { kind: 'shop_id', name: key };
  if (!shop.enabled) return attempt.postpone(shop, awaited);
  if (found.sameId) {
    return attempt.failWithoutOrder([
      `A different order of this shop has this id: ${quote(found.sameId.contents.reference ?? '')}. If this is a second shop, add it as a shop of its own`,
    ]);
  }
  const { shop_id: id, status, contents } = snapshot;
  if (id && problems.length === 0 && contents.requires_shipping && !status.cancelled && !known?.progress.finished)
    snapshot.assignment ??= await attempt.shops.routerOf(shop)?.assignmentOf(id.slice(id.indexOf(':') + 1));
  if (!known) return place(attempt, search, snapshot, problems, found);

  const { currency } = known.contents;
  const others = currency === contents.currency ? [] : [`The order is in ${currency} here`];
  const shop_number = number === null ? undefined : storable(number.slice(0, limits.text));
  const names = { shop_id, shop: shop.name, shop_number };
  return attempt.write(known.id, changeFor(attempt, shop, snapshot, [...problems, ...others]), names);
}

async function place(
  attempt: Attempt,
  search: Search,
  snapshot: Snapshot,
  problems: string[],
  { shop_id, reference, twin }: Located,
): Promise<OrderRecord | undefined> {
  const { shop } = search;
  const awaited = shop_id === undefined ? undefined : { kind: 'shop_id', name: shop_id };
  if (dismisserOf(attempt.delivery)) return attempt.failWithoutOrder([], awaited);
  const reasons = [...problems];
  const isHistory = await endedLongAgo(attempt, snapshot);
  const history = isHistory ? snapshot.history : { ...snapshot.history, state: 'placed' };
  const contents = { ...snapshot.contents, reference, shop: shop.name, shop_number: snapshot.contents.reference };
  const order = checkShopOrder(attempt.engine, { ...snapshot, shop_id, contents, history }, reasons, { isLive: true });
  if (!order) return attempt.failWithoutOrder(reasons, awaited);
  const begin: Begin = (draft) => {
    const { gates } = attempt.engine;
    const past = historyOf(order);
    if (isHistory) return importHistory(draft, gates.setupOf(past.workflow), past);
    const { line_ids } = past.shop;
    return gates.place(draft, { contents: past.contents, occurred_at: past.times.created_at }, { shop_id, line_ids });
  };
  const change: Change = (update) => {
    const reason = `imported already, it seems, as ${quote(twin?.contents.reference ?? '')} of the shop ${shop.platform}`;
    if (twin) update.stopReasons.push({ key: 'twin', reason });
    return changeFor(attempt, shop, snapshot, problems)(update);
  };
  try {
    return await attempt.write(newId(), change, {}, begin);
  } catch (error) {
    if (!(error instanceof Problem) || !error.errors) throw error;
    // Another delivery of the same order placed it first, or another order took its reference.
    const isTaken = ['shop_id', 'reference'].some((kind) => error.errors?.ofKind(kind, 'taken'));
    const now = isTaken ? await locate(search, snapshot, { mayBeEdited: true }) : undefined;
    if (now && (now.shop_id !== shop_id || now.reference !== reference))
      return applySnapshot(attempt, search, snapshot, problems);
    attempt.countRefusal(error);
    return attempt.failWithoutOrder(error.errors.fullMessages(), awaited);
  }
}

/** Whether the order ended long before this delivery, or before Waybill first polled the shop. */
async function endedLongAgo(attempt: Attempt, { history, status, updated_at = '' }: Snapshot): Promise<boolean> {
  const ended = Date.parse(history.fulfilled_at ?? history.cancelled_at ?? '');
  if (Date.parse(updated_at) - ended > HISTORY_AFTER_MS) return true;
  const isOver = status.cancelled || status.fulfilled === 'all' || status.refunded === 'all';
  if (!isOver || attempt.delivery.topic !== POLLED) return false;
  const connected = await findConnectedAt(attempt.engine.database.pool, attempt.delivery.shop ?? '');
  return (ended || Date.parse(updated_at)) < Number(connected);
}

function changeFor(attempt: Attempt, shop: Shop, snapshot: Snapshot, problems: string[]): Change {
  const reread = async (id: string): Promise<Snapshot | undefined> => {
    const { body } = (await findInbound(attempt.engine.database.pool, id)) ?? {};
    return body ? attempt.shops.read(shop, new JsonFields(parseBody(body))) : undefined;
  };
  return (update) => {
    if (SHOWING_TOPICS.includes(attempt.delivery.topic)) syncPresence(update, null, attempt.delivery.id);
    if (problems.length === 0) return syncShop(update, snapshot, attempt.delivery, reread);
    // A snapshot's unreadable fields no longer matter once the shop has sent a newer one.
    const isStale = snapshot.updated_at && newerThan(snapshot.updated_at, attempt.delivery, update.past);
    return update.problems.push(...(isStale ? [] : problems));
  };
}
