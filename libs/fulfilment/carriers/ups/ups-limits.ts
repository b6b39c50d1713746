import type { Address } from '#orders';
import type { Errors } from '#validation';
import { lengthAndGirth, sidesIn } from '../../measures.ts';
import type { WarehouseSettings } from '../../warehouse.ts';
import { checkAsSender } from '../../warehouses/checks.ts';
import type { Shipment } from '../carrier.ts';
import { recipientOf } from '../recipient.ts';
import { isMilitary } from '../territories.ts';
import { cashOnDelivery } from './ups-cash-on-delivery.ts';
import { type Party, partyOf, refuse, SHORTEST_PHONE, STREET_LINES, STREET_WIDTH } from './ups-fields.ts';
import { declarationOf } from './ups-invoice.ts';
import { serviceFor, type Shipper } from './ups-shipper.ts';

const MAX_PARCELS = 200;
/** UPS takes 70 kg where it weighs in kilograms, and 150 lb where it weighs in pounds. */
const MAX_GRAMS = { metric: 70_000, imperial: 68_038 };
const MAX_SIZE = {
  metric: { length: 270, around: 330, unit: 'cm' },
  imperial: { length: 108, around: 165, unit: 'in' },
};
const NEXT_DAY_EARLY = '14';
/** The post delivers these for UPS. */
const BY_POST = /^(M\d|9[2-5])$/;
const PO_BOX =
  /(?<!\p{L})(?:g?p\.? ?o\.? ?b(?:ox)?|post(?:al| office)? box|^box|locked bag|postfach|packstation|postbus|bo[iî]te postale|b\.?p|apartado(?: postal| de correos)?|casella postale)[ .:#]*(?:n[or°]\.? ?)?\d[\d -]*/giu;

/** Adds what UPS's fields could not hold of the shipment, or would miss. */
export function checkShipment(shipper: Shipper, shipment: Shipment, errors: Errors): void {
  const { order, parcels } = shipment;
  const { units } = shipper;
  if (!order.shipping_address?.country) return;
  const service = checkService(shipper, shipment, errors);
  const recipient = partyOf(recipientOf(order), order.customer?.phone);
  if (!BY_POST.test(service) && (isOnlyABox(order.shipping_address) || isMilitary(order.shipping_address))) {
    refuse(errors, 'shipping_address.line1', 'box_for_carrier');
  }
  checkParty(recipient, recipient.country !== shipper.party.country || service === NEXT_DAY_EARLY, errors);
  if (!shipment.return) declarationOf(shipper, order, errors);
  else if (shipper.customs.isCrossed(order)) refuse(errors, 'label', 'return_through_customs');
  cashOnDelivery(shipper, shipment, errors);

  const count = shipment.return && ['US', 'PR'].includes(recipient.country) ? 1 : MAX_PARCELS;
  if (parcels.length > count) refuse(errors, 'parcels', 'too_many_for_carrier', { count });
  for (const [index, parcel] of parcels.entries()) {
    if (parcel.weight_grams > MAX_GRAMS[units])
      refuse(errors, `parcels[${index}].weight_grams`, 'too_heavy_for_carrier', { count: MAX_GRAMS[units] });
    const [sides, { length, around, unit }] = [sidesIn(units, parcel, 0), MAX_SIZE[units]];
    if (sides && (sides[0] > length || lengthAndGirth(sides) > around))
      refuse(errors, `parcels[${index}]`, 'too_big_for_carrier', {
        length: `${length} ${unit}`,
        around: `${around} ${unit}`,
      });
  }
}

/** Gives the service's code. */
export function checkService(shipper: Shipper, shipment: Shipment, errors: Errors): string {
  const code = serviceFor(shipper, shipment);
  if (!code) refuse(errors, 'ship_with.service', 'not_a_service', { example: 'Next Day Air' });
  return code ?? '';
}

/** Whether the address is only a PO box, which UPS cannot deliver to. A box beside a house number is fine. */
function isOnlyABox({ line1 = '', line2 = '' }: Address): boolean {
  const street = `${line1.trim()}\n${line2}`;
  const rest = street.replace(PO_BOX, '');
  return rest !== street && !/\d/.test(rest);
}

/** The sender's address also goes into each pickup, whose fields are shorter. */
export function checkSender({ address, phone }: Pick<WarehouseSettings, 'address' | 'phone'>, errors: Errors): void {
  const sender = partyOf(address, phone);
  checkAsSender(errors, (its) => {
    checkLength(its, 'shipping_address.name', sender.name, 22, true);
    checkLength(its, 'shipping_address.company', sender.company, 27, false);
    checkLength(its, 'shipping_address.line1', sender.street.join(' '), 73, true);
    checkParty(sender, true, its);
  });
}

function checkParty(party: Party, needsPhone: boolean, errors: Errors): void {
  checkLength(errors, 'shipping_address.name', party.name, 35, !party.company);
  checkLength(errors, 'shipping_address.company', party.company, 35, false);
  if (party.street.length > STREET_LINES) {
    const room = { count: STREET_LINES, width: STREET_WIDTH };
    refuse(errors, 'shipping_address.line1', 'too_many_lines_for_carrier', room);
  }
  checkLength(errors, 'shipping_address.city', party.city, 30, true);
  checkLength(errors, 'shipping_address.region', party.region, 5, ['US', 'CA', 'VN'].includes(party.country));
  checkLength(errors, 'shipping_address.postal_code', party.postalCode, 9, ['US', 'CA', 'PR'].includes(party.country));
  checkLength(errors, 'customer.phone', party.phone, 15, needsPhone);
  if (needsPhone && party.phone.length < SHORTEST_PHONE) refuse(errors, 'customer.phone', 'too_short_for_carrier');
}

function checkLength(errors: Errors, attribute: string, text: string, count: number, required: boolean): void {
  if (required && !text) refuse(errors, attribute, 'required_by_carrier');
  if ([...text].length > count) refuse(errors, attribute, 'too_long_for_carrier', { count });
}
