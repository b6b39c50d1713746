import fc from 'fast-check';
import { addTranslations, Errors, StrictValidationFailed, type Report } from '../index.ts';

const overTheWire = (errors: Errors): Report => JSON.parse(JSON.stringify(errors.report()));

describe('Errors', () => {
  test.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])(
    'treats %s as an ordinary attribute',
    (name) => {
      const errors = new Errors({});
      errors.add(name, 'invalid', { message: '<%{value}>' });
      errors.add(name, 'blank');
      expect(Object.entries(errors.messages())).toEqual([[name, ['<>', "can't be blank"]]]);
      expect(Object.keys(errors.details())).toEqual([name]);
      expect(Object.getPrototypeOf(errors.groupByAttribute())).toBe(Object.prototype);
      expect(Errors.fromReport(overTheWire(errors)).messagesFor(name)).toEqual(['<>', "can't be blank"]);
    },
  );

  test('keeps the inner error of one that it imports', () => {
    const inner = new Errors({ city: '' }).add('city', 'blank');
    const errors = new Errors();
    errors.import(inner, { attribute: 'address.city' });
    expect([...errors].map((error) => error.innerError)).toEqual([inner]);
    expect(JSON.stringify(errors)).toBe(`{"address.city":["can't be blank"]}`);
  });

  test('calls a message function only when it is read, and never fills in what it returns', () => {
    const calls: unknown[] = [];
    const errors = new Errors({ name: '%{model}' }, { model: 'BlogPost' });
    errors.add('name', 'too_long', { count: 3, message: (_, data) => (calls.push(data), `is ${data.value}`) });
    expect(calls).toEqual([]);
    expect(errors.fullMessages()).toEqual(['Name is %{model}']);
    expect(calls).toEqual([{ count: 3, model: 'Blog post', attribute: 'Name', value: '%{model}', locale: 'en' }]);
  });

  test('reads a code without a translation as words, and leaves an unknown placeholder standing', () => {
    const errors = new Errors();
    errors.add('unitPrice', 'out_of_date');
    errors.add('base', 'invalid', { message: '100%% of %{nothing}' });
    expect(errors.fullMessages()).toEqual(['Unit price out of date', '100% of %{nothing}']);
  });

  test('throws a strict error in place of adding it', () => {
    const errors = new Errors();
    expect(() => errors.add('name', 'blank', { strict: true })).toThrow(StrictValidationFailed);
    expect(() => errors.add('name', 'blank', { strict: RangeError })).toThrow(new RangeError("Name can't be blank"));
    expect(errors.isEmpty()).toBe(true);
  });

  test("finds translations under the record's class and its ancestors", () => {
    class Vehicle {}
    class A extends Vehicle {
      static modelName = 'SportsCar';
    }
    const remove = addTranslations('en', { 'activemodel.attributes.vehicle.vin': 'Chassis number' });
    const errors = new Errors(new A());
    errors.add('vin', 'blank', { message: 'is needed on a %{model}' });
    expect(errors.fullMessages()).toEqual(['Chassis number is needed on a Sports car']);
    remove();
    expect(errors.humanAttributeName('vin')).toBe('Vin');
  });
});

describe('a report', () => {
  test('is JSON whatever the refused value was', () => {
    const circular: unknown[] = [];
    circular.push(circular);
    const deep: unknown = JSON.parse('['.repeat(20_000) + ']'.repeat(20_000));
    const errors = new Errors();
    for (const value of [2n ** 70n, circular, undefined, NaN, deep]) errors.add('a', 'invalid', { value });
    const values = overTheWire(errors).details.a?.map(({ value }) => value);
    expect(values).toEqual(['1180591620717411303424', ['[…]'], null, 'NaN', expect.any(Array)]);
  });

  test('turns back into errors with the same views, in any order and language', () => {
    const error = fc.tuple(
      fc.constantFrom('base', 'name', 'address.name', 'lines[0].quantity', 'lines[1].quantity'),
      fc.constantFrom('blank', 'invalid', 'too_long', 'costs %{count} or 5%%'),
    );
    const property = fc.property(fc.array(error), fc.constantFrom('en', 'de'), (added, locale) => {
      const errors = new Errors({}, { locale });
      for (const [attribute, type] of added) errors.add(attribute, type, { count: 2 });
      const rebuilt = Errors.fromReport(overTheWire(errors));
      expect(rebuilt.report()).toEqual(errors.report());
      expect(rebuilt.toHash(true)).toEqual(errors.toHash(true));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
