import { TWO_LINES, units } from '../support/api.ts';
import { footprint, replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const reason = 'Lost';
const TEAPOTS = { lines: [{ name: 'Teapot', quantity: 3, unit_price: 1400 }], shipping: 0 };
const edit = (order, change) => waybill.api.ask(order, 'edits', { reason, ...change });
const reship = (order, number: number, lines?) =>
  waybill.api.ask(order, `shipments/${number}/reship`, { reason, lines });
const cancel = (order, shipment?: number) => waybill.api.send(order, { event: 'cancel', shipment, data: { reason } });

/** Three teapots in two parcels that have both left: two in the first, and one in the second. */
async function twoParcels() {
  const order = await waybill.api.orderIn('paid', TEAPOTS);
  return waybill.api.advanceTo(await waybill.api.tell(order, 'shipments', { lines: units([0, 1]) }), 'shipped');
}

it('is refused when all was credited and refunded, and writes nothing', async () => {
  const order = await waybill.api.orderIn('shipped', TEAPOTS);
  await edit(order, { credit: units([0, 3]), refund: { amount: 4200, currency: 'USD' } });
  const before = await footprint(waybill, order);

  for (const lines of [undefined, units([0, 1])]) {
    expect((await reship(order, 1, lines)).body).toMatchObject({
      status: 422,
      details: { base: [{ error: 'nothing_owed' }] },
    });
  }
  expect(await footprint(waybill, order)).toEqual(before);
});

it('leaves out a credited unit and says so, and that unit cannot come off the price again', async () => {
  const order = await waybill.api.orderIn('shipped', TEAPOTS);
  await edit(order, { credit: units([0, 1]) });

  const { body } = await reship(order, 1);

  expect(body).toMatchObject({
    total: 2800,
    shipments: [{ state: 'cancelled' }, { lines: units([0, 2]) }],
    notices: [{ code: 'fewer_units' }],
  });
  expect((await edit(order, { credit: units([0, 1]) })).status).toBe(422);
  expect((await edit(order, { remove: units([0, 1]) })).body).toMatchObject({
    total: 1400,
    shipments: [{}, { lines: units([0, 1]) }],
  });
});

describe('where a credit may have been for another parcel', () => {
  it('counts it for this one, and says so', async () => {
    const order = await twoParcels();
    await edit(order, { credit: units([0, 1]) });
    const { body } = await reship(order, 1);
    expect(body.shipments[2].lines).toEqual(units([0, 1]));
    expect(body.notices[0].message).toContain('If that credit was for another parcel');
  });

  it('asks for `lines` when that would leave nothing, and then sends them', async () => {
    const order = await twoParcels();
    await edit(order, { credit: units([0, 1]) });
    expect((await reship(order, 2)).body.details).toEqual({ lines: [{ error: 'maybe_credited' }] });
    expect((await reship(order, 2, units([0, 1]))).body.shipments[2].lines).toEqual(units([0, 1]));
  });

  it('sends all of a shipment that never left, since no credit can be for that', async () => {
    const { api } = waybill;
    const order = await api.orderIn('paid', TEAPOTS);
    await api.tell(order, 'shipments', { lines: units([0, 1]) });
    await api.advanceShipment(order, 1, 'shipped');
    await api.advanceShipment(order, 2, 'packaged');
    await edit(order, { credit: units([0, 2]) });
    const { body } = await reship(order, 2);
    expect([body.shipments[2].lines, body.notices]).toEqual([units([0, 1]), undefined]);
  });
});

describe('with `lines`', () => {
  it('gives every reason against units that the shipment lacks', async () => {
    const order = await waybill.api.orderIn('shipped', TWO_LINES);
    expect(Object.keys((await reship(order, 1, units([0, 4], [7, 1], [1, 0]))).body.errors)).toEqual([
      'lines[0].quantity',
      'lines[1].line',
      'lines[2].quantity',
    ]);
    expect((await reship(order, 1, [])).body.errors).toEqual({ lines: ["can't be blank"] });
  });

  it('keeps the rest of a box that has not left waiting, in a shipment of its own', async () => {
    const { body } = await reship(await waybill.api.orderIn('packaged', TWO_LINES), 1, units([0, 1]));
    expect(body.shipments.slice(1)).toMatchObject([
      { state: 'paid', lines: units([0, 1]) },
      { state: 'paid', lines: units([0, 2], [1, 2]) },
    ]);
  });

  it('leaves the rest of a parcel with the customer, who can still return it for a refund', async () => {
    const { api } = waybill;
    const order = await api.orderIn('shipped', TEAPOTS);
    const { body } = await reship(order, 1, units([0, 1]));
    expect(body).toMatchObject({ total: 4200, shipments: [{ kept: units([0, 2]) }, { lines: units([0, 1]) }] });
    await api.advanceTo(body, 'received');

    // The first is the broken one that was sent again.
    await api.tell(order, 'returns', { reason, lines: units([0, 3]) });
    expect(await api.tell(order, 'returns/1/settle')).toMatchObject({ total: 1400, balance: -2800 });
    expect(await replayed(waybill, order)).toEqual(await api.order(order));
  });

  it('does not let a cancel give back the price of what the customer has', async () => {
    const order = await waybill.api.orderIn('shipped', TEAPOTS);
    await reship(order, 1, units([0, 1]));
    expect((await cancel(order)).body.details).toEqual({ base: [{ error: 'kept_by_customer' }] });
    await edit(order, { credit: units([0, 2]) });
    expect((await cancel(order)).body).toMatchObject({ state: 'cancelled', balance: -4200 });
  });
});
