import type { Label, Order, Parcel } from '#orders';
import type { Errors } from '#validation';
import type { PickupWindow } from '../pickup-calendar.ts';

export interface Shipment {
  order: Order;
  parcels: readonly Parcel[];
}

/** What is printed on the built-in carrier's labels. */
export type LabelText = {
  format: 'text';
  order_reference: string;
  sender: string[];
  recipient: string[];
  phone: string | null;
  /** One for each parcel, with its unit. */
  weights: string[];
};

/** The carrier's own picture of each parcel's label, in base64. */
export type LabelImages = { format: 'gif'; images: string[] };

/** A label with all that it takes to print it. */
export type IssuedLabel = Pick<Label, keyof Label> & { document: LabelText | LabelImages };

/** A method throws `PermanentFailure` when the carrier refuses, and any other error when it is worth asking again. */
export interface Carrier {
  readonly name: string;
  /** Adds the reasons why the carrier could not take the shipment. It asks nobody, so a gate can run it. */
  check(shipment: Shipment, errors: Errors): void;
  ship(shipment: Shipment, reference: string, signal: AbortSignal): Promise<IssuedLabel>;
  /** The labels that stand at the carrier under a reference, after an attempt whose outcome is unknown. */
  recover(reference: string, signal: AbortSignal): Promise<IssuedLabel[]>;
  /** Voiding a label twice is no error. */
  void(label: Label, signal: AbortSignal): Promise<void>;
  /** Gives the carrier's confirmation number. The shipment is the first of that day. */
  bookPickup(window: PickupWindow, shipment: Shipment, signal: AbortSignal): Promise<string>;
  /** Absent where the carrier has no tracking. */
  isDelivered?(trackingNumber: string, signal: AbortSignal): Promise<boolean>;
}
