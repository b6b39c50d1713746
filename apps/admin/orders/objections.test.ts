import { lacksRecipient, objectionsToAmounts, objectionsToLines } from './objections.ts';

const line = { quantity: 2, unit_price: 200 };

test.each<[object, string[]]>([
  [{ lines: [line, { ...line, discount: 401 }] }, ['lines[1].discount']],
  [{ lines: [{ ...line, discount: 400 }] }, []],
  [{ lines: [{ ...line, discount: 100 }], discount: 301, shipping: 500 }, ['discount']],
  [{ lines: [{ ...line, discount: 100 }], discount: 300 }, []],
  [{ lines: [line], tax: 401, tax_included: true }, ['tax']],
  [{ lines: [line], discount: 400, shipping: 500, tax: 80, tax_included: true }, []],
  [{ lines: [line], tax: 401 }, []],
  [{ lines: [{ discount: 100 }], discount: 100 }, []],
])('a new order of %j is refused at %j', (order, paths) => {
  expect(objectionsToAmounts({ ...order }).map(([path]) => path)).toEqual(paths);
});

test('an added line cannot include more tax than it costs', () => {
  expect(objectionsToLines([{ ...line, tax: 401 }], 'add', true)).toEqual([['add[0].tax', expect.any(String)]]);
  expect(objectionsToLines([{ ...line, tax: 401 }], 'add', false)).toEqual([]);
});

test("a label takes the recipient, the company or the customer's name", () => {
  expect(lacksRecipient({ shipping_address: { name: ' ', city: 'Lyon' }, customer: {} })).toBe(true);
  expect(lacksRecipient({ shipping_address: { company: 'Shop' } })).toBe(false);
  expect(lacksRecipient({ shipping_address: {}, customer: { name: 'Test Customer' } })).toBe(false);
  expect(lacksRecipient({ shipping_address: null })).toBe(false);
});
