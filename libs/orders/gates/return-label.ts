import type { Errors } from '#validation';
import { AddressValidator } from '../address/address-validator.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import { returnParcels, type ReturnRequest, wayBack } from '../returns/sending.ts';
import { checkSetting } from '../shipments/warehouses.ts';
import { asShipment, toOrder } from '../view.ts';
import { ParcelsValidator } from './parcels.ts';

/** Adds each reason why no label can be made for the return. */
export function checkReturnLabel(record: OrderRecord, request: ReturnRequest, errors: Errors, setup: Setup): void {
  const { shipment, warehouse } = wayBack(record, request);
  const { business, shipping } = setup;
  if (!warehouse) return void errors.add('warehouse', 'from_several_warehouses');
  if (!request.warehouse) checkSetting(business?.warehouses, 'warehouse', warehouse, errors);
  if (business?.warehouses.get(warehouse)?.external) return void errors.add('warehouse', 'no_label_to_supplier');

  const order = asShipment(toOrder(record), shipment.number, request.lines);
  const parcels = returnParcels(record, request, setup, errors);
  const { shipping_address } = order;
  new AddressValidator().validate({ shipping_address, requires_shipping: true, confirm_address: true }, errors);
  new ParcelsValidator().validate({ parcels, requires_shipping: true, data: { parcels: request.parcels } }, errors);
  const number = (record.progress.returns?.length ?? 0) + 1;
  // A rehearsal has no settings, and the carriers may have changed since.
  if (business && !errors.include('warehouse'))
    shipping.carrier.checkReturn?.({ order, return: number, warehouse, parcels, ship_with: request.ship_with }, errors);
}
