import PostalMime from 'postal-mime';
import { readPdf } from '../support/read-pdf.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ paper: 'letter', trackingUrl: 'https://shop.example/parcels?n={number}' });
const cleanUp = useCleanUp();
const documentOf = ({ id }, name: string, api = waybill.api) => api.get(`/v1/orders/${id}/documents/${name}`);
const namesOf = async ({ id }) =>
  (await waybill.api.get(`/v1/orders/${id}/documents`)).body.data.map(({ name }) => name);

it('gives a viewer both PDFs, whose barcodes are the reference and the tracking number', async () => {
  const order = await waybill.api.orderIn('packaged', { reference: '#10/"01"' });
  const viewer = await waybill.api.as('viewer');
  const pickList = await documentOf(order, 'pick_list', viewer);
  const [list] = await readPdf(pickList.body);
  const [label] = await readPdf((await documentOf(order, 'shipping_label', viewer)).body);

  expect(pickList.headers.get('content-type')).toBe('application/pdf');
  expect(pickList.headers.get('content-disposition')).toBe('inline; filename="pick_list-1001.pdf"');
  expect(list).toMatchObject({
    size: [612, 792],
    text: expect.stringContaining('TEA Teapot 2'),
    barcodes: [{ text: '#10/"01"' }],
  });
  expect(label).toMatchObject({
    text: expect.stringContaining('Boston, MA 02134'),
    barcodes: [{ text: order.tracking_number }],
  });
  expect((await viewer.get(`/v1/orders/${order.id}/documents/pick_list`, { authorization: '' })).status).toBe(401);
});

it('lists the documents that exist, and says why another does not', async () => {
  const order = await waybill.api.orderIn('paid');
  expect(await namesOf(order)).toEqual(['pick_list']);
  expect((await documentOf(order, 'shipping_label')).body).toMatchObject({
    status: 404,
    detail: 'The order has no shipping_label: the hook shipping_label has not been queued.',
  });
  expect((await documentOf({ id: 'nonsense' }, 'pick_list')).status).toBe(404);
});

it('prints only the new label after the address changed, and none after a cancel', async () => {
  const { api } = waybill;
  const before = await api.orderIn('assembled');
  const { body: after } = await api.patch(
    `/v1/orders/${before.id}`,
    { shipping_address: { line1: '9 New Road' } },
    { prefer: 'wait=20' },
  );
  const [label] = await readPdf((await documentOf(after, 'shipping_label')).body);
  expect(after.tracking_number).not.toBe(before.tracking_number);
  expect(label).toMatchObject({
    text: expect.stringContaining('9 New Road'),
    barcodes: [{ text: after.tracking_number }],
  });

  await api.move(after, 'cancel', { reason: 'Ordered twice' });
  expect((await documentOf(after, 'shipping_label')).body.detail).toContain('its label is void');
  expect(await namesOf(after)).toEqual(['pick_list']);
});

it('keeps the mail as a document, marked as not sent, when there is no SMTP server', async () => {
  const order = await waybill.api.orderIn('shipped');
  const mail = await PostalMime.parse((await documentOf(order, 'tracking_mail')).body);
  expect(mail).toMatchObject({
    to: [{ address: 'customer@example.com' }],
    text: expect.stringContaining(`https://shop.example/parcels?n=${order.tracking_number}`),
  });
  expect((await waybill.api.hooks(order)).at(-1).result).toMatchObject({
    sent: false,
    not_sent_because: 'no_smtp_server',
  });
});

it('has no document left once the order is erased', async () => {
  const order = await waybill.api.orderIn('received');
  expect(await namesOf(order)).toEqual(['pick_list', 'shipping_label', 'tracking_mail']);
  await waybill.api.post(`/v1/orders/${order.id}/erase`);
  expect(await namesOf(order)).toEqual([]);
  expect((await documentOf(order, 'shipping_label')).body).toMatchObject({
    status: 404,
    detail: expect.stringContaining('erased'),
  });
});

it("serves the label of a team's own carrier, and nothing for a hook that a team replaced", async () => {
  const file = Buffer.from('%PDF-1.4 theirs');
  const carrier = {
    name: 'bikes',
    ship: async () => ({
      tracking_number: 'B 1',
      tracking_numbers: ['B 1'],
      document: { format: 'pdf' as const, file: file.toString('base64') },
    }),
    trackingLink: (number: string) => `https://bikes.example/${encodeURIComponent(number)}`,
  };
  const { api } = await cleanUp(startWaybill({ carrier, hooks: { pick_list: () => 'printed elsewhere' } }));
  const order = await api.orderIn('shipped');

  expect(order).toMatchObject({ carrier: 'bikes', tracking_number: 'B 1', needs_attention: false });
  expect((await documentOf(order, 'shipping_label', api)).body).toEqual(file);
  expect((await documentOf(order, 'pick_list', api)).body.detail).toContain('made nothing to print');
  expect((await api.hooks(order)).at(-1).result.message.text).toContain('https://bikes.example/B%201');
});
