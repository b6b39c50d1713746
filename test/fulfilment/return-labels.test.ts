import { rehearse } from '#engine';
import { newYork } from '../../libs/fulfilment/fixtures/settings.ts';
import { succeeded, units } from '../support/api.ts';
import { addShop, addWarehouse, lineOf } from '../support/business.ts';
import { EasyPostStandIn } from '../support/easypost-stand-in.ts';
import { eventually } from '../support/eventually.ts';
import { MailServer } from '../support/mail-server.ts';
import { readPdf } from '../support/read-pdf.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { startWaybill, type TestWaybill } from '../support/waybill.ts';

let ups: UpsStandIn, easypost: EasyPostStandIn, mail: MailServer, waybill: TestWaybill, api: TestWaybill['api'];
const bikesMade: string[] = [];

beforeAll(async () => {
  [ups, easypost, mail] = await Promise.all([UpsStandIn.start(), EasyPostStandIn.start(), MailServer.start()]);
  const label = async (_, reference: string) => {
    bikesMade.push(reference);
    const document = { format: 'pdf' as const, file: btoa(`%PDF- ${reference}`) };
    return { tracking_number: reference, tracking_numbers: [reference], document };
  };
  waybill = await startWaybill({
    warehouse: { ...newYork, carrier: 'ups' },
    carrier: { name: 'bikes', ship: label, shipReturn: label },
    ups: ups.account,
    easypost: easypost.account,
    labelFormat: 'zpl',
    customs: { hsCode: '090210', originCountry: 'CN' },
    mail: { smtpUrl: mail.url, from: 'shop@example.com' },
    hooks: { make_return_label: { retry: { firstDelayMs: 10 } } },
  });
  ({ api } = waybill);
  const boxes = [{ name: 'Small', length_mm: 200, width_mm: 150, height_mm: 100, weight_grams: 80 }];
  await addWarehouse(api, 'boston', { carrier: 'ups', boxes, default_box: 'Small' });
  await succeeded(api.post('/v1/warehouses', { name: 'sofas', external: true }));
  await addShop(api, 'outlet', { brand: { name: 'Outlet', mail_from: 'hello@outlet.example' } });
});
afterAll(() => waybill.stop().then(() => Promise.all([ups.stop(), easypost.stop(), mail.stop()])));

const shipped = (changes = {}) =>
  api.orderIn('shipped', { lines: [lineOf('POT', { warehouse: 'boston', quantity: 3 })], ...changes });
const request = (changes = {}) => ({ lines: units([0, 1]), reason: 'Broken', label: true, ...changes });
const labelOf = (order, number = 1) => api.get(`/v1/orders/${order.id}/documents/return_label?return=${number}`);
const returnLabels = ({ id }) =>
  ups.shipments.filter(({ reference }) => reference === `${id.replaceAll('-', '').slice(-24).toUpperCase()}-R1`);
const made = (order) =>
  eventually(async () => {
    const [{ label }] = (await api.order(order)).returns;
    expect(label).not.toBeNull();
    return label;
  });

it("brings goods back to their shipment's warehouse by UPS, and is mailed under the shop's brand", async () => {
  const customer = { name: 'Ada', email: 'ada@example.com' };
  const order = await shipped({ shop: 'outlet', shop_number: '#1005', customer });
  const { returns, tracking_number } = await api.tell(order, 'returns', request({ mail_label: true }));
  expect(returns).toMatchObject([{ warehouse: 'boston', label: { carrier: 'ups' } }]);
  expect(tracking_number).toBe(order.tracking_number);
  expect(ups.received('ship').at(-1)?.body.ShipmentRequest).toMatchObject({
    Shipment: {
      ReturnService: { Code: '9' },
      ShipFrom: { Name: 'Ada' },
      ShipTo: { Name: 'Boston depot' },
      Package: [{ Description: 'POT', Dimensions: { Length: '8' }, PackageWeight: { Weight: '0.4' } }],
    },
    LabelSpecification: { LabelImageFormat: { Code: 'GIF' } },
  });
  const { body, headers } = await labelOf(order);
  expect([headers.get('content-type'), (await readPdf(body)).length]).toEqual(['application/pdf', 1]);

  await eventually(() => expect(mail.to(customer.email)).toHaveLength(2));
  expect(mail.to(customer.email).find(({ attachments }) => attachments.length > 0)).toMatchObject({
    from: { name: 'Outlet', address: 'hello@outlet.example' },
    subject: 'Your return label for order #1005',
    text: expect.stringContaining('1 × POT'),
    attachments: [{ filename: 'return-label.pdf', mimeType: 'application/pdf' }],
  });
  const found = await succeeded(api.get(`/v1/orders?q=${returns[0].label.tracking_number}`));
  expect(found.data).toMatchObject([{ id: order.id }]);
});

it("comes from EasyPost, the built-in carrier or a team's own, one for each return", async () => {
  const order = await shipped({ reference: 'A-7' });
  for (const carrier of ['easypost', 'built_in', 'bikes'])
    await api.tell(order, 'returns', request({ ship_with: { carrier } }));
  const { returns } = await api.order(order);
  expect(easypost.received('create').at(-1)?.body.shipment).toMatchObject({
    is_return: true,
    from_address: { name: 'Boston depot' },
    to_address: { name: 'Test Customer' },
  });
  const textOf = async (number: number) => (await readPdf((await labelOf(order, number)).body))[0]?.text;
  expect(await textOf(1)).toContain(returns[0].label.tracking_number);
  expect(await textOf(2)).toMatch(/FROM[^]*Test Customer[^]*TO[^]*Boston depot[^]*A-7, return 2/);
  expect(String((await labelOf(order, 3)).body)).toBe(`%PDF- ${bikesMade.at(-1)}`);

  await api.tell(order, 'returns/1/cancel');
  expect(easypost.liveLabels()).not.toContain(returns[0].label.tracking_number);
  expect([(await labelOf(order, 1)).status, (await labelOf(order, 2)).status]).toEqual([404, 200]);
});

it('is bought once when a reply is lost', async () => {
  const order = await shipped();
  ups.play('ship', 'lose_reply');
  await api.tell(order, 'returns', request(), {});
  await eventually(() => expect(returnLabels(order)).toHaveLength(1));
  ups.dropConnections();
  const { tracking_number } = await made(order);
  expect(returnLabels(order)).toMatchObject([{ id: tracking_number, voided: false }]);
  expect((await labelOf(order)).headers.get('content-type')).toBe('application/pdf');
});

it.each(['comes', 'is lost'])(
  'is voided and not mailed when the return is cancelled before the reply %s',
  async (end) => {
    const email = `${crypto.randomUUID()}@example.com`;
    const order = await shipped({ customer: { name: 'Ada', email } });
    let answer = () => {};
    ups.play(
      'ship',
      end === 'comes' ? { replyAfter: new Promise<void>((resolve) => (answer = resolve)) } : 'lose_reply',
    );
    await api.tell(order, 'returns', request({ mail_label: true }), {});
    await eventually(() => expect(returnLabels(order)).toHaveLength(1));
    await api.tell(order, 'returns/1/cancel', {}, {});
    if (end === 'comes') answer();
    else ups.dropConnections();
    await eventually(async () =>
      expect((await api.hooks(order)).slice(-2)).toMatchObject([
        { hook: 'mail_return_label', status: 'skipped' },
        { hook: 'void_return_label', status: 'succeeded' },
      ]),
    );
    expect(returnLabels(order)).toMatchObject([{ voided: true }]);
    expect(await api.order(order)).toMatchObject({ needs_attention: false, returns: [{ label: null }] });
  },
);

it('is looked for on a cancel even after its hook was skipped, and cannot be bought afterwards', async () => {
  const order = await shipped();
  ups.play('ship', { status: 400 });
  await api.tell(order, 'returns', request());
  await succeeded(api.post(`/v1/hooks/${(await api.hooks(order)).at(-1).id}/skip`));
  await api.tell(order, 'returns/1/cancel');
  const [skipped, voiding] = (await api.hooks(order)).slice(-2);
  expect(voiding).toMatchObject({ hook: 'void_return_label', status: 'succeeded' });
  expect((await api.post(`/v1/hooks/${skipped.id}/retry`)).status).toBe(409);
});

it('is made for an order in exception, and goes with erasure, after which it can still be voided', async () => {
  const order = await shipped();
  await api.move(order, 'exception', { reason: 'Late' });
  expect((await api.tell(order, 'returns', request())).returns[0].label).not.toBeNull();
  await api.move(order, 'resume');
  await api.move(order, 'advance_order');
  await api.tell(order, 'erase');
  expect((await labelOf(order)).body.detail).toContain('erased');
  expect((await api.ask(order, 'returns', request())).body.details).toEqual({ label: [{ error: 'address_erased' }] });
  await api.tell(order, 'returns/1/cancel');
  expect(returnLabels(order)).toMatchObject([{ voided: true }]);
  expect((await succeeded(api.get(`/v1/orders/${order.id}/verify`))).ok).toBe(true);
});

it("needs a warehouse of one's own for a supplier's goods, and for goods of several warehouses", async () => {
  const order = await api.orderIn('paid', { lines: [lineOf('POT'), lineOf('SOFA', { warehouse: 'sofas' })] });
  await api.advanceShipment(order, 1, 'shipped');
  await api.advanceShipment(order, 2, 'assembled');
  await api.tell(order, 'transitions', { event: 'advance_order', shipment: 2, data: { tracking_number: 'SOFA-1' } });
  await api.advanceShipment(order, 2, 'shipped');
  const both = units([0, 1], [1, 1]);
  const why = async (changes) => (await api.ask(order, 'returns', request(changes))).body.details;
  expect(await why({ lines: units([1, 1]) })).toEqual({ warehouse: [{ error: 'no_label_to_supplier' }] });
  expect(await why({ lines: both })).toEqual({ warehouse: [{ error: 'from_several_warehouses' }] });
  const { returns } = await api.tell(order, 'returns', request({ lines: both, warehouse: 'boston' }));
  expect(returns).toMatchObject([{ warehouse: 'boston', label: { carrier: 'ups' } }]);
});

it('is refused through customs, in two parcels from the US, and as a mail to nobody', async () => {
  const shipping_address = { line1: '1 Rue de Rivoli', city: 'Paris', postal_code: '75001', country: 'FR' };
  const abroad = await shipped({ shipping_address, customer: { name: 'Ada', phone: '01 23 45 67 89' } });
  const why = async (order, changes) => Object.keys((await api.ask(order, 'returns', request(changes))).body.details);
  expect(await why(abroad, { mail_label: true })).toEqual(['mail_label', 'label']);
  expect(await why(abroad, { label: false, mail_label: true })).toEqual(['mail_label']);
  expect(await why(await shipped(), { parcels: [{ weight_grams: 1 }, { weight_grams: 1 }] })).toEqual(['parcels']);
  expect((await api.order(abroad)).returns).toEqual([]);
});

it('leaves a rehearsal clean when the box is gone', async () => {
  await api.tell(await shipped(), 'returns', request());
  await succeeded(api.patch('/v1/warehouses/boston', { boxes: [], default_box: null }));
  const differences = [];
  await rehearse(waybill.services.engine, {}, { onDifference: (one) => void differences.push(one) });
  expect(differences).toEqual([]);
});
