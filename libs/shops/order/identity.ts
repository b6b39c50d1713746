import { type OrderName, findEvents } from '#db';
import { type Engine, toEntry } from '#engine';
import type { Line, OrderRecord } from '#orders';
import { keyword } from '../values/words.ts';
import { prefixedKey, unscoped, WORLDWIDE } from './keys.ts';
import type { Contact, ShopOrder } from './shop-order.ts';
import { totalOf } from './totals.ts';

/** A file may give a local time without its zone, or only the day. */
const SAME_TIME_MS = 38 * 3_600_000;

/** Puts a shop's prefix on its reference, and on an id that another shop could also have. */
export function withPrefix<Order extends ShopOrder>(order: Order, prefix: string | undefined): Order {
  const { shop_id, contents } = order;
  if (!prefix) return order;
  return {
    ...order,
    shop_id: shop_id && prefixedKey(shop_id, prefix),
    contents: {
      ...contents,
      reference: typeof contents.reference === 'string' ? prefix + contents.reference : contents.reference,
    },
  };
}

/** The unique names under which the order may be known already, the more reliable first. */
export function namesOf({ shop_id, contents: { reference } }: ShopOrder): OrderName[] {
  return [
    ...(shop_id === undefined ? [] : [{ kind: 'shop_id', name: shop_id }]),
    ...(reference === null ? [] : [{ kind: 'reference', name: reference }]),
  ];
}

/**
 * Whether an incoming order is the known order that has its reference or id, and not another shop's. Where the ids do
 * not settle it, the date, the goods and the buyer must all agree. If the order may have been edited (it has the same
 * id, or came by webhook), the date and either the goods or the buyer are enough.
 */
export async function isSameOrder(
  engine: Pick<Engine, 'database'>,
  known: OrderRecord,
  incoming: ShopOrder,
  { mayBeEdited = false } = {},
): Promise<boolean> {
  const [ours, theirs] = [known.progress.shop_id, incoming.shop_id].map((key) => key && unscoped(key));
  if (known.id === incoming.waybill_id || (ours !== undefined && ours === theirs && WORLDWIDE.test(ours))) return true;
  if (ours !== undefined && theirs !== undefined && ours !== theirs && platformOf(ours) === platformOf(theirs)) {
    return false;
  }
  if (known.contents.currency !== incoming.contents.currency) return false;

  const totals = [incoming, incoming.plain ?? incoming].map(({ contents }) => totalOf(contents));
  const goods = hasSameLines(known.contents.lines, incoming.contents.lines) && totals.includes(known.contents.total);
  const lenient = mayBeEdited || (ours !== undefined && ours === theirs);
  const agree = (date: boolean, buyer: boolean): boolean => date && (lenient ? goods || buyer : goods && buyer);
  const { created_at = known.progress.created_at } = incoming.history;
  const date = Math.abs(Date.parse(created_at) - Date.parse(known.progress.created_at)) <= SAME_TIME_MS;
  const buyer = isSameBuyer(known.contents, incoming.contents);
  if (agree(date, buyer)) return true;

  // Look at the order's first event. Its buyer may have been corrected since. If it came without a date, `created_at`
  // is only the time of its arrival, and says nothing.
  const [placed] = (await findEvents(engine.database.pool, [{ order_id: known.id, seq: 1 }])).map(
    (event) => event && toEntry(event),
  );
  const undated = placed?.occurred_at === placed?.recorded_at;
  return agree(
    date || (undated && goods),
    buyer || (placed?.personal !== undefined && isSameBuyer(placed.personal as Contact, incoming.contents)),
  );
}

/** Whether the same things would be picked. Names count only where SKUs are missing, since exports word them differently. */
function hasSameLines(ours: Line[], theirs: Line[]): boolean {
  const bySku = [...ours, ...theirs].every(({ sku }) => sku !== undefined);
  const list = (lines: Line[]): string =>
    lines
      .map(({ sku, name, quantity }) => `${quantity} ${bySku ? sku : keyword(name)}`)
      .sort()
      .join('\n');
  return list(ours) === list(theirs);
}

function isSameBuyer(ours: Contact, theirs: Contact): boolean {
  const traits = [ours, theirs].map(({ customer, shipping_address: to }) => [
    customer?.email,
    customer?.name,
    to?.name,
    to?.line1,
  ]);
  const at = traits[0]?.findIndex((trait, index) => trait && traits[1]?.[index]) ?? -1;
  return at < 0 || keyword(traits[0]?.[at] ?? '') === keyword(traits[1]?.[at] ?? '');
}

function platformOf(shopId: string): string {
  return shopId.slice(0, shopId.indexOf(':') + 1);
}
