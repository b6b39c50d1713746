import { type Errors, Validator } from '#validation';
import { ships } from '../contents/lines.ts';
import type { Parcel } from '../model/order.ts';
import { type GateRecord, isExternal } from './gate-record.ts';

type Packing = Pick<GateRecord, 'parcels' | 'requires_shipping' | 'data'> &
  Partial<Pick<GateRecord, 'shipments' | 'shipment' | 'lines'>>;

const HEAVIEST_GRAMS = 70_000;

/** Each parcel weighs 1 g to 70 kg. One with a line that `needs_weighing` has a weight that the caller gave. */
export class ParcelsValidator extends Validator<Packing> {
  validate(order: Packing, errors: Errors): void {
    const { parcels, requires_shipping, data } = order;
    if (isExternal(order)) return;
    if (requires_shipping && parcels.length === 0) errors.add('parcels', 'blank');
    const isWeighed = (data.parcels as Partial<Parcel>[] | undefined)?.every((one) => one.weight_grams !== undefined);
    const unweighed = order.lines?.find((line) => line.needs_weighing && line.quantity > 0 && ships(line));
    if (requires_shipping && unweighed && !isWeighed) errors.add('parcels', 'needs_weighing', { name: unweighed.name });
    for (const [index, { weight_grams }] of parcels.entries()) {
      const attribute = `parcels[${index}].weight_grams`;
      if (weight_grams < 1) errors.add(attribute, 'greater_than_or_equal_to', { count: 1 });
      if (weight_grams > HEAVIEST_GRAMS) {
        errors.add(attribute, data.parcels ? 'less_than_or_equal_to' : 'too_heavy_for_one', { count: HEAVIEST_GRAMS });
      }
    }
  }
}
