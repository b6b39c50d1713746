import type { Sql } from '#db';
import { type CarrierChoice, leftToCollect, type Order, type Parcel, type ShippingSettings } from '#orders';
import type { Errors } from '#validation';
import type { FulfilmentSettings } from '../settings.ts';
import { BuiltInCarrier } from './built-in-carrier.ts';
import type { Carrier, Shipment } from './carrier.ts';
import { EasyPostCarrier } from './easypost/easypost-carrier.ts';
import { orRefuse } from './or-refuse.ts';
import { ShippingMethods } from './shipping-methods.ts';
import { UpsCarrier } from './ups/ups-carrier.ts';
import { serviceOfMethod } from './ups/ups-services.ts';

interface Assignment {
  carrier: Carrier;
  shipment: Shipment;
}

/** The carriers that are set up, and which of them takes a shipment. */
export class Carriers {
  /** Takes a shipment for which nothing else was chosen. */
  readonly usual: Carrier;
  readonly all: readonly Carrier[];
  /** Those that can be asked for the labels under a reference. */
  readonly recovering: readonly Carrier[];
  /** No carrier is set up that would be asked over the network. */
  readonly onlyBuiltIn: boolean;
  private readonly methods?: ShippingMethods;

  constructor(settings: FulfilmentSettings, sql: Sql) {
    const { warehouse, units, ups, easypost, carrier, trackingUrl, shippingMethods } = settings;
    const builtIn = new BuiltInCarrier(warehouse, units, trackingUrl);
    const others = [
      carrier,
      ups && new UpsCarrier(ups, settings),
      easypost && new EasyPostCarrier(easypost, settings, sql),
    ].filter((each) => each !== undefined);
    this.all = [...others, builtIn];
    this.recovering = others.filter((each) => each.recover !== undefined);
    this.onlyBuiltIn = others.length === 0;
    this.usual = others[0] ?? builtIn;
    this.methods = shippingMethods && new ShippingMethods(shippingMethods, warehouse);
  }

  named(name: string | null | undefined): Carrier | undefined {
    return this.all.find((carrier) => carrier.name === name?.trim().toLowerCase());
  }

  /** The one that made the shipment's label, or that the caller's own tracking number is of. */
  of({ label, carrier }: Pick<Order, 'label' | 'carrier'>): Carrier | undefined {
    return this.named(label?.carrier ?? carrier);
  }

  /** As one carrier, which checks each shipment by the rules of the one that will take it. */
  forGates(): ShippingSettings['carrier'] {
    return {
      name: this.usual.name,
      check: ({ order, parcels, ship_with }, errors) => {
        const chosen = this.choose(order, parcels, errors, ship_with);
        chosen?.carrier.check?.(chosen.shipment, errors);
      },
    };
  }

  /** Throws `PermanentFailure` when the settings have lost the choice since the gate passed it. */
  assign(order: Order): Assignment {
    return orRefuse((errors) => this.choose(order, order.parcels, errors)) as Assignment;
  }

  /** An operator's choice wins over the customer's shipping method. */
  choose(order: Order, parcels: Parcel[], errors: Errors, requested?: CarrierChoice): Assignment | undefined {
    const own = order.shipments[(order.shipment ?? 1) - 1];
    const choice = requested ?? own?.ship_with ?? this.byMethod(order, errors);
    if (!choice) return undefined;
    const carrier = this.named(choice.carrier);
    if (carrier) {
      const collect = own?.assembled ? own.collect : leftToCollect(order, own?.number ?? 1);
      return { carrier, shipment: { order, parcels, service: choice.service, collect: collect || undefined } };
    }
    errors.add('ship_with.carrier', 'not_one_of', { list: this.all.map(({ name }) => name).join(', ') });
    return undefined;
  }

  private byMethod(order: Order, errors: Errors): CarrierChoice | undefined {
    const { name: carrier } = this.usual;
    // A workflow's own field of this name may stand in its place.
    const method = typeof order.shipping_method === 'string' ? order.shipping_method.trim() : '';
    if (!this.methods) return { carrier, service: carrier === 'ups' ? serviceOfMethod(method) : undefined };
    const choice = this.methods.find(method, order.shipping_address) ?? (method ? undefined : { carrier });
    if (!choice) errors.add('shipping_method', 'unlisted_method', { method });
    return choice;
  }
}
