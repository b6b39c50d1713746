import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });

test('the actors are listed once each, by name, a page at a time', async () => {
  const { id } = await waybill.api.place();
  for (const actor of ['Otto Berg', 'zoë', 'Otto Berg'])
    await waybill.services.engine.orders.comment(id, { text: 'Seen' }, { actor });
  const { body: first } = await waybill.api.get('/v1/actors?limit=2');
  expect(first.data).toEqual([{ actor: 'Otto Berg' }, { actor: 'key:admin' }]);
  const { body: rest } = await waybill.api.get(`/v1/actors?after=${encodeURIComponent(first.next_cursor)}`);
  expect(rest).toEqual({ data: [{ actor: 'zoë' }], next_cursor: null });
  expect((await waybill.api.get('/v1/actors?after=%00')).status).toBeLessThan(500);
});
