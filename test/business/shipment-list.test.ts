import { rebuildLog, verifyLog } from '#engine';
import { paymentFor, succeeded, units } from '../support/api.ts';
import { addShop, addWarehouse, lineOf } from '../support/business.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const get = (path: string) => succeeded(waybill.api.get(path));
const nameOf = ({ reference, number }) => `${reference}/${number}`;
const orders: Record<string, { id: string }> = {};

async function all(path: string, limit = 100) {
  const items = [];
  let after = '';
  for (;;) {
    const { data, next_cursor } = await get(`${path}&limit=${limit}${after}`);
    items.push(...data);
    if (!next_cursor) return items;
    after = `&after=${next_cursor}`;
  }
}
const listed = async (query: string, limit?: number) => (await all(`/v1/shipments?${query}`, limit)).map(nameOf);
const found = async (query: string) => (await all(`/v1/orders?sort=oldest&${query}`, 2)).map((one) => one.reference);
const send = (order, command) => succeeded(waybill.api.post(`/v1/orders/${order.id}/transitions`, command));

beforeAll(async () => {
  const { api } = waybill;
  await addWarehouse(api, 'boston');
  await addShop(api, 'north');
  const add = async (reference: string, state: string, changes = {}) =>
    (orders[reference] = await api.orderIn(state, { reference, ...changes }));
  await add('plain', 'paid', { tags: ['Gift'], shipping_method: 'DHL Express' });
  await add('split', 'paid', { shop: 'north', lines: [lineOf('A'), lineOf('B', { warehouse: 'boston' })] });
  await add('held', 'paid');
  await api.tell(orders.held, 'holds', { reason: 'Fraud?' });
  await add('done', 'received', { shop: 'north' });
  await add('later', 'placed', { ship_by: '2999-01-01T00:00:00Z' });
  await add('late', 'packaged', { ship_by: '2020-01-01T01:00:00+01:00', tags: ['gift'] });
  await add('left', 'shipped', { ship_by: '2021-01-01T00:00:00Z' });
  await add('vip', 'paid', { priority: true, shipping_method: 'Express' });
  await add('own', 'assembled');
  await send(orders.own, {
    event: 'advance_order',
    data: { tracking_number: 'OWN-1234567', carrier: 'Bike Courier' },
  });
});

const EVERY = 'vip/1 late/1 left/1 later/1 plain/1 split/1 split/2 held/1 done/1 own/1'.split(' ');

test.each([100, 3, 1])(
  'priority comes first, then the earliest ship_by, then the oldest, %i to a page',
  async (limit) => {
    expect(await listed('', limit)).toEqual(EVERY);
  },
);

test.each([
  ['state=paid', 'vip/1 plain/1 split/1 split/2 held/1'],
  ['state=paid&warehouse=main&held=false', 'vip/1 plain/1 split/1'],
  ['warehouse=boston', 'split/2'],
  ['shop=north', 'split/1 split/2 done/1'],
  ['shop=north&finished=false', 'split/1 split/2'],
  ['finished=true', 'done/1'],
  ['held=true', 'held/1'],
  ['late=true', 'late/1'],
  ['late=false&state=packaged', 'own/1'],
  ['carrier=bike+courier', 'own/1'],
  ['tag=GIFT', 'late/1 plain/1'],
  ['shipping_method=express', 'vip/1'],
])('shipments with %s are %s', async (query, names) => {
  expect(await listed(query, 2)).toEqual(names.split(' '));
});

test("the filter `carrier` finds shipments by their label's carrier", async () => {
  const { carrier } = await get(`/v1/orders/${orders.done.id}`);
  expect(await listed(`carrier=${carrier.toUpperCase()}`, 1)).toEqual(['late/1', 'left/1', 'done/1']);
});

test('an item has what a list and a hand-over need', async () => {
  const order = await get(`/v1/orders/${orders.late.id}`);
  expect((await get('/v1/shipments?late=true')).data).toEqual([
    expect.objectContaining({
      order_id: order.id,
      version: order.version,
      state: 'packaged',
      warehouse: 'main',
      recipient: order.customer.name,
      tracking_number: order.tracking_number,
      ship_by: order.ship_by,
      has_label: true,
      late: true,
      held: false,
      external: false,
    }),
  ]);
});

test.each([
  ['shop=north', 'split done'],
  ['warehouse=boston', 'split'],
  ['warehouse=main&state=paid', 'plain split held vip'],
  ['tag=gift', 'plain late'],
  ['tag=gift&state=packaged', 'late'],
  ['held=true', 'held'],
  ['held=false&state=paid', 'plain split vip'],
  ['late=true', 'late'],
  ['late=false&state=packaged', 'own'],
])('orders with %s are %s, in the export too', async (query, names) => {
  expect(await found(query)).toEqual(names.split(' '));
  const text = String(await get(`/v1/exports/orders?format=ndjson&${query}`));
  expect(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).reference),
  ).toEqual(names.split(' '));
});

test.each(['shipments?warehouse=bostn', 'shipments?shop=nort', 'shipments?state=payed', 'orders?warehouse=bostn'])(
  'a misspelt name is refused: %s',
  async (path) => expect((await waybill.api.get(`/v1/${path}`)).status).toBe(422),
);

test('a cursor that the list did not give is refused', async () => {
  expect((await waybill.api.get(`/v1/shipments?after=${orders.vip.id}`)).status).toBe(400);
});

test('the shipping methods that exist are listed', async () => {
  expect((await get('/v1/shipping-methods')).data).toEqual([{ name: 'DHL Express' }, { name: 'Express' }]);
});

async function expectCountsToLeadToTheirLists() {
  const { shipments, late, held } = await get('/v1/overview');
  for (const { warehouse, state, count } of shipments)
    expect(await listed(`warehouse=${warehouse}&state=${state}`)).toHaveLength(count);
  expect(shipments.reduce((sum, { count }) => sum + count, 0)).toBe((await listed('')).length);
  expect([late, held]).toEqual([(await found('late=true')).length, (await found('held=true')).length]);
}

test("each of the overview's counts leads to exactly those", async () => {
  const overview = await get('/v1/overview');
  expect(overview).toMatchObject({ late: 1, held: 1, workflows: [{ name: 'order' }] });
  expect(overview.shipments).toContainEqual({ warehouse: 'boston', state: 'paid', count: 1 });
  await expectCountsToLeadToTheirLists();
});

test('a plain order has no row of its own there', async () => {
  const ids = [orders.plain.id, orders.done.id, orders.own.id];
  const rows = await waybill.sql('SELECT order_id FROM waybill.shipments');
  expect(rows.filter(({ order_id }) => ids.includes(order_id))).toEqual([]);
  expect(rows).toHaveLength(EVERY.length - ids.length);
});

test('a cursor passes over nothing and repeats nothing while shipments are released, held, split and moved', async () => {
  const { api } = waybill;
  const { data, next_cursor } = await get('/v1/shipments?limit=5');
  await api.tell(orders.held, 'holds/1/release');
  await api.tell(orders.plain, 'holds', { reason: 'Wait' });
  await api.tell(orders.own, 'holds', { reason: 'Wait' });
  await api.tell(orders.split, 'shipments/2/move', { warehouse: 'main' });
  await send(orders.split, { event: 'advance_order', shipment: 1 });
  const rest = await get(`/v1/shipments?after=${next_cursor}`);
  expect([...data, ...rest.data].map(nameOf)).toEqual(EVERY);
  await expectCountsToLeadToTheirLists();
});

test('the counts and the rows follow a split, a cancellation and erasure', async () => {
  const { api } = waybill;
  const placed = await api.orderIn('placed', { reference: 'parts', lines: [lineOf('A', { quantity: 2 })] });
  await send(placed, { event: 'advance_order', data: paymentFor(placed) });
  await api.tell(placed, 'shipments', { lines: units([0, 1]), warehouse: 'boston' });
  expect(await listed('warehouse=boston')).toEqual(['parts/2']);
  await send(placed, { event: 'cancel', data: { reason: 'Ordered twice' } });
  await api.tell(orders.done, 'erase');
  expect(await listed('state=cancelled')).toEqual(['parts/1', 'parts/2']);
  expect((await get('/v1/shipments?state=received&shop=north')).data).toMatchObject([{ recipient: null }]);
  await expectCountsToLeadToTheirLists();
  expect(await verifyLog(waybill.services.engine)).toMatchObject({ problems: [] });
});

test('verify finds a lost row or a wrong one, and rebuild restores the list and the counts', async () => {
  const { engine } = waybill.services;
  const before = await listed('');
  await waybill.sql(`DELETE FROM waybill.shipments WHERE order_id = '${orders.vip.id}';
    UPDATE waybill.shipments SET warehouse = 'boston' WHERE order_id = '${orders.late.id}'; DELETE FROM waybill.tallies`);
  expect((await verifyLog(engine)).problems).toMatchObject(
    Array(2).fill({ message: expect.stringContaining('The list of shipments disagrees') }),
  );
  expect(await rebuildLog(engine)).toMatchObject({ repaired: 2 });
  expect(await listed('')).toEqual(before);
  await expectCountsToLeadToTheirLists();
});
