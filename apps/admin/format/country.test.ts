import { isCountry as isKnownToGate } from '#orders';
import { countryCode, isCountry } from './country.ts';
import { countryName } from './words.ts';

test('the console knows the same countries as the address gate', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  expect(codes.filter(isCountry)).toEqual(codes.filter(isKnownToGate));
});

test('"UK" is typed for GB, and an order that has it is not shown as if it were right', () => {
  expect(['uk', 'fr', 'France', 'EU'].map(countryCode)).toEqual(['GB', 'FR', undefined, undefined]);
  expect(['GB', 'UK'].map(countryName)).toEqual(['United Kingdom', 'UK (not a country code)']);
});
