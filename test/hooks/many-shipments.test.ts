import { eventually } from '../support/eventually.ts';
import { meddle } from '../support/meddle.ts';
import { replayed } from '../support/stored.ts';
import { useSteering } from '../support/steering.ts';
import { useWaybill } from '../support/waybill.ts';

const SHIPMENTS = 6;
const waybill = useWaybill({ hooks: { shipping_label: { concurrency: 4, retry: { firstDelayMs: 600_000 } } } });
const steering = useSteering(waybill);

async function inShipments() {
  const lines = Array.from({ length: SHIPMENTS }, (_, at) => ({ name: `Part ${at}`, quantity: 1, unit_price: 100 }));
  const order = await waybill.api.orderIn('paid', { lines });
  for (let line = 1; line < SHIPMENTS; line++)
    await waybill.api.tell(order, 'shipments', { lines: [{ line, quantity: 1 }] });
  return order;
}

/** Assembles all shipments. No label is made before `release`. */
async function assembleHeld(order, before: (context) => unknown = () => undefined) {
  const { promise, release } = barrier();
  steering.replace(order, 'shipping_label', (run, context) => promise.then(() => before(context)).then(run));
  await waybill.api.move(order, 'advance_order', {}, {});
  await eventually(() => expect(steering.attempts(order, 'shipping_label').length).toBeGreaterThan(1));
  return release;
}

function barrier() {
  let release!: () => void;
  return { promise: new Promise<void>((resolve) => (release = resolve)), release };
}

const labelled = (order, count = SHIPMENTS) =>
  eventually(async () => {
    const now = await waybill.api.order(order);
    expect(now.shipments.filter(({ label }) => label)).toHaveLength(count);
    return now;
  });

it("makes another order's label while a large order's labels hang, and then all of those", async () => {
  const [large, small] = [await inShipments(), await waybill.api.orderIn('paid')];
  const release = await assembleHeld(large);

  expect((await waybill.api.move(small, 'advance_order')).label).not.toBeNull();
  expect(steering.attempts(large, 'shipping_label').map(({ shipment }) => shipment)).toEqual([1, 2]);

  release();
  expect(await labelled(large)).toEqual(await replayed(waybill, large));
  expect(steering.attempts(large, 'shipping_label')).toHaveLength(SHIPMENTS);
});

it('records the hooks of an order that end together in one write', async () => {
  const order = await inShipments();
  const release = await assembleHeld(order);
  const revision = async () =>
    (await waybill.sql('SELECT revision FROM waybill.orders WHERE id = $1', [order.id]))[0].revision;
  const before = await revision();

  release();
  await labelled(order);
  expect((await revision()) - before).toBe(SHIPMENTS / 2);
});

it("goes on with an order's other labels while some back off", async () => {
  const order = await inShipments();
  const release = await assembleHeld(order, ({ shipment }) => shipment <= 3 && Promise.reject(new Error('Down')));

  release();
  const { shipments } = await labelled(order, 3);
  expect(shipments.map(({ label }) => label !== null)).toEqual([false, false, false, true, true, true]);
});

it("hands each shipment's hook the order as it is, whatever the hook of another did to it", async () => {
  const order = await inShipments();
  const seen = [];
  steering.replace(order, 'shipping_label', (_, { order: its, shipment }) => {
    const { lines, shipments, shipping_address } = its;
    seen[shipment - 1] = structuredClone([lines.map(({ name }) => name), shipments[5].lines, shipping_address.city]);
    meddle(its);
    return { tracking_number: `OWN-${shipment}` };
  });

  const assembled = await waybill.api.move(order, 'advance_order');
  const expected = [order.lines.map(({ name }) => name), [{ line: 5, quantity: 1 }], order.shipping_address.city];
  expect(seen).toEqual(Array(SHIPMENTS).fill(expected));
  expect(assembled).toEqual(await replayed(waybill, order));
});
