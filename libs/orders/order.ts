export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export interface Customer {
  name?: string;
  email?: string;
  phone?: string;
}

export interface Address {
  name?: string;
  company?: string;
  line1?: string;
  line2?: string;
  city?: string;
  region?: string;
  postal_code?: string;
  /** ISO 3166-1 alpha-2, such as `FR`. */
  country?: string;
}

export interface Line {
  sku?: string;
  name: string;
  quantity: number;
  unit_price: number;
  /** For the whole line, not for each unit. */
  discount: number;
  /** Of one unit. */
  weight_grams?: number;
}

export interface Payment {
  reference?: string;
  amount: number;
  currency: string;
}

export interface Parcel {
  weight_grams: number;
}

/** A label that a carrier issued for an order's parcels. */
export interface Label {
  /** Names the shipment at the carrier. It is the same on every attempt, and changes with the address. */
  reference: string;
  carrier: string;
  /** The shipment's number, which is its first parcel's. */
  tracking_number: string;
  /** One for each parcel. */
  tracking_numbers: string[];
}

/** What was ordered, by whom and for how much. Money is an integer of the currency's minor units. */
export interface Contents {
  reference: string | null;
  currency: string;
  customer: Customer | null;
  shipping_address: Address | null;
  lines: Line[];
  shipping: number;
  tax: number;
  tax_included: boolean;
  discount: number;
  adjustment: number;
  total: number;
  requires_shipping: boolean;
  metadata: JsonObject;
}

/** An event that is sent to the order at a set time, unless the order has left its state by then. */
export interface Deadline {
  at: string;
  event: string;
  data?: JsonObject;
  /** The time came and the transition was refused. */
  refused?: true;
}

/** An order as callers, gates and hooks see it. Times are RFC 3339 in UTC. */
export interface Order extends Contents {
  id: string;
  workflow: { name: string; version: number };
  state: string;
  /** Where `resume` leads from `exception`. */
  previous_state: string | null;
  /** Counts accepted commands, from 1. A hook's outcome does not raise it. */
  version: number;
  payment: Payment | null;
  parcels: Parcel[];
  /** The caller's own number or, failing that, the live label's. */
  tracking_number: string | null;
  carrier: string | null;
  /** The live label: not voided, and made for the present address. */
  label: Label | null;
  deadline: Deadline | null;
  needs_attention: boolean;
  /** The order is in a final state. */
  finished: boolean;
  erased: boolean;
  created_at: string;
  /** The time of the last accepted command. */
  updated_at: string;
}
