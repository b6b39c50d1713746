import type { GraphQLSchema } from 'graphql';
import { succeeded, WAIT } from '../support/api.ts';
import { addShop, addWarehouse, goodsOf } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { orderNamed } from '../support/inbound.ts';
import { ShopifyStandIn } from '../support/shopify-stand-in.ts';
import { useWaybill } from '../support/waybill.ts';
import { arrived, ship, written } from './connected.ts';

/** The tests of a Shopify that maps its locations. `test:samples` runs them with Shopify's own schema. */
export function testLocations(schema?: GraphQLSchema): void {
  const shop = new ShopifyStandIn(schema);
  const waybill = useWaybill({ webhooks: { allowPrivateTargets: true } });
  const locations = { 'Warehouse 1': 'main', 'warehouse 2': 'boston', 'Warehouse 3': 'maker' };
  beforeAll(async () => {
    await addWarehouse(waybill.api, 'boston');
    await addWarehouse(waybill.api, 'maker', { external: true });
    await addShop(waybill.api, 'store', { ...(await shop.start()).settings, locations, poll_every_seconds: 1 });
  });
  afterAll(() => shop.stop());
  afterEach(() => {
    expect(shop.faults).toEqual([]);
    shop.orders.clear();
  });

  const at = (location: number, sku: string, quantity = 1) => ({ location, sku, quantity });
  const parted = ({ name }, ...goods: string[]) =>
    eventually(async () => {
      const order = await orderNamed(waybill.api, name);
      expect(goodsOf(order).sort()).toEqual(goods);
      return order;
    });
  const numberAt = ({ shipments }, site: string) => shipments.find(({ warehouse }) => warehouse === site).number;
  const problemOf = ({ id }) =>
    eventually(
      async () => (await waybill.api.get(`/v1/inbound-deliveries?status=failed&order_id=${id}`)).body.data[0].error,
    );

  test('a line that two locations send is two shipments, and each is fulfilled at its own location', async () => {
    const theirs = shop.add([at(1, 'A', 2), at(2, 'A')]);
    const order = await parted(theirs, 'boston: A', 'main: A');
    await ship(waybill.api, order, numberAt(order, 'boston'));
    await written(waybill.api, order, 'succeeded');
    expect(theirs.lines.map((line) => line.unfulfilledQuantity)).toEqual([2, 0]);
  });

  test('routing that comes late or changes is followed, until the goods are packed', async () => {
    const theirs = shop.add([at(1, 'A'), at(1, 'B')]);
    theirs.routedAt = null;
    await parted(theirs, 'main: A B');
    shop.move(theirs, 1, 2);
    const order = await parted(theirs, 'boston: B', 'main: A');
    const command = { event: 'advance_order', shipment: numberAt(order, 'main'), to: 'assembled' };
    await succeeded(waybill.api.send(order, command, WAIT));
    shop.move(theirs, 0, 3);
    expect(await problemOf(order)).toContain('packed in main already');
  });

  test("a supplier's shipment leaves on the shop's word, and stops nothing", async () => {
    const theirs = shop.add([at(1, 'A'), at(3, 'SOFA')]);
    const number = numberAt(await parted(theirs, 'main: A', 'maker: SOFA'), 'maker');
    theirs.lines[1].unfulfilledQuantity = 0;
    theirs.fulfillments.push({ id: 'gid://shopify/Fulfillment/1', numbers: [], notified: true, units: [['SOFA', 1]] });
    theirs.updatedAt = new Date().toISOString();
    const order = await eventually(async () => {
      const now = await orderNamed(waybill.api, theirs.name);
      expect(now.shipments[number - 1].state).toBe('shipped');
      return now;
    });
    expect(order).toMatchObject({ state: 'paid', needs_attention: false });
  });

  test('a location without a warehouse needs attention, and a shop without a map is not asked', async () => {
    const order = await arrived(waybill.api, shop.add([at(4, 'A')]).name);
    expect(await problemOf(order)).toContain('"Warehouse 4", which has no warehouse');

    const plain = await new ShopifyStandIn(schema).start();
    plain.add([at(2, 'A')]);
    await addShop(waybill.api, 'plain', { ...plain.settings, reference_prefix: 'P' });
    await parted({ name: 'P#1001' }, 'main: A').finally(() => plain.stop());
    expect(new Set(plain.asked)).toEqual(new Set(['Access', 'Changed', 'PolledOrder']));
  });
}
