import { newYork } from '../../libs/fulfilment/fixtures/settings.ts';
import { succeeded, WAIT } from '../support/api.ts';
import { EasyPostStandIn } from '../support/easypost-stand-in.ts';
import { eventually } from '../support/eventually.ts';
import { readPdf } from '../support/read-pdf.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();
const twoParcels = [{ weight_grams: 100 }, { weight_grams: 2000 }];
const inParis = {
  customer: { name: 'Test Customer', phone: '01 23 45 67 89' },
  shipping_address: { line1: '1 Rue de Rivoli', city: 'Paris', postal_code: '75001', country: 'FR' },
};
let easypost: EasyPostStandIn, ups: UpsStandIn, waybill: TestWaybill, api: TestWaybill['api'];

const options = (changes = {}) => ({
  warehouse: newYork,
  hooks: { shipping_label: { retry: { firstDelayMs: 10 } } },
  easypost: { ...easypost.account, ...changes },
});

beforeAll(async () => {
  [easypost, ups] = await Promise.all([EasyPostStandIn.start(), UpsStandIn.start()]);
  waybill = await startWaybill({
    ...options(),
    ups: ups.account,
    trackEveryMs: 50,
    customs: { goods: { TEA: { hsCode: '6912.00', originCountry: 'CN' } } },
    shippingMethods: {
      Economy: { carrier: 'easypost' },
      Express: { carrier: 'easypost', service: 'USPS/Express' },
      'Next Day Air': { carrier: 'ups', service: 'Next Day Air' },
      'Local delivery': { carrier: 'built_in' },
    },
  });
  ({ api } = waybill);
});
afterAll(() => waybill.stop().then(() => Promise.all([easypost.stop(), ups.stop()])));

const paid = (changes = {}, through = api) => through.orderIn('paid', { shipping_method: 'Economy', ...changes });
const assembled = async (changes = {}, data = {}, through = api) =>
  through.move(await paid(changes, through), 'advance_order', data);
const labelHook = async (order, through = api) =>
  (await through.hooks(order)).findLast(({ hook }) => hook === 'shipping_label');
const labelled = (order, through = api) =>
  eventually(async () => {
    const now = await through.order(order);
    expect(now.label).not.toBeNull();
    return now;
  });
const documentOf = (order, name: string, through = api) => through.get(`/v1/orders/${order.id}/documents/${name}`);
const lastSent = () => easypost.received('create').at(-1)?.body;
/** The tracking numbers that are paid for from now on. */
function purchasesFromNow(): () => string[] {
  const before = easypost.bought().length;
  return () =>
    easypost
      .bought()
      .slice(before)
      .map(({ tracking_code }) => tracking_code);
}

describe('the choice of a carrier', () => {
  it("follows the customer's shipping method, whatever its case", async () => {
    const labelFor = async (shipping_method) => (await assembled({ shipping_method })).label;
    expect(await labelFor('economy')).toMatchObject({ carrier: 'easypost', service: 'USPS/GroundAdvantage' });
    expect(await labelFor('Express')).toMatchObject({ carrier: 'easypost', service: 'USPS/Express' });
    expect(await labelFor('Local  Delivery')).toMatchObject({ carrier: 'built_in' });
    expect(await labelFor(null)).toMatchObject({ carrier: 'ups', service: '03' });
    expect(await labelFor('Next Day Air®')).toMatchObject({ carrier: 'ups', service: '01' });
    expect(ups.received('ship').at(-1)?.body.ShipmentRequest.Shipment.Service).toEqual({ Code: '01' });
  });

  it('refuses a method that the table lacks, a carrier that is not set up, and a service that UPS has not', async () => {
    const order = await paid({ shipping_method: 'Overnight' });
    const refusal = async (ship_with?) =>
      (await api.send(order, { event: 'advance_order', data: { ship_with } })).body.full_messages;
    expect(await refusal()).toEqual([expect.stringContaining('“Overnight” is not in the table of shipping methods')]);
    expect(await refusal({ carrier: 'dhl' })).toEqual(['Carrier must be one of: ups, easypost, built_in']);
    expect(await refusal({ carrier: 'ups', service: 'Warp' })).toEqual([
      expect.stringContaining('not a service of UPS'),
    ]);
  });

  it("is an operator's for one shipment, is checked by that carrier's rules, and outlasts a new address", async () => {
    const box = { line1: 'PO Box 12', city: 'Boston', region: 'MA', postal_code: '02134', country: 'US' };
    const order = await paid({ shipping_method: 'Next Day Air', shipping_address: box });
    await succeeded(api.post(`/v1/orders/${order.id}/shipments`, { lines: [{ line: 0, quantity: 1 }] }, WAIT));
    const assemble = (shipment, data = {}) => api.send(order, { event: 'advance_order', shipment, data }, WAIT);
    const ship_with = { carrier: 'easypost', service: 'USPS' };
    expect((await assemble(2, { ship_with })).body.shipments[1]).toMatchObject({ ship_with, carrier: 'usps' });
    expect((await assemble(1)).body.details).toMatchObject({
      'shipping_address.line1': [{ error: 'box_for_carrier' }],
    });

    await succeeded(api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '1 Main Street' } }, WAIT));
    const { shipments } = (await assemble(1)).body;
    expect(shipments.map(({ label }) => label.service)).toEqual(['01', 'USPS/GroundAdvantage']);
  });

  it('can be made from the rates, which buy nothing', async () => {
    const [order, purchases] = [await paid(), purchasesFromNow()];
    const { data } = await succeeded(api.get(`/v1/orders/${order.id}/rates?weights=100,2000`));
    expect(data.map(({ price }) => price)).toEqual(['11.86', '17.00', '20.40', '42.00', '66.20']);
    expect(data[2]).toEqual({
      carrier: 'easypost',
      service: 'UPSDAP/Ground',
      price: '20.40',
      currency: 'USD',
      days: 4,
    });
    expect(purchases()).toEqual([]);
    expect((await api.get('/v1/carriers')).body.data.map(({ name, has_rates }) => [name, has_rates])).toEqual([
      ['ups', false],
      ['easypost', true],
      ['built_in', false],
    ]);

    easypost.play('create', { status: 503 }, { status: 422, message: 'No such street.' });
    const rates = () => api.get(`/v1/orders/${order.id}/rates`);
    expect((await rates()).status).toBe(503);
    expect((await rates()).body.full_messages).toEqual([expect.stringContaining('No such street.')]);
  });

  it('buys no other service in the place of one that has no rate', async () => {
    const purchases = purchasesFromNow();
    const order = await assembled({}, { ship_with: { carrier: 'easypost', service: 'FedEx/Overnight' } });
    expect(await labelHook(order)).toMatchObject({
      status: 'dead',
      error: expect.stringMatching(/no rate for FedEx\/Overnight. Name one of USPS\/GroundAdvantage, /),
    });
    expect(purchases()).toEqual([]);
  });
});

describe('a purchase', () => {
  it.each([
    ['Economy', 'USPS/GroundAdvantage'],
    ['Express', 'USPS/Express'],
  ])('for %s waits for a carrier that did not answer, and buys nothing dearer', async (shipping_method, service) => {
    const purchases = purchasesFromNow();
    easypost.silent.add('USPS');
    const order = await assembled({ shipping_method });
    easypost.silent.clear();
    const hook = await labelHook(order);
    expect(hook).toMatchObject({ status: 'pending', error: expect.stringContaining('USPS did not give') });
    expect(purchases()).toEqual([]);
    await succeeded(api.post(`/v1/hooks/${hook.id}/retry`));
    expect((await labelled(order)).label.service).toBe(service);
  });

  it('does not wait for a carrier that was not wanted, and prints the forms for the parcel with its label', async () => {
    easypost.silent.add('CanadaPost');
    easypost.forms = ['cn22', 'cod_return_label', 'order_summary'];
    const order = await assembled({ shipping_method: 'Express' });
    easypost.silent.clear();
    easypost.forms = [];
    const pages = await readPdf((await documentOf(order, 'shipping_label')).body);
    expect(pages.map(({ text }) => text.trim())).toEqual([order.tracking_number, 'cn22', 'cod_return_label']);
  });

  it('gives a page for each parcel, sends no key for the files, and is refunded whole on a cancel', async () => {
    const order = await assembled({}, { parcels: twoParcels });
    expect(lastSent().order.shipments.map(({ parcel }) => parcel.weight)).toEqual([3.6, 70.6]);
    const pages = await readPdf((await documentOf(order, 'shipping_label')).body, { scan: 0 });
    expect(pages.map(({ text }) => text)).toEqual(order.label.tracking_numbers);
    expect(easypost.received('file').filter(({ authorization }) => authorization)).toEqual([]);

    easypost.play('refund', undefined as never, { status: 503 });
    await api.move(order, 'cancel', { reason: 'Ordered twice' });
    const live = () => easypost.liveLabels().filter((number) => order.label.tracking_numbers.includes(number));
    await eventually(() => expect(live()).toEqual([]));
  });

  it("declares a shipment's own goods to customs, and keeps the invoice", async () => {
    const order = await paid({ ...inParis, discount: 400 });
    const picked = [{ line: 0, quantity: 1 }];
    await api.move(order, 'advance_order', { picked, backorder: true, parcels: [{ weight_grams: 400 }] });
    expect(lastSent().shipment).toMatchObject({
      to_address: { phone: '+33123456789' },
      customs_info: {
        customs_signer: 'Dispatch',
        customs_items: [{ quantity: 1, value: 12, weight: 14.1, hs_tariff_number: '691200', origin_country: 'CN' }],
      },
    });
    expect((await readPdf((await documentOf(order, 'commercial_invoice')).body, { scan: 0 }))[0]?.text).toBe('invoice');
    expect((await documentOf(await assembled(), 'commercial_invoice')).status).toBe(404);
  });

  it('takes one parcel through customs, since EasyPost ignores a declaration for several', async () => {
    const { body } = await api.send(await paid(inParis), { event: 'advance_order', data: { parcels: twoParcels } });
    expect(body.details).toMatchObject({ parcels: [{ error: 'declared_by_parcel' }] });
  });

  const unpaid = async (shipping_method) =>
    api.move(await api.place({ payment_terms: 'on_delivery', shipping_method }), 'advance_order');

  it.each([
    [0, (_, order) => order.options],
    [2, (_, order) => order.shipments[0].options],
  ])('buys nothing that would collect for %i parcels', async (count, merged) => {
    const [purchases, { optionsOf }] = [purchasesFromNow(), easypost];
    easypost.optionsOf = merged;
    const order = await api.move(await unpaid('Economy'), 'advance_order', { parcels: twoParcels });
    easypost.optionsOf = optionsOf;
    expect(await labelHook(order)).toMatchObject({
      status: 'dead',
      error: expect.stringContaining(`${count} parcels`),
    });
    expect(purchases()).toEqual([]);
  });

  it('collects on delivery with one parcel, and only through a service that does', async () => {
    const order = await api.move(await unpaid('Economy'), 'advance_order', { parcels: twoParcels });
    expect(lastSent().order.shipments.map(({ options }) => options.cod_amount)).toEqual(['33.00', undefined]);
    expect(order).toMatchObject({ carrier: 'ups', label: { service: 'UPSDAP/Ground' }, needs_attention: false });

    expect(lastSent().order.shipments[0].options.cod_method).toBe('CHECK');

    const other = await unpaid('Economy');
    for (const service of ['USPS/Express', 'UPSSurePost/SurePostOver1Lb', 'FedExDefault/SMART_POST']) {
      const data = { ship_with: { carrier: 'easypost', service } };
      const { details } = (await api.send(other, { event: 'advance_order', data })).body;
      expect(details).toMatchObject({ base: [{ error: 'cannot_collect', count: 3300 }] });
    }
  });

  it("ends at a refusal with EasyPost's reason, and succeeds on a retry", async () => {
    const purchases = purchasesFromNow();
    easypost.play('buy', { status: 402, code: 'PAYMENT_REQUIRED', message: 'Insufficient funds.' });
    const order = await assembled();
    const dead = await labelHook(order);
    expect(dead).toMatchObject({ status: 'dead', attempts: 1, error: expect.stringContaining('Insufficient funds.') });
    await succeeded(api.post(`/v1/hooks/${dead.id}/retry`, undefined, WAIT));
    expect(purchases()).toEqual([(await api.order(order)).tracking_number]);
  });

  it('is made once after a 429, a 503 and a file that is not there yet', async () => {
    // Its own, since a look for another order's late label would fetch a file too.
    const own = await cleanUp(EasyPostStandIn.start());
    const { api: alone } = await cleanUp(startWaybill(options(own.account)));
    own.play('create', { status: 429 });
    own.play('buy', { status: 503 });
    own.play('file', { status: 404 });
    const order = await labelled(await assembled({}, {}, alone), alone);
    const purchases = own.bought().map(({ tracking_code }) => tracking_code);
    expect([purchases, (await labelHook(order, alone)).attempts]).toEqual([[order.tracking_number], 4]);
  });
});

describe('a lost reply', () => {
  it.each([1, 2])('buys no second label for %i parcels, also when another process takes over', async (count) => {
    const purchases = purchasesFromNow();
    const first = await cleanUp(startWaybill({ ...options(), worker: { drainMs: 0 } }));
    easypost.play('buy', 'lose_reply');
    const order = await first.api.move(
      await paid({}, first.api),
      'advance_order',
      { parcels: twoParcels.slice(0, count) },
      {},
    );
    await eventually(() => expect(purchases()).toHaveLength(count));
    await first.services.worker.stop();

    const second = await cleanUp(startWaybill({ ...options(), database: first.databaseUrl }));
    expect((await labelled(order, second.api)).label.tracking_numbers).toEqual(purchases());
  });

  it('buys none after a timeout, nor when the purchase goes through later, and is refunded on a cancel', async () => {
    const hooks = { shipping_label: { retry: { attempts: 1 } } };
    const { api: impatient } = await cleanUp(startWaybill({ ...options({ timeoutMs: 1500 }), hooks }));
    const purchases = purchasesFromNow();
    easypost.play('buy', 'lose_reply', 'work_late', 'lose_reply');
    const orders = [];
    for (let count = 0; count < 3; count++) orders.push(await assembled({}, {}, impatient));
    const [timedOut, late, cancelled] = orders;
    const retry = async (order) =>
      impatient.post(`/v1/hooks/${(await labelHook(order, impatient)).id}/retry`, undefined, WAIT);
    expect((await labelHook(timedOut, impatient)).error).toContain('no reply in 1500 ms');

    await retry(timedOut);
    await retry(late);
    easypost.finishLateWork();
    await impatient.move(cancelled, 'cancel', { reason: 'Too slow' });
    const kept = await Promise.all(
      [timedOut, late].map(async (order) => (await impatient.order(order)).tracking_number),
    );
    expect(purchases()).toHaveLength(3);
    expect(purchases().filter((number) => easypost.liveLabels().includes(number))).toEqual(kept);
  });
});

describe('tracking', () => {
  const stateOf = async (order) => (await api.order(order)).state;
  async function polledAgain(): Promise<void> {
    const before = easypost.received('read').length;
    await eventually(() => expect(easypost.received('read').length).toBeGreaterThan(before + 4));
  }

  it('names the real carrier to the customer, and advances once every parcel is delivered', async () => {
    const ship_with = { carrier: 'easypost', service: 'CanadaPost' };
    const order = await api.advanceTo(await assembled({}, { parcels: twoParcels, ship_with }), 'shipped');
    const [first, second] = order.label.tracking_numbers;
    const { text } = (await api.hooks(order)).find(({ hook }) => hook === 'send_tracking_code').result.message;
    expect(text).toContain(`(CanadaPost):\n${first}\nhttps://track.example.com/${first}\n${second}\n`);

    easypost.report(first, 'delivered');
    easypost.report(second, 'out_for_delivery');
    await polledAgain();
    expect(await stateOf(order)).toBe('shipped');
    easypost.report(second, 'delivered');
    await eventually(async () => expect(await stateOf(order)).toBe('received'));
  });

  it('does not take a parcel as received that was delivered back', async () => {
    const order = await api.advanceTo(await assembled(), 'shipped');
    easypost.report(order.tracking_number, 'in_transit/return', 'delivered');
    await eventually(async () => expect(await stateOf(order)).toBe('exception'));
  });

  it('sends a shipment with a parcel that came back to exception, once, and books nothing', async () => {
    const order = await api.advanceTo(await assembled({}, { parcels: twoParcels }), 'shipped');
    const [first, second] = order.label.tracking_numbers;
    easypost.report(second, 'return_to_sender', 'delivered');
    await eventually(async () => expect(await stateOf(order)).toBe('exception'));
    expect((await api.events(order)).find(({ type }) => type === 'order.exception')).toMatchObject({
      actor: 'carrier:easypost',
      data: { reason: `The carrier is returning the parcel ${second} to the sender.` },
    });

    easypost.report(first, 'delivered');
    await api.move(order, 'resume');
    await polledAgain();
    expect(await stateOf(order)).toBe('shipped');
    expect((await api.hooks(order)).map(({ hook }) => hook)).not.toContain('book_income');
  });
});

it('serves ZPL as it came, for one order or many, and never mixed into a PDF', async () => {
  const { api: thermal } = await cleanUp(startWaybill({ ...options(), ups: ups.account, labelFormat: 'zpl' }));
  const by = (carrier: string) => assembled({}, { parcels: twoParcels, ship_with: { carrier } }, thermal);
  const orders = [await by('easypost'), await by('ups')];
  const zplOf = ({ label }) => label.tracking_numbers.map((number) => `^XA^FD${number}^FS^XZ\n`).join('');
  const print = (some) =>
    thermal.post('/v1/documents', { kind: 'shipping_label', order_ids: some.map(({ id }) => id) });

  const { headers, body } = await documentOf(orders[0], 'shipping_label', thermal);
  expect([headers.get('content-type'), String(body)]).toEqual(['application/zpl', zplOf(orders[0])]);
  expect(String((await print(orders)).body)).toBe(orders.map(zplOf).join(''));
  expect((await print([orders[1], await by('built_in')])).body.details).toMatchObject({
    base: [{ error: 'document_zpl', order_id: orders[1].id }],
  });
});

it('names a wrong key without showing it, even when EasyPost does', async () => {
  const wrong = await cleanUp(startWaybill(options({ apiKey: 'hunter2' })));
  const { error } = await labelHook(await assembled({}, {}, wrong.api), wrong.api);
  expect(error).toBe('EasyPost refused the shipment: [hidden]: is no key. (APIKEY.INACTIVE); HTTP 403');
  const probe = ({ services }) => services.fulfilment.carriers.named('easypost').probe(new AbortController().signal);
  await expect(probe(wrong)).rejects.toThrow('EASYPOST_API_KEY');
  await expect(probe(waybill)).resolves.toBeUndefined();
});
