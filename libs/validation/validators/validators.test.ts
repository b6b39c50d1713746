import { range, rules, type UniquenessQuery, type Validations } from '../index.ts';

function types(validations: Validations<Record<string, unknown>>, value: unknown, more: object = {}): string[] {
  const errors = rules<Record<string, unknown>>()
    .validates('a', validations)
    .check({ a: value, ...more });
  return Array.from(errors, ({ type }) => type);
}

describe('values that Ruby does not have', () => {
  test('an empty set or map is blank, and an instance is not', () => {
    const values = [new Set(), new Map(), new Set([1]), new Date(), new (class {})(), NaN];
    expect(values.map((value) => types({ presence: true }, value).length)).toEqual([1, 1, 0, 0, 0, 0]);
  });

  test.each([NaN, Infinity, '1e400', '9'.repeat(5000)])(
    'a number is finite and at most 4,096 characters (%#)',
    (value) => {
      expect(types({ numericality: true }, value)).toEqual(['not_a_number']);
    },
  );

  test('a sum of floats equals its decimal', () => {
    expect(types({ numericality: { equalTo: 0.3, lessThan: Infinity } }, 0.1 + 0.2)).toEqual([]);
  });

  test('a pattern with the g flag gives the same answer twice', () => {
    const format = /a/g;
    expect([types({ format }, 'a'), types({ format }, 'a')]).toEqual([[], []]);
  });

  test('an array never passes for the text in it', () => {
    expect(types({ format: /^a$/ }, ['a'])).toEqual(['invalid']);
    expect(types({ format: { without: /b/ } }, ['a'])).toEqual(['invalid']);
  });

  test('a set serves as the list, and an empty array is not excluded', () => {
    expect(types({ inclusion: new Set([1, new Date(0)]) }, [1n, new Date(0)])).toEqual([]);
    expect(types({ exclusion: ['a'] }, [])).toEqual([]);
  });

  test('a missing or mismatched limit refuses the value', () => {
    expect(types({ comparison: { lessThan: 5 } }, '4')).toEqual(['incomparable']);
    expect(types({ numericality: { lessThan: () => null } }, 4)).toEqual(['incomparable']);
    expect(types({ length: { maximum: () => undefined } }, 'a')).toEqual(['incomparable']);
    expect(types({ inclusion: range(1, 5) }, '3')).toEqual(['inclusion']);
  });

  test('confirmation finds a camelCase twin, and folds case beyond ASCII', () => {
    expect(types({ confirmation: true }, 'x', { aConfirmation: 'y' })).toEqual(['confirmation']);
    expect(types({ confirmation: { caseSensitive: false } }, 'Straße É', { a_confirmation: 'STRASSE é' })).toEqual([]);
  });

  test('only an own __proto__ or constructor is an attribute', () => {
    const set = rules().validatesPresenceOf(['__proto__', 'constructor']);
    expect(set.check({}).attributeNames()).toEqual(['__proto__', 'constructor']);
    expect(set.isValid(JSON.parse('{"__proto__": "a", "constructor": "b"}'))).toBe(true);
  });
});

describe('uniqueness', () => {
  test('asks the lookup, with the scope, and reports taken', async () => {
    const asked: UniquenessQuery[] = [];
    const lookup = async (query: UniquenessQuery) => asked.push(query) === 1;
    const set = rules().validates('email', {
      uniqueness: { lookup, scope: ['shop.id', 'kind'], caseSensitive: false },
    });
    const record = { email: 'a@b', shop: { id: 7 } };
    expect((await set.checkAsync(record)).fullMessages()).toEqual(['Email has already been taken']);
    expect(await set.isValidAsync(record)).toBe(true);
    expect(asked[0]).toEqual({
      record,
      attribute: 'email',
      value: 'a@b',
      scope: { 'shop.id': 7, kind: null },
      caseSensitive: false,
    });
  });
});

describe('nested', () => {
  const line = rules('Line').validates('quantity', { numericality: { greaterThan: 0 } });

  test('reports at the paths of objects and of items', () => {
    const box = rules().validates('lines', { nested: line });
    const order = rules().validates(['box', 'spare'], { nested: box });
    const errors = order.check({ box: { lines: [{ quantity: 1 }, null, { quantity: 0 }] }, spare: null });
    expect(errors.messages()).toEqual({
      'box.lines[1]': ['must be an object'],
      'box.lines[2].quantity': ['must be greater than 0'],
    });
    expect(errors.inLocale('es').messagesFor('box.lines[2].quantity')).toEqual(['debe ser mayor que 0']);
  });

  test('hands the context down, waits for async items in turn, and puts a base error on the item', async () => {
    const item = rules().validate(async (_, errors) => errors.add(await Promise.resolve('base')), { on: 'create' });
    const order = rules().validates('lines', { nested: () => item });
    expect(order.isValid({ lines: [{}] })).toBe(true);
    const errors = await order.checkAsync({ lines: [{}, {}] }, { context: 'create' });
    expect(errors.attributeNames()).toEqual(['lines[0]', 'lines[1]']);
  });

  test('sums an item up in one error when it is given a message', () => {
    const order = rules().validates('lines', { nested: { with: line, message: 'is off' } });
    expect(order.check({ lines: [{ quantity: 1 }, {}] }).messages()).toEqual({ 'lines[1]': ['is off'] });
  });

  test('validates each record of a cycle once', () => {
    const person = rules('Person').validatesPresenceOf('name');
    person.validates('partner', { nested: person });
    const first: Record<string, unknown> = {};
    first.partner = { partner: first };
    expect(person.check(first).attributeNames()).toEqual(['name', 'partner.name']);
  });
});
