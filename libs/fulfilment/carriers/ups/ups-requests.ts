import { minorUnits, type Order, orderErrors, type Parcel } from '#orders';
import type { Errors } from '#validation';
import type { PickupWindow } from '../../pickup-calendar.ts';
import { sidesIn, weightIn } from '../../measures.ts';
import type { Shipment } from '../carrier.ts';
import { recipientOf } from '../recipient.ts';
import { countryOf } from '../territories.ts';
import { cashOnDelivery } from './ups-cash-on-delivery.ts';
import { characterSet } from './ups-character-set.ts';
import { oneLine, type Party, partyOf, SHORTEST_PHONE, wrap } from './ups-fields.ts';
import { declarationOf, invoiceForm, tradersOf } from './ups-invoice.ts';
import { checkService } from './ups-limits.ts';
import { serviceFor, type Shipper } from './ups-shipper.ts';

const LabelStockSize = { Height: '6', Width: '4' };
const LABELS = {
  pdf: { LabelImageFormat: { Code: 'GIF' }, HTTPUserAgent: 'Mozilla/4.5' },
  zpl: { LabelImageFormat: { Code: 'ZPL' }, LabelStockSize },
};
const PRINT_RETURN_LABEL = '9';
/** A pickup must announce a parcel of over 32 kg or 70 lb. */
const HEAVY_GRAMS = { metric: 32_000, imperial: 31_751 };

/** Adds to `errors` what the request would lack. */
export function shipRequest(shipper: Shipper, shipment: Shipment, reference: string, errors: Errors): object {
  const { order, parcels } = shipment;
  const recipient = partyOf(recipientOf(order), order.customer?.phone);
  const route = `${shipper.party.country}-${recipient.country}`;
  const references = { ReferenceNumber: [{ Value: reference }] };
  // UPS takes the reference on each package on these two routes, and only on the shipment on any other.
  const onPackages = route === 'US-US' || route === 'PR-PR';
  const declaration = declarationOf(shipper, order, errors);
  const InternationalForms = declaration && invoiceForm(shipper, order, declaration, partyFields(recipient));
  const { ofPackage, ofShipment: COD } = cashOnDelivery(shipper, shipment, errors);
  const isReturn = shipment.return !== undefined;
  // A customer has no thermal printer.
  const format = LABELS[isReturn ? 'pdf' : shipper.labelFormat];

  return {
    ShipmentRequest: {
      Request: { RequestOption: 'validate' },
      Shipment: {
        Description: goodsOf(order),
        Shipper: { ...partyFields(shipper.party), ShipperNumber: shipper.account },
        ShipTo: partyFields(isReturn ? shipper.party : recipient),
        ...(isReturn && { ShipFrom: partyFields(recipient), ReturnService: { Code: PRINT_RETURN_LABEL } }),
        PaymentInformation: { ShipmentCharge: [{ Type: '01', BillShipper: { AccountNumber: shipper.account } }] },
        Service: { Code: checkService(shipper, shipment, errors) },
        ...(declaration && tradersOf(order)),
        ...((InternationalForms ?? COD) && { ShipmentServiceOptions: { InternationalForms, COD } }),
        ...(!onPackages && references),
        ...(!isReturn &&
          (route === 'US-CA' || route === 'US-PR') && { InvoiceLineTotal: valueOfGoods(shipper, order) }),
        Package: parcels.map((parcel, index) => ({
          ...(isReturn && { Description: goodsOf(order, 35) }),
          Packaging: { Code: '02' },
          Dimensions: dimensionsOf(shipper, parcel),
          PackageWeight: {
            UnitOfMeasurement: { Code: shipper.units === 'metric' ? 'KGS' : 'LBS' },
            Weight: weightIn(shipper.units, parcel.weight_grams, 1),
          },
          ...(onPackages && references),
          // On one package only, or it would be collected for each.
          ...(index === 0 && ofPackage && { PackageServiceOptions: { COD: ofPackage } }),
        })),
      },
      LabelSpecification: { ...format, LabelStockSize, CharacterSet: characterSet(recipient, shipper.party) },
    },
  };
}

export function recoveryRequest(
  { account, labelFormat }: Pick<Shipper, 'account' | 'labelFormat'>,
  by: { reference: string } | { trackingNumber: string },
): object {
  return {
    LabelRecoveryRequest: {
      Request: {},
      LabelSpecification: LABELS[labelFormat],
      ...('reference' in by
        ? { ReferenceValues: { ReferenceNumber: { Value: by.reference }, ShipperNumber: account } }
        : { TrackingNumber: by.trackingNumber }),
    },
  };
}

export function pickupRequest(shipper: Shipper, window: PickupWindow, shipment: Shipment): object {
  const { order, parcels } = shipment;
  const { party } = shipper;
  const destination = countryOf(order.shipping_address ?? {}) || party.country;
  return {
    PickupCreationRequest: {
      Request: {},
      RatePickupIndicator: 'N',
      Shipper: { Account: { AccountNumber: shipper.account, AccountCountryCode: party.country } },
      PickupDateInfo: {
        PickupDate: window.date.replaceAll('-', ''),
        ReadyTime: window.ready_at.replace(':', ''),
        CloseTime: window.close_at.replace(':', ''),
      },
      PickupAddress: {
        CompanyName: party.company || party.name,
        ContactName: party.name || party.company,
        AddressLine: [party.street.join(' ')],
        City: party.city,
        StateProvince: party.region || undefined,
        // A pickup's postal code has room for eight characters, so ZIP+4 goes as its ZIP code.
        PostalCode: (/^\d{9}$/.test(party.postalCode) ? party.postalCode.slice(0, 5) : party.postalCode) || undefined,
        CountryCode: party.country,
        ResidentialIndicator: 'N',
        Phone: { Number: party.phone },
      },
      AlternateAddressIndicator: 'Y',
      PickupPiece: [
        {
          ServiceCode: (serviceFor(shipper, shipment) ?? shipper.service).padStart(3, '0'),
          Quantity: String(Math.max(parcels.length, 1)),
          DestinationCountryCode: destination,
          ContainerCode: '01',
        },
      ],
      OverweightIndicator: parcels.some(({ weight_grams }) => weight_grams > HEAVY_GRAMS[shipper.units]) ? 'Y' : 'N',
      PaymentMethod: shipper.freePickup ? '00' : '01',
    },
  };
}

function dimensionsOf({ units }: Shipper, parcel: Parcel): object | undefined {
  const [Length, Width, Height] = sidesIn(units, parcel, 0)?.map(String) ?? [];
  return Length ? { UnitOfMeasurement: { Code: units === 'metric' ? 'CM' : 'IN' }, Length, Width, Height } : undefined;
}

function partyFields(party: Party): object {
  const extension = /^\d{1,4}$/.test(party.extension) ? party.extension : undefined;
  return {
    Name: party.company || party.name,
    AttentionName: party.name || party.company,
    // UPS refuses a phone number that is too short, even where it needs none.
    Phone: party.phone.length >= SHORTEST_PHONE ? { Number: party.phone, Extension: extension } : undefined,
    Address: {
      AddressLine: party.street,
      City: party.city,
      StateProvinceCode: party.region || undefined,
      PostalCode: party.postalCode || undefined,
      CountryCode: party.country,
    },
  };
}

/** A summary: the names of the lines that are worth most. */
function goodsOf({ lines }: Order, width = 50): string | undefined {
  const dearestFirst = lines
    .filter(({ quantity }) => quantity > 0)
    .toSorted((a, b) => b.quantity * b.unit_price - a.quantity * a.unit_price);
  const names = new Set(dearestFirst.slice(0, 25).map(({ name }) => oneLine(name)));
  return wrap([...names].join(', '), width)[0]?.replace(/,$/, '');
}

/** The value of the goods, rounded up to whole major units, and at least 1. */
function valueOfGoods({ customs }: Shipper, order: Order): object {
  const { currency } = order;
  // Puerto Rico needs the value but no declaration, so the declaration's errors are ignored.
  const value = customs.declare(order, orderErrors()).items.reduce((sum, item) => sum + item.value, 0);
  const major = Math.ceil(value / 10 ** minorUnits(currency));
  return { CurrencyCode: currency, MonetaryValue: String(Math.max(major, 1)) };
}
