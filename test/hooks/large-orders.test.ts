import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ hooks: { pick_list: ({ order }) => ({ lines: order.lines.length }) } });

it('runs the hook of an order that is too large for the cache, at its first attempt', async () => {
  const lines = Array.from({ length: 300 }, (_, at) => ({ name: `Item ${at}`, quantity: 1, unit_price: 100 }));
  const order = await waybill.api.orderIn('paid', { lines });
  expect(await waybill.api.hooks(order)).toMatchObject([{ status: 'succeeded', attempts: 1, result: { lines: 300 } }]);
});
