import { PermanentFailure } from '#engine';
import { type Address, type Order, orderErrors } from '#orders';
import { UpsStandIn } from '../../../../test/support/ups-stand-in.ts';
import { anOrder } from '../../fixtures/order.ts';
import { newYork, upsCarrier } from '../../fixtures/settings.ts';
import type { FulfilmentOptions } from '../../settings.ts';
import { serviceOfMethod } from './ups-services.ts';

const { signal } = new AbortController();
const paris = { name: 'Quai', line1: '1 Rue de Rivoli', city: 'Paris', postal_code: '75001', country: 'FR' };
const fromParis = { warehouse: { ...newYork, address: paris, phone: '01 23 45 67 89' } };
const tea = {
  sku: 'TEA',
  name: 'Green tea',
  quantity: 2,
  unit_price: 1250,
  discount: 0,
  hs_code: '0902.10',
  origin_country: 'CN',
};
let ups: UpsStandIn;
beforeAll(async () => void (ups = await UpsStandIn.start()));
afterAll(() => ups.stop());

type Case = Partial<Order> & { to?: Address; options?: FulfilmentOptions; collect?: number; service?: string };

function setUp({ to, options, collect, service, ...changes }: Case) {
  const order = anOrder({ lines: [tea], shipping_address: { ...anOrder().shipping_address, ...to }, ...changes });
  return {
    carrier: upsCarrier(ups, { customs: {}, ...options }),
    shipment: { order, parcels: order.parcels, collect, service },
  };
}
function reasons(example: Case): string[] {
  const [{ carrier, shipment }, errors] = [setUp(example), orderErrors()];
  carrier.check(shipment, errors);
  return [...errors].map(({ attribute, type }) => `${attribute} ${type}`);
}
async function sent(example: Case) {
  const { carrier, shipment } = setUp(example);
  await carrier.ship(shipment, 'ref', signal);
  return ups.received('ship').at(-1)?.body.ShipmentRequest.Shipment;
}

it.each([
  ['Puerto Rico', '00930', 'PR', '03', false],
  ['GU', '96910', 'GU', '65', true],
  ['US-VI', '00802', 'VI', '65', true],
])('sends the state %s as a country of its own', async (region, postal_code, country, service, isInvoiced) => {
  const { ShipTo, Service, ShipmentServiceOptions, InvoiceLineTotal } = await sent({ to: { region, postal_code } });
  expect([ShipTo.Address.CountryCode, ShipTo.Address.StateProvinceCode, Service.Code]).toEqual([
    country,
    undefined,
    service,
  ]);
  expect([Boolean(ShipmentServiceOptions), InvoiceLineTotal?.MonetaryValue]).toEqual([
    isInvoiced,
    isInvoiced ? undefined : '25',
  ]);
});

it.each([
  ['DE', '040 5550100', '49405550100'],
  ['GB', '(+44) 07700 900123', '447700900123'],
  ['IT', '06 5550 1234', '390655501234'],
  ['DK', '32 12 34 56', '4532123456'],
  ['FR', '+1 617 555 0100 ext. 12', '16175550100'],
  ['US', '555-0100', undefined],
])('sends a phone in %s, written %s, with its country code', async (country, phone, digits) => {
  expect((await sent({ to: { country }, customer: { name: 'Ada', phone } })).ShipTo.Phone?.Number).toBe(digits);
});

describe('customs', () => {
  it("declares a shipment's own units at what was paid for them, with what the EU requires", async () => {
    const cup = { sku: 'CUP', name: 'Cup', quantity: 3, unit_price: 0, discount: 0 };
    const lines = [{ ...tea, quantity: 0 }, { ...tea, discount: 500 }, cup];
    const customs = {
      goods: { CUP: { hsCode: '691200', originCountry: 'PT', valueIfFree: 1.5, gtin: '4006381333931' } },
    };
    // The whole order has goods of 80.00, of which this shipment has a quarter.
    const shipment = await sent({ to: paris, lines, discount: 800, shipping: 1000, total: 8200, options: { customs } });
    expect(shipment).toMatchObject({ ShipperType: '01', ConsigneeType: '02' });
    expect(shipment.ShipmentServiceOptions.InternationalForms).toMatchObject({
      ReasonForExport: 'SALE',
      FreightCharges: { MonetaryValue: '2.50' },
      Product: [
        {
          CommodityCode: '090210',
          Unit: { Number: '2', Value: '9.00' },
          ProductIdentifier: [{ ProductID: 'TEA', ProductIDTypeCode: '0100' }],
          CommodityFieldSpecialConditionCode: '01',
        },
        {
          OriginCountryCode: 'PT',
          Unit: { Number: '3', Value: '1.50' },
          ProductIdentifier: [{}, { ProductIDTypeCode: '0300' }],
        },
      ],
    });
  });

  it.each([
    ['DE', '20359', false],
    ['MC', '98000', false],
    ['ES', '28001', false],
    ['ES', '35001', true],
    ['CH', '8001', true],
  ])('asks from France to %s %s for an invoice: %s', async (country, postal_code, isInvoiced) => {
    const shipment = await sent({ to: { country, postal_code }, options: fromParis });
    expect([Boolean(shipment.ShipmentServiceOptions), shipment.ShipperType]).toEqual([isInvoiced, undefined]);
  });

  it('refuses at the gate all that a declaration would lack, and again when the label is made', async () => {
    const lines = [
      { name: 'Gift', quantity: 1, unit_price: 0, discount: 0 },
      { ...tea, hs_code: '09' },
      { ...tea, quantity: 201 },
    ];
    expect(reasons({ to: paris, lines, customer: { phone: '12345' } })).toEqual([
      'customer.phone too_short_for_carrier',
      'lines[0].hs_code needed_by_customs',
      'lines[0].origin_country needed_by_customs',
      'lines[0].unit_price free_for_customs',
      'lines[1].hs_code not_an_hs_code',
      'base needs_export_filing',
      'lines[0].sku required_by_carrier',
    ]);
    await expect(sent({ to: paris, lines })).rejects.toBeInstanceOf(PermanentFailure);
    expect([50, 51].map((count) => reasons({ to: paris, lines: Array(count).fill(tea) }))).toEqual([
      [],
      ['lines too_many_for_carrier'],
    ]);
  });
});

it.each([
  [{ line1: 'P.O. Box 123' }, true],
  [{ line1: 'Example Ltd', line2: 'pobox #4' }, true],
  [{ line1: 'Box 7' }, true],
  [{ line1: 'Postfach 10 20 30' }, true],
  [{ line1: 'PSC 1 Unit 2', region: 'AE' }, true],
  [{ line1: '12 Main Street', line2: 'PO Box 4' }, false],
  [{ line1: '3 Post Office Road' }, false],
  [{ line1: 'Jacob 12' }, false],
])('refuses %j as an address that only the post serves: %s', (to, isRefused) => {
  expect(reasons({ to }).includes('shipping_address.line1 box_for_carrier')).toBe(isRefused);
});

describe('cash on delivery', () => {
  const parcels = [{ weight_grams: 1 }, { weight_grams: 2 }];

  it('is on the first package in the US, and on the shipment in the EU', async () => {
    const { Package } = await sent({ collect: 2500, parcels });
    expect(Package.map((one) => one.PackageServiceOptions?.COD.CODAmount.MonetaryValue)).toEqual(['25.00', undefined]);
    const inFrance = await sent({ collect: 2500, parcels, currency: 'EUR', to: paris, options: fromParis });
    expect(inFrance.ShipmentServiceOptions.COD.CODAmount).toEqual({ CurrencyCode: 'EUR', MonetaryValue: '25.00' });
    expect(JSON.stringify(inFrance.Package)).not.toContain('COD');
  });

  it.each([{ to: paris }, { currency: 'EUR' }, { collect: 5_000_001 }])('is refused at the gate for %j', (changes) => {
    expect(reasons({ collect: 2500, ...changes })).toEqual(['base cannot_collect']);
  });
});

it.each([
  ['Next Day Air', '01'],
  ['UPS® Worldwide Expedited', '08'],
  ['ups 2nd day air', '02'],
  ['Standard', undefined],
  ['Next Day Courier', undefined],
])('reads the shipping method %s as the service %s', (method, code) => {
  expect(serviceOfMethod(method)).toBe(code);
});

it('books no pickup for a shop that has a daily one, and pays for none that is free', async () => {
  expect(setUp({ options: { ups: { dailyPickup: true } } }).carrier.bookPickup).toBeUndefined();
  const { carrier, shipment } = setUp({ options: { ups: { freePickup: true } }, service: '01' });
  await carrier.bookPickup?.({ date: '2026-03-03', ready_at: '09:00', close_at: '17:00' }, shipment, signal);
  expect(ups.received('pickup')[0]?.body.PickupCreationRequest).toMatchObject({
    PaymentMethod: '00',
    PickupPiece: [{ ServiceCode: '001' }],
  });
});
