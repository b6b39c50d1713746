import fc from 'fast-check';
import { PermanentFailure } from '#engine';
import type { Address, Order } from '#orders';
import { Errors } from '#validation';
import { readPdf } from '../../../../test/support/read-pdf.ts';
import { UpsStandIn } from '../../../../test/support/ups-stand-in.ts';
import draw from '../../documents/draw.ts';
import { anOrder } from '../../fixtures/order.ts';
import { upsCarrier } from '../../fixtures/settings.ts';
import type { UpsCarrier } from './ups-carrier.ts';
import { wrap } from './ups-fields.ts';

const { signal } = new AbortController();
const twoParcels = [{ weight_grams: 1 }, { weight_grams: 68_000 }];
let ups: UpsStandIn;
let carrier: UpsCarrier;

beforeEach(async () => {
  ups = await UpsStandIn.start();
  carrier = upsCarrier(ups);
});
afterEach(() => ups.stop());

function shipment(changes: Partial<Order> = {}) {
  const order = anOrder(changes);
  return { order, parcels: order.parcels };
}
const to = (address: Address) => ({ shipping_address: { ...anOrder().shipping_address, ...address } });
const ship = (changes: Partial<Order> = {}) => carrier.ship(shipment(changes), 'ref-1', signal);
const sent = () => ups.received('ship').at(-1)?.body.ShipmentRequest.Shipment;
const failure = (work: Promise<unknown>) => work.catch((error: unknown) => error);

describe('shipping', () => {
  it('sends a domestic shipment with the reference on each package, and weights rounded up', async () => {
    const label = await ship({ parcels: twoParcels, ...to({ region: 'Massachusetts', postal_code: '02134-1234' }) });
    expect(label.tracking_numbers).toEqual(ups.shipments[0]?.numbers);
    expect(sent()).not.toHaveProperty('ReferenceNumber');
    expect(sent()).toMatchObject({
      Service: { Code: '03' },
      ShipTo: { Name: 'Ada Example', Address: { StateProvinceCode: 'MA', PostalCode: '021341234' } },
      Package: [
        { PackageWeight: { Weight: '0.1' }, ReferenceNumber: [{ Value: 'ref-1' }] },
        { PackageWeight: { Weight: '150.0', UnitOfMeasurement: { Code: 'LBS' } } },
      ],
    });
  });

  it('sends a cross-border shipment with the reference, phone, goods and their value', async () => {
    await ship(to({ country: 'CA', region: 'Québec', postal_code: 'h3z 2y7' }));
    expect(sent().Package[0]).not.toHaveProperty('ReferenceNumber');
    expect(sent()).toMatchObject({
      Service: { Code: '65' },
      Description: 'Green tea',
      ReferenceNumber: [{ Value: 'ref-1' }],
      InvoiceLineTotal: { CurrencyCode: 'USD', MonetaryValue: '25' },
      ShipTo: { Phone: { Number: '6175550100' }, Address: { StateProvinceCode: 'QC', PostalCode: 'H3Z2Y7' } },
    });
  });

  it.each([
    ['US', '+1 (617) 555-0100', '6175550100'],
    ['DE', '0049 (0)40 5550100', '49405550100'],
    ['CN', '138 0000 0000', '8613800000000'],
  ])("sends a phone in %s, written %s, in UPS's layout", async (country, phone, digits) => {
    await ship({ ...to({ country }), customer: { name: 'Ada Example', phone } });
    expect(sent().ShipTo.Phone.Number).toBe(digits);
  });

  it.each([
    [31_751, 'N'],
    [31_752, 'Y'],
  ])('tells the pickup whether %i g is over 70 lb: %s', async (weight_grams, indicator) => {
    const window = { date: '2026-03-03', ready_at: '09:00', close_at: '17:00' };
    await carrier.bookPickup?.(window, shipment({ parcels: [{ weight_grams }] }), signal);
    expect(ups.received('pickup')[0]?.body.PickupCreationRequest.OverweightIndicator).toBe(indicator);
  });

  it('wraps a long street over its lines', async () => {
    await ship(to({ line1: '1200 North West Commonwealth Memorial Boulevard', line2: 'Flat 4' }));
    expect(sent().ShipTo.Address.AddressLine).toEqual(['1200 North West Commonwealth', 'Memorial Boulevard', 'Flat 4']);
  });

  it('loses no character and passes no limit when it wraps any text', () => {
    const words = fc.array(
      fc.string({ unit: fc.constantFrom('a', 'é', '𠮷', ','), minLength: 1, maxLength: 80, size: 'max' }),
    );
    fc.assert(
      fc.property(words, (text) => {
        const lines = wrap(text.join(' '), 35);
        expect(lines.join('').replaceAll(' ', '')).toBe(text.join(''));
        expect(lines.filter((line) => [...line].length > 35)).toEqual([]);
      }),
      { seed: 1 },
    );
  });

  it("prints UPS's pictures as 4×6 inch pages that scan", async () => {
    const label = await ship({ parcels: twoParcels });
    const pages = await readPdf(await draw({ title: '', paper: 'a4', parts: [{ label, of: '' }] }), { scan: 2 });
    expect(pages.map(({ size }) => size.join('×'))).toEqual(['288×432', '288×432']);
    expect(pages.map(({ barcodes }) => barcodes[0]?.text)).toEqual(label.tracking_numbers);
  });
});

describe('the check at the gate', () => {
  function reasons(changes: Partial<Order>): string[] {
    const errors = new Errors();
    carrier.check(shipment(changes), errors);
    return errors.fullMessages();
  }

  it('names everything that cannot fit, without asking UPS', () => {
    const address = to({ name: 'n'.repeat(36), line1: 'street '.repeat(16), city: 'c'.repeat(31), country: 'FR' });
    expect(reasons({ ...address, customer: null, parcels: [{ weight_grams: 69_000 }] })).toEqual([
      'Shipping address name is too long for UPS: shorten it to 35 characters',
      expect.stringContaining('does not fit the 3 street lines of 35 characters that UPS has'),
      'Shipping address city is too long for UPS: shorten it to 30 characters',
      'Customer phone is needed by UPS for this shipment',
      expect.stringContaining('is more than the 68038 that UPS takes'),
    ]);
    expect(ups.requests).toEqual([]);
  });

  it('passes what just fits, and asks for no phone at home', () => {
    expect(reasons({ ...to({ name: 'n'.repeat(35), line1: 's'.repeat(105) }), customer: null })).toEqual([]);
  });
});

describe('the token', () => {
  it('is fetched once for many calls at a time', async () => {
    await Promise.all([ship(), ship(), ship()]);
    await ship();
    expect(ups.received('token')).toHaveLength(1);
  });

  it('is renewed when its lifetime is over, before UPS has to refuse it', async () => {
    ups.tokenSeconds = 0;
    await ship();
    await ship();
    expect(ups.requests.map(({ operation }) => operation)).toEqual(['token', 'ship', 'token', 'ship']);
  });

  it('is renewed when UPS ends it early, and the call goes through', async () => {
    await ship();
    ups.expireTokens();
    await ship();
    expect(ups.received('ship').map(({ reply }) => reply?.status)).toEqual([200, 401, 200]);
  });

  it('is refused for good with a wrong secret, which the message names but does not show', async () => {
    carrier = upsCarrier(ups, { ups: { clientSecret: 'hunter2' } });
    const error = await failure(ship());
    expect(error).toBeInstanceOf(PermanentFailure);
    expect(String(error)).toMatch(/UPS_CLIENT_SECRET: ClientId is Invalid/);
    expect(String(error)).not.toContain('hunter2');
  });
});

describe('failures', () => {
  it.each([429, 500, 503])('takes HTTP %i as worth a retry', async (status) => {
    ups.play('ship', { status });
    const error = await failure(ship());
    expect(String(error)).toContain(`HTTP ${status}`);
    expect(error).not.toBeInstanceOf(PermanentFailure);
  });

  it('waits as long as a 429 asks', async () => {
    ups.play('ship', { status: 429, retryAfter: 7 });
    expect(await failure(ship())).toHaveProperty('retryAfterMs', 7000);
  });

  it("takes a refusal as final, with UPS's reason", async () => {
    ups.unserved.add('02134');
    const error = await failure(ship());
    expect(error).toBeInstanceOf(PermanentFailure);
    expect(String(error)).toContain('UPS refused the shipment: The postal code 02134 is invalid. (111285)');
  });

  it('asks again for a label that UPS has not processed yet', async () => {
    ups.play('recover', { status: 400, code: '9801041', message: 'Label is unavailable' });
    const error = await failure(carrier.recover('ref-1', signal));
    expect(error).not.toBeInstanceOf(PermanentFailure);
    expect(error).toMatchObject({ retryAfterMs: 5000 });
  });

  it('does not take a refused recovery for "no label", which would let a second one be made', async () => {
    ups.play('recover', { status: 403, code: '250003', message: 'Blocked merchant' });
    expect(await failure(carrier.recover('ref-1', signal))).toBeInstanceOf(PermanentFailure);
  });
});

describe('recovering and voiding', () => {
  it.each([1, 2])('finds a label of %i parcels by its reference, until it is voided', async (count) => {
    expect(await carrier.recover('ref-1', signal)).toEqual([]);
    const label = { ...(await ship({ parcels: twoParcels.slice(0, count) })), service: undefined };
    expect(await carrier.recover('ref-1', signal)).toEqual([label]);
    await carrier.void(label.tracking_number, signal);
    await carrier.void(label.tracking_number, signal);
    expect(await carrier.recover('ref-1', signal)).toEqual([]);
  });

  it('takes no recovered label that lacks a parcel', async () => {
    const label = await ship({ parcels: twoParcels });
    const short = { ...label, tracking_numbers: [label.tracking_number] };
    expect([label, short].map((one) => carrier.isWhole(one, shipment({ parcels: twoParcels })))).toEqual([true, false]);
  });

  it('tells two shipments under one reference from two packages of one shipment', async () => {
    const labels = [await ship({ parcels: twoParcels }), await ship({ parcels: twoParcels })];
    expect(await carrier.recover('ref-1', signal)).toEqual(labels.map((label) => ({ ...label, service: undefined })));
  });
});

it.each([
  [undefined, 'on_the_way'],
  ['on_the_way', 'on_the_way'],
  ['delayed', 'on_the_way'],
  ['out_for_delivery', 'on_the_way'],
  ['held', 'on_the_way'],
  ['delivered', 'delivered'],
  ['returning', 'returned'],
  ['returning_in_german', 'returned'],
  ['not_collected', 'returned'],
  ['returned', 'returned'],
] as const)('takes a parcel that is %s as %s', async (progress, status) => {
  if (progress) ups.parcels.set('1Z999AA10123456784', progress);
  expect(await carrier.track('1Z999AA10123456784', signal)).toBe(status);
});

it.each([
  ['Köln', 'DE', undefined],
  ['Łódź', 'PL', 'pol'],
  ['Αθήνα', 'GR', 'ell'],
  ['София', 'BG', 'bul'],
  ['Šiauliai', 'LT', 'lit'],
  ['İzmir', 'TR', 'tur'],
])('asks for the character set that can print %s', async (city, country, expected) => {
  await ship(to({ city, country }));
  expect(ups.received('ship')[0]?.body.ShipmentRequest.LabelSpecification.CharacterSet).toBe(expected);
});

it('is probed with a call that makes nothing', async () => {
  await carrier.probe(signal);
  expect(ups.requests.map(({ operation }) => operation)).toEqual(['token', 'recover']);
  await expect(upsCarrier(ups, { ups: { clientSecret: 'wrong' } }).probe(signal)).rejects.toThrow('UPS_CLIENT_SECRET');
});
