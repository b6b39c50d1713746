import { findOrderId, findOrderIds, findOrderOfPayment, type OrderName } from '#db';
import { type Engine, findReference, referenceOf } from '#engine';
import type { OrderRecord } from '#orders';
import { asName, ownerOf } from '../order/locate.ts';
import { isFirstShop, type Shop } from '../shop.ts';
import type { StripeEvent, StripeFact } from '../stripe/payment.ts';
import { quote } from '../values/words.ts';

type Finder = Pick<Engine, 'database' | 'orders' | 'store'>;
type AllShops = ReadonlyMap<string, Shop>;

/** `awaited` is the name under which the order may yet arrive. */
type Paid = { id: string } | { problem: string; awaited: OrderName };

/**
 * The other shops with the same prefix, whose numbers could give the same references. The shops named `shopify` and
 * `woocommerce` do not count against each other, since earlier releases ran them together without this rule.
 */
function rivalsOf(shop: Shop, shops: AllShops): Shop[] {
  return [...shops.values()].filter(
    (other) =>
      other.name !== shop.name &&
      !(isFirstShop(other) && isFirstShop(shop)) &&
      (other.reference_prefix ?? '') === (shop.reference_prefix ?? ''),
  );
}

export const sharesReferences = (shop: Shop, shops: AllShops): boolean =>
  rivalsOf(shop, shops).some(({ enabled }) => enabled);

/**
 * Finds the order that a Stripe event is about. If several shops may have the order's number, the payment's id decides.
 * Failing that, the amount decides, but only once every such shop's order with that number has arrived.
 */
export async function findPaidOrder(
  engine: Finder,
  shops: AllShops,
  event: StripeEvent,
  fact: StripeFact,
): Promise<Paid> {
  const payment = { kind: 'payment', name: asName(fact.payment) };
  const unlessKnown = async (problem: string): Promise<Paid> => {
    const id = await findByPayment(engine, event.payments.map(asName), payment.name);
    return id === undefined ? { problem, awaited: payment } : { id };
  };
  if (event.order_reference === undefined) {
    return unlessKnown(
      `The payment has no order_reference in its metadata, and no order has the payment ${quote(payment.name)} yet`,
    );
  }
  const reference = asName(event.order_reference);
  const named = shops.get(event.shop ?? '');
  if (event.shop !== undefined && !named) return unlessKnown(`There is no shop called ${quote(event.shop)}`);
  const { orders, free } = await (named
    ? ordersOf(engine, shops, named, reference)
    : namesakes(engine, shops, reference));
  const [first] = orders;
  if (!first) {
    const problem = `No order ${named ? `of the shop ${named.name} ` : ''}has the reference ${quote(reference)} yet`;
    return { problem, awaited: { kind: 'reference', name: free } };
  }

  // Even a single match may be wrong: another shop's order with the same number may not have arrived yet.
  const shop = named ? undefined : shops.get(ownerOf(first, shops) ?? '');
  const isBareNumber = shop && referenceOf(shop, first.contents.shop_number ?? '', 1) !== reference;
  // Shops that are turned off count too, since they still take orders.
  const rivals = isBareNumber ? rivalsOf(shop, shops) : [];
  if (orders.length === 1 && rivals.length === 0) return { id: first.id };
  const found = await unlessKnown(
    `More than one order may be meant by ${quote(reference)}. Record it by hand and dismiss this, and have the checkout put the shop's name in metadata.waybill_shop`,
  );
  if (fact.kind !== 'payment' || rivals.some(({ name }) => !orders.some((one) => ownerOf(one, shops) === name)))
    return found;
  const fitting = orders.filter(
    ({ contents }) => contents.total === fact.amount && contents.currency === event.currency,
  );
  return 'problem' in found && fitting.length === 1 && fitting[0] ? { id: fitting[0].id } : found;
}

async function findByPayment(
  { database, orders }: Finder,
  ids: string[],
  payment: string,
): Promise<string | undefined> {
  const known = await findOrderOfPayment(database.pool, ids);
  if (known !== undefined || !/^\w+$/.test(payment)) return known;
  const { data } = await orders.list({ q: payment, limit: 10 });
  return data.find(({ payments }) => payments.some(({ reference }) => reference === payment))?.id;
}

/** The order with this reference, followed by other shops' orders that have it as their number. */
async function namesakes(
  engine: Finder,
  shops: AllShops,
  reference: string,
): Promise<{ orders: OrderRecord[]; free: string }> {
  const others = [...shops.values()].flatMap((shop) => [
    referenceOf(shop, reference),
    referenceOf(shop, reference, 1),
    `${reference}-${shop.name}`,
  ]);
  const names = [...new Set([reference, ...others])].map((name) => ({ kind: 'reference', name }));
  const ids = names.map(await findOrderIds(engine.database.pool, names));
  const [first, ...rest] = ids[0] === undefined ? [] : await recordsOf(engine, ids);
  return { orders: first ? [first, ...rest.filter((one) => ownerOf(one, shops))] : [], free: reference };
}

/** One shop's orders with this reference or number. */
async function ordersOf(
  engine: Finder,
  shops: AllShops,
  shop: Shop,
  reference: string,
): Promise<{ orders: OrderRecord[]; free: string }> {
  const { pool } = engine.database;
  const { free, holders } = await findReference(pool, shop, reference);
  const records = await recordsOf(engine, [
    await findOrderId(pool, { kind: 'reference', name: reference }),
    ...holders,
  ]);
  return { orders: records.filter((record) => ownerOf(record, shops) === shop.name), free };
}

function recordsOf({ store }: Finder, ids: (string | undefined)[]): Promise<OrderRecord[]> {
  const known = [...new Set(ids)].filter((id) => id !== undefined);
  return Promise.all(known.map(async (id) => (await store.inspect(id)).record));
}
