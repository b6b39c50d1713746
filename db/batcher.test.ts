import { setImmediate as nextTurn } from 'node:timers/promises';
import { Batcher } from './batcher.ts';

test("what arrives during a round trip is sent together, before the first one's callers go on", async () => {
  const happened = [];
  const ends = [];
  const batcher = new Batcher<string, string>((items) => {
    happened.push(`sent ${items}`);
    return new Promise((resolve) => ends.push(() => resolve(items)));
  });
  const add = (item) => batcher.add(item).then((result) => happened.push(`got ${result}`));

  const first = add('a');
  await nextTurn();
  const others = [add('b'), add('c')];
  ends[0]();
  await first;
  ends[1]();
  await Promise.all(others);
  expect(happened).toEqual(['sent a', 'sent b,c', 'got a', 'got b', 'got c']);
});

test('a failure reaches its own callers only', async () => {
  const batcher = new Batcher<number, number>(async (items) => {
    if (items.includes(0)) throw new Error('whole batch');
    return items.map((item) => (item < 0 ? Promise.reject(new Error('one item')) : item));
  });
  await expect(batcher.add(0)).rejects.toThrow('whole batch');
  const [bad, good] = await Promise.allSettled([batcher.add(-1), batcher.add(1)]);
  expect([bad.status, good]).toEqual(['rejected', { status: 'fulfilled', value: 1 }]);
});
