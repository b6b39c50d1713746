import { PermanentFailure } from '#engine';
import { compactTrackingNumber, isReturnReference } from '#orders';
import type { Errors } from '#validation';
import type { PickupWindow } from '../../pickup-calendar.ts';
import type { FulfilmentSettings, UpsSettings } from '../../settings.ts';
import type { WarehouseSettings } from '../../warehouse.ts';
import type { Carrier, CarrierLabel, ParcelStatus, Shipment } from '../carrier.ts';
import { CarrierRefusal, CarrierUnavailable, SETTLING_MS } from '../exchange.ts';
import { orRefuse } from '../or-refuse.ts';
import { UpsClient } from './ups-client.ts';
import { checkSender, checkShipment } from './ups-limits.ts';
import { pickupReply, recoveryReply, shipReply, trackReply, voidReply } from './ups-replies.ts';
import { pickupRequest, recoveryRequest, shipRequest } from './ups-requests.ts';
import { UPS_SERVICES } from './ups-services.ts';
import { serviceFor, type Shipper, shipperAt } from './ups-shipper.ts';
import { statusOf } from './ups-tracking.ts';

// UPS's OpenAPI files list no error codes. These come from other integrations, so the wording is matched as well.
const NO_LIVE_LABEL = { codes: ['9801031', '9801040'], wording: /not (be )?found|been voided/i };
const NOT_YET_PROCESSED = { codes: ['9801041'], wording: /not been processed/i };
const ALREADY_VOIDED = { codes: ['190117'], wording: /already (been )?voided/i };

interface LabelledPackage {
  shipment: string;
  number: string;
  image: string;
}

export class UpsCarrier implements Carrier {
  readonly name = 'ups';
  readonly collectsOnDelivery = true;
  readonly services = Object.keys(UPS_SERVICES);
  /** Absent with the setting `dailyPickup`, since UPS then comes every day anyway. */
  readonly bookPickup: Carrier['bookPickup'];
  private readonly client: UpsClient;
  private readonly shippers = new WeakMap<WarehouseSettings, Shipper>();

  constructor(
    private readonly ups: UpsSettings,
    private readonly settings: FulfilmentSettings,
  ) {
    this.client = new UpsClient(ups);
    this.bookPickup = ups.dailyPickup ? undefined : this.callForPickup.bind(this);
  }

  check(shipment: Shipment, errors: Errors): void {
    checkShipment(this.shipperOf(shipment), shipment, errors);
  }

  checkWarehouse(warehouse: Pick<WarehouseSettings, 'address' | 'phone'>, errors: Errors): void {
    checkSender(warehouse, errors);
  }

  shipReturn(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel> {
    return this.ship(shipment, reference, signal);
  }

  async ship(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel> {
    const shipper = this.shipperOf(shipment);
    const body = orRefuse((errors) => shipRequest(shipper, shipment, reference, errors));
    const reply = await this.client.call(
      { purpose: 'the shipment', method: 'POST', path: '/api/shipments/v2409/ship', body, reply: shipReply },
      signal,
    );
    const { ShipmentIdentificationNumber, PackageResults, Form } = reply.ShipmentResponse.ShipmentResults;
    const packages = PackageResults.map((each) => ({
      number: each.TrackingNumber,
      image: each.ShippingLabel.GraphicImage,
    }));
    const label = labelOf(ShipmentIdentificationNumber, packages);
    return { ...label, service: serviceFor(shipper, shipment), invoice: Form?.Image?.GraphicImage };
  }

  /** UPS recovers a label without its invoice, and does not promise one for every package. */
  isWhole({ tracking_numbers }: CarrierLabel, shipment: Shipment): boolean {
    const { order, parcels } = shipment;
    return tracking_numbers.length >= parcels.length && !this.shipperOf(shipment).customs.isCrossed(order);
  }

  async recover(reference: string, signal: AbortSignal): Promise<CarrierLabel[]> {
    const format = isReturnReference(reference) ? 'pdf' : this.settings.labelFormat;
    const { packages, candidates } = await this.lookUp({ reference }, format, signal);
    // A candidate may be another shipment under the same reference, or one more package of the same shipment.
    for (const trackingNumber of candidates) {
      if (packages.some(({ number }) => number === trackingNumber)) continue;
      const found = await this.lookUp({ trackingNumber }, format, signal);
      packages.push(...found.packages.filter(({ number }) => !packages.some((known) => known.number === number)));
    }
    return [...new Set(packages.map(({ shipment }) => shipment))].map((id) =>
      labelOf(
        id,
        packages.filter(({ shipment }) => shipment === id),
      ),
    );
  }

  async void(trackingNumber: string, signal: AbortSignal): Promise<void> {
    const purpose = `the voiding of ${trackingNumber}`;
    const path = `/api/shipments/v2409/void/cancel/${encodeURIComponent(trackingNumber.toUpperCase())}`;
    try {
      const reply = await this.client.call({ purpose, method: 'DELETE', path, reply: voidReply }, signal);
      const { Code, Description } = reply.VoidShipmentResponse.SummaryResult.Status;
      if (Code !== '1') throw new PermanentFailure(`UPS refused ${purpose}: ${Description ?? Code}`);
    } catch (error) {
      if (!says(error, ALREADY_VOIDED)) throw error;
    }
  }

  private async callForPickup(window: PickupWindow, shipment: Shipment, signal: AbortSignal): Promise<string> {
    const body = pickupRequest(this.shipperOf(shipment), window, shipment);
    const purpose = `the pickup on ${window.date}`;
    const reply = await this.client.call(
      { purpose, method: 'POST', path: '/api/pickupcreation/v2409/pickup', body, reply: pickupReply },
      signal,
    );
    return reply.PickupCreationResponse.PRN;
  }

  async track(trackingNumber: string, signal: AbortSignal): Promise<ParcelStatus> {
    const purpose = `the tracking of ${trackingNumber}`;
    const path = `/api/track/v1/details/${encodeURIComponent(compactTrackingNumber(trackingNumber))}`;
    try {
      const reply = await this.client.call({ purpose, method: 'GET', path, reply: trackReply }, signal);
      return statusOf(reply.trackResponse.shipment.flatMap((shipment) => shipment.package ?? []));
    } catch (error) {
      if (error instanceof CarrierRefusal && error.status === 404) return 'on_the_way';
      throw error;
    }
  }

  /** Looks for a label that was never made. That tests the sign-in, the account and the app's right to ship. */
  async probe(signal: AbortSignal): Promise<void> {
    await this.lookUp({ reference: 'WAYBILL-PROBE' }, this.settings.labelFormat, signal);
  }

  private shipperOf({ warehouse = this.settings.warehouse }: Shipment): Shipper {
    const shipper = this.shippers.get(warehouse) ?? shipperAt(warehouse, this.ups, this.settings);
    this.shippers.set(warehouse, shipper);
    return shipper;
  }

  private async lookUp(
    by: Parameters<typeof recoveryRequest>[1],
    labelFormat: Shipper['labelFormat'],
    signal: AbortSignal,
  ): Promise<{ packages: LabelledPackage[]; candidates: string[] }> {
    const body = recoveryRequest({ account: this.ups.account, labelFormat }, by);
    try {
      const { LabelRecoveryResponse: found } = await this.client.call(
        { purpose: 'the label recovery', method: 'POST', path: '/api/labels/v1/recovery', body, reply: recoveryReply },
        signal,
      );
      return {
        packages: (found.LabelResults ?? []).map(({ TrackingNumber, LabelImage }, _, [first]) => ({
          shipment: found.ShipmentIdentificationNumber ?? first?.TrackingNumber ?? TrackingNumber,
          number: TrackingNumber,
          image: LabelImage.GraphicImage,
        })),
        candidates: (found.TrackingCandidate ?? []).map(({ TrackingNumber }) => TrackingNumber),
      };
    } catch (error) {
      if (says(error, NO_LIVE_LABEL)) return { packages: [], candidates: [] };
      if (says(error, NOT_YET_PROCESSED)) throw new CarrierUnavailable('UPS is still making the label.', SETTLING_MS);
      throw error;
    }
  }
}

function labelOf(shipment: string, packages: Omit<LabelledPackage, 'shipment'>[]): CarrierLabel {
  const images = packages.map(({ image }) => image);
  const files = images.map((image) => Buffer.from(image, 'base64'));
  // The format is read from the files, because the setting may have changed since the label was made.
  const isZpl = files.every((file) => file.subarray(0, 3).toString() !== 'GIF' && file.includes('^XA'));
  return {
    tracking_number: shipment,
    tracking_numbers: packages.map(({ number }) => number),
    document: isZpl ? { format: 'zpl', file: Buffer.concat(files).toString('base64') } : { format: 'gif', images },
  };
}

function says(error: unknown, { codes, wording }: { codes: string[]; wording: RegExp }): boolean {
  return (
    error instanceof CarrierRefusal && (error.codes.some((code) => codes.includes(code)) || wording.test(error.message))
  );
}
