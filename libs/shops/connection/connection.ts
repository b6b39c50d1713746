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
  /** Null for one that has gone since it was listed. */
  read(): Promise<object | null>;
}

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
