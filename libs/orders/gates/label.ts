import { type Errors, Validator } from '#validation';
import { formatMoney } from '../input/currency.ts';
import { type GateRecord, isExternal } from './gate-record.ts';

type Labelling = Pick<GateRecord, 'requires_shipping' | 'tracking_number' | 'data'> &
  Partial<Pick<GateRecord, 'shipments' | 'shipment' | 'currency'>>;

/** There is a live label, or a tracking number of the caller's own, and it collects no more than is due. */
export class LabelValidator extends Validator<Labelling> {
  validate(order: Labelling, errors: Errors): void {
    const { requires_shipping, tracking_number, data, shipments, shipment = 1, currency = '' } = order;
    const { collect = 0, should_collect = collect } = shipments?.[shipment - 1] ?? {};
    if (collect > should_collect) {
      const localize = (): Record<string, string> => ({
        collect: formatMoney(collect, currency),
        due: formatMoney(should_collect, currency),
      });
      errors.add('base', 'collects_too_much', { collect, due: should_collect, localize });
    }
    if (data.tracking_number) return;
    if (data.carrier) errors.add('tracking_number', 'blank');
    else if (requires_shipping && !tracking_number)
      errors.add('base', isExternal(order) ? 'needs_suppliers_number' : 'label_not_ready');
  }
}
