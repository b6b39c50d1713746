import { anOrder } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });

async function findAll(filter: object, after?: string): Promise<string[]> {
  const { data, next_cursor } = await waybill.services.engine.orders.list({ ...filter, after });
  return [...data.map(({ id }) => id), ...(next_cursor ? await findAll(filter, next_cursor) : [])];
}

it('finds exactly the orders that match, whether a word is common, rare, or common only lately', async () => {
  const { orders } = waybill.services.engine;
  const nameOf = (number: number) =>
    [number % 3 ? 'Ada' : 'Bruno', number % 97 ? 'Usual' : 'Seldom', number < 3 || number > 870 ? 'Novel' : ''].join(
      ' ',
    );
  const placed = await Promise.all(
    Array.from({ length: 900 }, (_, number) => orders.place(anOrder({ customer: { name: nameOf(number) } }))),
  );
  const cancelled = placed.filter((_, number) => number % 100 === 0);
  await Promise.all(cancelled.map(({ id }) => orders.transition(id, { event: 'cancel', data: { reason: 'No' } })));

  const searches = [
    { q: 'bru', limit: 130 },
    { q: 'seldom', limit: 4 },
    { q: 'seldom ada tea', limit: 4 },
    { q: 'novel', limit: 5 },
    { q: 'ada bruno', limit: 5 },
    { q: 'teapot', state: 'cancelled', limit: 4 },
    { q: 'seldom', state: 'placed', limit: 4 },
  ];
  for (const search of searches) {
    const wanted = placed
      .filter((order) => !search.state || cancelled.includes(order) === (search.state === 'cancelled'))
      .filter(({ customer }) =>
        search.q.split(' ').every((word) => ` teapot ${customer.name}`.toLowerCase().includes(` ${word}`)),
      )
      .map(({ id }) => id)
      .sort();
    expect([search, await findAll({ ...search, sort: 'oldest' })]).toEqual([search, wanted]);
    expect([search, await findAll(search)]).toEqual([search, wanted.reverse()]);
  }
});
