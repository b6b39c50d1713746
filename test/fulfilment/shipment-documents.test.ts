import { succeeded, WAIT } from '../support/api.ts';
import { readPdf } from '../support/read-pdf.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();

const lines = [
  { sku: 'MUG', name: 'Mug', quantity: 3, unit_price: 1000, options: { Colour: 'Red', Engraving: 'For Ada' } },
  { sku: 'POT', name: 'Pot', quantity: 1, unit_price: 2000 },
  { name: 'Recipe download', quantity: 1, unit_price: 50, requires_shipping: false },
];
const post = ({ id }, route: string, body: object) =>
  succeeded(waybill.api.post(`/v1/orders/${id}/${route}`, body, WAIT));
const advance = (order, shipment?: number, data = {}) =>
  post(order, 'transitions', { event: 'advance_order', shipment, data });
const fetchOf = ({ id }, route: string) => waybill.api.get(`/v1/orders/${id}/documents${route}`);
const pagesOf = async (order, route: string) => readPdf(await succeeded(fetchOf(order, `/${route}`)));
const textOf = async (order, route: string) => (await pagesOf(order, route)).map(({ text }) => text).join(' ');
const askFor = (kind: string, { id }) => waybill.api.post('/v1/documents', { kind, order_ids: [id] });
const batchOf = async (kind: string, order) => readPdf(await succeeded(askFor(kind, order)), { scan: 3 });

/** Two mugs are assembled as shipment 1, and the rest waits as shipment 2. */
async function backordered(changes = {}) {
  const placed = await waybill.api.place({ lines, ...changes });
  const paid = await (changes.payment_terms ? advance(placed) : waybill.api.advanceTo(placed, 'paid'));
  return advance(paid, undefined, { picked: [{ line: 0, quantity: 2 }], backorder: true });
}

it('shows the method, the note and the options on a pick list, and keeps the note off the packing slip', async () => {
  const order = await waybill.api.orderIn('paid', {
    lines,
    shipping_method: 'Next Day Air',
    note: 'Ring twice\nIt is a gift',
  });
  const [list, slip] = [await textOf(order, 'pick_list'), await textOf(order, 'packing_slip')];
  for (const text of [list, slip]) {
    expect(text).toMatch(/Next Day Air.*MUG Mug 3 Colour: Red Engraving: For Ada POT Pot 1/);
    expect(text).not.toContain('Recipe');
  }
  expect([list.includes('Ring twice It is a gift'), slip.includes('gift')]).toEqual([true, false]);
});

it('gives each shipment of a short pick its own goods and barcode, and says what is to follow', async () => {
  const order = await backordered({ reference: 'SPLIT' });
  const [[first], [second]] = [await pagesOf(order, 'pick_list'), await pagesOf(order, 'pick_list?shipment=2')];
  expect(first).toMatchObject({
    text: expect.stringMatching(/1 line, 2 units SPLIT, shipment 1/),
    barcodes: [{ text: `${order.id}/1` }],
  });
  expect(second).toMatchObject({
    text: expect.stringMatching(/MUG Mug 1 .*POT Pot 1/),
    barcodes: [{ text: `${order.id}/2` }],
  });

  const [slip] = await pagesOf(order, 'packing_slip');
  expect(slip.text).toMatch(/In this shipment .*MUG Mug 2 .*To follow .*MUG Mug 1 .*POT Pot 1/);
  expect(slip.barcodes).toMatchObject([{ text: 'SPLIT' }]);
  expect((await fetchOf(order, '')).body.data.map(({ url }) => url.split('/').at(-1))).toEqual([
    'pick_list?shipment=1',
    'shipping_label?shipment=1',
    'pick_list?shipment=2',
  ]);
  expect((await fetchOf(order, '/pick_list?shipment=3')).status).toBe(404);
});

it('prints in a batch only the shipments that are at that step', async () => {
  const order = await backordered();
  expect(await batchOf('pick_list', order)).toMatchObject([{ barcodes: [{ text: `${order.id}/2` }] }]);
  expect((await batchOf('wave', order))[0].text).toContain('1 shipment, 2 lines, 2 units');
  expect(await batchOf('shipping_label', order)).toMatchObject([{ barcodes: [{ text: order.tracking_number }] }]);

  await advance(order, 1).then(() => advance(order, 1));
  expect((await askFor('shipping_label', order)).body.details.base).toMatchObject([{ error: 'document_not_due' }]);
  const [{ text }, ...more] = await batchOf('packing_slip', order);
  expect([/shipment 2/.test(text), /To follow/.test(text), more]).toEqual([true, false, []]);
});

it('has one label collect on delivery, which passes to the shipment that replaces a lost one', async () => {
  const order = await backordered({ payment_terms: 'on_delivery' });
  const collected = async (shipment: number) =>
    (await textOf(order, `shipping_label?shipment=${shipment}`)).match(/COLLECT.*?USD/g);
  await advance(order, 2, { parcels: [{ weight_grams: 1 }, { weight_grams: 2 }] });
  expect([await collected(1), await collected(2)]).toEqual([['COLLECT cash on delivery 55.50 USD'], null]);

  await advance(order, 2).then(() => advance(order, 2));
  await post(order, 'shipments/1/reship', { reason: 'Dropped' });
  await post(order, 'payments', { amount: 550, currency: 'USD' });
  await advance(order, 3, { parcels: [{ weight_grams: 1 }, { weight_grams: 2 }] });
  expect([await collected(2), await collected(3)]).toEqual([null, ['COLLECT cash on delivery 50.00 USD']]);
  for (const name of ['pick_list', 'packing_slip', 'shipping_label']) {
    expect((await fetchOf(order, `/${name}?shipment=1`)).body.detail).toContain('the shipment is cancelled');
  }
});

it('has no pick list between an edit and the new list', async () => {
  const order = await waybill.api.orderIn('paid', { lines });
  // Hooks wait in an exception.
  await waybill.api.move(order, 'exception', { reason: 'The customer called' });
  await succeeded(
    waybill.api.post(`/v1/orders/${order.id}/edits`, {
      reason: 'One more',
      add: [{ name: 'Spoon', quantity: 1, unit_price: 0 }],
    }),
  );
  expect((await fetchOf(order, '/pick_list')).body.detail).toContain('has not finished');
  await waybill.api.move(order, 'resume');
  expect(await textOf(order, 'pick_list')).toContain('Spoon 1');
});

it('prints nothing from a result that was changed in the database', async () => {
  const order = await waybill.api.orderIn('assembled', { reference: 'FORGED' });
  await waybill.sql(
    `UPDATE waybill.personal_data SET data = replace(data::text, 'Main Street', 'Thief Lane')::json WHERE order_id = $1 AND seq > 1`,
    [order.id],
  );
  expect((await fetchOf(order, '/shipping_label')).body.code).toBe('order_damaged');
  expect((await askFor('shipping_label', order)).body.full_messages).toEqual([
    expect.stringContaining('FORGED is damaged'),
  ]);
});

it("prints the address that a shipment went to, after the order's address has changed", async () => {
  const order = await backordered();
  await waybill.api.advanceShipment(order, 1, 'received');
  await succeeded(waybill.api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '9 New Road' } }, WAIT));
  await advance(order, 2);
  for (const name of ['pick_list', 'packing_slip', 'shipping_label']) {
    const texts = [await textOf(order, `${name}?shipment=1`), await textOf(order, `${name}?shipment=2`)];
    expect(texts.map((text) => text.toLowerCase().match(/1 main street|9 new road/g))).toEqual([
      ['1 main street'],
      ['9 new road'],
    ]);
  }
});
