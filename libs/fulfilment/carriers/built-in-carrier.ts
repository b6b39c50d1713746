import { createHash } from 'node:crypto';
import { formatAddress } from '#orders';
import { printedName } from '../brand/brands.ts';
import type { PickupWindow } from '../pickup-calendar.ts';
import { unitsOf, type WarehouseSettings } from '../warehouse.ts';
import { weightIn } from '../measures.ts';
import type { Carrier, CarrierLabel, Shipment } from './carrier.ts';
import { recipientOf } from './recipient.ts';

/** Crockford's base 32, which has no letter that can be taken for a digit. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const SYMBOLS = { metric: 'kg', imperial: 'lb' };

/** For a shop's own deliveries. Its labels exist only in the log, so there is nothing to recover or to call off. */
export class BuiltInCarrier implements Carrier {
  readonly name = 'built_in';
  readonly collectsOnDelivery = true;

  constructor(
    private readonly main: WarehouseSettings,
    private readonly trackingUrl?: string,
  ) {}

  ship({ order, parcels, warehouse = this.main, return: back }: Shipment, reference: string): Promise<CarrierLabel> {
    const ours = { address: warehouse.address, phone: warehouse.phone };
    const theirs = { address: recipientOf(order), phone: order.customer?.phone };
    const [from, to] = back ? [theirs, ours] : [ours, theirs];
    const units = unitsOf(warehouse);
    const number = printedName(order);
    return Promise.resolve({
      tracking_number: trackingNumber(reference, 0),
      tracking_numbers: parcels.map((_, index) => trackingNumber(reference, index)),
      document: {
        format: 'text',
        order_reference: back ? `${number}, return ${back}` : number,
        sender: formatAddress(from.address, { from: to.address.country }),
        recipient: formatAddress(to.address, { from: from.address.country }),
        phone: to.phone ?? null,
        // With three decimals, 1.000 kg would read as a tonne where the point groups thousands.
        weights: parcels.map(({ weight_grams }) => `${weightIn(units, weight_grams, 2)} ${SYMBOLS[units]}`),
      },
    });
  }

  shipReturn(shipment: Shipment, reference: string): Promise<CarrierLabel> {
    return this.ship(shipment, reference);
  }

  trackingLink(trackingNumber: string): string | undefined {
    return this.trackingUrl?.replaceAll('{number}', encodeURIComponent(trackingNumber));
  }

  bookPickup({ date }: PickupWindow): Promise<string> {
    return Promise.resolve(`WB-${date}`);
  }
}

/** Seventy bits of the reference's hash. Every attempt gets the same number, and workers need no shared counter. */
function trackingNumber(reference: string, parcel: number): string {
  const hash = createHash('sha256').update(`${reference}/${parcel}`).digest();
  return `WB${Array.from(hash.subarray(0, 14), (byte) => ALPHABET.charAt(byte % 32)).join('')}`;
}
