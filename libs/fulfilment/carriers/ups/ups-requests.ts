import { minorUnits, type Order } from '#orders';
import type { PickupWindow } from '../../pickup-calendar.ts';
import type { Units, UpsSettings } from '../../settings.ts';
import { weightIn } from '../../weight.ts';
import type { Shipment } from '../carrier.ts';
import { recipientOf } from '../recipient.ts';
import { oneLine, type Party, partyOf, wrap } from './ups-fields.ts';

export interface Shipper extends Pick<UpsSettings, 'account' | 'service' | 'internationalService'> {
  party: Party;
  units: Units;
}

const GIF_LABEL = { LabelImageFormat: { Code: 'GIF' }, HTTPUserAgent: 'Mozilla/4.5' };
/** A pickup must announce a parcel of over 32 kg or 70 lb. */
const HEAVY_GRAMS = { metric: 32_000, imperial: 31_751 };

export function shipRequest(shipper: Shipper, { order, parcels }: Shipment, reference: string): object {
  const recipient = partyOf(recipientOf(order), order.customer?.phone);
  const route = `${shipper.party.country}-${recipient.country}`;
  const references = { ReferenceNumber: [{ Value: reference }] };
  // UPS takes the reference on each package on these two routes, and only on the shipment on any other.
  const onPackages = route === 'US-US' || route === 'PR-PR';

  return {
    ShipmentRequest: {
      Request: { RequestOption: 'validate' },
      Shipment: {
        Description: goodsOf(order),
        Shipper: { ...partyFields(shipper.party), ShipperNumber: shipper.account },
        ShipTo: partyFields(recipient),
        PaymentInformation: { ShipmentCharge: [{ Type: '01', BillShipper: { AccountNumber: shipper.account } }] },
        Service: { Code: serviceTo(recipient.country, shipper) },
        ...(!onPackages && references),
        ...((route === 'US-CA' || route === 'US-PR') && { InvoiceLineTotal: valueOfGoods(order) }),
        Package: parcels.map(({ weight_grams }) => ({
          Packaging: { Code: '02' },
          PackageWeight: {
            UnitOfMeasurement: { Code: shipper.units === 'metric' ? 'KGS' : 'LBS' },
            Weight: weightIn(shipper.units, weight_grams, 1),
          },
          ...(onPackages && references),
        })),
      },
      LabelSpecification: { ...GIF_LABEL, LabelStockSize: { Height: '6', Width: '4' } },
    },
  };
}

export function recoveryRequest({ account }: Shipper, by: { reference: string } | { trackingNumber: string }): object {
  return {
    LabelRecoveryRequest: {
      Request: {},
      LabelSpecification: GIF_LABEL,
      ...('reference' in by
        ? { ReferenceValues: { ReferenceNumber: { Value: by.reference }, ShipperNumber: account } }
        : { TrackingNumber: by.trackingNumber }),
    },
  };
}

export function pickupRequest(shipper: Shipper, window: PickupWindow, { order, parcels }: Shipment): object {
  const { party } = shipper;
  const destination = order.shipping_address?.country ?? party.country;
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
          ServiceCode: serviceTo(destination, shipper).padStart(3, '0'),
          Quantity: String(Math.max(parcels.length, 1)),
          DestinationCountryCode: destination,
          ContainerCode: '01',
        },
      ],
      OverweightIndicator: parcels.some(({ weight_grams }) => weight_grams > HEAVY_GRAMS[shipper.units]) ? 'Y' : 'N',
      PaymentMethod: '01',
    },
  };
}

function serviceTo(country: string, shipper: Shipper): string {
  return country === shipper.party.country ? shipper.service : shipper.internationalService;
}

function partyFields(party: Party): object {
  const extension = /^\d{1,4}$/.test(party.extension) ? party.extension : undefined;
  return {
    Name: party.company || party.name,
    AttentionName: party.name || party.company,
    Phone: party.phone ? { Number: party.phone, Extension: extension } : undefined,
    Address: {
      AddressLine: party.street,
      City: party.city,
      StateProvinceCode: party.region || undefined,
      PostalCode: party.postalCode || undefined,
      CountryCode: party.country,
    },
  };
}

/** A summary in 50 characters: the names of the lines that are worth most. */
function goodsOf({ lines }: Order): string | undefined {
  const dearestFirst = lines.toSorted((a, b) => b.quantity * b.unit_price - a.quantity * a.unit_price);
  const names = new Set(dearestFirst.slice(0, 25).map(({ name }) => oneLine(name)));
  return wrap([...names].join(', '), 50)[0]?.replace(/,$/, '');
}

/** In whole major units, from 1. */
function valueOfGoods({ lines, discount, currency }: Order): object {
  const value = lines.reduce((sum, line) => sum + line.quantity * line.unit_price - line.discount, -discount);
  const major = Math.ceil(value / 10 ** minorUnits(currency));
  return { CurrencyCode: currency, MonetaryValue: String(Math.max(major, 1)) };
}
