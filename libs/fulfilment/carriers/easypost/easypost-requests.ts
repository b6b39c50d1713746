import { type Address, findRegion, formatAmount, type Parcel, postalCodeOf } from '#orders';
import type { Errors } from '#validation';
import type { FulfilmentSettings } from '../../settings.ts';
import { GRAMS_IN, sidesIn } from '../../measures.ts';
import type { Shipment } from '../carrier.ts';
import { Customs, type Declaration } from '../customs.ts';
import { phoneOf } from '../phone.ts';
import { recipientOf } from '../recipient.ts';
import { countryOf, isAbroad } from '../territories.ts';

/** `warehouse` is `main`. */
export type Sender = Pick<FulfilmentSettings, 'warehouse' | 'customs' | 'labelFormat'>;

const MOST = { parcels: 100, customsItems: 100 };

/** The body that asks for rates: a shipment's for one parcel, and an order's for several. Adds to `errors` what it lacks. */
export function offerRequest(
  sender: Sender,
  shipment: Shipment,
  reference: string | undefined,
  errors: Errors,
): { path: string; body: object } {
  const { order, parcels, collect, warehouse = sender.warehouse } = shipment;
  const [from, to] = [warehouse.address, recipientOf(order)];
  const isReturn = shipment.return !== undefined;
  const customs = new Customs(sender.customs, from);
  const declaration = customs.isCrossed(order) && !isReturn ? customs.declare(order, errors) : undefined;

  const refuse = (attribute: string, type: string, count?: number): unknown =>
    errors.add(attribute, type, { carrier: 'EasyPost', ...(count && { count }) });
  if (isReturn && customs.isCrossed(order)) refuse('label', 'return_through_customs');
  if (!to.name?.trim() && !to.company?.trim()) refuse('shipping_address.name', 'required_by_carrier');
  if (isAbroad(from, to) && !phoneOf(order.customer?.phone, '').national)
    refuse('customer.phone', 'required_by_carrier');
  if (parcels.length > MOST.parcels) refuse('parcels', 'too_many_for_carrier', MOST.parcels);
  // EasyPost wants a declaration for each parcel, and Waybill does not know which parcel holds which goods.
  else if (declaration && parcels.length > 1) refuse('parcels', 'declared_by_parcel');
  if ((declaration?.items.length ?? 0) > MOST.customsItems) refuse('lines', 'too_many_for_carrier', MOST.customsItems);

  // A customer has no thermal printer.
  const options = { label_format: isReturn ? 'PDF' : sender.labelFormat.toUpperCase(), label_size: '4x6' };
  const cash = collect && {
    cod_amount: formatAmount(collect, order.currency),
    // Drivers take no cash in the US and Puerto Rico.
    cod_method: ['US', 'PR'].includes(countryOf(to)) ? 'CHECK' : 'CASH',
    currency: order.currency,
  };
  const each = parcels.map((parcel, index) => ({
    parcel: parcelFields(parcel),
    // On one parcel only, or it would be collected for each.
    options: { ...options, ...(index === 0 && cash) },
  }));
  const shared = {
    reference,
    // EasyPost swaps a return's addresses itself.
    is_return: isReturn || undefined,
    from_address: addressFields(from, warehouse.phone),
    to_address: addressFields(to, order.customer?.phone),
  };
  const customs_info = declaration && customsInfo(from, shipment, declaration);
  return each.length === 1
    ? { path: '/shipments', body: { shipment: { ...shared, customs_info, ...each[0] } } }
    : { path: '/orders', body: { order: { ...shared, options, shipments: each } } };
}

/** In ounces and inches, wherever it leaves from. */
function parcelFields(parcel: Parcel): object {
  const [length, width, height] = sidesIn('imperial', parcel, 1) ?? [];
  return { weight: Math.ceil((parcel.weight_grams / GRAMS_IN.ounce) * 10) / 10, length, width, height };
}

function addressFields(address: Address, phone: string | undefined): object {
  const { name, company, line1, line2, city, region, country = '' } = address;
  const { callingCode, national } = phoneOf(phone, country);
  const oneLine = (text?: string): string | undefined => text?.trim().replace(/\s*\n\s*/g, ', ') || undefined;
  return {
    name: oneLine(name),
    company: oneLine(company),
    street1: oneLine(line1),
    street2: oneLine(line2),
    city: oneLine(city),
    state: ['US', 'CA', 'AU'].includes(country) ? (findRegion(address)?.code ?? region) : region,
    zip: postalCodeOf(address),
    country,
    phone: callingCode && callingCode !== '1' ? `+${callingCode}${national}` : national || undefined,
  };
}

function customsInfo(from: Address, { order, parcels }: Shipment, { items }: Declaration): object {
  const packed = parcels.reduce((sum, { weight_grams }) => sum + weight_grams, 0);
  const units = items.reduce((sum, { line }) => sum + line.quantity, 0);
  const weights = items.map(({ line }) => line.quantity * (line.weight_grams || packed / units));
  // The goods must not weigh more than their parcels.
  const scale = Math.min(1, packed / weights.reduce((sum, grams) => sum + grams, 0));
  return {
    contents_type: 'merchandise',
    restriction_type: 'none',
    non_delivery_option: 'return',
    customs_certify: true,
    customs_signer: from.name || from.company,
    eel_pfc: countryOf(order.shipping_address ?? {}) === 'CA' ? 'NOEEI 30.36' : 'NOEEI 30.37(a)',
    customs_items: items.map(({ line, hsCode, originCountry, value }, index) => ({
      description: line.name,
      code: line.sku,
      quantity: line.quantity,
      value: Number(formatAmount(value, order.currency)),
      currency: order.currency,
      weight: Math.max(0.01, Math.floor((((weights[index] ?? 0) * scale) / GRAMS_IN.ounce) * 100) / 100),
      hs_tariff_number: hsCode,
      origin_country: originCountry,
    })),
  };
}
