import { formatPairs, parsePairs } from './pairs.ts';

test.each<Record<string, string>>([
  { Size: 'M', Colour: 'red' },
  { Engraving: 'For you; from: me', Size: 'L' },
  { 'Ratio 1:2; wide': 'yes;', Empty: '' },
  { Path: 'C:\\new\\', Card: 'Two\nlines' },
])('a copy keeps the options %j', (options) => {
  const text = formatPairs(options);
  expect(text).not.toContain('\n');
  expect(parsePairs(text)).toEqual(options);
});

test('a semicolon that no name follows belongs to its value', () => {
  expect(parsePairs('Colour: red; matt; Time: 10:30')).toEqual({ Colour: 'red; matt', Time: '10:30' });
});

test.each(['red', 'red; Size: M', ': M', 'Size: M; Size: L'])('"%s" is refused, and not read in part', (text) => {
  expect(parsePairs(text)).toBeUndefined();
});
