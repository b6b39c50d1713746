import fc from 'fast-check';
import { formatMoney, toDecimal, toMinorUnits } from './money.ts';

test.each([
  [1250, 'JPY', 0, '¥1,250'],
  [1250, 'KWD', 3, 'KWD\u00a01.250'],
  [1250, 'HUF', 2, 'HUF\u00a012.50'],
  [-5, 'USD', 2, '-$0.05'],
  [Number.MAX_SAFE_INTEGER, 'USD', 2, '$90,071,992,547,409.91'],
])('%i minor units of %s are shown exactly, with its own decimals', (amount, currency, decimals, text) => {
  expect(formatMoney(amount, currency, decimals, 'en-US')).toBe(text);
});

test.each([
  ['19.99', 2, 1999],
  ['19,9', 2, 1990],
  [' .5 ', 2, 50],
  ['1250', 0, 1250],
  ['1.234', 3, 1234],
])('%j with %i decimals is read as %i', (text, decimals, amount) => {
  expect(toMinorUnits(text, decimals)).toBe(amount);
});

test.each([
  ['1,234', 3],
  ['1.234', 2],
  ['1,234.50', 2],
  ['12.5', 0],
  ['1e3', 2],
  ['-', 2],
  ['90071992547409.92', 2],
])('%j with %i decimals is refused rather than misread', (text, decimals) => {
  expect(toMinorUnits(text, decimals)).toBeUndefined();
});

test('any amount survives the way to an input and back', () => {
  const survives = fc.property(fc.maxSafeInteger(), fc.nat(4), (amount, decimals) => {
    expect(toMinorUnits(toDecimal(amount, decimals), decimals)).toBe(amount);
  });
  fc.assert(survives, { seed: 1 });
});
