import type { Address, Contents, Line, Parcel, PaymentTerms } from '#orders';
import type { PluginFields } from './plugin-fields.ts';

/** An order as a file or a shop's webhook states it. Its contents are not yet validated. */
export interface ShopOrder {
  /** The platform and its own id for the order, such as `shopify:450789469`. */
  shop_id?: string;
  /** The order's id in the Waybill that exported it. */
  waybill_id?: string;
  workflow?: string;
  /** In the shape of `POST /v1/orders`. */
  contents: Omit<Contents, 'total'>;
  /** One for each line, where the source says more of them. */
  items?: Item[];
  history: History;
  status?: ShopStatus;
  /** What plugins keep on the order, where the source shows that. */
  fields?: PluginFields;
  /** The shipping method's code and title. */
  method?: string;
  /** The order has no shipping address, and the billing address stands in. */
  is_billing_address?: boolean;
  /**
   * What gift cards paid. With `is_deducted`, the shop has taken that amount off the order's total. `fees` are in the
   * total too, and hide part of that gap.
   */
  gift_cards?: { amount: number; is_deducted?: true; fees?: number };
  /** The reason to hold the order, if it is not certain where the parcel goes. */
  destination_hold?: string;
  /** What a person must look at, though the goods can leave. The order needs attention only once for each key. */
  warnings?: Record<string, string>;
  /** The order without what its plugins say, as 0.2.0 read it. */
  plain?: this;
}

export interface Item {
  /** The shop's id for the line. */
  id?: string;
  /** How many of its units the shop has as sent. */
  sent?: number;
  kind?: Line['kind'];
  /** Whether a fulfilment service ships it, where the source says. */
  service?: boolean;
  fields?: PluginFields;
}

/** An order as a shop's API gives it: whole, as it stood at `updated_at`. */
export interface Snapshot extends ShopOrder {
  status: ShopStatus;
  updated_at?: string;
  /** The address in the shop's own codes and without the parts that plugins add, as 0.1.0 stored it. */
  bare_address?: Address | null;
  /** For a partial refund in WooCommerce, whose lines take a request of their own: whether that request succeeded. */
  refund_lines?: 'known' | 'unknown';
  /** The shop's fulfilments that have a tracking number. */
  tracked?: Tracked[];
  /** For a shop that maps its locations. */
  assignment?: Assignment;
}

export interface Tracked {
  tracking_number: string;
  carrier?: string;
  /** The shop's ids for its lines. There may be none where it is the order's only fulfilment. */
  lines: string[];
}

/** Which location is to send what, as the shop had it at `asked_at`. `failure` says why it could not be asked. */
export interface Assignment {
  asked_at: string;
  parts: AssignedPart[];
  failure?: string;
}

export interface AssignedPart {
  /** The shop's id for the line. */
  line: string;
  location: string;
  /** Absent for a location that is not mapped. */
  warehouse?: string;
  total: number;
  /** Of those, the units that are yet to be sent. */
  remaining: number;
}

export type Contact = Pick<Contents, 'customer' | 'shipping_address'>;

/** How far an order has come, and when. */
export interface History {
  state: string;
  /** Where an exception resumes, or from where the order was cancelled. */
  previous_state?: string;
  /** Of the exception or the cancellation. */
  reason?: string;
  created_at?: string;
  paid_at?: string;
  fulfilled_at?: string;
  cancelled_at?: string;
  payment_reference?: string;
  parcels?: Parcel[];
  tracking_number?: string;
  carrier?: string;
}

/** What a shop's statuses say, in the same words for every platform. */
export interface ShopStatus {
  /** Paid in full at some time, even if refunded since. */
  paid: boolean;
  cancelled: boolean;
  fulfilled: 'none' | 'part' | 'all';
  refunded: 'none' | 'part' | 'all';
  /** In minor units, where the shop says. */
  refunded_amount?: number;
  /** The part of it that has yet to reach the customer, and may still fail. */
  refund_pending?: number;
  /** The total is lower by what was refunded, so the goods that are left are paid for. */
  refund_explained?: true;
  /** What was received, where that need not be the total. */
  paid_amount?: number;
  partly_paid?: true;
  /** It counts as paid, yet the shop has the rest of the total as due. */
  still_owed?: true;
  /** Terms of payment on which the goods may leave unpaid. */
  terms?: PaymentTerms;
  /** It was paid, and the shop has taken that back, as after a chargeback. */
  withdrawn?: true;
  /** The shop wants nothing sent yet, as during a check for fraud. */
  on_hold?: true;
  /** Someone else has begun to ship it. Absent where the source would not show that. */
  in_progress?: boolean;
  archived?: boolean;
  /** The invoice is due on receipt, so its terms do not promise that the goods leave before payment. */
  due_on_receipt?: true;
  /** The customer is still at the checkout. */
  is_draft?: true;
  /** A status whose meaning nobody has given. */
  own_status?: string;
}

/** The state in which a shop's order is imported. Goods that the shop has sent are never to be picked again. */
export function stateFor(status: ShopStatus, lines: Line[] = []): Pick<History, 'state' | 'previous_state' | 'reason'> {
  const { paid, terms, cancelled, fulfilled, refunded } = status;
  const previous_state = paid ? 'paid' : 'placed';
  const stopped = (reason: string) => ({ state: 'exception', previous_state: 'paid', reason });
  if (cancelled) return { state: 'cancelled', previous_state, reason: 'Cancelled in the shop' };
  if (fulfilled === 'all') return { state: 'received' };
  if (refunded === 'all') return { state: 'cancelled', previous_state, reason: 'Refunded in the shop' };
  if (!paid && !terms) return { state: 'placed' };
  if (status.withdrawn) return stopped('Taken from paid to not paid in the shop');
  if (status.own_status !== undefined) return stopped(`The shop has it as "${status.own_status}"`);
  if (lines.length > 0 && lines.every((line) => line.requires_shipping === false)) return { state: 'received' };
  if (status.on_hold) return stopped('On hold in the shop');
  if (fulfilled === 'part') return stopped('Partly fulfilled in the shop');
  if (refunded === 'part' && !status.refund_explained) return stopped('Partly refunded in the shop');
  return { state: 'paid' };
}

/** The object without its absent values, or null when none is left. */
export function compact<T extends object>(values: T): T | null {
  let kept: Partial<T> | null = null;
  for (const key in values) if (values[key] !== undefined) (kept ??= {} as Partial<T>)[key] = values[key];
  return kept as T | null;
}
