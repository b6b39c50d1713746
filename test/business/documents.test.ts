import { createClient } from '../../libs/client/index.ts';
import { addShop, addWarehouse, lineOf } from '../support/business.ts';
import { readPdf } from '../support/read-pdf.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({
  warehouse: {
    address: { company: 'Teehaus', line1: 'Hafenstraße 1', city: 'Hamburg', postal_code: '20359', country: 'DE' },
  },
});
beforeAll(async () => {
  await addWarehouse(waybill.api, 'boston', {
    boxes: [{ name: 'Small', length_mm: 200, width_mm: 150, height_mm: 100 }],
  });
  await addWarehouse(waybill.api, 'sofas', { external: true });
  await Promise.all(['tea', 'coffee'].map((name) => addShop(waybill.api, name)));
});

const paid = (reference: string, changes = {}, state = 'paid') =>
  waybill.api.orderIn(state, { reference, lines: [lineOf(`${reference}-SKU`)], ...changes });
const ask = (kind: string, body: object) => waybill.api.post('/v1/documents', { kind, ...body });
const ids = (...orders) => ({ order_ids: orders.map(({ id }) => id) });
const numbered = ({ id }, ...numbers: number[]) => ({ shipments: numbers.map((number) => ({ order_id: id, number })) });
const single = ({ id }, name: string) => waybill.api.get(`/v1/orders/${id}/documents/${name}`);

async function print(kind: string, body: object, scan = 0) {
  const reply = await ask(kind, body);
  expect([reply.status, reply.body.detail]).toEqual([200, undefined]);
  return readPdf(reply.body, { scan });
}

describe('an order from two warehouses and a supplier', () => {
  let order;
  const from = (name: string) => order.shipments.find(({ warehouse }) => warehouse === name).number;
  beforeAll(async () => {
    const lines = [lineOf('SOFA', { warehouse: 'sofas' }), lineOf('POT'), lineOf('MUG', { warehouse: 'boston' })];
    order = await paid('THREE', { lines, occurred_at: '2026-03-02T01:00:00Z' });
  });

  it("has each shipment's slip on its warehouse's paper, with that address and date", async () => {
    const client = createClient({ url: waybill.api.url, key: waybill.api.key });
    const { shipments } = numbered(order, from('boston'), from('main'), from('boston'));
    const file = await client.orders.print('packing_slip', shipments);
    expect(await readPdf(Buffer.from(await file.arrayBuffer()), { scan: 0 })).toMatchObject([
      {
        size: [612, 792],
        text: expect.stringMatching(/Boston depot.*1 March 2026.*In this shipment .*MUG.*To follow/),
      },
      { size: [595, 842], text: expect.stringMatching(/Teehaus.*2 March 2026.*In this shipment .*POT.*To follow/) },
    ]);
  });

  it.each(['wave', 'pick_list'])("has a %s for each warehouse, without the supplier's goods", async (kind) => {
    const pages = await print(kind, ids(order));
    const found = pages.map(({ text }) => [...new Set(text.match(/Warehouse \w+|SOFA|POT|MUG/g))].join(' '));
    expect(found.sort()).toEqual(['Warehouse boston MUG', 'Warehouse main POT']);
  });

  it('names each shipment that cannot be printed', async () => {
    const { body } = await ask('pick_list', numbered(order, from('main'), from('sofas'), 4));
    expect(body.details.base).toMatchObject([
      { error: 'document_external', order_id: order.id, shipment: from('sofas') },
      { error: 'document_no_shipment', order_id: order.id, shipment: 4 },
    ]);
    expect(body.full_messages[1]).toBe('There is no shipment THREE/4');
  });

  it('is asked for by id or by shipment, and not by both or neither', async () => {
    for (const body of [{}, { ...ids(order), ...numbered(order, 1) }])
      expect(Object.keys((await ask('wave', body)).body.errors)).toEqual(['order_ids']);
    for (const body of [numbered(order), numbered(order, ...Array(1001).fill(1))])
      expect(Object.keys((await ask('wave', body)).body.errors)).toEqual(['shipments']);
  });
});

it('withholds a pick list that was made before a hold, or before a move to a supplier', async () => {
  const order = await paid('LATER');
  await waybill.api.tell(order, 'holds', { reason: 'Fraud' });
  expect((await single(order, 'pick_list')).body.detail).toContain('it is on hold');
  expect((await single(order, '')).body.data).toEqual([]);
  expect((await ask('pick_list', ids(order))).body.details.base).toMatchObject([{ error: 'document_held' }]);
  await waybill.api.tell(order, 'holds/1/release', {});
  expect((await print('pick_list', ids(order)))[0].text).toContain('LATER-SKU');
  await waybill.api.tell(order, 'shipments/1/move', { warehouse: 'sofas' });
  expect((await single(order, 'pick_list')).body.detail).toContain('a supplier sends its goods');
});

it('leaves out of a wave what is not to be picked and names it, and refuses a wave with nothing left', async () => {
  const [due, held, stopped, packed, shipped, theirs] = await Promise.all([
    paid('DUE'),
    paid('HELD'),
    paid('STOPPED'),
    paid('PACKED', {}, 'packaged'),
    paid('GONE', {}, 'shipped'),
    paid('THEIRS', { lines: [lineOf('SOFA-SKU', { warehouse: 'sofas' })] }),
  ]);
  await waybill.api.tell(held, 'holds', { reason: 'Fraud' });
  await waybill.api.move(stopped, 'exception', { reason: 'Broken' });
  const [{ text }, ...more] = await print('wave', ids(due, held, stopped, packed, shipped, theirs));
  expect([text.match(/\w+-SKU/g), more]).toEqual([['DUE-SKU', 'DUE-SKU'], []]);
  expect(text).toContain('1 shipment, 1 line, 1 unit; 5 left out');
  expect(text).toContain(
    "HELD: on hold STOPPED: stopped by an exception GONE: shipped THEIRS: a supplier's PACKED: packed already",
  );
  expect((await ask('wave', ids(held, shipped))).body.full_messages).toEqual([
    'Order HELD is on hold: release the hold first',
    'The goods of order GONE have left',
  ]);
});

it("shows the picker what is urgent, and the customer only the shop's number", async () => {
  const urgent = { priority: true, ship_by: '2030-05-06T12:00:00Z', shop: 'tea', shop_number: '#7' };
  const order = await paid('T-7', urgent);
  await waybill.api.tell(order, 'comments', { text: 'Rude on the phone' });
  expect((await print('pick_list', ids(order)))[0].text).toMatch(/PRIORITY, ship by 6 May 2030 #7 \[T-7\]/);
  expect((await print('wave', ids(order)))[0].text).toContain('1 for #7 [T-7] (PRIORITY, ship by 6 May 2030)');
  await waybill.api.tell(order, 'holds', { reason: 'Fraud' });
  const [slip] = await print('packing_slip', ids(order), 1);
  expect(slip).toMatchObject({ text: expect.stringContaining('#7'), barcodes: [{ text: 'T-7' }] });
  expect(slip.text).not.toMatch(/Rude|Fraud|PRIORITY|2030|\[T-7/);
});

it('gives a pick list the barcode of its id when another shop may use the same number', async () => {
  const order = await paid('#8', { shop: 'tea', shop_number: '#8' });
  expect((await print('pick_list', ids(order), 1))[0].barcodes).toMatchObject([{ text: `${order.id}/1` }]);
});

it("prints a barcode for each of a warehouse's boxes", async () => {
  const codesOf = (name: string) => waybill.api.get(`/v1/warehouses/${name}/box-codes`);
  expect(await readPdf((await codesOf('boston')).body)).toMatchObject([
    { text: expect.stringContaining('200 × 150 × 100 mm'), barcodes: [{ text: 'BOX-Small' }] },
  ]);
  expect([(await codesOf('main')).body.detail, (await codesOf('none')).status]).toEqual([
    expect.stringContaining('no boxes'),
    404,
  ]);
});
