import { type Engine, type HookDefinitions, PermanentFailure } from '#engine';
import { type BuiltInHook, type OrderRecord, shopOf, toOrder, WRITE_BACK, type WriteBack } from '#orders';
import type { Dispatch } from './connection/connection.ts';
import { WriteTurns } from './connection/write-turns.ts';
import { readStoredDeliveries } from './inbound/delivery-facts.ts';
import { idIn } from './order/keys.ts';
import type { Shop } from './shop.ts';
import type { Shops } from './shops.ts';

/** The connected shop that has this order, and that shop's id for it. */
function originOf(shops: Shops, record: OrderRecord): { shop: Shop; id: string } | undefined {
  const shop = shops.current.get(shopOf(record) ?? '');
  const id = shop?.url && idIn(shop, record);
  return shop && id ? { shop, id } : undefined;
}

/** Whether the order's shipments are written back to its shop, and how. */
export function writeBackOf(shops: Shops, record: OrderRecord): WriteBack | undefined {
  const shop = shops.options.mayWriteBack ? originOf(shops, record)?.shop : undefined;
  const mail: BuiltInHook = 'send_tracking_code';
  return shop && { replaces: shop.enabled && shop.tracking_mail === 'shop' ? mail : undefined };
}

/** The hook that writes back to a shop. `engine` is a function, because the engine is made after its hooks. */
export function writeBackHook(
  shops: Shops,
  engine: () => Pick<Engine, 'database' | 'store' | 'resources'>,
  trackingLink: Dispatch['trackingLink'],
): HookDefinitions {
  if (!shops.options.mayWriteBack) return {};
  const turns = new WeakMap<Shop, WriteTurns>();
  return {
    [WRITE_BACK]: {
      // About two days of attempts.
      retry: { attempts: 300 },
      // One shop takes at most four of these: see `WriteTurns`.
      concurrency: 256,
      timeoutMs: 120_000,
      run: async ({ order: { id: orderId }, shipment, signal }) => {
        const { database, store, resources } = engine();
        const [{ record }] = await Promise.all([store.load(orderId), resources.freshen()]);
        const origin = originOf(shops, record);
        if (!origin) throw new Error("This worker lacks the address and the credentials of the order's shop.");
        const { shop, id } = origin;
        if (!shop.enabled)
          throw new PermanentFailure(`The shop ${shop.name} is turned off. Turn it on and retry, or skip this.`);
        const its = turns.get(shop) ?? new WriteTurns();
        turns.set(shop, its);
        return its.take(async () => {
          const { ids: lineIds } = (await readStoredDeliveries(database.pool, orderId)).goods;
          const dispatch = { id, order: toOrder(record), shipment, lineIds, trackingLink };
          return shops.connectionOf(shop)?.writeBack(dispatch, signal);
        });
      },
    },
  };
}
