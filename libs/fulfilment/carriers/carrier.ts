import type { Label, Order, Parcel } from '#orders';
import type { Errors } from '#validation';
import { z } from 'zod';
import type { PickupWindow } from '../pickup-calendar.ts';
import type { WarehouseSettings } from '../warehouse.ts';

export interface Shipment {
  /**
   * The order as this shipment. Its lines have the shipment's quantities, while `total` and `balance` are the whole
   * order's.
   */
  order: Order;
  parcels: readonly Parcel[];
  /** Where it leaves from, or where a return goes. Waybill always gives it. */
  warehouse?: WarehouseSettings;
  /** The number of the return, when the goods travel from the order's address to the warehouse. */
  return?: number;
  /** What the table of shipping methods or an operator chose, if anything. */
  service?: string;
  /** The cash on delivery, in minor units of the order's currency. */
  collect?: number;
}

/** `returned` means that the parcel is back with the sender, or on its way there. */
export type ParcelStatus = 'on_the_way' | 'delivered' | 'returned';

export const rateSchema = z.object({
  service: z.string(),
  price: z.string().describe('A decimal, in major units.'),
  currency: z.string(),
  days: z.number().nullable(),
});

/** What a service would cost. `price` is a decimal in major units. */
export interface Rate extends z.infer<typeof rateSchema> {}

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
export interface CarrierLabel extends Pick<Label, 'service' | 'delivered_by' | 'tracking_links'> {
  /** The shipment's number, which is its first parcel's. */
  tracking_number: string;
  tracking_numbers: string[];
  document: LabelText | { format: 'gif'; images: string[] } | { format: 'pdf' | 'zpl'; file: string };
  /** The commercial invoice, as a PDF. */
  invoice?: string;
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
  /** Its labels collect a shipment's `collect`. Without this, an order with cash on delivery needs attention. */
  readonly collectsOnDelivery?: boolean;
  /** The services that an operator is offered. */
  readonly services?: readonly string[];
  /** Adds the reasons why the carrier could not take the shipment. It runs in a gate, so it must make no request. */
  check?(shipment: Shipment, errors: Errors): void;
  /**
   * Adds the reasons why the warehouse cannot be this carrier's sender, on fields such as `phone` or `address.name`.
   */
  checkWarehouse?(warehouse: Pick<WarehouseSettings, 'address' | 'phone'>, errors: Errors): void;
  /** Makes the label. An attempt may be repeated, so without `recover` the same reference must give the same label. */
  ship(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel>;
  /** As `ship`, for a label that brings goods back to the warehouse. Without it, return labels are refused. */
  shipReturn?(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel>;
  /** The labels under a reference that are not void. It is called after an attempt whose outcome is unknown. */
  recover?(reference: string, signal: AbortSignal): Promise<CarrierLabel[]>;
  /** Whether a recovered label has all that the shipment needs. If not, it is voided and made again. */
  isWhole?(label: CarrierLabel, shipment: Shipment): boolean;
  /** What each service would cost, the cheapest first. It buys nothing. */
  rates?(shipment: Shipment, signal: AbortSignal): Promise<Rate[]>;
  /** Voiding a label twice must be no error. */
  void?(trackingNumber: string, signal: AbortSignal, reference?: string): Promise<void>;
  /** Gives the carrier's confirmation number. It is called for each warehouse's first shipment of a day. */
  bookPickup?(window: PickupWindow, shipment: Shipment, signal: AbortSignal): Promise<string>;
  /** `reference` is the one that the label was made under. It is absent if the caller supplied the tracking number. */
  track?(trackingNumber: string, signal: AbortSignal, reference?: string): Promise<ParcelStatus>;
  /** In place of `track`, for a carrier that cannot report that a parcel is coming back. */
  isDelivered?(trackingNumber: string, signal: AbortSignal): Promise<boolean>;
  trackingLink?(trackingNumber: string): string | undefined;
  /** Tries the credentials with a call that changes nothing, and throws when it fails. */
  probe?(signal: AbortSignal): Promise<void>;
}
