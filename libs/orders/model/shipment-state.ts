import type { Address } from '../address/fields.ts';
import type { Position } from './meanings.ts';
import type { CarrierChoice, Deadline, Label, Parcel, Units } from './order.ts';

/** Where a shipment ships from. */
export interface Site {
  /** Left out for `main`. */
  warehouse?: string;
  /** The warehouse was a supplier when the shipment came to it. */
  external?: true;
  /** A person chose the warehouse, so no rule and no shop moves the shipment. */
  pinned?: true;
}

/** A shipment in the record. While an order has only one shipment, both are in the same state. */
export interface ShipmentState extends Position, Site {
  number: number;
  /** Left out while the shipment holds all of the order's goods that ship. */
  lines?: Units[];
  deadline?: Deadline;
  /** A pick list has been queued, so a change of goods needs a new one. */
  listed?: true;
  /** The address has passed its gate, so a new one must too. */
  assembled?: true;
  parcels?: Parcel[];
  ship_with?: CarrierChoice;

  /** The cash on delivery of the label that was asked for last. */
  collect?: number;
  shipped_at?: string;
  /** A label has been asked for, so a new address needs a new one. */
  labelled?: true;
  /** An operator gave up the label that was asked for last. */
  label_skipped?: true;
  /** The order's version when what the label shows last changed, if it has. */
  address_version?: number;
  /** The shipment's label was replaced, and nobody has confirmed that the new one is on the box. */
  label_replaced?: true;
  /** The address that the shipment went to, if the order's address has changed since. */
  shipping_address?: Address | null;
  /** After a reship of only some lines: the units that stay with the customer. */
  kept?: Units[];
  own_tracking?: { tracking_number: string; carrier: string | null };
  labels?: (Label & { voided?: true })[];
  /** References under which the carrier may hold a live label: made, or attempted with an unknown outcome. */
  unvoided?: string[];
}
