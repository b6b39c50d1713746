import type { Fetch } from '#engine';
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
  /** How far the poll has come with it. */
  updated_at: string;
  /** For what is no order. */
  topic?: string;
  /** For an order that takes a request of its own, which can fail. */
  listed?: { id: string; number?: string };
  /** Null for one that has gone since it was listed. */
  read(): Promise<object | null>;
}

/** Why a shop does not show an order that it once had. */
export type Absence = 'trashed' | 'deleted' | 'hidden';

/** The topic of a delivery that Waybill fetched itself. */
export const POLLED = 'poll';

/** The topic of a delivery with which Waybill notes that a shop shows an order no longer, or again. */
export const PRESENCE = 'presence';

/** The topic of a delivery that stands for an order which the shop lists, and fails to give. */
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
  /** Asks after those of these orders that could vanish without a trace in `changedAfter`. Null stands for one that is shown. */
  lookFor(orders: { id: string; created_at: string }[], signal: AbortSignal): Promise<Map<string, Absence | null>>;
  /** Throws unless the shop answers at all. */
  ping(signal: AbortSignal): Promise<unknown>;
  /** It can be repeated. Throws `PermanentFailure` when the shop refuses. */
  writeBack(dispatch: Dispatch, signal: AbortSignal): Promise<object>;
  /** Changes nothing. Gives what is worth knowing, or throws what is wrong and what to set. */
  check(signal: AbortSignal): Promise<string>;
}

/** A tracking number for each parcel. */
export function trackingNumbersOf({ label, tracking_number }: Order['shipments'][number]): string[] {
  if (tracking_number === null) return [];
  return label?.tracking_number === tracking_number ? label.tracking_numbers : [tracking_number];
}

/** A tracking link for each parcel. A shop knows few carriers by EasyPost's names, so a label's own link stands in. */
export function trackingLinksOf(shipment: Order['shipments'][number], dispatch: Dispatch): (string | null)[] {
  const { carrier, label, tracking_number } = shipment;
  const own = label?.tracking_number === tracking_number ? label?.tracking_links : undefined;
  return trackingNumbersOf(shipment).map((number, at) => dispatch.trackingLink(carrier, number) ?? own?.[at] ?? null);
}
