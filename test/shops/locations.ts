import type { GraphQLSchema } from 'graphql';
import { shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { succeeded, WAIT } from '../support/api.ts';
import { addShop, addWarehouse, goodsOf } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, orderNamed } from '../support/inbound.ts';
import { ShopifyStandIn } from '../support/shopify-stand-in.ts';
import { useWaybill } from '../support/waybill.ts';
import { arrived, ship, written } from './connected.ts';

/** The tests of a Shopify that maps its locations. `test:samples` runs them with Shopify's own schema. */
export function testLocations(schema?: GraphQLSchema): void {
  const shop = new ShopifyStandIn(schema);
  const waybill = useWaybill({ webhooks: { allowPrivateTargets: true } });
  const locations = { 'Warehouse 1': 'main', 'warehouse 2': 'boston', 'Warehouse 3': 'maker', 'Warehouse 5': 'lamps' };
  beforeAll(async () => {
    await addWarehouse(waybill.api, 'boston');
    for (const name of ['maker', 'lamps']) await addWarehouse(waybill.api, name, { external: true });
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

  test("each supplier's shipment gets the tracking number that the shop has for its goods", async () => {
    const theirs = shop.add([at(3, 'SOFA'), at(5, 'LAMP')]);
    await parted(theirs, 'lamps: LAMP', 'maker: SOFA');
    for (const [index, line] of theirs.lines.toReversed().entries()) {
      line.unfulfilledQuantity = 0;
      const id = `gid://shopify/Fulfillment/9${index}`;
      theirs.fulfillments.push({ id, numbers: [`${line.sku}-1`], notified: true, units: [[line.sku, 1]] });
    }
    theirs.updatedAt = new Date().toISOString();
    const { shipments } = await arrived(waybill.api, theirs.name, { state: 'shipped', needs_attention: false });
    expect(shipments.map((one) => `${one.warehouse} ${one.carrier} ${one.tracking_number}`).sort()).toEqual([
      'lamps DHL LAMP-1',
      'maker DHL SOFA-1',
    ]);
  });

  describe('without polling', () => {
    const stores = { quiet: new ShopifyStandIn(schema), slow: new ShopifyStandIn(schema) };
    type Name = keyof typeof stores;
    beforeAll(async () => {
      for (const [name, store] of Object.entries(stores)) {
        const settings = {
          locations,
          poll_every_seconds: 0,
          webhook_secret: `secret of ${name}`,
          reference_prefix: name,
        };
        await addShop(waybill.api, name, { ...(await store.start()).settings, ...settings });
      }
    });
    afterAll(() => Object.values(stores).forEach((store) => store.stop()));
    afterEach(() => expect(stores.quiet.faults).toEqual([]));

    const send = (name: Name, topic: string, body: object) =>
      succeeded(deliver(waybill.api, 'shopify', topic, body, `secret of ${name}`, `shops/${name}`));
    const bodyOf = ({ id, name, lines: [line] }, fields = {}) =>
      shopifyBody(1, {
        ...{ admin_graphql_api_id: id, name, financial_status: 'paid' },
        line_items: [{ ...shopifyBody(1).line_items[0], admin_graphql_api_id: line.id, sku: 'A' }],
        ...fields,
      });
    async function unrouted(name: Name) {
      const theirs = stores[name].add([at(1, 'A', shopifyBody(1).line_items[0].quantity)]);
      theirs.routedAt = null;
      await send(name, 'orders/create', bodyOf(theirs));
      return { theirs, named: { name: name + theirs.name }, order: await arrived(waybill.api, name + theirs.name) };
    }
    const workOf = ({ name }, location: number) => ({
      id: `gid://shopify/FulfillmentOrder/${name.slice(1)}${location}`,
    });
    /** Makes a shop's pending deliveries due, and this much older. */
    const hurry = (name: Name, age = '0') =>
      waybill.sql(
        "UPDATE waybill.inbound_deliveries SET due_at = now(), received_at = received_at - $2::interval WHERE shop = $1 AND status = 'pending'",
        [name, age],
      );

    test('the webhooks of routing and of moves are followed, also when a move is made a second time', async () => {
      const { theirs, named } = await unrouted('quiet');
      stores.quiet.move(theirs, 0, 2);
      await send('quiet', 'fulfillment_orders/order_routing_complete', { fulfillment_order: workOf(theirs, 2) });
      await parted(named, 'boston: A');
      for (const [location, site] of [
        [1, 'main'],
        [2, 'boston'],
        [1, 'main'],
      ] as const) {
        stores.quiet.move(theirs, 0, location);
        await send('quiet', 'fulfillment_orders/moved', { moved_fulfillment_order: workOf(theirs, location) });
        await parted(named, `${site}: A`);
      }
    });

    test("a webhook brings a supplier's tracking number", async () => {
      const { theirs, named } = await unrouted('quiet');
      stores.quiet.move(theirs, 0, 3);
      theirs.lines[0].unfulfilledQuantity = 0;
      const { line_items } = bodyOf(theirs);
      const fulfillments = [
        { status: 'cancelled', tracking_number: 'VOID', line_items },
        { status: 'success', tracking_number: 'S-77', tracking_company: 'Bring', line_items },
      ];
      await send('quiet', 'orders/updated', bodyOf(theirs, { fulfillment_status: 'fulfilled', fulfillments }));
      await arrived(waybill.api, named.name, { state: 'shipped', tracking_number: 'S-77', carrier: 'Bring' });
    });

    test('routing that never comes needs attention after two minutes, until it does', async () => {
      const { theirs, named, order } = await unrouted('quiet');
      expect(order.needs_attention).toBe(false);
      await hurry('quiet', '2 minutes');
      expect(await problemOf(order)).toContain('Shopify shows no location for');
      stores.quiet.move(theirs, 0, 2);
      await send('quiet', 'fulfillment_orders/order_routing_complete', { fulfillment_order: workOf(theirs, 2) });
      expect(await parted(named, 'boston: A')).toMatchObject({ needs_attention: false });
    });

    test("a shop that hangs keeps back no other shop's waiting deliveries", async () => {
      for (let count = 0; count < 5; count++) await unrouted('slow');
      const { theirs, named } = await unrouted('quiet');
      stores.slow.hangs = true;
      stores.quiet.move(theirs, 0, 2);
      await hurry('slow');
      await eventually(() => expect(stores.slow.unanswered).toBeGreaterThan(0));
      await hurry('quiet');
      await parted(named, 'boston: A');
      expect(stores.slow.unanswered).toBeLessThan(5);
      stores.slow.hangs = false;
    });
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
