import { findPurchase, forgetPurchase, keepPurchase, type Sql } from '#db';
import { PermanentFailure } from '#engine';
import { countedIn } from '#orders';
import type { Errors } from '#validation';
import { lengthAndGirth, sidesIn } from '../../measures.ts';
import type { EasyPostSettings } from '../../settings.ts';
import type { WarehouseSettings } from '../../warehouse.ts';
import type { Carrier, CarrierLabel, ParcelStatus, Rate, Shipment } from '../carrier.ts';
import { CarrierRefusal, CarrierUnavailable, SETTLING_MS } from '../exchange.ts';
import { orRefuse } from '../or-refuse.ts';
import { isAbroad, takesUsualService } from '../territories.ts';
import { EasyPostClient } from './easypost-client.ts';
import { labelOf } from './easypost-label.ts';
import { chooseRate, collects, ratesOf, serviceOf } from './easypost-rates.ts';
import {
  type EasyPostParcel,
  listReply,
  type OfferedRate,
  type Purchase,
  purchaseReply,
  refundReply,
} from './easypost-replies.ts';
import { offerRequest, type Sender } from './easypost-requests.ts';

/** Error codes that come with a 4xx, although the purchase may still go through. */
const UNDECIDED = /EXISTS|IN_PROGRESS|NO_RESPONSE|TIMED_OUT/;

/** The most that any of USPS's services takes, as length and girth. Other carriers' limits show in the rates. */
const USPS_INCHES = 130;

const isOrder = (id: string): boolean => id.startsWith('order_');
const pathOf = (id: string): string => `/${isOrder(id) ? 'orders' : 'shipments'}/${id}`;
const isBought = ({ postage_label, tracking_code }: EasyPostParcel): boolean => Boolean(postage_label && tracking_code);
const isRefunded = ({ refund_status }: EasyPostParcel): boolean =>
  ['submitted', 'refunded'].includes(refund_status ?? '');

/**
 * EasyPost has no idempotency keys, but sells each of its shipments only once. So a shipment's id is kept under the
 * label's reference before it is bought, and every later attempt goes on with that one.
 */
export class EasyPostCarrier implements Carrier {
  readonly name = 'easypost';
  readonly collectsOnDelivery = true;
  private readonly client: EasyPostClient;

  constructor(
    private readonly settings: EasyPostSettings,
    private readonly sender: Sender,
    private readonly sql: Sql,
  ) {
    this.client = new EasyPostClient(settings);
  }

  check(shipment: Shipment, errors: Errors): void {
    const { order, collect } = shipment;
    if (!order.shipping_address?.country) return;
    offerRequest(this.sender, shipment, undefined, errors);
    // A name without a slash may be a service's, which only the rates can tell.
    const carrier = this.serviceFor(shipment);
    if (collect && carrier?.includes('/') && !collects(carrier, this.settings.collectingCarriers)) {
      errors.add('base', 'cannot_collect', { carrier, ...countedIn(order.currency, collect) });
    }
    for (const [index, parcel] of /^usps(\/|$)/i.test(carrier ?? '') ? shipment.parcels.entries() : []) {
      const [sides, around] = [sidesIn('imperial', parcel, 1), `${USPS_INCHES} in`];
      if (sides && lengthAndGirth(sides) > USPS_INCHES)
        errors.add(`parcels[${index}]`, 'too_big_for_carrier', { carrier: 'USPS', length: around, around });
    }
  }

  checkWarehouse({ address }: Pick<WarehouseSettings, 'address'>, errors: Errors): void {
    if (!address.name?.trim() && !address.company?.trim())
      errors.add('address.name', 'needed_by_carrier', { carrier: 'EasyPost' });
  }

  shipReturn(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel> {
    return this.ship(shipment, reference, signal);
  }

  async rates(shipment: Shipment, signal: AbortSignal): Promise<Rate[]> {
    return ratesOf(await this.offer(shipment, undefined, signal), this.collectorsOf(shipment)).map((rate) => ({
      service: serviceOf(rate),
      price: rate.rate,
      currency: rate.currency,
      days: rate.delivery_days ?? null,
    }));
  }

  async ship(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel> {
    const earlier = await this.find(reference, signal);
    if (earlier && !earlier.parcels.some(isRefunded))
      return this.labelOf(await this.buy(earlier, shipment, signal), signal);

    const offer = await this.offer(shipment, reference, signal);
    // Throws if no rate fits. That must happen before the offer is kept, so that a retry asks for new rates.
    this.rateFor(offer, shipment);
    if (!(await keepPurchase(this.sql, reference, offer.id, earlier?.id))) {
      throw new CarrierUnavailable('Another worker is buying this label at EasyPost.', SETTLING_MS);
    }
    const bought = await this.buy(offer, shipment, signal).catch(async (error: unknown) => {
      // This was the only attempt to buy it, so nothing is under way, and a retry can use corrected settings.
      if (error instanceof NotBought) await forgetPurchase(this.sql, reference, offer.id);
      throw error;
    });
    return this.labelOf(bought, signal);
  }

  async recover(reference: string, signal: AbortSignal): Promise<CarrierLabel[]> {
    const purchase = await this.find(reference, signal);
    const stands = purchase?.parcels.some((parcel) => isBought(parcel) && !isRefunded(parcel));
    return purchase && stands ? [await this.labelOf(purchase, signal)] : [];
  }

  async void(trackingNumber: string, signal: AbortSignal, reference = ''): Promise<void> {
    const { parcels } = await this.purchaseOf(trackingNumber, reference, signal);
    for (const parcel of parcels) {
      const purpose = `the refund of ${parcel.tracking_code}`;
      const call = {
        purpose,
        method: 'POST',
        path: `${pathOf(parcel.id)}/refund`,
        body: {},
        reply: refundReply,
      } as const;
      const { refund_status } = parcel.refund_status ? parcel : await this.client.call(call, signal);
      if (refund_status === 'rejected')
        throw new PermanentFailure(`EasyPost rejected ${purpose}: it may have been used.`);
    }
  }

  async track(trackingNumber: string, signal: AbortSignal, reference?: string): Promise<ParcelStatus> {
    // A number of the caller's own was not bought here.
    if (!reference) return 'on_the_way';
    const { parcels } = await this.purchaseOf(trackingNumber, reference, signal);
    const tracker = parcels.find(({ tracking_code }) => tracking_code === trackingNumber)?.tracker;
    // The whole history is read: a parcel that has come back to the sender may end as "delivered".
    const history = [tracker, ...(tracker?.tracking_details ?? [])];
    if (history.some((step) => step?.status === 'return_to_sender' || step?.status_detail === 'return'))
      return 'returned';
    return tracker?.status === 'delivered' ? 'delivered' : 'on_the_way';
  }

  async probe(signal: AbortSignal): Promise<void> {
    const purpose = 'a listing with EASYPOST_API_KEY';
    await this.client.call({ purpose, method: 'GET', path: '/shipments?page_size=1', reply: listReply }, signal);
  }

  private offer(shipment: Shipment, reference: string | undefined, signal: AbortSignal): Promise<Purchase> {
    const request = orRefuse((errors) => offerRequest(this.sender, shipment, reference, errors));
    return this.client.call({ purpose: 'the shipment', method: 'POST', ...request, reply: purchaseReply }, signal);
  }

  private rateFor(offer: Purchase, shipment: Shipment): OfferedRate {
    // EasyPost does not document how it merges the options of several parcels, so the result is checked.
    const collecting = offer.parcels.filter(({ options }) => options?.cod_amount).length;
    if (shipment.collect && collecting !== 1) {
      throw new PermanentFailure(`EasyPost would collect on delivery for ${collecting} parcels, and not for one.`);
    }
    return chooseRate(offer, this.serviceFor(shipment), this.collectorsOf(shipment));
  }

  private serviceFor({ order, service, warehouse = this.sender.warehouse }: Shipment): string | undefined {
    if (service || !takesUsualService(this.sender.warehouse.address, warehouse.address)) return service;
    const abroad = isAbroad(warehouse.address, order.shipping_address ?? {});
    return abroad ? this.settings.internationalService : this.settings.service;
  }

  private collectorsOf({ collect }: Shipment): readonly string[] | undefined {
    return collect ? this.settings.collectingCarriers : undefined;
  }

  private async buy(offer: Purchase, shipment: Shipment, signal: AbortSignal): Promise<Purchase> {
    if (offer.parcels.some(isBought)) return offer;
    const { id, carrier, service } = this.rateFor(offer, shipment);
    const body = isOrder(offer.id) ? { carrier, service } : { rate: { id } };
    const path = `${pathOf(offer.id)}/buy`;
    try {
      return await this.client.call(
        { purpose: 'the purchase', method: 'POST', path, body, reply: purchaseReply },
        signal,
      );
    } catch (error) {
      if (!(error instanceof CarrierRefusal)) throw error;
      // An earlier attempt's purchase may have gone through since the last look.
      const now = await this.read(offer.id, signal);
      if (now.parcels.some(isBought)) return now;
      if (error.codes.some((code) => UNDECIDED.test(code))) throw new CarrierUnavailable(error.message, SETTLING_MS);
      throw new NotBought(error.message);
    }
  }

  private async find(reference: string, signal: AbortSignal): Promise<Purchase | undefined> {
    const id = await findPurchase(this.sql, reference);
    return id ? this.read(id, signal) : undefined;
  }

  private read(id: string, signal: AbortSignal): Promise<Purchase> {
    return this.client.call(
      { purpose: `the reading of ${id}`, method: 'GET', path: pathOf(id), reply: purchaseReply },
      signal,
    );
  }

  private async purchaseOf(trackingNumber: string, reference: string, signal: AbortSignal): Promise<Purchase> {
    const purchase = await this.find(reference, signal);
    if (purchase?.parcels.some(({ tracking_code }) => tracking_code === trackingNumber)) return purchase;
    throw new CarrierRefusal(`No purchase of ${trackingNumber} at EasyPost is on record. Look it up there.`, 404, []);
  }

  private labelOf({ id, parcels }: Purchase, signal: AbortSignal): Promise<CarrierLabel> {
    if (parcels.every(isBought)) return labelOf(parcels, (url) => this.client.download(url, signal));
    throw new CarrierUnavailable(`EasyPost has yet to make a label for every parcel of ${id}.`, SETTLING_MS);
  }
}

class NotBought extends PermanentFailure {}
