import { succeeded } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();

const report = async (id: string, shipment?: object, api = waybill.api) =>
  (await succeeded(api.post('/v1/benches', { id, shipment }))).others;

it('names who else has a shipment open, until they move on or fall silent, and leaves the order alone', async () => {
  const order = await waybill.api.orderIn('paid');
  const [first, second] = [1, 2].map((number) => ({ order_id: order.id, number }));
  const packer = await waybill.api.as('packer');
  const { actor } = await succeeded(packer.get('/v1/me'));
  expect([await report('a', first, packer), await report('a', first, packer)]).toEqual([[], []]);
  expect([await report('a', second), await report('a', first), await report('a')]).toEqual([[], [actor], []]);
  expect(await report('b', first, packer)).toEqual([actor]);
  await report('b', undefined, packer);
  await waybill.sql("UPDATE waybill.benches SET seen_at = now() - interval '121 seconds'");
  expect(await report('a', first)).toEqual([]);
  expect((await waybill.api.order(order)).version).toBe(order.version);
});

it('keeps the latest 1,000 benches, and refuses a bad report', async () => {
  await waybill.sql(
    "INSERT INTO waybill.benches SELECT 'key:x', n, 'y', now() - n * interval '1 ms' FROM generate_series(1, 1200) n",
  );
  await report('c', { order_id: crypto.randomUUID(), number: 1 });
  expect(await waybill.sql('SELECT count(*)::int FROM waybill.benches')).toEqual([{ count: 1000 }]);
  const { body } = await waybill.api.post('/v1/benches', {
    id: 'x'.repeat(41),
    shipment: { order_id: '1', number: 0 },
  });
  expect(Object.keys(body.errors)).toEqual(['id', 'shipment.order_id', 'shipment.number']);
});
