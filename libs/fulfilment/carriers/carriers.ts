import type { Sql } from '#db';
import {
  type CarrierChoice,
  leftToCollect,
  MAIN_WAREHOUSE,
  type Order,
  orderErrors,
  type OrderShipment,
  type Parcel,
  type ReturnShipment,
  type ShippingSettings,
} from '#orders';
import type { Errors } from '#validation';
import type { FulfilmentSettings } from '../settings.ts';
import type { Warehouses, WarehouseSettings } from '../warehouse.ts';
import { warehouseErrors } from '../warehouses/checks.ts';
import { BuiltInCarrier } from './built-in-carrier.ts';
import type { Carrier, Shipment } from './carrier.ts';
import { EasyPostCarrier } from './easypost/easypost-carrier.ts';
import { orRefuse } from './or-refuse.ts';
import { ShippingMethods } from './shipping-methods.ts';
import { traced } from './traced.ts';
import { UpsCarrier } from './ups/ups-carrier.ts';
import { serviceOfMethod } from './ups/ups-services.ts';
import { wrapped } from './wrapping.ts';

export interface Assignment {
  carrier: Carrier;
  shipment: Shipment;
}

/** Whether the carrier books real pickups, and so needs the warehouse's time zone. The built-in carrier books none. */
export const booksPickups = (carrier: Carrier): boolean =>
  carrier.bookPickup !== undefined && !(carrier instanceof BuiltInCarrier);

const shipmentIn = ({ shipments, shipment = 1 }: Order): OrderShipment | undefined => shipments[shipment - 1];

/** The carriers that are set up, and which of them takes a shipment. */
export class Carriers {
  /** Takes a shipment for which nothing else was chosen, and whose warehouse names no carrier. */
  readonly usual: Carrier;
  /** The team's own carrier, from the option `carrier`. */
  readonly own?: Carrier;
  readonly all: readonly Carrier[];
  readonly names: readonly string[];
  /** The carriers that can look up labels by their reference. */
  readonly recovering: readonly Carrier[];
  /** No carrier is set up that would be asked over the network, or that runs a team's code. */
  readonly onlyBuiltIn: boolean;
  readonly main: WarehouseSettings;
  private readonly methods?: ShippingMethods;

  constructor(
    settings: FulfilmentSettings,
    sql: Sql,
    private readonly warehouses?: Warehouses,
  ) {
    const { warehouse, ups, easypost, carrier, trackingUrl, shippingMethods } = settings;
    const wrap = (one: Carrier): Carrier => wrapped(one, settings.carriers);
    const builtIn = wrap(new BuiltInCarrier(warehouse, trackingUrl));
    const others = [
      carrier,
      ups && wrap(new UpsCarrier(ups, settings)),
      easypost && wrap(new EasyPostCarrier(easypost, settings, sql)),
    ]
      .filter((each) => each !== undefined)
      .map(traced);
    this.own = carrier && others[0];
    this.main = warehouse;
    this.all = [...others, builtIn];
    this.names = this.all.map(({ name }) => name);
    this.recovering = this.all.filter((each) => each.recover !== undefined);
    this.onlyBuiltIn = others.length === 0 && !settings.carriers?.length;
    this.usual = others[0] ?? builtIn;
    this.methods = shippingMethods && new ShippingMethods(shippingMethods);
  }

  named(name: string | null | undefined): Carrier | undefined {
    return this.all.find((carrier) => carrier.name === name?.trim().toLowerCase());
  }

  /** The carrier that made the shipment's label, or else the one that a caller named with its own tracking number. */
  of({ label, carrier }: Pick<Order, 'label' | 'carrier'>): Carrier | undefined {
    return this.named(label?.carrier ?? carrier);
  }

  /** The warehouse's default carrier. Returns nothing if the warehouse names one that is no longer set up. */
  defaultOf({ carrier }: WarehouseSettings): Carrier | undefined {
    return carrier ? this.named(carrier) : this.usual;
  }

  /**
   * The warehouse of the shipment that `order` stands for. An unknown name throws an error that is retried, because
   * another process may have just added the warehouse.
   */
  warehouseOf(order: Order, name = shipmentIn(order)?.warehouse ?? MAIN_WAREHOUSE): WarehouseSettings {
    const warehouse = this.find(name);
    if (!warehouse) throw new Error(`The warehouse "${name}" is not set up.`);
    return warehouse;
  }

  /** All carriers behind one interface for the gates. Each shipment is checked by the carrier that will take it. */
  forGates(): ShippingSettings['carrier'] {
    const check = (chosen: Assignment | undefined, errors: Errors): void =>
      chosen && this.isFitSender(chosen, errors) ? chosen.carrier.check?.(chosen.shipment, errors) : undefined;
    return {
      name: this.usual.name,
      check: ({ order, parcels, ship_with }, errors) => check(this.choose(order, parcels, errors, ship_with), errors),
      checkReturn: (back, errors) => check(this.chooseForReturn(back, errors), errors),
    };
  }

  /**
   * The carrier for a shipment's label. Throws `PermanentFailure` if the settings no longer allow what the gate passed.
   */
  assign(order: Order): Assignment {
    this.warehouseOf(order);
    return this.orRefuse((errors) => this.choose(order, order.parcels, errors));
  }

  assignReturn(back: ReturnShipment): Assignment {
    this.warehouseOf(back.order, back.warehouse);
    return this.orRefuse((errors) => this.chooseForReturn(back, errors));
  }

  /** The carrier that the label hook would have asked, judging by today's settings. */
  askedFor(order: Order, back?: ReturnShipment): Carrier {
    const errors = orderErrors();
    return (
      (back ? this.chooseForReturn(back, errors) : this.choose(order, order.parcels, errors))?.carrier ?? this.usual
    );
  }

  private orRefuse(choose: (errors: Errors) => Assignment | undefined): Assignment {
    return orRefuse((errors) => {
      const chosen = choose(errors);
      if (chosen) this.isFitSender(chosen, errors);
      return chosen as Assignment;
    });
  }

  private find(name: string, errors?: Errors): WarehouseSettings | undefined {
    const warehouse = name === MAIN_WAREHOUSE ? this.main : this.warehouses?.current.get(name);
    if (!warehouse) errors?.add('warehouse', 'invalid');
    return warehouse;
  }

  /** An operator's choice wins over the customer's shipping method, and that over the warehouse's carrier. */
  private choose(order: Order, parcels: Parcel[], errors: Errors, requested?: CarrierChoice): Assignment | undefined {
    const own = shipmentIn(order);
    const warehouse = this.find(own?.warehouse ?? MAIN_WAREHOUSE, errors);
    const choice = warehouse && (requested ?? own?.ship_with ?? this.byMethod(order, warehouse, errors));
    const carrier = choice && this.chosen(choice, errors);
    if (!carrier) return undefined;
    const collect = (own?.assembled ? own.collect : leftToCollect(order, own?.number ?? 1)) || undefined;
    return { carrier, shipment: { order, parcels, warehouse, service: choice.service, collect } };
  }

  /** By default, goods that return to the warehouse that sent them travel with the carrier that delivered them. */
  private chooseForReturn(back: ReturnShipment, errors: Errors): Assignment | undefined {
    const { order, parcels, ship_with } = back;
    const warehouse = this.find(back.warehouse, errors);
    if (!warehouse) return undefined;
    const brought = shipmentIn(order)?.warehouse === warehouse.name ? this.of(order) : undefined;
    const carrier = this.chosen(
      ship_with ?? { carrier: brought?.name ?? warehouse.carrier ?? this.usual.name },
      errors,
    );
    if (carrier?.shipReturn)
      return { carrier, shipment: { order, parcels, warehouse, service: ship_with?.service, return: back.return } };
    const list = this.all.flatMap((one) => (one.shipReturn ? one.name : [])).join(', ');
    if (carrier) errors.add('label', 'no_return_labels', { carrier: carrier.name, list });
    return undefined;
  }

  private chosen(choice: CarrierChoice, errors: Errors): Carrier | undefined {
    const carrier = this.named(choice.carrier);
    if (!carrier) errors.add('ship_with.carrier', 'not_one_of', { list: this.names.join(', ') });
    return carrier;
  }

  private byMethod(order: Order, warehouse: WarehouseSettings, errors: Errors): CarrierChoice | undefined {
    const { carrier = this.usual.name } = warehouse;
    // A workflow's own field of this name may stand in its place.
    const method = typeof order.shipping_method === 'string' ? order.shipping_method.trim() : '';
    if (!this.methods) return { carrier, service: carrier === 'ups' ? serviceOfMethod(method) : undefined };
    const choice = this.methods.find(method, warehouse, order.shipping_address) ?? (method ? undefined : { carrier });
    if (!choice) errors.add('shipping_method', 'unlisted_method', { method });
    return choice;
  }

  /**
   * Checks the warehouse as this carrier's sender. Saving a warehouse checks it only against the carrier that it names.
   * If `main` has an address, that was checked against UPS and EasyPost at the start.
   */
  private isFitSender({ carrier, shipment: { warehouse = this.main } }: Assignment, errors: Errors): boolean {
    const isChecked = warehouse === this.main && warehouse.address.country && carrier !== this.own;
    if (!carrier.checkWarehouse || isChecked) return true;
    const lacks = warehouseErrors();
    carrier.checkWarehouse(warehouse, lacks);
    const list = [...new Set([...lacks].map(({ attribute }) => attribute))].join(', ');
    if (list) errors.add('base', 'unfit_warehouse', { warehouse: warehouse.name, carrier: carrier.name, list });
    return !list;
  }
}
