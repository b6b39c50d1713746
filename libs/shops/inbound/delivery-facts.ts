import { findEvents, readEvents, type Sql } from '#db';
import { type Engine, toEntry } from '#engine';
import { changedTags, type Contents, type Draft, type Entry, type PaymentTerms } from '#orders';
import type { Absence } from '../connection/connection.ts';
import type { ShopHolds } from '../order/holds.ts';
import type { Contact, ShopStatus } from '../order/shop-order.ts';
import type { StripeFact } from '../stripe/payment.ts';

/**
 * What a delivery's event records, so that deliveries can arrive in any sequence. These keys are stored in the log, so
 * they cannot be renamed.
 */
export interface DeliveryFacts {
  /** When the shop last changed the order, as of this delivery. */
  as_of?: string;
  /** Whether the shop had the order as `cancelled`, or as `due`: paid or on terms, and so to be sent. */
  says?: 'cancelled' | 'due';
  /** The status of the payment: `terms` lets the goods leave unpaid. Absent where the shop's status does not show it. */
  footing?: 'paid' | 'terms' | 'unpaid' | 'withdrawn';
  terms?: PaymentTerms;
  /** The sums that the shop had received and refunded so far. */
  paid?: number;
  refunded?: number;
  /** WooCommerce's time of payment. WooCommerce keeps it even when an edit raises the total. */
  paid_at?: string;
  /** The shop was asked what its refunds were for. */
  asked?: true;
  goods?: Goods;
  /** The shipments that hold what the shop sent itself. */
  elsewhere?: number[];
  /** The key of each `StopReason` that has been dealt with, so that it raises no second exception. */
  raised?: string[];
  /** The shop's tags, when they have changed. */
  shop_tags?: string[];
  /**
   * A digest of Shopify's assignment to locations, and when Shopify was asked. `stuck` means that the order could not
   * be split to match.
   */
  routing?: { digest: string; at: string; stuck?: true };
  /** Why the shop has stopped showing the order, or null when it shows it again. */
  absence?: Absence | null;
  /**
   * The shop's causes for holds that have changed, each with its reason's digest. An order's first delivery always has
   * this field.
   */
  shop_holds?: ShopHolds;
  /** The keys of the snapshot's warnings. */
  warnings?: string[];
  by_gift_card?: number;
  stripe?: StripeFact;
  /** The shop's status when the order was imported or, in events of 0.1.0, when an exception was raised. */
  standing?: ShopStatus;
  /** In events of 0.1.0, a digest of the edit that an exception was raised for. */
  edit?: string;
  /** Stripe's payment of the whole order, in events of 0.1.0. */
  payment_reference?: string;
}

/** The shop's goods as of the last delivery whose goods were applied. The shop's later changes to them become edits. */
export interface Goods extends Pick<Contents, 'total' | 'shipping' | 'requires_shipping'> {
  /** The shop's id for each of the order's lines. One that begins with `~` stands in for an id that is not known. */
  ids: string[];
  quantities: Record<string, number>;
}

/** What the order's placing and its earlier deliveries have recorded. */
export interface PastDeliveries {
  deliveries: (DeliveryFacts & { delivery_id?: string; topic?: string; applied?: boolean; recorded_at?: string })[];
  /**
   * The contact details as the shop last sent them. Deliveries are compared with these and not with the order, so an
   * operator's correction stays until the shop changes that field.
   */
  contact: Contact & Pick<Contents, 'metadata' | 'billing_address'>;
  goods: Goods;
  /** An earlier release stored the order from its shop, without reading plugins' fields. */
  isPlain?: boolean;
  /** The tags that the order was placed with: the shop's, and a caller's own. */
  placedTags: { shop: string[]; own: string[] };
}

/** If another delivery is applied after this read, the draft's write loses its race and starts again. */
export function readPastDeliveries({ database }: Pick<Engine, 'database'>, draft: Draft): Promise<PastDeliveries> {
  return draft.before ? readStoredDeliveries(database.pool, draft.id) : collect(draft.entries);
}

export function readStoredDeliveries(sql: Sql, id: string): Promise<PastDeliveries> {
  return collect(readEntries(sql, id));
}

async function collect(entries: AsyncIterable<Entry> | Entry[]): Promise<PastDeliveries> {
  const past: PastDeliveries = {
    deliveries: [],
    contact: { customer: null, shipping_address: null, metadata: {} },
    goods: goodsAsPlaced({ lines: [], total: 0, shipping: 0, requires_shipping: true }),
    placedTags: { shop: [], own: [] },
  };
  for await (const { seq, type, data, personal, recorded_at } of entries) {
    if (seq > 1 && !type.startsWith('inbound.')) continue;
    const { goods, ...facts } = data as DeliveryFacts;
    past.deliveries.push({ ...facts, applied: type === 'inbound.applied', recorded_at });
    past.goods = seq === 1 ? goodsAsPlaced(data as Placed) : (goods ?? past.goods);
    const { contact } = past;
    const {
      customer = contact.customer,
      shipping_address = contact.shipping_address,
      billing_address = contact.billing_address,
      metadata = contact.metadata,
    } = (personal ?? {}) as Partial<PastDeliveries['contact']>;
    past.contact = { customer, shipping_address, billing_address, metadata };
    if (facts.as_of) past.isPlain ??= facts.shop_holds === undefined;
    if (seq > 1) continue;
    const { shop_id, shop: name, shop_number } = data as Partial<Contents> & { shop_id?: string };
    if (shop_id && name === undefined && shop_number === undefined) past.isPlain = true;
    const { tags = [] } = data as Partial<Contents>;
    const shop = Array.isArray(metadata.tags) ? metadata.tags.map(String) : [];
    past.placedTags = { shop, own: changedTags(tags, { remove: shop }) };
  }
  return past;
}

type Placed = Pick<Contents, 'lines' | 'total' | 'shipping' | 'requires_shipping'> & { line_ids?: (string | null)[] };

function goodsAsPlaced({ lines, line_ids, total, shipping, requires_shipping }: Placed): Goods {
  const ids = lines.map((_, line) => line_ids?.[line] ?? `~${line}`);
  const quantities = Object.fromEntries(lines.map(({ quantity }, line) => [ids[line] as string, quantity]));
  return { ids, quantities, total, shipping, requires_shipping };
}

/** The order's first event, and those of its deliveries. */
async function* readEntries(sql: Sql, id: string): AsyncGenerator<Entry> {
  const [placed] = await findEvents(sql, [{ order_id: id, seq: 1 }]);
  if (placed) yield toEntry(placed);
  for await (const event of readEvents(sql, id, { after: 1, prefix: 'inbound.' })) yield toEntry(event);
}
