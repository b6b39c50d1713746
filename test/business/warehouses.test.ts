import { assignWarehouses, orderWorkflow } from '../../libs/orders/index.ts';
import { anOrder, succeeded, units } from '../support/api.ts';
import { addShop, addWarehouse, goodsOf, lineOf } from '../support/business.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();

beforeAll(async () => {
  await addWarehouse(waybill.api, 'east');
  await addWarehouse(waybill.api, 'west');
  await addWarehouse(waybill.api, 'sofas', { external: true });
  await addShop(waybill.api, 'outlet', { warehouse: 'east' });
});

const mixed = {
  lines: [lineOf('A'), lineOf('B', { warehouse: 'west' }), lineOf('S', { warehouse: 'sofas' }), lineOf('C')],
};
const hooksOf = async (order) =>
  (await waybill.api.hooks(order)).map(({ hook, shipment, status }) => `${hook} ${shipment} ${status}`);
const verified = async ({ id }) => (await waybill.api.get(`/v1/orders/${id}/verify`)).body;

/** As a shop's delivery does. */
function assign({ id }, routes) {
  const { store, gates } = waybill.services.engine;
  return store.execute({ id, decide: (draft) => void assignWarehouses(draft, gates.setupOf(orderWorkflow), routes) });
}

test("when shipments begin, each warehouse's goods become a shipment, and a supplier's get no pick list", async () => {
  const placed = await waybill.api.place({ ...mixed, shop: 'outlet' });
  expect(goodsOf(placed)).toEqual(['east: A B S C']);
  const order = await waybill.api.advanceTo(placed, 'paid');
  expect(goodsOf(order)).toEqual(['east: A C', 'west: B', 'sofas: S']);
  expect(await hooksOf(order)).toEqual(['pick_list 1 succeeded', 'pick_list 2 succeeded']);
  expect(await verified(order)).toMatchObject({ ok: true });
});

test("a supplier's shipment gets no label, and leaves with the supplier's tracking number", async () => {
  const { api } = waybill;
  const order = await api.orderIn('assembled', { lines: [lineOf('S', { warehouse: 'sofas', weight_grams: 90_000 })] });
  const refused = await api.send(order, { event: 'advance_order' });
  expect(refused.body.full_messages).toEqual([expect.stringContaining("the supplier's tracking number")]);
  await api.move(order, 'advance_order', { tracking_number: 'SOFA-1', carrier: 'Van' });
  expect(await api.move(order, 'advance_order')).toMatchObject({
    state: 'shipped',
    tracking_number: 'SOFA-1',
    label: null,
  });
  expect(await hooksOf(order)).toEqual(['send_tracking_code 1 succeeded']);
});

test("added goods join their own warehouse's shipment, or begin one there", async () => {
  const order = await waybill.api.orderIn('paid', { lines: [lineOf('A'), lineOf('B', { warehouse: 'west' })] });
  const add = [lineOf('W', { warehouse: 'west' }), lineOf('E', { warehouse: 'east' }), lineOf('M')];
  expect(goodsOf(await waybill.api.tell(order, 'edits', { reason: 'More', add }))).toEqual([
    'main: A M',
    'west: B W',
    'east: E',
  ]);
});

test("an edit that swaps the only goods for another warehouse's leaves no empty shipment", async () => {
  const order = await waybill.api.orderIn('paid', { lines: [lineOf('A')] });
  const edit = { reason: 'Swap', remove: units([0, 1]), add: [lineOf('W', { warehouse: 'west' })] };
  const edited = await waybill.api.tell(order, 'edits', edit);
  expect([edited.state, goodsOf(edited)]).toEqual(['paid', ['west: W']]);
});

test('a shipment that is moved gets a new pick list, and its backorder and reship stay there', async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid', { lines: [lineOf('A'), lineOf('B')] });
  await api.tell(order, 'shipments/1/move', { warehouse: 'west' });
  expect(await hooksOf(order)).toEqual(['pick_list 1 succeeded', 'pick_list 1 succeeded']);
  await api.move(order, 'advance_order', { picked: units([0, 1]), backorder: true });
  expect((await api.ask(order, 'shipments/1/move', { warehouse: 'east' })).status).toBe(409);
  expect(goodsOf(await api.tell(order, 'shipments/1/reship', { reason: 'Dropped' }))).toEqual(['west: B', 'west: A']);
});

test('moving an unpaid order takes along only the goods of the warehouse that it shows', async () => {
  const { api } = waybill;
  const order = await api.place({ lines: [lineOf('A', { warehouse: 'east' }), lineOf('S', { warehouse: 'sofas' })] });
  await api.tell(order, 'shipments/1/move', { warehouse: 'west' });
  const edited = await api.tell(order, 'edits', { reason: 'More', add: [lineOf('T', { warehouse: 'sofas' })] });
  expect(edited.shipments[0].to_be_parted).toEqual([{ warehouse: 'sofas', lines: units([1, 1], [2, 1]) }]);
  expect(goodsOf(await api.advanceTo(edited, 'paid'))).toEqual(['west: A', 'sofas: S T']);
});

test("a split can name a warehouse, and the shop's assignment then leaves that shipment alone", async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid', { lines: [lineOf('A'), lineOf('B')] });
  await api.tell(order, 'shipments', { lines: units([1, 1]), warehouse: 'west' });
  await assign(
    order,
    [0, 1].map((line) => ({ line, warehouse: 'east' })),
  );
  expect(goodsOf(await api.order(order))).toEqual(['east: A', 'west: B']);
});

test('a shop can send one line from two warehouses, and take that back', async () => {
  const { api } = waybill;
  const order = await api.place({ lines: [lineOf('A', { quantity: 5 }), lineOf('B')] });
  await assign(order, [
    { line: 0, warehouse: 'east', quantity: 2 },
    { line: 0, warehouse: 'main', quantity: 3 },
  ]);
  const paid = await api.advanceTo(order, 'paid');
  expect(paid.shipments.map(({ warehouse, lines }) => [warehouse, lines])).toEqual([
    ['main', units([0, 3], [1, 1])],
    ['east', units([0, 2])],
  ]);
  await assign(order, [{ line: 0, warehouse: 'east' }]);
  expect((await api.order(order)).shipments.map(({ lines }) => lines)).toEqual([units([1, 1]), units([0, 5])]);
  expect(await verified(order)).toMatchObject({ ok: true });
});

test('goods in exception are parted once they resume', async () => {
  const { api } = waybill;
  const order = await api.move(await api.orderIn('paid', { lines: [lineOf('A'), lineOf('B')] }), 'exception', {
    reason: 'Check',
  });
  await assign(order, [{ line: 1, warehouse: 'east' }]);
  expect(goodsOf(await api.order(order))).toEqual(['main: A B']);
  expect(goodsOf(await api.move(order, 'resume'))).toEqual(['main: A', 'east: B']);
});

test('a shop or a warehouse that is unknown or turned off is refused, with every reason', async () => {
  const { api } = waybill;
  await addWarehouse(api, 'closed', { enabled: false });
  const { body } = await api.post(
    '/v1/orders',
    anOrder({ shop: 'nowhere', lines: [lineOf('A', { warehouse: 'closed' })] }),
  );
  expect(body.full_messages).toEqual([
    'Shop must be one of: outlet',
    'Line 1 warehouse is turned off: turn it on, or choose another',
  ]);
});

test('a warehouse that orders use is turned off, and one that a shop ships from stays', async () => {
  const { api } = waybill;
  await Promise.all([addWarehouse(api, 'used'), addWarehouse(api, 'spare')]);
  await api.place({ lines: [lineOf('A'), lineOf('B', { warehouse: 'used' })] });
  expect(await succeeded(api.delete('/v1/warehouses/used'))).toMatchObject({ enabled: false });
  expect(await succeeded(api.delete('/v1/warehouses/spare'))).toMatchObject({ deleted: true });
  expect((await api.get('/v1/warehouses/spare')).status).toBe(404);
  expect((await api.delete('/v1/warehouses/east')).body.detail).toContain('outlet');
  expect((await api.delete('/v1/warehouses/main')).body.detail).toContain('variables');
});
