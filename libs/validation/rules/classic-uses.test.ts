import { EachValidator, Model, registerValidator, rules, rulesOf, Validator, type Errors } from '../index.ts';

class WheelsValidator extends Validator<{ wheels: number }, { count: number }> {
  validate({ wheels }: { wheels: number }, errors: Errors): void {
    if (wheels !== this.options.count) errors.add('wheels', 'equal_to', { count: this.options.count });
  }
}

class EmailValidator extends EachValidator {
  validateEach(_: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (!/^[^@\s]+@[^@\s]+$/.test(String(value))) this.reject(errors, attribute, 'not_an_email');
  }
}

class TitleValidator extends EachValidator {
  validateEach(_: unknown, attribute: string, value: unknown, errors: Errors): void {
    if (!String(value).startsWith('The '))
      this.reject(errors, attribute, 'title', { message: 'must start with "The"' });
  }
}

declare module '../index.ts' {
  interface CustomValidators {
    email: object;
  }
}

test('one validator serves a car and a motorcycle through its options', () => {
  class Car extends Model {
    wheels = 2;
    static {
      rulesOf(this).validatesWith(WheelsValidator, { count: 4 });
    }
  }
  class Motorcycle extends Model {
    wheels = 2;
    static {
      rulesOf(this).validatesWith(WheelsValidator, { count: 2 });
    }
  }
  const car = new Car();
  expect([car.isValid(), new Motorcycle().isValid()]).toEqual([false, true]);
  expect(car.errors.fullMessages()).toEqual(['Wheels must be equal to 4']);
});

test('two validators in one call both run, with the same options', () => {
  class TyresValidator extends Validator<{ tyres: number }, { count: number }> {
    validate({ tyres }: { tyres: number }, errors: Errors): void {
      if (tyres < this.options.count) errors.add('tyres', 'too_few', { count: this.options.count });
    }
  }
  const car = rules<{ wheels: number; tyres: number }>().validatesWith([WheelsValidator, TyresValidator], { count: 4 });
  expect(car.check({ wheels: 3, tyres: 3 }).fullMessages()).toEqual([
    'Wheels must be equal to 4',
    'Tyres must have at least 4 items',
  ]);
});

test('format without refuses a domain', () => {
  const account = rules<{ email: string }>().validates('email', { format: { without: /@example\.com$/i } });
  expect(account.check({ email: 'kim@EXAMPLE.com' }).fullMessages()).toEqual(['Email is invalid']);
  expect(account.isValid({ email: 'kim@example.org' })).toBe(true);
});

test('a key registered globally works in every model, with the common options', () => {
  registerValidator('email', EmailValidator);
  const person = rules().validates('home', { email: true, allowNil: true });
  person.validates('work', { email: { message: 'is no address: %{value}' } });
  expect(person.check({ home: 'a', work: 'b' }).fullMessages()).toEqual([
    'Home must be an email address',
    'Work is no address: b',
  ]);
  expect(person.isValid({ work: 'kim@example.org' })).toBe(true);
});

test('a key registered for one model reaches its heirs and no other model', () => {
  const film = rules('Film').register('title', TitleValidator);
  const sequel = film.extend('Sequel').validates('name', { title: true });
  expect(sequel.check({ name: 'Jaws' }).fullMessages()).toEqual(['Name must start with "The"']);
  expect(() => rules('Book').validates('name', { title: true } as never)).toThrow("There is no validator 'title'");
});

test('a model may replace a built-in validator for itself alone', () => {
  const film = rules().register('presence', TitleValidator).validatesPresenceOf('name');
  expect(film.isValid({ name: 'Jaws' })).toBe(false);
  expect(rules().validatesPresenceOf('name').isValid({ name: 'Jaws' })).toBe(true);
});

test("a validator's setup sees the model once, when it is declared", () => {
  const seen: unknown[] = [];
  class Curious extends Validator {
    override setup({ name, modelClass }: { name: string; modelClass: unknown }): void {
      seen.push(name, modelClass);
    }
    validate(): void {}
  }
  class Car {}
  rulesOf(Car).validatesWith(Curious).check(new Car());
  expect(seen).toEqual(['Car', Car]);
});
