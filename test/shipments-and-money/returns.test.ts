import { TWO_LINES, units } from '../support/api.ts';
import { footprint, ledgerOf } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const request = (order, lines, reason = 'Too small') => waybill.api.ask(order, 'returns', { lines, reason });

it('records what was counted, on a finished order, and moves no money', async () => {
  const { api } = waybill;
  const received = await api.orderIn('received', TWO_LINES);
  const ledger = await ledgerOf(waybill, received);
  expect((await request(received, units([0, 3], [1, 1]))).body.returns).toEqual([
    { number: 1, state: 'requested', lines: units([0, 3], [1, 1]), reason: 'Too small' },
  ]);
  const order = await api.tell(received, 'returns/1/receive', { lines: units([0, 2], [1, 0]) });
  expect(order).toMatchObject({ state: 'received', total: 6300, balance: 0, version: received.version + 2 });
  expect(order.returns).toMatchObject([{ state: 'received', lines: units([0, 2]) }]);
  expect(await ledgerOf(waybill, order)).toEqual(ledger);
  expect((await request(order, units([0, 2]))).body.full_messages).toEqual([
    'Line 1 quantity is more than the 1 of Teapot shipped and in no other return',
  ]);
});

it('frees the units of a cancelled return once, however often it is cancelled', async () => {
  const { api } = waybill;
  const order = await api.orderIn('shipped', TWO_LINES);
  await request(order, units([0, 3]));
  const cancels = await Promise.all([1, 2, 3].map(() => api.ask(order, 'returns/1/cancel')));
  expect(cancels.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  expect((await api.ask(order, 'returns/1/receive')).body).toMatchObject({ status: 409, state: 'cancelled' });
  const requests = await Promise.all([1, 2, 3, 4, 5].map(() => request(order, units([0, 1]))));
  expect(requests.map(({ status }) => status).sort()).toEqual([200, 200, 200, 422, 422]);
});

it('takes back a lost parcel that was replaced, without a refund', async () => {
  const { api } = waybill;
  const lost = await api.orderIn('shipped', TWO_LINES);
  const replaced = await api.advanceTo(await api.tell(lost, 'shipments/1/reship', { reason: 'Lost' }), 'received');
  await request(replaced, lost.shipments[0].lines, 'It turned up');
  expect(await api.tell(replaced, 'returns/1/receive')).toMatchObject({
    returns: [{ state: 'received', lines: lost.shipments[0].lines }],
    total: 6300,
    refunds: [],
    balance: 0,
  });
});

it('refuses what has not shipped, with every reason, and writes nothing', async () => {
  const { api } = waybill;
  const split = await api.tell(await api.orderIn('paid', TWO_LINES), 'shipments', { lines: units([1, 2]) });
  const order = await api.advanceShipment(split, 1, 'shipped');
  await request(order, units([0, 1]));
  const before = await footprint(waybill);
  const { errors } = (await request(order, units([1, 1], [2, 1], [0, -1]), ' ')).body;
  expect(Object.keys(errors)).toEqual(['lines[0].quantity', 'lines[1].line', 'lines[2].quantity', 'reason']);
  expect((await request(order, [])).body.errors).toEqual({ lines: ["can't be blank"] });
  expect((await api.ask(order, 'returns/1/receive', { lines: units([0, 4]) })).status).toBe(422);
  expect((await api.ask(order, 'returns/1/receive', { lines: units([0, 0]) })).status).toBe(422);
  expect((await api.ask(order, 'returns/1/cancel', { return: 2 })).status).toBe(422);
  expect((await api.ask(order, 'returns/2/receive')).status).toBe(404);
  expect(await footprint(waybill)).toEqual(before);
});
