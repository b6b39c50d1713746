import { type Errors, Validator } from '#validation';
import { type GateRecord, isExternal } from './gate-record.ts';

type Packing = Pick<GateRecord, 'parcels' | 'requires_shipping' | 'data'> &
  Partial<Pick<GateRecord, 'shipments' | 'shipment'>>;

const HEAVIEST_GRAMS = 70_000;

/** Each parcel weighs 1 g to 70 kg. */
export class ParcelsValidator extends Validator<Packing> {
  validate(order: Packing, errors: Errors): void {
    const { parcels, requires_shipping, data } = order;
    if (isExternal(order)) return;
    if (requires_shipping && parcels.length === 0) errors.add('parcels', 'blank');
    for (const [index, { weight_grams }] of parcels.entries()) {
      const attribute = `parcels[${index}].weight_grams`;
      if (weight_grams < 1) errors.add(attribute, 'greater_than_or_equal_to', { count: 1 });
      if (weight_grams > HEAVIEST_GRAMS) {
        errors.add(attribute, data.parcels ? 'less_than_or_equal_to' : 'too_heavy_for_one', { count: HEAVIEST_GRAMS });
      }
    }
  }
}
