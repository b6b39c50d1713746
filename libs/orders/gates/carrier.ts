import { type Errors, Validator } from '#validation';
import { factShapes } from '../model/facts.ts';
import { merged } from '../model/merged.ts';
import { type GateRecord, isExternal } from './gate-record.ts';

/** The shipment's carrier can take it as it is, with nothing cut off. */
export class CarrierValidator extends Validator<GateRecord> {
  validate(order: GateRecord, errors: Errors): void {
    const { shop, parcels, requires_shipping, shipping_address, data } = order;
    if (!requires_shipping || !shipping_address || isExternal(order)) return;
    const ship_with = data?.ship_with ? factShapes.ship_with.safeParse(data.ship_with).data : undefined;
    // A carrier gets an order, whose `shop` is the name.
    shop.carrier.check?.({ order: merged(order, { shop: shop.name }), parcels, ship_with }, errors);
  }
}
