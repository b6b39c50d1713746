import type { Order, Parcel } from '#orders';
import type { Errors } from '#validation';
import type { PickupWindow } from '../pickup-calendar.ts';

export interface Shipment {
  order: Order;
  parcels: readonly Parcel[];
}

/** What Waybill prints on a label that it lays out itself, with each tracking number as a barcode. */
export interface LabelText {
  format: 'text';
  order_reference: string;
  sender: string[];
  recipient: string[];
  phone: string | null;
  /** One for each parcel, with its unit. */
  weights: string[];
}

/** A label with all that it takes to print it. Files are in base64, and there is one GIF for each parcel. */
export interface CarrierLabel {
  /** The shipment's number, which is its first parcel's. */
  tracking_number: string;
  tracking_numbers: string[];
  document: LabelText | { format: 'gif'; images: string[] } | { format: 'pdf'; file: string };
}

/**
 * Makes labels, and whatever else it can. A method throws `PermanentFailure` when the carrier refuses, and any other
 * error when it is worth asking again.
 *
 * @example
 * const carrier: Carrier = {
 *   name: 'bikes',
 *   async ship({ order }, reference) {
 *     const { number, pdf } = await bikes.book(order.shipping_address, { idempotencyKey: reference });
 *     return { tracking_number: number, tracking_numbers: [number], document: { format: 'pdf', file: pdf } };
 *   },
 * };
 */
export interface Carrier {
  /** In small letters. Orders carry it as `carrier`. */
  readonly name: string;
  /** Adds the reasons why the carrier could not take the shipment. A gate runs it, so it asks nobody. */
  check?(shipment: Shipment, errors: Errors): void;
  /** Without `recover`, the same reference must give the same label: an attempt may be repeated. */
  ship(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel>;
  /** The labels that stand under a reference, after an attempt whose outcome is unknown. */
  recover?(reference: string, signal: AbortSignal): Promise<CarrierLabel[]>;
  /** Voiding a label twice must be no error. */
  void?(trackingNumber: string, signal: AbortSignal): Promise<void>;
  /** Gives the carrier's confirmation number. It is called for the first shipment of each day. */
  bookPickup?(window: PickupWindow, shipment: Shipment, signal: AbortSignal): Promise<string>;
  isDelivered?(trackingNumber: string, signal: AbortSignal): Promise<boolean>;
  trackingLink?(trackingNumber: string): string | undefined;
}
