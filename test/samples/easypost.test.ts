/* eslint-disable @typescript-eslint/no-explicit-any -- the recordings are walked as they come */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { orderErrors } from '#orders';
import { labelOf } from '../../libs/fulfilment/carriers/easypost/easypost-label.ts';
import { chooseRate } from '../../libs/fulfilment/carriers/easypost/easypost-rates.ts';
import { errorReply, listReply, purchaseReply } from '../../libs/fulfilment/carriers/easypost/easypost-replies.ts';
import { offerRequest } from '../../libs/fulfilment/carriers/easypost/easypost-requests.ts';
import { anOrder } from '../../libs/fulfilment/fixtures/order.ts';
import { inNewYork } from '../../libs/fulfilment/fixtures/settings.ts';
import { EasyPostStandIn } from '../support/easypost-stand-in.ts';

function recording(name: string): { method: string; path: string; sent: any; status: number; reply: any }[] {
  const { entries } = JSON.parse(readFileSync(`${process.env.SAMPLES_DIR}/easypost/${name}.har`, 'utf8')).log;
  return entries.map(({ request, response }: any) => {
    const stored = JSON.parse(response.content.text);
    const chunks = Array.isArray(stored) && stored.map((chunk) => Buffer.from(chunk, 'base64'));
    return {
      method: request.method,
      path: request.url.replace('https://api.easypost.com', ''),
      sent: request.postData?.text ? JSON.parse(request.postData.text) : undefined,
      status: response.status,
      reply: chunks ? JSON.parse(String(gunzipSync(Buffer.concat(chunks)))) : stored,
    };
  });
}

/** Each leaf as `path: type`. A list's items share one path. */
function leavesOf(value: any, path = ''): string[] {
  if (value === undefined) return [];
  if (value === null || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, `${path}[]`));
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, `${path}.${key}`));
}
const beyond = (ours: string[], theirs: string[]) => [...new Set(ours)].filter((leaf) => !theirs.includes(leaf));

let standIn: EasyPostStandIn;
beforeEach(async () => void (standIn = await EasyPostStandIn.start()));
afterEach(() => standIn.stop());

async function send(method: string, path: string, body?: object): Promise<{ status: number; reply: any }> {
  const { apiKey, baseUrl } = standIn.account;
  const headers = { authorization: `Basic ${btoa(`${apiKey}:`)}` };
  const response = await fetch(baseUrl + path, { method, headers, body: body && JSON.stringify(body) });
  return { status: response.status, reply: await response.json() };
}

it.each([
  'creates-a-shipment',
  'retrieves-a-shipment',
  'buys-a-shipment',
  'buys-an-order',
  'refunds-a-shipment',
  'retrieves-all-shipments',
  'pulls-out-error-properties-of-an-API-error',
])('answers the requests of %s with its statuses, and with no field or type that it lacks', async (name) => {
  let made: any;
  for (const { method, path, sent, status, reply } of recording(name)) {
    const body = sent?.rate ? { rate: { id: made.rates[0].id } } : sent;
    const ours = await send(method, path.replace(/(shp|order)_\w+/, made?.id), body);
    // The recording buys as it creates, which Waybill never does.
    if (sent?.shipment?.service)
      ours.reply = (await send('POST', `${path}/${ours.reply.id}/buy`, { rate: ours.reply.rates[0] })).reply;
    made ??= ours.reply;
    // The stand-in only echoes the customs data, and no recording has a form.
    const leaves = leavesOf(ours.reply).filter((leaf) => !/customs_info\.|\.forms/.test(leaf));
    expect([ours.status, beyond(leaves, leavesOf(reply))]).toEqual([status, []]);
    expect(ours.reply.refund_status).toBe(reply.refund_status);
  }
});

it("reports a parcel's way with a recorded tracker's fields", async () => {
  const { reply } = await send('POST', '/v2/shipments', { shipment: {} });
  const { tracking_code } = (await send('POST', `/v2/shipments/${reply.id}/buy`, { rate: reply.rates[0] })).reply;
  standIn.report(tracking_code, 'in_transit');
  const { tracker } = (await send('GET', `/v2/shipments/${reply.id}`)).reply;
  expect(beyond(leavesOf(tracker), leavesOf(recording('retrieves-a-tracker')[1]?.reply))).toEqual([]);
});

it.each([
  ['buys-a-shipment', 'USPS/GroundAdvantage', ['9400100110368068953228']],
  ['buys-an-order', 'USPS/GroundAdvantage', ['9400100110368068952665', expect.stringMatching(/^94\d{20}$/)]],
])('reads the replies of %s, and would have chosen the same rate', async (name, service, tracking_numbers) => {
  const [offer, purchase] = recording(name);
  const { id, carrier, service: chosen } = chooseRate(purchaseReply.parse(offer?.reply));
  expect([{ rate: { id } }, { carrier, service: chosen }]).toContainEqual(purchase?.sent);
  const label = await labelOf(purchaseReply.parse(purchase?.reply).parcels, async () => Buffer.from('^XA^XZ'));
  expect(label).toMatchObject({ service, tracking_numbers, delivered_by: 'usps' });
});

it('reads a listing, and both forms of an error', () => {
  const replyOf = (name: string) => recording(name)[0]?.reply;
  expect(listReply.parse(replyOf('retrieves-all-shipments')).shipments).toHaveLength(5);
  expect(errorReply.parse(replyOf('pulls-out-error-properties-of-an-API-error'))).toEqual([
    { code: 'PARAMETER.REQUIRED', message: 'Missing required parameter. shipment cannot be blank' },
  ]);
  const other = replyOf('pulls-out-error-properties-of-an-API-error-when-using-the-alternative-format');
  expect(errorReply.parse(other)[0]?.message).toContain('No eligible insurance');
});

it.each([
  ['buys-a-shipment', 1],
  ['buys-an-order', 2],
])('sends only fields that %s has, but for the documented options', (name, count) => {
  const parcels = Array(count).fill({ weight_grams: 500, length_mm: 200, width_mm: 150, height_mm: 100 });
  const shipping_address = {
    line1: '1 Rue Peel',
    city: 'Montréal',
    region: 'QC',
    postal_code: 'H3Z 2Y7',
    country: 'CA',
  };
  const sender = {
    warehouse: inNewYork,
    labelFormat: 'pdf',
    customs: { hsCode: '090210', originCountry: 'CN' },
  } as const;
  const { path, body } = offerRequest(sender, { order: anOrder({ shipping_address }), parcels }, 'r', orderErrors());
  const names = (value: object) =>
    leavesOf(value).map((leaf) => leaf.replace(/^\.(shipment|order)|\.shipments\[\]|:.*/g, ''));
  const [recorded] = recording(name);
  const known = [recorded?.sent, recorded?.reply, recording('buys-a-shipment')[0]?.reply].flatMap(names);
  expect([`/v2${path}`, beyond(names(body), known)]).toEqual([recorded?.path, ['.options.label_size']]);
});

it("sends a size and a return with the recorded shipment's fields and types", () => {
  const parcels = [{ weight_grams: 500, length_mm: 200, width_mm: 150, height_mm: 100 }];
  const sender = { warehouse: inNewYork, labelFormat: 'zpl', customs: {} } as const;
  const { body } = offerRequest(sender, { order: anOrder(), parcels, return: 1 }, 'r', orderErrors());
  const ours = leavesOf((body as any).shipment).filter((leaf) => /^\.(parcel|is_return)/.test(leaf));
  expect(ours).toHaveLength(5);
  expect(beyond(ours, leavesOf(recording('creates-a-shipment')[0]?.reply))).toEqual([]);
});
