import {
  DeclarationError,
  Errors,
  Model,
  range,
  rules,
  type RuleSet,
  rulesOf,
  StrictValidationFailed,
  ValidationFailed,
  Validator,
} from '../index.ts';

class Refuser extends Validator {
  validate(_: unknown, errors: Errors): void {
    errors.add('name');
  }
}

const kinds = (validators: { kind: string }[]) => validators.map(({ kind }) => kind);

describe('a class', () => {
  class Person extends Model {
    name = '';
    age = 10;
    static {
      rulesOf(this).validatesPresenceOf('name').validate('isOldEnough', { on: 'vote', unless: 'isRoyal' });
    }
    get initial(): string {
      return this.name.charAt(0);
    }
    isRoyal(): boolean {
      return this.name === 'Queen';
    }
    isOldEnough(errors: Errors): void {
      if (this.age < 18) errors.add('age', 'greater_than', { count: 17 });
    }
  }

  test('answers for its instances, and forgets old errors', async () => {
    const person = new Person();
    expect(person.isInvalid('vote')).toBe(true);
    expect(person.errors.attributeNames()).toEqual(['name', 'age']);
    person.name = 'Queen';
    expect([await person.isInvalidAsync('vote'), person.errors.size]).toEqual([false, 0]);
    expect(JSON.stringify(person)).toBe('{"name":"Queen","age":10}');
  });

  test('throws with all its errors when asked to', async () => {
    const person = new Person();
    expect(() => person.assertValid('vote')).toThrow(
      "Validation failed: Name can't be blank, Age must be greater than 17",
    );
    await expect(person.assertValidAsync()).rejects.toMatchObject({ errors: person.errors, name: 'ValidationFailed' });
  });

  test("inherits rules, and never changes its parent's", () => {
    class Admin extends Person {
      static {
        rulesOf(this).validates('initial', { length: { is: 1 } });
      }
    }
    class Guest extends Person {}
    expect(kinds(rulesOf(Admin).validators())).toEqual(['presence', 'length']);
    expect(new Guest().isValid()).toBe(false);
    rulesOf(Guest).clearValidators();
    expect(new Guest().isValid('vote')).toBe(true);
    expect(kinds(rulesOf(Person).validators())).toEqual(['presence']);
  });

  test('knows its attributes', () => {
    const known = ['name', 'initial', 'shoe', 'constructor'].map((name) => rulesOf(Person).hasAttribute(name));
    expect(known).toEqual([true, true, false, false]);
  });
});

describe('a rule set', () => {
  test('gets the rules that its parent gains later', () => {
    const parent = rules();
    const child = parent.extend();
    parent.validatesPresenceOf('name');
    expect(child.isInvalid({})).toBe(true);
  });

  test('lists its validators, with their attributes and options', () => {
    const set = rules()
      .validates(['a', 'b'], { presence: true })
      .validatesLengthOf('b', { is: 2 })
      .validatesWith(Refuser);
    expect(kinds(set.validators())).toEqual(['presence', 'length', 'refuser']);
    expect(set.validatorsOn('b').map(({ options }) => options)).toEqual([
      { attributes: ['a', 'b'] },
      { attributes: ['b'], is: 2 },
    ]);
  });

  test('has a shorthand for each validator', () => {
    const set = rules()
      .validatesPresenceOf('a')
      .validatesAbsenceOf('a')
      .validatesAcceptanceOf('a')
      .validatesConfirmationOf('a')
      .validatesInclusionOf('a', { in: [] })
      .validatesExclusionOf('a', { in: [] })
      .validatesFormatOf('a', { with: /a/ })
      .validatesLengthOf('a', { is: 1 })
      .validatesNumericalityOf('a')
      .validatesComparisonOf('a', { equalTo: 1 })
      .validatesUniquenessOf('a', { lookup: () => false });
    expect(kinds(set.validators()).join(' ')).toBe(
      'presence absence acceptance confirmation inclusion exclusion format length numericality comparison uniqueness',
    );
  });

  test('calls a function for each attribute', () => {
    const set = rules().validatesEach(
      ['a', 'b', 'c'],
      (_, attribute, value, errors) => errors.add(attribute, 'invalid', { value }),
      { allowBlank: true },
    );
    expect(set.check({ a: 1, b: ' ', c: 3 }).attributeNames()).toEqual(['a', 'c']);
  });

  test('skips a rule in the contexts of exceptOn', () => {
    const set = rules().validates('name', { presence: true, exceptOn: ['draft', 'import'] });
    const verdicts = [undefined, 'create', 'draft', ['create', 'import']].map((context) =>
      set.isValid({}, { context }),
    );
    expect(verdicts).toEqual([false, false, true, true]);
  });

  test("gives the call's message to every validator without its own", () => {
    const set = rules().validates(
      'pin',
      { presence: true, length: { is: 4, message: 'is short' } },
      { message: 'is off' },
    );
    expect(set.check({}).fullMessages()).toEqual(['Pin is off', 'Pin is short']);
  });

  test("applies both an instance's conditions and the call's", () => {
    const set = rules().validatesWith([new Refuser({ if: 'a' })], { unless: 'b' });
    expect([{}, { a: true }, { a: 0 }, { a: true, b: true }].map((record) => set.isValid(record))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test('applies conditions to a class whose constructor drops its options', () => {
    class Forgetful extends Refuser {
      constructor() {
        super({});
      }
    }
    expect(rules().validatesWith(Forgetful, { on: 'create' }).isValid({})).toBe(true);
  });

  test('throws at the first error of a strict rule, of whatever kind', async () => {
    expect(() => rules().validatesStrictly('a', { presence: true }).check({})).toThrow(StrictValidationFailed);
    expect(() => rules().validatesStrictly('a', { presence: true, strict: RangeError }).check({})).toThrow(RangeError);
    expect(() => rules().validatesPresenceOf('a').validatesWith(Refuser, { strict: true }).check({})).toThrow(
      'Name is invalid',
    );
    const late = rules().validate(async (_, errors) => errors.add(await Promise.resolve('a')), { strict: TypeError });
    await expect(late.checkAsync({})).rejects.toThrow(new TypeError('A is invalid'));
  });

  test("throws with the errors in the caller's language", async () => {
    const set = rules().validatesPresenceOf('name', { on: 'create' });
    expect(() => set.assertValid({})).not.toThrow();
    expect(() => set.assertValid({}, { context: 'create', locale: 'de' })).toThrow(
      'Die Prüfung ist fehlgeschlagen: Name darf nicht leer sein',
    );
    await expect(set.assertValidAsync({}, { context: 'create' })).rejects.toThrow(ValidationFailed);
  });
});

describe('async rules', () => {
  const set = rules()
    .validatesPresenceOf('a')
    .validatesUniquenessOf(['b', 'c'], { lookup: async () => true })
    .validatesPresenceOf('d');

  test('keep errors in the order of declaration', async () => {
    expect((await set.checkAsync({})).attributeNames()).toEqual(['a', 'b', 'c', 'd']);
    expect(await set.isInvalidAsync({})).toBe(true);
  });

  test.each(['check', 'isValid', 'isInvalid', 'assertValid'] as const)('make %s throw', (form) => {
    expect(() => set[form]({})).toThrow('A rule is async. Await checkAsync');
  });

  test('make the sync form throw when they are nested, or when they reject', () => {
    expect(() => rules().validates('inner', { nested: set }).isValid({ inner: {} })).toThrow(DeclarationError);
    expect(() =>
      rules()
        .validate(() => Promise.reject(new Error('down')))
        .isValid({}),
    ).toThrow(DeclarationError);
  });

  test('are the only ones that make run return a promise', async () => {
    expect(rules().validatesWith(Refuser).run({}, new Errors())).toBeUndefined();
    await expect(set.run({}, new Errors())).resolves.toBeUndefined();
  });

  test('cannot be conditions, since a promise would always hold', () => {
    const conditional = rules().validates('a', { presence: true, unless: async () => false });
    expect(() => conditional.check({})).toThrow('a condition returned a promise');
  });
});

describe('a wrong declaration throws at once and says what to write', () => {
  const loose = (value: unknown) => value as never;

  test.each<[string, (set: RuleSet<unknown>) => unknown]>([
    [
      "length has no option 'maximun'. Write one of: minimum, maximum",
      (set) => set.validates('a', loose({ length: { maximun: 3 } })),
    ],
    [
      "no validator 'presense'. Write one of: presence",
      (set) => set.validates('a', loose({ absence: true, presense: true })),
    ],
    [
      'validates(attribute, validators, { message })',
      (set) => set.validates('a', loose({ presence: true, message: 'x' })),
    ],
    ['Several attributes go in an array', (set) => set.validates('a', loose('b'), loose({ presence: true }))],
    ["The option 'if' takes a function", (set) => set.validates('a', loose({ presence: true, if: true }))],
    ["The option 'on' takes a context", (set) => set.validate(() => undefined, loose({ on: 5 }))],
    ["validate has no option 'iff'", (set) => set.validate(() => undefined, loose({ iff: 'a' }))],
    ["no option 'count'", (set) => set.validatesWith(new Refuser(), loose({ count: 4 }))],
    ['A rule is a subclass of Validator', (set) => set.validatesWith(loose({}))],
    ['validatesEach takes a function', (set) => set.validatesEach('a', loose(undefined))],
    ["uniqueness needs a 'lookup'", (set) => set.validates('a', loose({ uniqueness: true }))],
    ['nested takes a rule set', (set) => set.validates('a', loose({ nested: true }))],
    ['schema takes a Standard Schema', (set) => set.validates('a', loose({ schema: /a/ }))],
    ["'if' is an option", (set) => set.register('if', Refuser)],
    ['A range needs two numbers', () => range(1, loose('z'))],
  ])('%s', (advice, declare) => {
    const set = rules();
    expect(() => declare(set)).toThrow(DeclarationError);
    expect(() => declare(set)).toThrow(advice);
    expect(set.validators()).toEqual([]);
  });
});
