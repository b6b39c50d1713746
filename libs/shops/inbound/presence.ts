import type { StoredInbound } from '#db';
import type { Engine } from '#engine';
import { activeHolds, holdElsewhere, isStillHere, limits, type OrderRecord, releaseUnasked } from '#orders';
import { type Absence, type Connection, POLLED, PRESENCE, UNREAD } from '../connection/connection.ts';
import type { Polling } from '../connection/polling.ts';
import { idIn } from '../order/keys.ts';
import type { Shop } from '../shop.ts';
import { DELETED, orderIdIn } from '../shopify/webhooks.ts';
import type { JsonFields } from '../values/json-fields.ts';
import { RESTORED, TRASHED } from '../woocommerce/webhooks.ts';
import { type PastDeliveries, readStoredDeliveries } from './delivery-facts.ts';
import type { OrderUpdate } from './order-update.ts';

// An order that its shop no longer shows is held, and not cancelled: shops also trash orders to tidy up, and restore them.

/** A hold is found again by its reason, so these cannot be reworded. */
const REASONS: Record<Absence, string> = {
  trashed: 'The shop has put the order in its trash. Restore it there, cancel it here, or release this hold to ship it',
  deleted: 'The shop no longer has the order. Cancel it here, or release this hold to ship it',
  hidden:
    'Shopify no longer shows the order, so a cancellation would go unseen. It hides those over 60 days old from an app without read_all_orders. Add that scope, or check the order in Shopify and release this hold',
};

export const PRESENCE_TOPICS = [PRESENCE, TRASHED, DELETED];
/** These topics prove that the shop still shows the order. Other webhooks may have been sent before it went. */
export const SHOWING_TOPICS = [POLLED, RESTORED];

/** The shop's id for the order that a delivery with one of these topics is about, and why the order is gone, if it is. */
export function readPresence(
  { topic, body }: StoredInbound,
  fields: JsonFields,
): { id?: string; absence: Absence | null } {
  if (topic === DELETED) return { id: orderIdIn(body as Buffer), absence: 'deleted' };
  const stated = topic === TRASHED ? 'trashed' : fields.text('absence');
  const absence = (Object.keys(REASONS) as Absence[]).find((one) => one === stated) ?? null;
  return { id: /^\d{1,30}$/.exec(fields.text('id') ?? '')?.[0], absence };
}

const lastPresence = ({ deliveries }: PastDeliveries): PastDeliveries['deliveries'][number] | undefined =>
  deliveries.findLast(({ absence }) => absence !== undefined);

/**
 * Holds the order each time that it vanishes from its shop, and releases it when it is back. The shop gives no time for
 * either, so the delivery that was received later wins.
 */
export function syncPresence(update: OrderUpdate, absence: Absence | null, deliveryId: string): void {
  const { draft, facts, past, problems } = update;
  const isStale = past.deliveries.some(
    ({ delivery_id = '', topic = '' }) =>
      delivery_id > deliveryId && [...PRESENCE_TOPICS, ...SHOWING_TOPICS].includes(topic),
  );
  if (isStale || Boolean(lastPresence(past)?.absence) === Boolean(absence)) return;
  const { progress } = draft.record;
  if (absence === null) {
    const holds = activeHolds(progress).filter(({ reason }) => Object.values(REASONS).includes(reason ?? ''));
    for (const { number } of holds) releaseUnasked(draft, update.setup, number, { elsewhere: true });
  } else if (!progress.shipments.some(isStillHere)) return;
  else if (progress.holds?.length === limits.holds) return void problems.push(REASONS[absence]);
  else holdElsewhere(draft, REASONS[absence]);
  facts.absence = absence;
}

/**
 * Asks the shop whether it still has each order whose goods have not left. An order that is back is read again before
 * its hold is released.
 */
export async function checkPresence(
  { database, orders, store }: Pick<Engine, 'database' | 'orders' | 'store'>,
  { shop, connection, take }: { shop: Shop; connection: Connection; take: Polling['take'] },
  signal: AbortSignal,
): Promise<void> {
  for (let after: string | null | undefined; after !== null;) {
    signal.throwIfAborted();
    const page = await orders.list({ shop: shop.name, finished: false, limit: 100, after });
    after = page.next_cursor;
    const waiting = new Map<string, OrderRecord>();
    for (const order of page.data.filter(({ shipments }) => shipments.some(({ shipped_at }) => !shipped_at))) {
      const { record } = await store.inspect(order.id);
      const id = idIn(shop, record);
      if (id && record.progress.shipments.some(isStillHere)) waiting.set(id, record);
    }
    const asked = [...waiting].map(([id, { progress }]) => ({ id, created_at: progress.created_at }));
    for (const [id, absence] of await connection.lookFor(asked, signal)) {
      const record = waiting.get(id) as OrderRecord;
      if (!absence && !record.progress.holds) continue;
      const last = lastPresence(await readStoredDeliveries(database.pool, record.id));
      if (Boolean(last?.absence) === Boolean(absence)) continue;
      // `follows` makes the body differ from the last such delivery's, which it would otherwise duplicate.
      const follows = last?.delivery_id;
      await take({ id, absence, follows }, absence ? PRESENCE : UNREAD);
    }
  }
}
