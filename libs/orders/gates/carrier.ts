import { type Errors, Validator } from '#validation';
import { factShapes } from '../model/facts.ts';
import { merged } from '../model/merged.ts';
import { type GateRecord, isExternal } from './gate-record.ts';

/** The carrier can put the shipment on a label as it is, with no text cut off. */
export class CarrierValidator extends Validator<GateRecord> {
  validate(order: GateRecord, errors: Errors): void {
    const { shop, parcels, requires_shipping, shipping_address, data } = order;
    if (!requires_shipping || !shipping_address || isExternal(order)) return;
    const ship_with = data?.ship_with ? factShapes.ship_with.safeParse(data.ship_with).data : undefined;
    // A gate's `shop` is an object, but a carrier expects a plain order, whose `shop` is the name.
    shop.carrier.check?.({ order: merged(order, { shop: shop.name }), parcels, ship_with }, errors);
  }
}
