import type { GateWatcher, Workflow } from '#state-machine';
import type { Errors } from '#validation';
import type { Business } from './business.ts';
import type { CarrierChoice, Order, Parcel } from './order.ts';
import type { OrderRecord } from './record.ts';
import type { Sender } from './sender.ts';
import type { Lender } from './transaction.ts';

export const DEFAULT_PARCEL_GRAMS = 1000;

/** Goods that come back with a label. */
export interface ReturnShipment {
  /** The order, seen as the shipment that the goods left in, with the return's quantities. */
  order: Order;
  return: number;
  warehouse: string;
  parcels: Parcel[];
  ship_with?: CarrierChoice;
}

/** What the gates need to know about how goods are sent. */
export interface ShippingSettings {
  carrier: {
    name: string;
    /** Adds what the shipment's carrier could not put on a label. `ship_with` is the command's choice of one. */
    check?(shipment: { order: Order; parcels: Parcel[]; ship_with?: CarrierChoice }, errors: Errors): void;
    /** Adds why no carrier could make a return's label. @internal */
    checkReturn?(back: ReturnShipment, errors: Errors): void;
  };
  /** The weight of the one parcel of an order whose lines have none. */
  defaultParcelGrams: number;
}

/** All that a command is decided by, besides the order itself. */
export interface Setup {
  workflow: Workflow;
  shipping: ShippingSettings;
  /** Left out in a rehearsal and in `waybill/testing`. Then every name passes, and no rule runs. */
  business?: Business;
  /** The team's own hooks that run for each shipment. */
  shipmentHooks: ReadonlySet<string>;
  /** Returns undefined if the order's shipments are not written back to its shop. */
  writeBack?: (record: OrderRecord) => WriteBack | undefined;
  /** Set while commands are traced. @internal */
  watchGates?: GateWatcher;
}

export interface WriteBack {
  /** A hook that is not queued, because the shop does its work after the write-back. */
  replaces?: string;
}

/** The order that a command finds, who sends it and when. */
export interface CommandContext {
  record: OrderRecord;
  sender: Sender;
  now: string;
  /** Only for a command in its caller's transaction. */
  lender?: Lender;
  /** For a rehearsal that does not know the sender's role: called when a gate reads it. */
  onRoleAsked?: () => void;
}
