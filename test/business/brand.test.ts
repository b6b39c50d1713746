import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import PostalMime from 'postal-mime';
import { html, type TrackingMailTemplate } from '../../apps/api/index.ts';
import { succeeded } from '../support/api.ts';
import { addShop } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { MailServer } from '../support/mail-server.ts';
import { readPdf } from '../support/read-pdf.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';

const pixels = (width: number, height: number) => ({ width, height, data: Buffer.alloc(width * height * 4, 'tea') });
const png = (width = 120, height = 40) => PNG.sync.write(pixels(width, height) as PNG);
const jpg = (width = 120, height = 40) => jpeg.encode(pixels(width, height)).data;
const asUrl = (file: Buffer) => `data:image/png;base64,${file.toString('base64')}`;

const TEA = {
  name: 'Tea & "Co", <eve@example.com>',
  mail_from: 'hello@tea.example',
  reply_to: 'help@tea.example',
  footer: 'Returns are <free>.\nThank you',
  logo: asUrl(png()),
};

const started = useCleanUp();
let server: MailServer;
let waybill: TestWaybill;

beforeAll(async () => {
  server = await MailServer.start();
  waybill = await startWaybill({ mail: { smtpUrl: server.url, from: 'Group <post@group.example>' } });
  await addShop(waybill.api, 'tea', { brand: TEA });
  await addShop(waybill.api, 'pots', { brand: { name: 'Pots', logo: asUrl(jpg()) } });
});
afterAll(async () => {
  await waybill.stop();
  await server.stop();
});

async function mailFor(email: string, changes: object) {
  const order = await waybill.api.orderIn('shipped', { customer: { name: 'Ada', email }, ...changes });
  return { order, mail: await eventually(() => server.to(email)[0]) };
}

test("a shop's mail has its sender, logo and footer, and the number that the customer knows", async () => {
  const { order, mail } = await mailFor('a@example.com', { shop: 'tea', reference: 'TEA-7', shop_number: '#7' });
  expect(mail).toMatchObject({
    from: { name: TEA.name, address: 'hello@tea.example' },
    replyTo: [{ address: 'help@tea.example' }],
    messageId: expect.stringMatching(/@tea\.example>$/),
    subject: 'Your order #7 is on its way',
    text: expect.stringContaining(TEA.footer),
    html: expect.stringMatching(/<img src="cid:logo@waybill"[^]*Returns are &lt;free&gt;/),
    attachments: [{ contentId: '<logo@waybill>', mimeType: 'image/png', disposition: 'inline' }],
  });
  expect(Buffer.from(mail.attachments[0].content as ArrayBuffer)).toEqual(png());

  expect(JSON.stringify(await waybill.api.events(order))).not.toContain(TEA.logo.slice(30, 90));
  const kept = await succeeded(waybill.api.get(`/v1/orders/${order.id}/documents/tracking_mail`));
  expect((await PostalMime.parse(kept)).attachments).toHaveLength(1);
});

test('a brand without a sender has the usual address, and an order without a shop has no brand', async () => {
  expect((await mailFor('b@example.com', { shop: 'pots' })).mail).toMatchObject({
    from: { name: 'Pots', address: 'post@group.example' },
    attachments: [{ mimeType: 'image/jpeg' }],
  });
  expect((await mailFor('c@example.com', {})).mail).toMatchObject({ from: { name: 'Group' }, attachments: [] });
});

test("a batch of slips has each order's own brand, and holds each logo once", async () => {
  const orders = [];
  for (const [index, shop] of ['tea', 'pots', 'tea', 'pots', undefined].entries())
    orders.push(await waybill.api.orderIn('paid', { shop, reference: `S-${index}`, shop_number: shop && `#${index}` }));
  const order_ids = orders.map(({ id }) => id);
  const file = await succeeded(waybill.api.post('/v1/documents', { kind: 'packing_slip', order_ids }));
  const pages = await readPdf(file);
  expect(pages[0].text).toMatch(/Tea & "Co".*help@tea\.example.*#0.*Returns are <free>\. Thank you/);
  expect(pages[0].barcodes).toMatchObject([{ text: 'S-0' }]);
  expect(pages.map(({ text }) => /Tea &|Pots/.exec(text)?.[0])).toEqual(['Tea &', 'Pots', 'Tea &', 'Pots', undefined]);
  expect(file.toString('latin1').match(/\/ColorSpace \/DeviceRGB/g)).toHaveLength(2);
});

test.each([
  ['a web address', 'https://tea.example/logo.png', ['not_a_logo']],
  ['an SVG', asUrl(Buffer.from('<svg/>')), ['not_a_logo']],
  ['half a PNG', asUrl(png().subarray(0, -30)), ['logo_damaged']],
  ['half a JPEG', asUrl(jpg().subarray(0, -200)), ['logo_damaged']],
  ['a wide JPEG', asUrl(jpg(1501, 8)), ['logo_too_many_pixels']],
  [
    'a wide and heavy PNG',
    asUrl(Buffer.concat([png(1501, 1), Buffer.alloc(256 * 1024)])),
    ['logo_too_large', 'logo_too_many_pixels'],
  ],
])('%s is refused as a logo, beside every other reason, and nothing is saved', async (_, logo, reasons) => {
  const brand = { name: 'Tea\nBcc: x', mail_from: 'a@tea.example, b@tea.example', reply_to: 'help@tea', logo };
  const { status, body } = await waybill.api.patch('/v1/shops/tea', { brand });
  expect(status).toBe(422);
  expect(body.details).toMatchObject({
    'brand.name': [{ error: 'not_one_line' }],
    'brand.mail_from': [{ error: 'not_a_sender' }],
    'brand.reply_to': [{ error: 'not_a_mail_address' }],
    'brand.logo': reasons.map((error) => ({ error })),
  });
  expect((await waybill.api.get('/v1/shops/tea')).body.brand).toEqual(TEA);
});

test('a preview shows a saved brand or one that is not saved, and sends nothing', async () => {
  const { api } = waybill;
  const sent = server.inbox.length;
  expect(await succeeded(api.post('/v1/previews/mail', { shop: 'tea' }))).toMatchObject({
    reply_to: TEA.reply_to,
    html: expect.stringContaining(`<img src="${TEA.logo}"`),
  });
  const slip = await succeeded(api.post('/v1/previews/packing_slip', { shop: 'tea', brand: { name: 'Cups' } }));
  expect((await readPdf(slip, { scan: 0 }))[0].text).toMatch(/^Cups .*Teapot/);
  expect((await api.post('/v1/previews/mail', { brand: { logo: 'none' } })).status).toBe(422);
  expect((await api.post('/v1/previews/mail', { shop: 'none' })).status).toBe(404);
  expect(server.inbox).toHaveLength(sent);
});

test('a template gets the brand, its `from` is used, and a bad one fails the hook', async () => {
  const trackingTemplate: TrackingMailTemplate = ({ order, brand }) => ({
    from: order.note ?? undefined,
    subject: `${brand?.name}`,
    text: '',
    html: html`<img src="${brand?.logo}" />`,
  });
  const { api } = await started(startWaybill({ mail: { trackingTemplate } }));
  await addShop(api, 'tea', { brand: TEA });
  const mailHook = async (note: string) =>
    (await api.hooks(await api.orderIn('shipped', { shop: 'tea', note }))).find(
      ({ hook }) => hook === 'send_tracking_code',
    );
  expect((await mailHook('Ann <ann@tea.example>')).result.message).toMatchObject({
    from: 'Ann <ann@tea.example>',
    subject: TEA.name,
    html: '<img src="cid:logo@waybill" />',
  });
  expect(await mailHook('Ann')).toMatchObject({ status: 'dead', error: expect.stringContaining('`from`') });
});

test("the variables' shops take their brands from the options, which are checked at the start", async () => {
  const inbound = { shopify: { secret: 'a secret' } };
  const { api } = await started(startWaybill({ inbound, brands: { shopify: { name: 'Cups' } } }));
  expect((await succeeded(api.post('/v1/previews/mail', { shop: 'shopify' }))).from).toBe('"Cups" <waybill@localhost>');
  await expect(
    startWaybill({ database: waybill.databaseUrl, brands: { shopify: { logo: 'logo.png' } } }),
  ).rejects.toThrow('brands.shopify.logo must be a PNG or JPEG');
});
