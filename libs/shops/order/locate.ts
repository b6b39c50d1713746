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
  /** A different order with the same number, which is this shop's or nobody's. */
  sameNumber?: OrderRecord;
  /** What looks like the same order, imported without `shop` and so taken for the first shop's. */
  twin?: OrderRecord;
  /** The key and the reference that are free for it. There is no key for an order that has one of them already. */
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

/** The shop that has the order. Where none was recorded, a first shop has it only if there is one. */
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
 * Looks for an order as a shop states it, with the shop's own id and with its number as the `reference`. Another shop's
 * order is never that order. One that no shop has may be, having come by file or by the API.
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
    // Among several shops, a number and the same goods say too little of an order that none of them has.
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
