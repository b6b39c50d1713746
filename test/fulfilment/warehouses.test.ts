import { rehearse } from '#engine';
import { newYork } from '../../libs/fulfilment/fixtures/settings.ts';
import { type Carrier, orderWorkflow, type Shipment } from '../../apps/api/index.ts';
import { ADMIN_KEY, succeeded } from '../support/api.ts';
import { addRule, addWarehouse, BOSTON, lineOf } from '../support/business.ts';
import { EasyPostStandIn } from '../support/easypost-stand-in.ts';
import { runBlock } from '../support/shell.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();
const SMALL = { name: 'Small', length_mm: 200, width_mm: 305, height_mm: 100, weight_grams: 80 };
const LONG = { name: 'Long', length_mm: 2800, width_mm: 100, height_mm: 100 };
const { name, weight_grams, ...SMALL_SIZE } = SMALL;
const IN_BERLIN = { line1: 'Torstraße 1', city: 'Berlin', postal_code: '10119', country: 'DE' };
let ups: UpsStandIn, easypost: EasyPostStandIn, waybill: TestWaybill, api: TestWaybill['api'];

/** Refuses a parcel from Boston that has no size. */
const measuring = orderWorkflow.extend({
  events: {
    advance_order: [
      {
        from: 'paid',
        to: 'assembled',
        validatesWith: [
          ({ parcels, shipments }, errors) =>
            void (shipments[0].warehouse === 'boston' && !parcels[0].length_mm && errors.add('parcels', 'blank')),
        ],
      },
    ],
  },
});

beforeAll(async () => {
  [ups, easypost] = await Promise.all([UpsStandIn.start(), EasyPostStandIn.start()]);
  waybill = await startWaybill({
    workflows: [measuring],
    warehouse: newYork,
    ups: { ...ups.account, service: '2nd Day Air' },
    easypost: easypost.account,
    customs: { hsCode: '090210', originCountry: 'CN' },
  });
  ({ api } = waybill);
  await runBlock('docs/warehouses.md', 'hamburg', { cwd: '.', env: { WAYBILL_URL: api.url, KEY: ADMIN_KEY } });
  await addWarehouse(api, 'boston', { boxes: [SMALL, LONG], default_box: 'small' });
  await addWarehouse(api, 'post', { carrier: 'easypost', boxes: [SMALL] });
});
afterAll(() => waybill.stop().then(() => Promise.all([ups.stop(), easypost.stop()])));

const from = (warehouse: string, changes = {}) => ({ lines: [lineOf('POT', { warehouse })], ...changes });
const pack = async (warehouse: string, data = {}, changes = {}) =>
  api.ask(await api.orderIn('paid', from(warehouse, changes)), 'transitions', { event: 'advance_order', data });
const toUps = () => ups.received('ship').at(-1)?.body.ShipmentRequest.Shipment;
const reasons = ({ body }) =>
  Object.entries(body.details ?? {}).flatMap(([field, all]) => all.map(({ error }) => `${field} ${error}`));

describe('a warehouse', () => {
  it('that is wrong gets every reason, and is not saved', async () => {
    const refusal = await api.post('/v1/warehouses', {
      name: 'wrong',
      address: { ...BOSTON, name: 'n'.repeat(23), postal_code: '2134' },
      time_zone: 'Mars/Olympus',
      ready_at: '18:00',
      boxes: [SMALL, { ...LONG, name: 'SMALL' }],
      default_box: 'Huge',
      carrier: 'ups',
    });
    expect(reasons(refusal).sort()).toEqual([
      'address.name too_long_for_carrier',
      'address.postal_code not_a_postal_code',
      'boxes[1].name taken',
      'default_box not_one_of',
      'phone needed_by_carrier',
      'ready_at before_closing',
      'time_zone not_a_time_zone',
    ]);
    expect((await api.get('/v1/warehouses/wrong')).status).toBe(404);
  });

  it('needs a time zone for hours of its own, while a supplier needs only a name', async () => {
    const late = { name: 'late', address: BOSTON, close_at: '22:00', carrier: 'dhl' };
    expect(reasons(await api.post('/v1/warehouses', late))).toEqual([
      'carrier not_one_of',
      'time_zone needed_for_hours',
    ]);
    await succeeded(api.post('/v1/warehouses', { name: 'sofas', external: true }));
    expect(reasons(await api.patch('/v1/warehouses/sofas', { external: false }))).toContain('address.line1 blank');
  });

  it('that lacks what the usual carrier needs is refused at the gate, and its test says what to mend', async () => {
    await succeeded(api.post('/v1/warehouses', { name: 'bare', address: BOSTON }));
    expect(reasons(await pack('bare'))).toEqual(['base unfit_warehouse']);
    expect((await api.post('/v1/warehouses/bare/test')).body).toMatchObject({
      status: 'failed',
      detail: 'Phone is needed by UPS. It has no time zone, so no pickup can be booked. Give it one.',
    });

    await api.patch('/v1/warehouses/bare', { phone: '617 555 0100' });
    const pickup = (await api.hooks(await api.orderIn('packaged', from('bare')))).at(-1);
    expect(pickup).toMatchObject({
      hook: 'ups_pickup',
      status: 'dead',
      error: expect.stringContaining('no time zone'),
    });
    await api.patch('/v1/warehouses/bare', { time_zone: 'America/New_York' });
    expect((await api.post('/v1/warehouses/bare/test')).body.status).toBe('ok');
  });
});

describe('a shipment', () => {
  it("goes by its own warehouse's address, units, service and customs area", async () => {
    await succeeded(pack('hamburg', {}, { shipping_address: IN_BERLIN }));
    expect(toUps()).toMatchObject({
      Shipper: { Address: { City: 'Hamburg' } },
      Service: { Code: '11' },
      Package: [{ Dimensions: { UnitOfMeasurement: { Code: 'CM' }, Length: '20', Width: '15', Height: '10' } }],
    });
    expect(toUps().ShipmentServiceOptions).toBeUndefined();

    const customer = { name: 'Ada', phone: '617 555 0100' };
    await succeeded(pack('hamburg', {}, { customer, shop_number: '#1005', reference: 'OUT-1005' }));
    expect(toUps()).toMatchObject({
      Service: { Code: '65' },
      ShipmentServiceOptions: { InternationalForms: { InvoiceNumber: '#1005' } },
    });

    await succeeded(pack('boston'));
    expect(toUps()).toMatchObject({
      Shipper: { Address: { City: 'Boston' } },
      Service: { Code: '02' },
      Package: [{ Dimensions: { UnitOfMeasurement: { Code: 'IN' }, Length: '12', Width: '8', Height: '4' } }],
    });
  });

  it("joins its own warehouse's one pickup, on that warehouse's clock", async () => {
    const before = ups.received('pickup').length;
    const zones = [];
    for (const warehouse of ['boston', 'hamburg', 'boston', 'hamburg']) {
      const changes = warehouse === 'hamburg' ? { shipping_address: IN_BERLIN } : {};
      zones.push((await api.hooks(await api.orderIn('packaged', from(warehouse, changes)))).at(-1).result.time_zone);
    }
    expect(zones.slice(2)).toEqual(['America/New_York', 'Europe/Berlin']);
    const booked = ups.received('pickup').slice(before);
    expect(booked.map(({ body }) => body.PickupCreationRequest.PickupAddress.City)).toEqual(['Boston', 'Hamburg']);
  });

  it("is taken by its warehouse's carrier, which gets its size for rates too", async () => {
    const sent = () => easypost.received('create').at(-1)?.body.shipment;
    const expected = { from_address: { city: 'Boston' }, parcel: { length: 12, width: 7.9, height: 4, weight: 6.4 } };
    const order = await api.orderIn('paid', from('post'));
    await succeeded(api.get(`/v1/orders/${order.id}/rates?box=small`));
    expect(sent()).toMatchObject(expected);
    expect((await api.move(order, 'advance_order', { parcels: [{ box: 'small' }] })).label.carrier).toBe('easypost');
    expect(sent()).toMatchObject({ ...expected, reference: expect.any(String) });
  });

  it("reaches a team's carrier with its warehouse and its shop's name, and needs attention if the warehouse is not read", async () => {
    const seen: Shipment[] = [];
    const carrier: Carrier = {
      name: 'bikes',
      check: (shipment) => void seen.push(shipment),
      ship: async (shipment) => {
        if (shipment.order.reference !== 'OLD') seen.push({ ...shipment });
        return { tracking_number: 'B1', tracking_numbers: ['B1'], document: { format: 'pdf', file: '' } };
      },
    };
    const { api } = await cleanUp(startWaybill({ carrier }));
    await addWarehouse(api, 'boston');
    const order = await api.orderIn('assembled', from('boston'));
    const expected = { order: { shop: null }, warehouse: { name: 'boston', address: BOSTON } };
    expect(seen).toMatchObject([expected, expected]);
    expect(order.needs_attention).toBe(false);

    const old = await api.orderIn('assembled', from('boston', { reference: 'OLD' }));
    expect(old).toMatchObject({ tracking_number: 'B1', attention: [{ reason: 'wrong_sender', shipment: 1 }] });
    expect((await api.advanceTo(old, 'shipped')).needs_attention).toBe(false);
    const refusal = await api.ask(await api.advanceTo(order, 'shipped'), 'returns', {
      lines: [{ line: 0, quantity: 1 }],
      reason: 'Broken',
      label: true,
    });
    expect(refusal.body.full_messages).toEqual([
      'Label cannot be made by bikes, which has no return labels: choose one of built_in',
    ]);
  });
});

describe('a parcel', () => {
  const inSmall = { box: 'Small', ...SMALL_SIZE };
  const size = { length_mm: 50, width_mm: 40, height_mm: 30 };

  it.each([
    [undefined, { weight_grams: 180, ...inSmall }],
    [[{ box: ' SMALL' }], { weight_grams: 180, ...inSmall }],
    [[{ weight_grams: 500 }], { weight_grams: 500, ...inSmall }],
    [[size], { weight_grams: 100, ...size }],
    [[{ box: 'small', ...size }], { weight_grams: 180, box: 'Small', ...size }],
  ])('that is sent as %j is recorded as %j', async (parcels, recorded) => {
    expect((await succeeded(pack('boston', { parcels }))).parcels).toEqual([recorded]);
  });

  it.each([
    [[{}], ['parcels[0].weight_grams blank']],
    [[{ weight_grams: 1, length_mm: 5 }], ['parcels[0].width_mm blank', 'parcels[0].height_mm blank']],
    [[{ box: 'small' }, { box: 'small', weight_grams: 5 }], ['parcels[0].weight_grams weigh_each']],
    [[{ box: 'long' }], ['parcels[0] too_big_for_carrier']],
    [[{ length_mm: 1000, width_mm: 900, height_mm: 800 }], ['parcels[0] too_big_for_carrier']],
  ])('that is sent as %j is refused: %j', async (parcels, expected) => {
    expect(reasons(await pack('boston', { parcels }))).toEqual(expected);
  });

  it("gets a rule's box before the default one, and is refused with the list where that box is lacking", async () => {
    await addRule(api, 'rods', [['lines.sku', 'is', 'ROD']], { action: 'box', box: 'long' });
    const rod = (warehouse: string) => ({ lines: [lineOf('ROD', { warehouse })] });
    const packed = await succeeded(pack('boston', { ship_with: { carrier: 'built_in' } }, rod('boston')));
    expect(packed.parcels).toMatchObject([{ box: 'Long', length_mm: 2800 }]);
    const moved = await api.tell(await api.orderIn('paid', rod('boston')), 'shipments/1/move', { warehouse: 'post' });
    expect((await api.send(moved, { event: 'advance_order' })).body.full_messages).toEqual([
      'Parcel 1 box must be one of: Small',
    ]);
  });

  it('keeps its size in the order and in a rehearsal after its box is removed', async () => {
    const order = await succeeded(pack('boston'));
    await succeeded(api.patch('/v1/warehouses/boston', { boxes: [], default_box: null }));
    expect((await api.order(order)).parcels).toMatchObject([inSmall]);
    expect(reasons(await pack('boston'))).toEqual(['parcels blank']);
    const differences = [];
    await rehearse(waybill.services.engine, {}, { onDifference: (one) => void differences.push(one) });
    expect(differences).toEqual([]);
  });
});
