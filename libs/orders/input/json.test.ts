import { copied } from './json.ts';

test('a copy shares nothing with its original, and a key named __proto__ stays a key', () => {
  const text = '{"lines":[{"options":[{"name":"Size"}]}],"note":null,"metadata":{"__proto__":{"admin":true}}}';
  const original = JSON.parse(text);
  const copy = copied(original);
  expect(JSON.stringify(copy)).toBe(text);
  expect(copy.metadata.admin).toBeUndefined();

  copy.lines[0].options[0].name = 'Colour';
  copy.metadata['__proto__'].admin = false;
  expect(JSON.stringify(original)).toBe(text);
});
