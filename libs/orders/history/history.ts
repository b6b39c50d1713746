import type { Workflow } from '#state-machine';
import type { Address } from '../address/fields.ts';
import type { ShopFacts } from '../events/order.ts';
import type { Contents } from '../model/contents.ts';
import type { Arrow } from '../model/graph.ts';
import type { OrderReturn, Parcel, Payment, Units } from '../model/order.ts';

export type PastPayment = Payment & { occurred_at?: string };

/** An order's past, checked and fitted to its workflow. An export fills all of it, and a shop's status only part. */
export interface OrderHistory {
  workflow: Workflow;
  /** As the order's edits left them. */
  contents: Contents;
  shop: ShopFacts;
  times: Partial<Record<'created_at' | 'paid_at' | 'fulfilled_at' | 'cancelled_at', string>>;
  /** The reason for an exception or a cancellation. */
  reason?: string;
  money: PastMoney;
  /** The order's transitions before its shipments go their own ways. */
  shared: Arrow[];
  shipments: PastShipment[];
  /** The units that a shop has sent itself, of an order that is otherwise still to be picked. */
  sent?: Units[];
  /** Set if the order had edits. `raised` is the amount that they made due. */
  edit?: { occurred_at: string; raised?: number };
  returns?: (Omit<OrderReturn, 'number' | 'reason' | 'settled' | 'label'> & { reason?: string })[];
  holds?: { reason?: string; until?: string; released_at?: string }[];
}

export interface PastMoney {
  /** The payments from before the shared transitions. */
  earlier: PastPayment[];
  /** The payment that one of the shared transitions brought. */
  brought?: PastPayment & { by: Arrow };
  later: PastPayment[];
  refunds: PastPayment[];
  /** How much of a finished order's balance was settled elsewhere, and so is not owed. */
  settled: number | 'all';
}

export interface PastShipment {
  /** The shipment's own transitions, which come after the order's `shared` ones. */
  transitions: Arrow[];
  /** Absent where it holds the whole order. */
  lines?: Units[];
  warehouse?: string;
  pinned?: boolean;
  to_be_parted?: { warehouse: string; lines: Units[] }[];
  parcels?: Parcel[];
  tracking_number?: string;
  carrier?: string;
  kept?: Units[];
  label_replaced?: boolean;
  shipping_address?: Address;
  shipped_at?: string;
  /** When it came into its last state. */
  entered_at?: string;
}
