// Made by `npm run generate`, from the declarations of the server. Do not edit it.
import type { Json, JsonObject } from './json.ts';

/** Money is an integer of the currency's minor units. Times are RFC 3339 in UTC. */
export interface Order {
  id: string;
  state: string;
  /** Where `resume` leads from `exception`. */
  previous_state: string | null;
  /** It is in a final state. */
  finished: boolean;
  /** An order shows the earliest of its shipments' deadlines. */
  deadline: {
    at: string;
    event: string;
    data?: JsonObject;
    /** The time came, and the transition was refused. */
    refused?: true;
  } | null;
  /**
   * Counts accepted commands, from 1. A hook's outcome does not raise it. Send it as `expected_version` to act only
   * on the order that you saw.
   */
  version: number;
  workflow: {
    name: string;
    version: number;
  };
  /** Unique among orders. */
  reference: string | null;
  /** The name of the shop that it came from. */
  shop: string | null;
  /** The number that the customer knows. Two shops may share one. */
  shop_number: string | null;
  /** What the customer chose. */
  shipping_method: string | null;
  /** What the customer wrote. */
  note: string | null;
  customer: Customer | null;
  shipping_address: Address | null;
  billing_address: Address | null;
  /** When its goods should have left. After that it is late. */
  ship_by: string | null;
  currency: string;
  lines: Line[];
  shipping: number;
  /** The part of `tax` that is on the shipping. */
  shipping_tax: number;
  /** By default, the lines' `tax` and `shipping_tax` together. */
  tax: number;
  tax_included: boolean;
  discount: number;
  adjustment: number;
  payment_terms: PaymentTerms;
  requires_shipping: boolean;
  /** Its shipments come first in the warehouse. */
  priority: boolean;
  tags: string[];
  /** The part of its payments that gift cards made, less what was refunded onto gift cards. */
  paid_by_gift_card?: number;
  total: number;
  metadata: JsonObject;
  /** The last payment that a transition brought. */
  payment: {
    reference?: string;
    amount: number;
    currency: string;
  } | null;
  payments: RecordedPayment[];
  refunds: RecordedPayment[];
  amount_paid: number;
  amount_refunded: number;
  /** What is left to collect or, below 0, to give back. */
  balance: number;
  shipments: OrderShipment[];
  returns: OrderReturn[];
  holds: Hold[];
  /** A hold that is not released keeps its goods from leaving. */
  held: boolean;
  parcels: {
    weight_grams: number;
    /** The name of the warehouse's box. */
    box?: string;
    length_mm?: number;
    width_mm?: number;
    height_mm?: number;
  }[];
  /** The caller's own number or, failing that, the live label's. */
  tracking_number: string | null;
  carrier: string | null;
  /**
   * The live label: not voided, and made for the present address. An order shows the label, parcels, carrier and
   * tracking number of its first shipment that is not cancelled.
   */
  label: {
    /** Names the shipment at the carrier. It changes with the address, and not on a retry. */
    reference: string;
    carrier: string;
    /** The shipment's number, which is its first parcel's. */
    tracking_number: string;
    /** One for each parcel. */
    tracking_numbers: string[];
    /** The carrier's own word for the service that was bought. */
    service?: string;
    /** Who carries the parcels, where `carrier` only sold the label. */
    delivered_by?: string;
    /** A page for each parcel, where the carrier gave them. */
    tracking_links?: string[];
    /** Set when its file is for a thermal printer, and no PDF. */
    format?: 'zpl';
    /**
     * A team's carrier made the label without reading the shipment's warehouse, so the sender's address may be wrong.
     */
    wrong_sender?: true;
  } | null;
  needs_attention: boolean;
  /** Why it needs attention, while it does. */
  attention?: {
    /** A later release may add others. */
    reason:
      | 'exception'
      | 'dead_hook'
      | 'failed_delivery'
      | 'deadline_refused'
      | 'label_skipped'
      | 'label_replaced'
      | 'wrong_cash_on_delivery'
      | 'wrong_sender'
      | 'refunded'
      | 'more_than_owed'
      | 'rule_failed'
      | 'damaged';
    shipment?: number;
    rule?: string;
  }[];
  /** Only in a command's reply: what the command did that its sender may not expect. */
  notices?: {
    code: 'already_recorded' | 'fewer_units' | 'credited_not_returned' | 'returned_not_settled';
    message: string;
  }[];
  erased: boolean;
  created_at: string;
  /** The time of the last accepted command. */
  updated_at: string;
}

export type Customer = {
  name?: string;
  email?: string;
  phone?: string;
};

export type Address = {
  name?: string;
  company?: string;
  line1?: string;
  line2?: string;
  city?: string;
  region?: string;
  postal_code?: string;
  /** ISO 3166-1 alpha-2, such as `FR`. */
  country?: string;
};

export interface Line {
  sku?: string;
  /** For the whole line, not for each unit. */
  discount: number;
  /** Marks a line that is not a sale. The ledger books a gift card in `gift_cards`, and a tip in `adjustments`. */
  kind?: 'gift_card' | 'tip';
  /** Of one unit. */
  weight_grams?: number;
  /** Its parcel is assembled only with a weight that the caller gives. */
  needs_weighing?: boolean;
  /** Names and values, such as a size or an engraving. They count as personal data. */
  options?: {
    [k: string]: string;
  };
  /** `false` keeps it out of shipments, pick lists and weights. */
  requires_shipping?: boolean;
  /** Its part of the order's `tax`. */
  tax?: number;
  hs_code?: string;
  origin_country?: string;
  /** Where its goods ship from, whatever a rule or the shop says. */
  warehouse?: string;
  name: string;
  quantity: number;
  unit_price: number;
}

/** `prepaid` by default. With any other, the order ships unpaid. */
export type PaymentTerms = 'prepaid' | 'on_delivery' | 'invoice' | 'authorized';

/** A payment or a refund. */
export interface RecordedPayment {
  reference: string | null;
  amount: number;
  currency: string;
  occurred_at: string;
}

export interface OrderShipment {
  /** Counts the order's shipments, from 1. */
  number: number;
  state: string;
  /** Where `resume` leads from `exception`. */
  previous_state: string | null;
  /** It is in a final state. */
  finished: boolean;
  /** An order shows the earliest of its shipments' deadlines. */
  deadline: {
    at: string;
    event: string;
    data?: JsonObject;
    /** The time came, and the transition was refused. */
    refused?: true;
  } | null;
  lines: Units[];
  /** The name of the warehouse that it ships from. */
  warehouse: string;
  /** A supplier ships it, so it gets no pick list and no label here. */
  external?: true;
  /** A person chose its warehouse, so no rule and no shop moves it. */
  pinned?: true;
  /**
   * Goods in this shipment that belong to other warehouses. They are split off when shipments begin, or when the
   * shipment resumes.
   */
  to_be_parted?: {
    warehouse: string;
    lines: Units[];
  }[];
  /** The box that a rule chose. */
  box?: string;
  parcels: {
    weight_grams: number;
    /** The name of the warehouse's box. */
    box?: string;
    length_mm?: number;
    width_mm?: number;
    height_mm?: number;
  }[];
  /** The caller's own number or, failing that, the live label's. */
  tracking_number: string | null;
  carrier: string | null;
  /**
   * The live label: not voided, and made for the present address. An order shows the label, parcels, carrier and
   * tracking number of its first shipment that is not cancelled.
   */
  label: {
    /** Names the shipment at the carrier. It changes with the address, and not on a retry. */
    reference: string;
    carrier: string;
    /** The shipment's number, which is its first parcel's. */
    tracking_number: string;
    /** One for each parcel. */
    tracking_numbers: string[];
    /** The carrier's own word for the service that was bought. */
    service?: string;
    /** Who carries the parcels, where `carrier` only sold the label. */
    delivered_by?: string;
    /** A page for each parcel, where the carrier gave them. */
    tracking_links?: string[];
    /** Set when its file is for a thermal printer, and no PDF. */
    format?: 'zpl';
    /**
     * A team's carrier made the label without reading the shipment's warehouse, so the sender's address may be wrong.
     */
    wrong_sender?: true;
  } | null;
  /** An operator's or a rule's choice, which wins over the order's shipping method. */
  ship_with?: {
    carrier: string;
    service?: string;
  };
  /** The cash on delivery on its label. */
  collect?: number;
  /** The amount that the label should collect. Set only while `collect` differs from it. */
  should_collect?: number;
  /** Set until someone confirms that its new label is on the box. */
  label_replaced?: true;
  /** The address that the shipment went to, if the order's address has changed since. */
  shipping_address?: Address | null;
  /** The units that a reship of only some `lines` did not send again. */
  kept?: Units[];
  /** Its goods are packed, so they cannot be split off or removed. */
  assembled: boolean;
  shipped_at: string | null;
  cancelled: boolean;
  /** When it came into its state. */
  entered_at: string;
}

export interface Hold {
  /** Counts the order's holds, from 1. */
  number: number;
  /** Null after erasure. */
  reason: string | null;
  /** When it is released by itself. */
  until: string | null;
  released_at: string | null;
}

export interface OrderReturn {
  /** Counts the order's returns, from 1. */
  number: number;
  state: 'requested' | 'received' | 'cancelled';
  /** What was announced or, once it is received, what was counted. */
  lines: Units[];
  /** Null after erasure. */
  reason: string | null;
  /**
   * The warehouse that the goods go back to. A return without a label may lack it: when the whole order ships from
   * `main`, or the goods came from several warehouses.
   */
  warehouse?: string;
  /** Present only if a label was asked for. Null until the label is made, and once the return is cancelled. */
  label?: {
    /** Names the shipment at the carrier. It changes with the address, and not on a retry. */
    reference: string;
    carrier: string;
    /** The shipment's number, which is its first parcel's. */
    tracking_number: string;
    /** One for each parcel. */
    tracking_numbers: string[];
    /** The carrier's own word for the service that was bought. */
    service?: string;
    /** Who carries the parcels, where `carrier` only sold the label. */
    delivered_by?: string;
    /** A page for each parcel, where the carrier gave them. */
    tracking_links?: string[];
    /** Set when its file is for a thermal printer, and no PDF. */
    format?: 'zpl';
    /**
     * A team's carrier made the label without reading the shipment's warehouse, so the sender's address may be wrong.
     */
    wrong_sender?: true;
  } | null;
  /** Its units that were taken off the price. */
  credited?: Units[];
  /** Nothing more is due for it. */
  settled?: true;
  /** What settling it took off the total. */
  amount_credited?: number;
  /** The refund that came with settling it. */
  amount_refunded?: number;
}

/** Some units of one line. */
export interface Units {
  /** A position in the order's `lines`, from 0. */
  line: number;
  quantity: number;
}

export interface NewOrder {
  /** The name of a workflow. By default, `order`. */
  workflow?: string | null;
  /** Unique among orders. */
  reference?: string | null;
  currency: string;
  customer?: {
    name?: string | null;
    email?: string | null;
    phone?: string | null;
  } | null;
  shipping_address?: {
    name?: string | null;
    company?: string | null;
    line1?: string | null;
    line2?: string | null;
    city?: string | null;
    region?: string | null;
    postal_code?: string | null;
    /** ISO 3166-1 alpha-2, such as `FR`. */
    country?: string | null;
  } | null;
  billing_address?: {
    name?: string | null;
    company?: string | null;
    line1?: string | null;
    line2?: string | null;
    city?: string | null;
    region?: string | null;
    postal_code?: string | null;
    /** ISO 3166-1 alpha-2, such as `FR`. */
    country?: string | null;
  } | null;
  metadata?: JsonObject | null;
  /** The name of the shop that it came from. */
  shop?: string | null;
  /** The number that the customer knows. Two shops may share one. */
  shop_number?: string | null;
  /** What the customer chose. */
  shipping_method?: string | null;
  /** What the customer wrote. */
  note?: string | null;
  lines: NewLine[];
  shipping?: number | null;
  /** The part of `tax` that is on the shipping. */
  shipping_tax?: number | null;
  /** By default, the lines' `tax` and `shipping_tax` together. */
  tax?: number | null;
  tax_included?: boolean | null;
  discount?: number | null;
  adjustment?: number | null;
  /** `prepaid` by default. With any other, the order ships unpaid. */
  payment_terms?: PaymentTerms | null;
  requires_shipping?: boolean | null;
  /** Its shipments come first in the warehouse. */
  priority?: boolean | null;
  /** Letter case does not count. */
  tags?: string[] | null;
  /** The part of its payments that gift cards made, less what was refunded onto gift cards. */
  paid_by_gift_card?: number | null;
  /** When its goods should have left. After that it is late. */
  ship_by?: string | null;
  /** Not in the future. By default, now. */
  occurred_at?: string | null;
}

export type NewLine = {
  sku?: string | null;
  name: string;
  quantity: number;
  unit_price: number;
  /** For the whole line, not for each unit. */
  discount?: number | null;
  /** Marks a line that is not a sale. The ledger books a gift card in `gift_cards`, and a tip in `adjustments`. */
  kind?: ('gift_card' | 'tip') | null;
  /** Of one unit. */
  weight_grams?: number | null;
  /** Its parcel is assembled only with a weight that the caller gives. */
  needs_weighing?: boolean | null;
  /** Names and values, such as a size or an engraving. They count as personal data. */
  options?: {
    [k: string]: string;
  } | null;
  /** `false` keeps it out of shipments, pick lists and weights. */
  requires_shipping?: boolean | null;
  /** Its part of the order's `tax`. */
  tax?: number | null;
  hs_code?: string | null;
  origin_country?: string | null;
  /** Where its goods ship from, whatever a rule or the shop says. */
  warehouse?: string | null;
};

export interface OrderFilter {
  state?: string;
  workflow?: string;
  reference?: string;
  /**
   * Beginnings of words in the order, or its id, e-mail address, phone number, a payment's reference or the end of
   * its own.
   */
  q?: string;
  /** `false` gives the open orders. */
  finished?: boolean;
  needs_attention?: boolean;
  /** `to_collect`: past `placed`, with a balance above 0. `to_refund`: below 0. */
  balance?: 'to_collect' | 'to_refund';
  /** The whole name, in any case. */
  shipping_method?: string;
  /** A shop's name. */
  shop?: string;
  /** It has a shipment there. */
  warehouse?: string;
  /** One of the order's tags, in any case. */
  tag?: string;
  held?: boolean;
  /** It has goods that have yet to leave, and `ship_by` has passed. */
  late?: boolean;
  /** The earliest `created_at`, included. */
  placed_from?: Date | string;
  /** The latest `created_at`, included. */
  placed_to?: Date | string;
  /** Only the orders with these ids. */
  ids?: string[];
  /** By default `newest`, the last added first. `placed` goes by `created_at`, the latest first. */
  sort?: 'newest' | 'oldest' | 'placed';
}

export interface ListedShipment {
  order_id: string;
  /** Unique among orders. */
  reference: string | null;
  /** The name of the shop that it came from. */
  shop: string | null;
  /** The number that the customer knows. Two shops may share one. */
  shop_number: string | null;
  /** Its order's version. */
  version: number;
  workflow: {
    name: string;
    version: number;
  };
  /** Counts the order's shipments, from 1. */
  number: number;
  /** How many shipments its order has, cancelled ones too. */
  shipment_count: number;
  state: string;
  /** Where `resume` leads from `exception`. */
  previous_state: string | null;
  /** It is in a final state. */
  finished: boolean;
  cancelled: boolean;
  /** Its goods are packed, so they cannot be split off or removed. */
  assembled: boolean;
  /** The name of the warehouse that it ships from. */
  warehouse: string;
  /** A supplier ships it, so it gets no pick list and no label here. */
  external: boolean;
  /** Who carries it, once it has a label or a tracking number. */
  carrier: string | null;
  /** The caller's own number or, failing that, the live label's. */
  tracking_number: string | null;
  has_label: boolean;
  /** Nobody has confirmed yet that its new label is on the box. */
  label_replaced: boolean;
  /** What the customer chose. */
  shipping_method: string | null;
  recipient: string | null;
  country: string | null;
  units: number;
  parcel_count: number;
  /** When its goods should have left. After that it is late. */
  ship_by: string | null;
  /** Its shipments come first in the warehouse. */
  priority: boolean;
  tags: string[];
  /** It has yet to leave, and its order has a hold. */
  held: boolean;
  /** It has goods that have yet to leave, and `ship_by` has passed. */
  late: boolean;
  /** Its order does. */
  needs_attention: boolean;
  /** When its order was placed. */
  created_at: string;
  /** When it came into its state. */
  entered_at: string;
  shipped_at: string | null;
}

export interface ShipmentFilter {
  state?: string;
  /** `false` gives those that are in no final state. */
  finished?: boolean;
  warehouse?: string;
  /** Who carries it, in any case. */
  carrier?: string;
  /** A shop's name. */
  shop?: string;
  /** One of the order's tags, in any case. */
  tag?: string;
  /** The whole name, in any case. */
  shipping_method?: string;
  /** It has yet to leave, and its order has a hold. */
  held?: boolean;
  /** It has goods that have yet to leave, and `ship_by` has passed. */
  late?: boolean;
}

/** What many orders can be printed as. `wave` is one list of their goods for each warehouse, by SKU. */
export type BatchKind = 'pick_list' | 'packing_slip' | 'shipping_label' | 'commercial_invoice' | 'wave';

export interface Command {
  event: string;
  /** Moves this shipment alone. By default, those whose state is the order's. */
  shipment?: number;
  /** Refuses the command unless it leads to this state. */
  to?: string;
  data?: JsonObject;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

/** What the gate of a transition says to a command without data. */
export interface NextTransition {
  event: string;
  to: string;
  allowed: boolean;
  errors: {
    [k: string]: string[];
  };
  details: {
    [k: string]: {
      error: string;
      [k: string]: unknown;
    }[];
  };
  full_messages: string[];
}

/** A JSON merge patch: a field that is left out stays, and `null` removes one. */
export interface OrderPatch {
  /** Merged into the customer. `null` removes a field. */
  customer?: NewOrder['customer'];
  /** Merged into the address. `null` removes a field. */
  shipping_address?: NewOrder['shipping_address'];
  /** Merged into the billing address. */
  billing_address?: NewOrder['billing_address'];
  /** Merged into the metadata. `null` removes a key. */
  metadata?: JsonObject | null;
  note?: string | null;
  /** A label that was made for the old method is replaced. */
  shipping_method?: string | null;
  /** When its goods should have left. After that it is late. */
  ship_by?: string | null;
  priority?: boolean;
  confirm_address?: boolean;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
}

export interface Split {
  lines: Units[];
  /** The shipment to take the units from. By default, the first that can give them up. */
  from?: number;
  /** Where the new shipment ships from. By default, the warehouse of `from`. */
  warehouse?: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface Reshipment {
  reason: string;
  /** Sends only these units. By default, all of its units that are still owed. */
  lines?: Units[];
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface NewPayment {
  amount: number;
  /** The order's. */
  currency: string;
  /** The same reference and amount again changes nothing. */
  reference?: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface NewRefund {
  amount: number;
  /** The order's. */
  currency: string;
  /** The same reference and amount again changes nothing. */
  reference?: string;
  reason?: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface OrderEdit {
  reason: string;
  /** New lines. */
  add?: NewLine[];
  /** Units that are not yet assembled. */
  remove?: Units[];
  /** Units that have shipped. */
  credit?: Units[];
  /** The new amount. */
  shipping?: number;
  /** The new amount. By default it keeps its rate. */
  shipping_tax?: number;
  /** The new amount. */
  adjustment?: number;
  /** The new amount. Lower it with a refund onto a gift card. */
  paid_by_gift_card?: number;
  payment_terms?: PaymentTerms;
  requires_shipping?: boolean;
  payment?: {
    amount: number;
    /** The order's. */
    currency: string;
    /** The same reference and amount again changes nothing. */
    reference?: string;
  };
  refund?: {
    amount: number;
    /** The order's. */
    currency: string;
    /** The same reference and amount again changes nothing. */
    reference?: string;
    reason?: string;
  };
  /** The customer keeps the credited units. By default, a credit is for the open returns that hold such units. */
  without_return?: boolean;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface NewReturn {
  lines: Units[];
  reason: string;
  /** Where the goods go. By default, the warehouse that sent them. */
  warehouse?: string;
  /** Buys a label that brings the goods back. */
  label?: boolean;
  /** Mails that label to the customer. */
  mail_label?: boolean;
  /** For the label. By default one, in the shipment's box. */
  parcels?: {
    /** A lone parcel with a box or a size can leave it out, and weighs what the goods and the box do. */
    weight_grams?: number | null;
    /** One of the warehouse's boxes. */
    box?: string | null;
    length_mm?: number | null;
    width_mm?: number | null;
    height_mm?: number | null;
  }[];
  /** Who makes the label. By default, the shipment's carrier. */
  ship_with?: {
    carrier: string;
    service?: string;
  };
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface ReturnReceipt {
  /** What was counted. By default, all that was announced. */
  lines?: Units[];
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface ReturnCancellation {
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface SettleReturnInput {
  /**
   * The units to credit, or an empty list when nothing is due. By default, those that were neither credited nor sent
   * again.
   */
  lines?: Units[];
  /** The part of the credit that you keep. It raises `adjustment`. */
  fee?: number;
  /** At most the worth of the credited units, less the fee. */
  refund?: {
    amount: number;
    /** The order's. */
    currency: string;
    /** The same reference and amount again changes nothing. */
    reference?: string;
  };
  reason?: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface ConfirmLabelInput {
  /** The number on the box. It must be that of the new label. */
  tracking_number?: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface MoveShipmentInput {
  warehouse: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface CommentInput {
  text: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface TagInput {
  add?: string[];
  remove?: string[];
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface HoldInput {
  reason: string;
  /** When it is released by itself. It must be in the future. */
  until?: string;
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface ReleaseHoldInput {
  /** Refuses the command unless the order is still at this version. */
  expected_version?: number;
  /** Not in the future. By default, now. */
  occurred_at?: string;
}

export interface Workflow {
  name: string;
  version: number;
  /** New orders get this version. */
  current: boolean;
  initial: string;
  states: string[];
  final: string[];
  transitions: Transition[];
  /** The states that it declares each meaning for, such as `shipments_begin`. */
  meanings?: Record<string, string[] | undefined>;
  /** Its own gates and hooks on commands other than transitions. */
  commands?: {
    command: string;
    gates: string[];
    hooks: string[];
  }[];
  /** Those that it defines itself. */
  own_commands?: {
    name: string;
    /** Null for every state. */
    from: string[] | null;
    gates: string[];
    hooks: string[];
    /** The JSON Schema of the command's `data`. */
    data: JsonObject | null;
    /** A packer may send it. */
    packers?: boolean;
  }[];
  /** Each hook that its transitions and commands name. */
  hook_options: {
    hook: string;
    /** It has a built-in hook's name, even if a team has replaced its code. */
    built_in: boolean;
    /** It does not run again once it has succeeded, as after a reship. */
    once: boolean;
    per_shipment: boolean;
  }[];
  deadlines: {
    state: string;
    after_seconds: number;
    event: string;
  }[];
}

export interface Transition {
  event: string;
  from: string;
  to: string;
  /** It returns to the state that the order left, as `resume` does. */
  back: boolean;
  /** Taken only when its `if` holds. */
  conditional: boolean;
  gates: string[];
  hooks: string[];
  /** The JSON Schema of the command's `data`. */
  data: JsonObject | null;
  /** A packer may send it. */
  packers?: boolean;
}

export interface Hook {
  id: string;
  order_id: string;
  /** That of the event that queued it. */
  seq: number;
  hook: string;
  /** The shipment that it runs for. Null when it runs for the order. */
  shipment?: number | null;
  status: HookStatus;
  attempts: number;
  due_at: string | null;
  /** When it gave up. Only a dead hook has it. */
  failed_at?: string;
  result: Json;
  error: string | null;
}

export type HookStatus = 'pending' | 'running' | 'succeeded' | 'dead' | 'skipped';

export interface OrderEvent {
  id: string;
  order_id: string;
  /** Counts the order's events, from 1. */
  seq: number;
  /** The order's version once this event had happened. */
  version: number;
  type: string;
  occurred_at: string;
  recorded_at: string;
  actor: string;
  request_id: string | null;
  data: JsonObject;
  /** On a command's first event, unless 0.2.0 or earlier wrote it. */
  command?: {
    /** `place`, `transition`, a built-in command's name, or `command.<name>` for a team's own. */
    name: string;
    /** The role of the command's sender. */
    role?: Role;
    /** The command's input, as its gates saw it. Erasure removes it, unless nothing in it is personal. */
    input?: JsonObject;
    /** `input.data` is what the workflow's schema made of what was sent. */
    transformed?: true;
    /** No gate was asked, as for imported history. */
    ungated?: true;
  };
}

export interface EventFilter {
  /** Such as `order.shipped`. Several take commas between them. */
  type?: string;
  order_id?: string;
  /** Such as `key:warehouse` or `worker`. */
  actor?: string;
  /** The earliest `recorded_at`, included. */
  from?: Date | string;
  /** The latest `recorded_at`, included. */
  to?: Date | string;
}

export interface Verification {
  ok: boolean;
  problems: {
    seq: number | null;
    message: string;
  }[];
}

export interface Overview {
  workflows: {
    name: string;
    states: {
      state: string;
      /** The orders that are in it now. */
      count: number;
      /** The stays in it that have ended. */
      exits: number;
      /** The mean length of those stays. */
      average_seconds: number | null;
    }[];
  }[];
  /** The shipments of each warehouse and state that has any. */
  shipments?: {
    warehouse: string;
    state: string;
    count: number;
  }[];
  /** The orders of the filter `late=true`. */
  late?: number;
  /** The orders of the filter `held=true`. */
  held?: number;
  needs_attention: number;
  /** Orders in which damage has been found. They count as needing attention. */
  damaged_orders?: number;
  /** Orders that a shop sent and that could not be taken in. They count as needing attention. */
  unread_orders?: number;
  /** Connected shops whose last poll failed, so that their orders may be missing. */
  failing_shops?: {
    shop?: string;
    source: string;
    reason: string;
  }[];
  /** The other background work that is going wrong. */
  failures?: {
    kind:
      | 'damaged_orders'
      | 'dead_hooks'
      | 'failing_hooks'
      | 'failed_inbound'
      | 'waiting_inbound'
      | 'failing_tracking'
      | 'disabled_endpoints'
      | 'dead_webhooks'
      | 'failing_webhooks'
      | 'overdue_hooks'
      | 'overdue_deadlines'
      | 'overdue_webhooks';
    count: number;
    /** The hook's name, or the sender of inbound deliveries. */
    name: string | null;
    /** One of the orders that it concerns. */
    order_id: string | null;
  }[];
  projections?: {
    name: string;
    /** The events of the feed, of any type, that it has yet to pass. */
    lag_events: number;
    /** The age of the oldest of those events. */
    lag_seconds: number;
    failure: {
      message: string;
      since: string;
      /** The event that it has stopped at. Null when no event is at fault, as when `reset` fails. */
      event: {
        order_id: string;
        seq: number;
        type: string;
      } | null;
    } | null;
  }[];
  hooks: {
    pending: number;
    running: number;
    dead: number;
  };
  /** The orders of the filter `balance=to_collect`. */
  to_collect?: {
    count: number;
    /** For each currency, above 0. Null when the orders are over 500, or too large, to add up cheaply. */
    sums:
      | {
          currency: string;
          amount: number;
        }[]
      | null;
  };
  /** The orders of the filter `balance=to_refund`. */
  to_refund?: {
    count: number;
    /** For each currency, above 0. Null when the orders are over 500, or too large, to add up cheaply. */
    sums:
      | {
          currency: string;
          amount: number;
        }[]
      | null;
  };
}

export interface StateTimes {
  states: {
    workflow: string;
    state: string;
    /** The stays that were measured. */
    exits: number;
    average_seconds: number;
  }[];
  /** The days hold over 10,000 transitions, so a random sample of them was measured. */
  sampled: boolean;
}

export interface StateTimesFilter {
  /** The first day, such as 2026-03-01. */
  from?: string;
  /** The last day. All of it counts. */
  to?: string;
  /** Where the days begin and end, such as Europe/Berlin. By default, UTC. */
  time_zone?: string;
  shop?: string;
  /** Only orders that have a shipment there. */
  warehouse?: string;
}

export interface LongestWaits {
  waits: {
    order_id: string;
    reference: string | null;
    /** The shipment's number. */
    shipment: number;
    workflow: string;
    state: string;
    warehouse: string;
    /** It has yet to leave, and its order has a hold. */
    held: boolean;
    /** When its goods came into the state. Splitting them off does not change that. */
    since: string;
    seconds: number;
  }[];
  /** A state holds over 5,000 shipments, and only the first of them were compared. */
  partial: boolean;
}

export interface LongestWaitsFilter {
  workflow?: string;
  state?: string;
  shop?: string;
  warehouse?: string;
  /** 10 by default. */
  limit?: number;
}

/** Sums of minor units. JavaScript rounds one past 2^53, and the journal has it exactly. */
export interface Balance {
  account: string;
  currency: string;
  debit: number;
  credit: number;
}

/** Sums of minor units. Their difference is the balance of the account `receivable`. */
export interface Receivables {
  currency: string;
  /** Owed by customers. */
  to_collect: number;
  /** Owed back to customers. */
  to_refund: number;
}

export interface Currency {
  code: string;
  /** The number of decimals, by ISO 4217. */
  minor_units: number;
}

/** A carrier that `ship_with` can name. */
export interface CarrierInfo {
  name: string;
  /** It takes a shipment for which nothing else was chosen. */
  usual: boolean;
  services: string[];
  has_rates: boolean;
}

export interface CarrierRate {
  carrier: string;
  service: string;
  /** A decimal, in major units. */
  price: string;
  currency: string;
  days: number | null;
}

export interface ImportSettings {
  /** For orders that name none. */
  currency?: string;
  /** The shop that the orders belong to. They get its prefix and its settings. */
  shop?: string;
  /** Put before each reference, to keep two shops' `#1001` apart. */
  prefix?: string;
  /** Settles `03/04/2026`. */
  date_order?: 'dmy' | 'mdy';
  /** The decimal mark. Settles `1,234`. */
  decimal?: 'point' | 'comma';
  /** The IANA zone of times that carry no offset. UTC by default. */
  time_zone?: string;
  /** Such as `windows-1250`. Without it the encoding is detected, and the report names any but UTF-8. */
  encoding?: string;
  /** The workbook's sheet, where several hold orders. */
  sheet?: string;
  /** The file's heading for each of our fields, such as `{ reference: 'Order No' }`. */
  map?: Record<string, string>;
  /** The state that each of the file's own statuses means, such as `{ Shipping: 'shipped' }`. */
  status?: Record<string, string>;
  /** Headings of columns that are to stay unread. */
  ignore?: string[];
  /** For a table whose headings only resemble a shop's export. */
  format?: 'plain';
  /** Gives the same verdict and writes nothing. */
  dry_run?: boolean;
  /** Adds `preview` to the report, and to the refusal of a table. */
  preview?: boolean;
}

export interface ImportReport {
  format: 'shopify' | 'woocommerce' | 'etsy' | 'amazon' | 'ebay' | 'squarespace' | 'plain' | 'json';
  dry_run: boolean;
  created: number;
  /** Orders that were there already. */
  skipped: number;
  rejected: number;
  /** The first 1,000. */
  problems: {
    row: number;
    reference: string | null;
    full_messages: string[];
  }[];
  /** What was assumed or left out. */
  notes: string[];
  /** An earlier import of this very file, whose orders these options make a second time. */
  imported_before?: {
    imported_at: string;
    actor: string;
    created: number;
    prefix: string | null;
    shop: string | null;
  };
  preview?: ImportPreview;
}

/** How the file was understood. */
export interface ImportPreview {
  columns: {
    heading: string;
    samples: string[];
    /** What it is read as. */
    field: string | null;
    /** What must be settled about it. */
    doubt: string | null;
  }[];
  /** One field of each list needs a column. */
  missing: string[][];
  /** The first 50 of the file's statuses that differ. */
  statuses?: string[];
  /** What the option `status` can say that they mean. */
  states?: string[];
  /** The first five. */
  orders: {
    reference: string | null;
    state: string;
    customer: string | null;
    lines: number;
    total: number;
    currency: string;
  }[];
}

/** A webhook that a shop or a payment service sent to Waybill. */
export interface InboundDelivery {
  id: string;
  source: 'shopify' | 'woocommerce' | 'stripe';
  /** The name of the shop that sent it. Null for Stripe's. */
  shop?: string | null;
  topic: string;
  reference: string | null;
  order_id: string | null;
  status: 'pending' | 'applied' | 'failed' | 'dismissed';
  error: string | null;
  received_at: string;
  /** False once its body is erased. It can then not be applied. */
  has_body?: boolean;
  /** Who last dismissed it. Null if nobody or Waybill did. */
  dismissed_by?: string | null;
  dismissed_at?: string | null;
  /** Who undid that dismissal, by applying it again. */
  restored_by?: string | null;
  restored_at?: string | null;
}

export interface Shop {
  /** It never changes. */
  name: string;
  enabled: boolean;
  /** `own` is a team's checkout, or a marketplace's files. It never changes. */
  platform: 'shopify' | 'woocommerce' | 'own';
  /** With it and the credentials, Waybill polls the shop and writes back. A new one needs them again. */
  url?: string;
  /** Put before the shop's number, to make the `reference`. */
  reference_prefix?: string;
  /** Where its goods ship from, unless something else decides. By default, `main`. */
  warehouse?: string;
  /** The warehouse for each of Shopify's locations, by the location's name. Shipments then follow Shopify. */
  locations?: {
    [k: string]: string;
  };
  /** Orders on these terms stay `placed` until they are paid. */
  hold_unpaid?: ('on_delivery' | 'invoice' | 'authorized')[];
  /** Who tells the customer of a parcel. By default, `waybill`. */
  tracking_mail?: 'waybill' | 'shop';
  /** 30 by default. 0 turns polling off. */
  poll_every_seconds?: number;
  /** How far the very first poll looks back. 30 by default. */
  poll_back_days?: number;
  /** What a WooCommerce site's own statuses mean, such as `{"in-production": "processing"}`. */
  statuses?: {
    [k: string]: 'pending' | 'on-hold' | 'processing' | 'completed' | 'cancelled' | 'refunded';
  };
  /** What fields of its plugins mean, beside the common ones: `{"_box_id": "pickup_point"}`. */
  plugin_fields?: {
    [k: string]: 'pickup_point' | 'gift_recipient' | 'gift_card' | 'not_picked' | 'ignore';
  };
  brand?: {
    /** As its customers know it. */
    name?: string;
    /** Such as `Tea & Co <hello@tea.example>`. A bare address gets the brand's name. By default, `MAIL_FROM`. */
    mail_from?: string;
    /** Where customers' answers go. */
    reply_to?: string;
    /** Plain text, at the end of each mail and slip. */
    footer?: string;
    /** A PNG or JPEG as a `data:` URL in base64, of at most 256 KB and 1500 pixels a side. */
    logo?: string;
  };
  /** Its place in the list, from 1. */
  position: number;
  /** The server's variables or options set it. */
  read_only: boolean;
  /** The secret fields that it has. */
  secrets: string[];
  /** Only in the reply to DELETE, unless it was turned off instead. */
  deleted?: true;
}

export interface NewShop {
  /** It never changes. */
  name: string;
  enabled?: boolean;
  /** `own` is a team's checkout, or a marketplace's files. It never changes. */
  platform: 'shopify' | 'woocommerce' | 'own';
  /** With it and the credentials, Waybill polls the shop and writes back. A new one needs them again. */
  url?: string;
  /**
   * For Shopify, `access_token`, or `client_id` and `client_secret`. For WooCommerce, `consumer_key` and
   * `consumer_secret`.
   */
  credentials?: {
    access_token?: string;
    client_id?: string;
    client_secret?: string;
    consumer_key?: string;
    consumer_secret?: string;
  };
  /** What it signs its webhooks with. Without it there is no route. */
  webhook_secret?: string;
  /** Put before the shop's number, to make the `reference`. */
  reference_prefix?: string;
  /** Where its goods ship from, unless something else decides. By default, `main`. */
  warehouse?: string;
  /** The warehouse for each of Shopify's locations, by the location's name. Shipments then follow Shopify. */
  locations?: {
    [k: string]: string;
  };
  /** Orders on these terms stay `placed` until they are paid. */
  hold_unpaid?: ('on_delivery' | 'invoice' | 'authorized')[];
  /** Who tells the customer of a parcel. By default, `waybill`. */
  tracking_mail?: 'waybill' | 'shop';
  /** 30 by default. 0 turns polling off. */
  poll_every_seconds?: number;
  /** How far the very first poll looks back. 30 by default. */
  poll_back_days?: number;
  /** What a WooCommerce site's own statuses mean, such as `{"in-production": "processing"}`. */
  statuses?: {
    [k: string]: 'pending' | 'on-hold' | 'processing' | 'completed' | 'cancelled' | 'refunded';
  };
  /** What fields of its plugins mean, beside the common ones: `{"_box_id": "pickup_point"}`. */
  plugin_fields?: {
    [k: string]: 'pickup_point' | 'gift_recipient' | 'gift_card' | 'not_picked' | 'ignore';
  };
  brand?: {
    /** As its customers know it. */
    name?: string;
    /** Such as `Tea & Co <hello@tea.example>`. A bare address gets the brand's name. By default, `MAIL_FROM`. */
    mail_from?: string;
    /** Where customers' answers go. */
    reply_to?: string;
    /** Plain text, at the end of each mail and slip. */
    footer?: string;
    /** A PNG or JPEG as a `data:` URL in base64, of at most 256 KB and 1500 pixels a side. */
    logo?: string;
  };
  /** Its place in the list, from 1. */
  position?: number;
}

export interface ShopTest {
  status: 'ok' | 'off' | 'failed';
  detail: string;
  findings: {
    name: string;
    status: 'ok' | 'off' | 'failed';
    detail: string;
  }[];
}

export interface Warehouse {
  /** It never changes. */
  name: string;
  enabled: boolean;
  /** A supplier needs none. */
  address: {
    name?: string | null;
    company?: string | null;
    line1?: string | null;
    line2?: string | null;
    city?: string | null;
    region?: string | null;
    postal_code?: string | null;
    /** ISO 3166-1 alpha-2, such as `FR`. */
    country?: string | null;
  };
  phone?: string;
  /** Such as `Europe/Berlin`. Pickups need it, and so do hours and holidays of its own. */
  time_zone?: string;
  ready_at: string;
  /** A parcel that is packaged from this time on leaves on the next working day. */
  cut_off_at: string;
  close_at: string;
  working_days: ('mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | 'sun')[];
  holidays: string[];
  /** Of its labels. By default, `imperial` in the US and `metric` elsewhere. */
  units?: 'metric' | 'imperial';
  boxes: {
    /** Letter case does not count. */
    name: string;
    length_mm: number;
    width_mm: number;
    height_mm: number;
    /** Of the empty box. */
    weight_grams?: number;
  }[];
  /** For a parcel that names neither a box nor its size. */
  default_box?: string;
  /** Takes its shipments, unless something else chose a carrier. */
  carrier?: string;
  /** A supplier or a fulfilment service. Its goods get no pick list and no label here. */
  external: boolean;
  /** Its place in the list, from 1. */
  position: number;
  /** The server's variables or options set it. */
  read_only: boolean;
  /** The secret fields that it has. */
  secrets: string[];
  /** Only in the reply to DELETE, unless it was turned off instead. */
  deleted?: true;
}

export interface NewWarehouse {
  /** It never changes. */
  name: string;
  enabled?: boolean;
  /** A supplier needs none. */
  address?: {
    name?: string | null;
    company?: string | null;
    line1?: string | null;
    line2?: string | null;
    city?: string | null;
    region?: string | null;
    postal_code?: string | null;
    /** ISO 3166-1 alpha-2, such as `FR`. */
    country?: string | null;
  };
  phone?: string;
  /** Such as `Europe/Berlin`. Pickups need it, and so do hours and holidays of its own. */
  time_zone?: string;
  ready_at?: string;
  /** A parcel that is packaged from this time on leaves on the next working day. */
  cut_off_at?: string;
  close_at?: string;
  working_days?: ('mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | 'sun')[];
  holidays?: string[];
  /** Of its labels. By default, `imperial` in the US and `metric` elsewhere. */
  units?: 'metric' | 'imperial';
  boxes?: {
    /** Letter case does not count. */
    name: string;
    length_mm: number;
    width_mm: number;
    height_mm: number;
    /** Of the empty box. */
    weight_grams?: number;
  }[];
  /** For a parcel that names neither a box nor its size. */
  default_box?: string;
  /** Takes its shipments, unless something else chose a carrier. */
  carrier?: string;
  /** A supplier or a fulfilment service. Its goods get no pick list and no label here. */
  external?: boolean;
  /** Its place in the list, from 1. */
  position?: number;
}

export interface WarehouseTest {
  status: 'ok' | 'failed';
  detail: string;
  findings: {
    name: string;
    status: 'ok' | 'off' | 'failed';
    detail: string;
  }[];
}

export interface Rule {
  /** It never changes. */
  name: string;
  enabled: boolean;
  /** All must hold. With none, the rule acts on every order. */
  when: {
    /** A path in the order, such as `total` or `lines.sku`. GET /v1/rule-fields lists them. */
    field: string;
    op: 'is' | 'is_not' | 'in' | 'contains' | 'starts_with' | 'at_least' | 'at_most' | 'is_blank' | 'differs_from';
    /**
     * A list for `in`, another field for `differs_from`, and nothing or `false` for `is_blank`. Money is in minor
     * units.
     */
    value?: ((string | number | boolean) | (string | number | boolean)[]) | null;
  }[];
  then: (
    | {
        action: 'tag';
        tag: string;
      }
    | {
        action: 'hold';
        reason: string;
      }
    | {
        action: 'comment';
        text: string;
      }
    | {
        action: 'priority';
      }
    | {
        action: 'ship_by';
        working_days: number;
      }
    | {
        action: 'ship_with';
        carrier: string;
        service?: string;
      }
    | {
        action: 'box';
        box: string;
      }
    | {
        action: 'warehouse';
        warehouse: string;
      }
  )[];
  /** Its place in the list, from 1. */
  position: number;
  /** The server's variables or options set it. */
  read_only: boolean;
  /** The secret fields that it has. */
  secrets: string[];
  /** Only in the reply to DELETE, unless it was turned off instead. */
  deleted?: true;
}

export interface NewRule {
  /** It never changes. */
  name: string;
  enabled?: boolean;
  /** All must hold. With none, the rule acts on every order. */
  when: {
    /** A path in the order, such as `total` or `lines.sku`. GET /v1/rule-fields lists them. */
    field: string;
    op: 'is' | 'is_not' | 'in' | 'contains' | 'starts_with' | 'at_least' | 'at_most' | 'is_blank' | 'differs_from';
    /**
     * A list for `in`, another field for `differs_from`, and nothing or `false` for `is_blank`. Money is in minor
     * units.
     */
    value?: ((string | number | boolean) | (string | number | boolean)[]) | null;
  }[];
  then: (
    | {
        action: 'tag';
        tag: string;
      }
    | {
        action: 'hold';
        reason: string;
      }
    | {
        action: 'comment';
        text: string;
      }
    | {
        action: 'priority';
      }
    | {
        action: 'ship_by';
        working_days: number;
      }
    | {
        action: 'ship_with';
        carrier: string;
        service?: string;
      }
    | {
        action: 'box';
        box: string;
      }
    | {
        action: 'warehouse';
        warehouse: string;
      }
  )[];
  /** Its place in the list, from 1. */
  position?: number;
}

export interface RuleField {
  /** A `*` stands for a name of your own, as in `metadata.channel`. */
  field: string;
  type: 'text' | 'list' | 'number' | 'money' | 'time' | 'boolean' | 'group' | 'any';
  ops: ('is' | 'is_not' | 'in' | 'contains' | 'starts_with' | 'at_least' | 'at_most' | 'is_blank' | 'differs_from')[];
}

export interface MailPreview {
  from: string;
  reply_to: string | null;
  subject: string;
  text: string;
  /** With the logo in it, as a `data:` URL. */
  html: string;
}

export interface RuleRehearsal {
  /** The orders that were looked at. Erased ones, and history that was imported, are left out. */
  checked: number;
  matched: number;
  /** Each order that matched, the latest first. */
  examples: {
    order_id: string;
    reference: string | null;
    created_at: string;
    total: number;
    currency: string;
    /** The names of the first lines that meet the conditions. */
    lines: string[];
  }[];
}

export interface SettingChange {
  id: number;
  name: string;
  action: 'created' | 'changed' | 'deleted';
  actor: string;
  changed_at: string;
  /** Each field that changed. A secret shows as "(secret)", and a long text as its size. */
  fields: {
    [k: string]: {
      from: Json;
      to: Json;
    };
  };
}

export interface Caller {
  name: string;
  /** What events call this caller. */
  actor: string;
  role: Role;
}

export type Role = 'viewer' | 'packer' | 'operator' | 'admin';

export interface ApiKey {
  id: string;
  name: string;
  role: Role;
  created_at: string;
  revoked_at: string | null;
}

export interface NewApiKey {
  /** Events name their actor `key:NAME`. A name is never reused, in any letter case. */
  name: string;
  role: Role;
}

export interface StaffMember {
  name: string;
  email: string;
  role: Role;
  subject: string | null;
  /** The actor who listed or last changed them. */
  changed_by: string;
  changed_at: string;
}

export interface NewStaffMember {
  /** Events name their actor `staff:NAME`. It never changes, and never passes to another person. */
  name: string;
  /** At the first sign-in, the provider must give this address as verified. */
  email: string;
  role: Role;
  /** The provider's id for the person, by which they are known. The first sign-in fills it in. */
  subject?: string | null;
}

export interface StaffChanges {
  /** At the first sign-in, the provider must give this address as verified. */
  email?: string;
  role?: Role;
  /** The provider's id for the person, by which they are known. The first sign-in fills it in. */
  subject?: string | null;
}

export interface SignInWays {
  /** Waybill's API keys work. They do not where a host application signs people in. */
  keys: boolean;
  provider: {
    /** Where a browser begins. */
    url: string;
    /** Whom to ask. */
    contact: string;
  } | null;
}

export interface WebhookEndpoint {
  id: string;
  url: string;
  description: string | null;
  /** Such as `order.paid` or `order.*`. None means all. */
  event_types: string[];
  /** A disabled endpoint misses nothing: it catches up when it is enabled. */
  enabled: boolean;
  /** Why Waybill disabled it. */
  disabled_reason: string | null;
  /** Waybill disabled it, a delivery to it is failing, or none has succeeded since one died. */
  failing?: boolean;
  failing_deliveries?: number;
  dead_deliveries?: number;
  created_at: string;
}

export interface NewWebhookEndpoint {
  url: string;
  description?: string | null;
  /** Such as `order.shipped` or `order.*`. None means all. */
  event_types?: string[];
  /** A disabled endpoint is paused: it catches up when it is enabled. */
  enabled?: boolean;
}

export interface WebhookDelivery {
  id: string;
  endpoint_id: string;
  order_id: string;
  seq: number;
  event_id: string;
  event_type: string;
  status: 'pending' | 'succeeded' | 'dead';
  /** It is pending, and its last attempt failed. */
  failing?: boolean;
  /**
   * What a pending delivery waits for: the `answer` to a request that is open, its `endpoint` to be enabled, an
   * `earlier_delivery` of its order, the time of its `retry`, or a `worker`.
   */
  waits_for?: ('answer' | 'endpoint' | 'earlier_delivery' | 'retry' | 'worker') | null;
  /** The earlier delivery of its order that must succeed or be dead first. */
  behind?: {
    id: string;
    event_type: string;
  } | null;
  attempts: {
    at: string;
    status: number | null;
    error: string | null;
  }[];
  due_at: string | null;
  created_at: string;
}
