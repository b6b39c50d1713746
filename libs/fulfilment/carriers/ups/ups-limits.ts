import type { Errors } from '#validation';
import type { Units, Warehouse } from '../../settings.ts';
import type { Shipment } from '../carrier.ts';
import { recipientOf } from '../recipient.ts';
import { type Party, partyOf, STREET_LINES, STREET_WIDTH } from './ups-fields.ts';

const MAX_PARCELS = 200;
/** UPS takes 70 kg where it weighs in kilograms, and 150 lb where it weighs in pounds. */
const MAX_GRAMS = { metric: 70_000, imperial: 68_038 };

export interface Misfit {
  field: 'name' | 'company' | 'line1' | 'city' | 'region' | 'postal_code' | 'phone';
  type: 'required_by_carrier' | 'too_long_for_carrier' | 'too_many_lines_for_carrier';
  count?: number;
}

/** What UPS's fields cannot hold of a sender or a recipient, or would miss. */
export function misfitsOf(party: Party, { needsPhone }: { needsPhone: boolean }): Misfit[] {
  const misfits: Misfit[] = [];
  const measure = (field: Misfit['field'], text: string, count: number, required: boolean): void => {
    if (required && !text) misfits.push({ field, type: 'required_by_carrier' });
    if ([...text].length > count) misfits.push({ field, type: 'too_long_for_carrier', count });
  };
  measure('name', party.name, 35, !party.company);
  measure('company', party.company, 35, false);
  if (party.street.length > STREET_LINES) {
    misfits.push({ field: 'line1', type: 'too_many_lines_for_carrier', count: STREET_LINES });
  }
  measure('city', party.city, 30, true);
  measure('region', party.region, 5, ['US', 'CA', 'VN'].includes(party.country));
  measure('postal_code', party.postalCode, 9, ['US', 'CA', 'PR'].includes(party.country));
  measure('phone', party.phone, 15, needsPhone);
  return misfits;
}

export function checkShipment({ order, parcels }: Shipment, warehouse: Warehouse, units: Units, errors: Errors): void {
  if (!order.shipping_address?.country) return;
  const recipient = partyOf(recipientOf(order), order.customer?.phone);
  const needsPhone = recipient.country !== warehouse.address?.country;

  for (const { field, type, count } of misfitsOf(recipient, { needsPhone })) {
    const attribute = field === 'phone' ? 'customer.phone' : `shipping_address.${field}`;
    // One reason is enough for a field that the address rules already refused.
    if (errors.include(attribute)) continue;
    errors.add(attribute, type, {
      carrier: 'UPS',
      ...(count && { count }),
      ...(field === 'line1' && { width: STREET_WIDTH }),
    });
  }

  if (parcels.length > MAX_PARCELS)
    errors.add('parcels', 'too_many_for_carrier', { carrier: 'UPS', count: MAX_PARCELS });
  parcels.forEach(({ weight_grams }, index) => {
    const attribute = `parcels[${index}].weight_grams`;
    if (weight_grams <= MAX_GRAMS[units] || errors.include(attribute)) return;
    errors.add(attribute, 'too_heavy_for_carrier', { carrier: 'UPS', count: MAX_GRAMS[units] });
  });
}
