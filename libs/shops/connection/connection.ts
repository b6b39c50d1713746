import type { Fetch } from '#engine';
import { trackingNumbersOf } from '#fulfilment';
import type { Order } from '#orders';
import type { NamedSetting } from '../settings.ts';
import type { Shop } from '../shop.ts';

/** What it takes to reach one shop. */
export interface Access {
  shop: Shop & { url: string };
  /** What a message calls one of its settings: a variable, or a field. */
  nameOf: (setting: NamedSetting) => string;
  fetch?: Fetch;
}

/** An order as a poll found it, in the shape of the shop's webhook. */
export interface Polled {
  /** The time to which the poll advances once this is taken. */
  updated_at: string;
  /** Set if the body is a notice about an order, and not the order itself. */
  topic?: string;
  /** Set if `read` makes a request, which can fail. The failure is then recorded under this id and number. */
  listed?: { id: string; number?: string };
  /** Returns null if the order has gone since it was listed. */
  read(): Promise<object | null>;
}

/** Why a shop does not show an order that it once had. */
export type Absence = 'trashed' | 'deleted' | 'hidden';

/** The topic of a delivery that Waybill fetched itself. */
export const POLLED = 'poll';

/** The topic of a delivery that records that the shop no longer shows an order, or shows it again. */
export const PRESENCE = 'presence';

/** The topic of a delivery that records that the shop listed an order, but failed to return it. */
export const UNREAD = 'unread';

/** What is written back to a shop when goods leave. */
export interface Dispatch {
  /** The shop's own id for the order. */
  id: string;
  order: Order;
  /** Absent when nothing new has left, but the last of what was waiting has been cancelled. */
  shipment?: number;
  /** The shop's ids for the order's lines. */
  lineIds: string[];
  trackingLink: (carrier: string | null, number: string) => string | null;
}

/** A shop whose credentials Waybill has. */
export interface Connection {
  /** Pages of the orders that were changed after `since`, oldest first. */
  changedAfter(since: Date, signal: AbortSignal): AsyncIterable<Polled[]>;
  /** One order in the shape of the shop's webhook, or null if the shop does not show it. */
  read(id: string, signal: AbortSignal): Promise<object | null>;
  /**
   * Checks whether the shop still shows these orders. It may skip those that cannot have vanished. Null means shown.
   */
  lookFor(orders: { id: string; created_at: string }[], signal: AbortSignal): Promise<Map<string, Absence | null>>;
  /** Throws unless the shop answers at all. */
  ping(signal: AbortSignal): Promise<unknown>;
  /** Tells the shop of a shipment. It is safe to repeat. Throws `PermanentFailure` when the shop refuses. */
  writeBack(dispatch: Dispatch, signal: AbortSignal): Promise<object>;
  /** Tests the connection without changing anything. Returns advice, or throws an error that says what to set. */
  check(signal: AbortSignal): Promise<string>;
}

/** A tracking link for each parcel. Where `trackingLink` does not know the carrier, the label's own link is used. */
export function trackingLinksOf(shipment: Order['shipments'][number], dispatch: Dispatch): (string | null)[] {
  const { carrier, label, tracking_number } = shipment;
  const own = label?.tracking_number === tracking_number ? label?.tracking_links : undefined;
  return trackingNumbersOf(shipment).map((number, at) => dispatch.trackingLink(carrier, number) ?? own?.[at] ?? null);
}
