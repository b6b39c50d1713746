import { expectedGrams, itemFor, partEntry, readWeights } from './counting.ts';

test.each([
  ['850 g', [850]],
  ['1.25 kg', [1250]],
  ['1.25KG', undefined],
  ['12345G', undefined],
  ['12345g', undefined],
  ['1,250 kg', [1250]],
  ['2 lb + 8 oz', [907, 227]],
  ['10248', undefined],
  ['1.25', undefined],
  ['1,250 g', undefined],
  ['5 constructor', undefined],
  ['1 kg +', undefined],
  ['', undefined],
])('among scans, %j weighs %j', (text, grams) => expect(readWeights(text)).toEqual(grams));

test('in the field for the weight, a whole number is grams, and a fraction needs its unit', () => {
  const read = (text) => readWeights(text, { typed: true });
  expect(['1200 + 800', '1.2', 'heavy', ''].map(read)).toEqual([[1200, 800], undefined, undefined, undefined]);
});

test.each([
  ['850 g', '850 g', ''],
  ['2001', '', '2001'],
  ['2002', '', '2002'],
  ['12345G', '', '12345G'],
  ['850TEA', '850', 'TEA'],
  ['8502001', '850', '2001'],
  ['1 kg + 2 lb11', '1 kg + 2 lb', '11'],
  ['850 gWRONG', '850 g', 'WRONG'],
  ['811', '', '811'],
  ['12001', '', '12001'],
])("Enter after %j in the weight's field keeps %j and scans %j", (text, weight, code) =>
  expect(partEntry(text, (one) => ['2001', 'TEA', '11'].includes(one))).toEqual({ weight, code }),
);

const item = (line, sku, counted, weight_grams?) => ({ line, name: 'Cup', sku, quantity: 2, counted, weight_grams });

test('a SKU that several lines have goes to the first that lacks a unit, and its exact spelling wins', () => {
  const items = [item(0, 'CUP', 2), item(1, 'CUP', 1), item(2, 'cup', 2), item(3, undefined, 0)];
  expect(['CUP', 'cup', 'Cup', 'POT'].map((code) => itemFor(items, code)?.line)).toEqual([1, 2, 1, undefined]);
});

test('no weight is expected of goods unless each has one', () => {
  expect(expectedGrams([item(0, 'A', 2, 300), item(1, 'B', 1, 50)])).toBe(650);
  expect(expectedGrams([item(0, 'A', 2, 300), item(1, 'B', 1)])).toBeUndefined();
});
