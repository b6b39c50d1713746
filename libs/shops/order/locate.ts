import { findOrderIds, type OrderName } from '#db';
import { type Engine, findReference, type Owners, referenceOf } from '#engine';
import { limits, type OrderRecord, shopOf, storable } from '#orders';
import { readStoredDeliveries } from '../inbound/delivery-facts.ts';
import { isFirstShop, type Shop } from '../shop.ts';
import { isSameOrder } from './identity.ts';
import { keysOf, unscoped } from './keys.ts';
import type { ShopOrder } from './shop-order.ts';

/** Where a shop's orders are looked for. */
export interface Search {
  engine: Pick<Engine, 'database' | 'store'>;
  shop: Shop;
  shops: ReadonlyMap<string, Shop>;
}

export interface Located {
  /** The order, if it is here already. */
  known?: OrderRecord;
  /** A different order of this shop with the same id. */
  sameId?: OrderRecord;
  /** A different order with the same number, which belongs to this shop or to no shop. */
  sameNumber?: OrderRecord;
  /** An order that looks the same, but was imported without the option `shop` and so counts as the first shop's. */
  twin?: OrderRecord;
  /**
   * The key and the reference to give a new order. There is no key if the order has no id, or if all its keys are
   * taken.
   */
  shop_id?: string;
  reference: string | null;
}

/** Cuts a long name to one character past the limit. It then fits an index, and still matches no order. */
export const asName = (text: string): string => storable(text.slice(0, limits.text + 1));

const keyNames = (shop: Shop, id: string | undefined): OrderName[] =>
  id === undefined ? [] : keysOf(shop, id).map((key) => ({ kind: 'shop_id', name: asName(key) }));

/** The names that `locate` looks up first, so that a batch of orders can share one query. */
export function namesIn(shop: Shop, { shop_id, contents: { reference } }: ShopOrder): OrderName[] {
  const first = reference === null ? [] : [{ kind: 'reference', name: referenceOf(shop, reference) }];
  return [...keyNames(shop, shop_id), ...first];
}

/**
 * The shop that the order belongs to. If none was recorded, it is the first shop that its key implies, if that exists.
 */
export function ownerOf(record: OrderRecord, shops: Search['shops']): string | null {
  const name = shopOf(record);
  return record.contents.shop || (name !== null && shops.has(name) ? name : null);
}

/** The order that a shop knows by this id, or else the key under which it would be placed. */
export async function findById(
  { engine, shop, shops }: Search,
  id: string,
): Promise<{ record?: OrderRecord; free?: OrderName }> {
  const names = keyNames(shop, id);
  const owners = await findOrderIds(engine.database.pool, names);
  for (const holder of names.flatMap((name) => owners(name) ?? [])) {
    const { record } = await engine.store.inspect(holder);
    if ((ownerOf(record, shops) ?? shop.name) === shop.name) return { record };
  }
  return { free: names.find((name) => !owners(name)) };
}

/**
 * Looks for a shop's order among the stored ones. `order` has the shop's own id, and the shop's number as its
 * `reference`. An order of another shop never matches. An order without a shop can, since it may have come by file or
 * by the API.
 */
export async function locate(
  { engine, shop, shops }: Search,
  order: ShopOrder,
  { mayBeEdited = false, owners }: { mayBeEdited?: boolean; owners?: Owners } = {},
): Promise<Located> {
  const { pool } = engine.database;
  const ownerNamed = owners ?? (await findOrderIds(pool, namesIn(shop, order)));
  const keys = keyNames(shop, order.shop_id);
  const found: Located = { shop_id: keys.find((key) => !ownerNamed(key))?.name, reference: null };

  for (const key of keys) {
    const holder = ownerNamed(key);
    if (holder === undefined) continue;
    const { record } = await engine.store.inspect(holder);
    const [owner, keyed] = [ownerOf(record, shops), { ...order, shop_id: unscoped(key.name) }];
    if (owner !== null && owner !== shop.name) {
      if (await isTwin(engine, record, order)) found.twin = record;
    } else if (await isSameOrder(engine, record, keyed, { mayBeEdited })) return { known: record, reference: null };
    else if (owner !== null) found.sameId = record;
  }
  if (found.sameId || order.contents.reference === null) return found;

  const { free, holders } = await findReference(pool, shop, order.contents.reference, ownerNamed);
  for (const holder of holders) {
    const { record } = await engine.store.inspect(holder);
    const owner = ownerOf(record, shops);
    if (owner !== null && owner !== shop.name) continue;
    // An order without a shop is matched leniently only for the first shop. For any other, it could be a different
    // shop's.
    const isLenient = mayBeEdited && (owner !== null || isFirstShop(shop));
    const keyed = { ...order, shop_id: found.shop_id };
    if (await isSameOrder(engine, record, keyed, { mayBeEdited: isLenient })) return { ...found, known: record };
    if (found.sameNumber === undefined || owner !== null) found.sameNumber = record;
  }
  return { ...found, reference: free };
}

async function isTwin(engine: Search['engine'], record: OrderRecord, order: ShopOrder): Promise<boolean> {
  if (record.contents.shop || !(await isSameOrder(engine, record, { ...order, shop_id: undefined }))) return false;
  const { deliveries } = await readStoredDeliveries(engine.database.pool, record.id);
  return !deliveries.some(({ as_of }) => as_of);
}
