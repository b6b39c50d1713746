import { readEntries, readOrders, useFiles } from '../fixtures/files.ts';

useFiles();

const orderOf = (number: number, note = '') => ({
  reference: `J-${number}`,
  currency: 'EUR',
  note,
  lines: [{ name: 'Mug '.repeat(80), quantity: 1, unit_price: 500 }],
});
const referencesIn = async (text: string) => (await readEntries(text)).map(({ reference }) => reference);

test.each([0, 20, 100, 1000])('a page that begins with its count is read at %i orders', async (count) => {
  const orders = Array.from({ length: count }, (_, number) => orderOf(number));
  for (const indent of [0, 2]) {
    expect(await referencesIn(JSON.stringify({ count, orders, next: null }, null, indent))).toEqual(
      orders.map(({ reference }) => reference),
    );
  }
});

test.each([40_000, 300_000])('NDJSON is read when its first line has %i characters', async (length) => {
  const lines = [orderOf(1, 'x'.repeat(length)), orderOf(2)].map((order) => JSON.stringify(order));
  expect(await referencesIn(lines.join('\n'))).toEqual(['J-1', 'J-2']);
});

test('an id past 2^53 keeps its digits', async () => {
  const order = JSON.stringify(orderOf(1)).replace('{', '{"shop_id":820982911946154508,');
  for (const text of [`[${order}]`, `${order}\n${order}`]) {
    expect((await readOrders(text))[0]?.shop_id).toBe('820982911946154508');
  }
});

test('damage is named by the value that holds it, and a page that is cut short is refused', async () => {
  const page = JSON.stringify({ count: 3, orders: [1, 2, 3].map((number) => orderOf(number)) });
  await expect(readEntries(page.replace('"J-3"', 'J-3'))).rejects.toThrow('in value 3 of its list');
  for (const cut of [1, 2, 3, 30]) await expect(readEntries(page.slice(0, -cut))).rejects.toThrow('not valid JSON');
});
