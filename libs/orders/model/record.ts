import type { JsonObject } from '../input/json.ts';
import type { Contents } from './contents.ts';
import type { Position } from './meanings.ts';
import type { MoneyState, Share } from './money-state.ts';
import type { CarrierChoice, Hold, Label, OrderReturn, Parcel, Units } from './order.ts';
import type { ShipmentState } from './shipment-state.ts';

/**
 * All that an order's events fold to. It never changes: each event makes a new one. It is stored in two parts, since a
 * transition never changes the contents.
 */
export interface OrderRecord {
  readonly id: string;
  readonly contents: Readonly<StoredContents>;
  readonly progress: Readonly<Progress>;
}

/** The record that a fold is making. */
export interface NextRecord extends OrderRecord {
  contents: Readonly<StoredContents>;
  progress: Progress;
}

export interface StoredContents extends Contents {
  /** One share for each line. Left out until the first edit, since `initialShares` can work them out until then. */
  shares?: Share[];
  /** The default warehouse of the order's goods: that of its shop when the order was placed. Left out for `main`. */
  warehouse?: string;
  routes?: Route[];
  /** Where a person moved lines before the order's shipments began. This wins over every other choice of warehouse. */
  moved?: Route[];
  /**
   * The comments' texts, kept for the search. `Order` leaves them out, so that no mail or carrier gets one. Callers
   * read them in the events.
   */
  comments?: string[];
}

/** The warehouse that a rule, or else the shop, gave to a line. */
export interface Route {
  line: number;
  warehouse: string;
  /** Only where the shop sends one line from several warehouses: this one's units that have yet to leave. */
  quantity?: number;
  rule?: string;
}

/** What rules chose for the shipments that are not yet packed, and which rule chose it. */
export interface Presets {
  ship_with?: { value: CarrierChoice; rule: string };
  /** The box is for the shipments that hold one of `lines`. */
  box?: { value: string; rule: string; lines: number[] };
}

/** The last time that a transition or a command with `remember` was sent. */
export interface Remembered<Sent = JsonObject> {
  data: Sent;
  actor: string;
  /** The command's `occurred_at`. */
  at: string;
  /** How often it has been sent. */
  times: number;
}

/** What an order remembers, by the names in the workflow's `remember`. */
export type Memory = Record<string, Remembered | undefined>;

export interface StoredMemory extends Remembered {
  name: string;
  /** Left out for a command to the whole order, which counts for every shipment. */
  shipment?: number;
}

/**
 * `credited` is left out for a return that 0.2.0 wrote or that was imported, since its credits may not be tied to it.
 */
export interface StoredReturn extends OrderReturn {
  /** A cancelled return keeps its label here, although the label is voided. */
  label?: Label;
  sending?: ReturnSending;
  /** The label's hook was skipped after an attempt, which may have bought a label. */
  attempted?: true;
}

/** How the goods of a return with a label travel. */
export interface ReturnSending {
  /** The shipment that the goods left in. They come back from its address. */
  shipment: number;
  parcels: Parcel[];
  ship_with?: CarrierChoice;
}

/** The units of a credit that are for one return. */
export interface ReturnCredit {
  return: number;
  lines: Units[];
}

/** The part of the record that every event rewrites. To keep it small, a field that does not apply is left out. */
export interface Progress extends Position, MoneyState {
  workflow: { name: string; version: number };
  version: number;
  seq: number;
  created_at: string;
  updated_at: string;
  /**
   * When the last event was recorded. The next event never gets an earlier time, even from a machine whose clock is
   * behind.
   */
  recorded_at: string;
  hooks_queued: number;
  shipments: ShipmentState[];
  returns?: StoredReturn[];
  holds?: Hold[];
  presets?: Presets;
  /**
   * What rules must leave alone:
   * - `priority`, `ship_by` and `tag:<tag>`: someone else set the field or removed the tag, and no rule overrides that.
   * - `hold:<rule>` and `comment:<rule>`: the rule has done this once, and does not repeat it.
   */
  decided?: string[];
  /** The rules that had an action which could not be done. */
  failed_rules?: string[];
  /** The latest comes last. */
  memory?: StoredMemory[];
  erased?: true;
  dead_hooks?: string[];
  /** The tracking numbers of labels that came too late, and were handed to `void_stray_label`. */
  stray_labels?: string[];
  /** The id under which a file or a shop's webhook knows the order, such as `shopify:450789469`. */
  shop_id?: string;
  /** Inbound deliveries that could not be applied, and have not been dismissed. */
  failed_deliveries?: string[];
}
