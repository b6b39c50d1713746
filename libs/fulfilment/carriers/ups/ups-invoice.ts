import { DateTime } from 'luxon';
import { minorUnits, type Order } from '#orders';
import type { Errors } from '#validation';
import { customersNumber } from '../../brand/brands.ts';
import type { CustomsItem, Declaration } from '../customs.ts';
import { customsAreaOf } from '../territories.ts';
import { oneLine, refuse, wrap } from './ups-fields.ts';
import type { Shipper } from './ups-shipper.ts';

const MAX_PRODUCTS = 50;
const ID_TYPES = { merchant: '0100', manufacturer: '0200', standard: '0300' };

/** Called only for a shipment that crosses customs, so a destination in the EU means that it enters the EU. */
const entersEu = (order: Order): boolean => customsAreaOf(order.shipping_address ?? {}) === 'EU';

/** Adds to `errors` what UPS's commercial invoice would lack. Gives nothing where none is needed. */
export function declarationOf({ customs }: Shipper, order: Order, errors: Errors): Declaration | undefined {
  if (!customs.isCrossed(order)) return undefined;
  const declaration = customs.declare(order, errors);
  if (declaration.items.length > MAX_PRODUCTS) refuse(errors, 'lines', 'too_many_for_carrier', { count: MAX_PRODUCTS });
  for (const { position, line } of entersEu(order) ? declaration.items : []) {
    if (!oneLine(line.sku)) refuse(errors, `lines[${position}].sku`, 'required_by_carrier');
  }
  return declaration;
}

/** Who sells to whom, which the EU asks of each shipment into it: `01` is a business, and `02` a consumer. */
export function tradersOf(order: Order): object {
  return entersEu(order)
    ? { ShipperType: '01', ConsigneeType: order.shipping_address?.company?.trim() ? '01' : '02' }
    : {};
}

export function invoiceForm({ timeZone }: Shipper, order: Order, declaration: Declaration, SoldTo: object): object {
  const major = (amount: number): number => amount / 10 ** minorUnits(order.currency);
  const suffix = order.shipments.length > 1 ? `-${order.shipment}` : '';
  const number = `${oneLine(customersNumber(order) ?? '')}${suffix}`;
  return {
    FormType: ['01'],
    InvoiceNumber: customersNumber(order) && number.length <= 35 ? number : `${order.id.slice(-12)}${suffix}`,
    InvoiceDate: DateTime.now().setZone(timeZone).toFormat('yyyyMMdd'),
    ReasonForExport: 'SALE',
    CurrencyCode: order.currency,
    Contacts: { SoldTo },
    FreightCharges: { MonetaryValue: major(declaration.freight).toFixed(2) },
    Product: declaration.items.map((item) => ({
      Description: wrap(oneLine(item.line.name), 35).slice(0, 3),
      PartNumber: wrap(oneLine(item.line.sku), 35)[0] ?? String(item.position + 1),
      CommodityCode: item.hsCode,
      OriginCountryCode: item.originCountry,
      Unit: {
        Number: String(item.line.quantity),
        UnitOfMeasurement: { Code: 'PCS' },
        Value: (major(item.value) / item.line.quantity).toFixed(6).replace(/0{1,4}$/, ''),
      },
      ...(entersEu(order) && identifiersOf(item)),
    })),
  };
}

function identifiersOf({ line, manufacturerId, gtin }: CustomsItem): object {
  const ids = [
    [ID_TYPES.merchant, oneLine(line.sku)],
    [ID_TYPES.manufacturer, manufacturerId],
    [ID_TYPES.standard, gtin],
  ];
  return {
    ProductIdentifier: ids.flatMap(([ProductIDTypeCode, ProductID]) =>
      ProductID ? { ProductID, ProductIDTypeCode } : [],
    ),
    // Says that the goods have no standard identifier.
    CommodityFieldSpecialConditionCode: gtin ? undefined : '01',
  };
}
