import * as v from 'valibot';
import { z } from 'zod';
import { addSchemaIssues, Errors, rules, type StandardSchema } from '../index.ts';

const detailOf = (schema: StandardSchema<unknown, unknown>, a: unknown) =>
  rules().validates('a', { schema }).check({ a }).details();

describe("zod's and valibot's issues become the same errors", () => {
  test.each<[object, unknown, StandardSchema<unknown, unknown>, StandardSchema<unknown, unknown>]>([
    [{ error: 'blank' }, undefined, z.string(), v.string()],
    [{ error: 'blank' }, null, z.enum(['a']), v.picklist(['a'])],
    [{ error: 'blank' }, '', z.string().min(1), v.pipe(v.string(), v.nonEmpty())],
    [{ error: 'not_a_string' }, 1, z.string(), v.string()],
    [{ error: 'not_a_number' }, '1', z.number(), v.number()],
    [{ error: 'not_an_integer' }, 1.5, z.int(), v.pipe(v.number(), v.integer())],
    [{ error: 'not_a_boolean' }, 1, z.boolean(), v.boolean()],
    [{ error: 'not_an_array' }, 1, z.array(z.any()), v.array(v.any())],
    [{ error: 'not_an_object' }, 1, z.strictObject({}), v.strictObject({})],
    [{ error: 'wrong_type', expected: 'bigint' }, 1, z.bigint(), v.bigint()],
    [{ error: 'too_long', count: 1 }, 'ab', z.string().max(1), v.pipe(v.string(), v.maxLength(1))],
    [{ error: 'too_short', count: 3 }, 'ab', z.string().min(3), v.pipe(v.string(), v.minLength(3))],
    [{ error: 'wrong_length', count: 1 }, 'ab', z.string().length(1), v.pipe(v.string(), v.length(1))],
    [{ error: 'too_many', count: 1 }, [1, 2], z.array(z.any()).max(1), v.pipe(v.array(v.any()), v.maxLength(1))],
    [{ error: 'too_few', count: 2 }, [1], z.array(z.any()).length(2), v.pipe(v.array(v.any()), v.length(2))],
    [{ error: 'greater_than', count: 1 }, 1, z.number().gt(1), v.pipe(v.number(), v.gtValue(1))],
    [{ error: 'greater_than_or_equal_to', count: 1 }, 0, z.int().min(1), v.pipe(v.number(), v.minValue(1))],
    [{ error: 'less_than', count: 1 }, 1, z.number().lt(1), v.pipe(v.number(), v.ltValue(1))],
    [
      { error: 'less_than_or_equal_to', count: new Date(0) },
      new Date(1),
      z.date().max(new Date(0)),
      v.pipe(v.date(), v.maxValue(new Date(0))),
    ],
    [{ error: 'multiple_of', count: 2 }, 1, z.number().multipleOf(2), v.pipe(v.number(), v.multipleOf(2))],
    [{ error: 'inclusion' }, 'b', z.enum(['a']), v.picklist(['a'])],
    [{ error: 'not_an_email' }, 'a', z.email(), v.pipe(v.string(), v.email())],
    [{ error: 'not_a_time' }, 'a', z.iso.datetime(), v.pipe(v.string(), v.isoTimestamp())],
    [{ error: 'invalid' }, 'a', z.string().regex(/b/), v.pipe(v.string(), v.regex(/b/))],
    [{ error: 'invalid' }, true, z.union([z.string(), z.number()]), v.union([v.string(), v.number()])],
  ])('%j for %j', (detail, value, zod, valibot) => {
    expect(detailOf(zod, value)).toMatchObject({ a: [detail] });
    expect(detailOf(valibot, value)).toEqual({ a: [detail] });
  });

  test('a missing key and an unknown key are each at their own path', () => {
    const expected = { 'a[0].name': [{ error: 'blank' }], 'a[0].colour': [{ error: 'unknown_field' }] };
    expect(detailOf(z.array(z.strictObject({ name: z.string() })), [{ colour: 1 }])).toEqual(expected);
    expect(detailOf(v.array(v.strictObject({ name: v.string() })), [{ colour: 1 }])).toEqual(expected);
  });
});

describe('addSchemaIssues', () => {
  function errorsOf(schema: z.ZodType, input: unknown): Errors {
    const errors = new Errors(input);
    addSchemaIssues(errors, schema.safeParse(input).error?.issues ?? [], input);
    return errors;
  }

  test('gives each unknown key an error, and the whole input the attribute base', () => {
    expect(errorsOf(z.strictObject({}), { a: 1, b: 2 }).attributeNames()).toEqual(['a', 'b']);
    expect(errorsOf(z.strictObject({}), 5).messages()).toEqual({ base: ['must be an object'] });
  });

  test("takes the type and options from a custom issue's params", () => {
    const schema = z.object({ a: z.number().refine(() => false, { params: { error: 'other_than', count: 3 } }) });
    expect(errorsOf(schema, { a: 3 }).inLocale('de').fullMessages()).toEqual(['A darf nicht 3 sein']);
  });

  test("keeps a refinement's own words as text", () => {
    const schema = z.object({ a: z.number().refine(() => false, 'is not %{value}') });
    expect(errorsOf(schema, { a: 3 }).fullMessages()).toEqual(['A is not %{value}']);
  });

  test("looks inside the one member of a union that has the value's type", () => {
    const schema = z.object({ a: z.union([z.string(), z.object({ b: z.string() })]) });
    expect(errorsOf(schema, { a: { b: 1 } }).details()).toEqual({ 'a.b': [{ error: 'not_a_string' }] });
  });
});

describe('a rule set', () => {
  const order = rules().validates('lines', { nested: rules().validates('name', { length: { maximum: 1 } }) });

  test('is a Standard Schema', async () => {
    const { validate } = order['~standard'];
    expect(validate({ lines: [] })).toEqual({ value: { lines: [] } });
    expect(validate(null)).toMatchObject({ issues: [{ message: 'must be an object', path: [] }] });
    expect(validate({ lines: [{ name: 'ab' }] })).toMatchObject({
      issues: [{ message: 'is too long (maximum is 1 character)', path: ['lines', 0, 'name'] }],
    });
    const slow = rules().validatesUniquenessOf('a', { lookup: () => true });
    await expect(slow['~standard'].validate({})).resolves.toMatchObject({ issues: [{ path: ['a'] }] });
  });

  test('keeps its error types when it is used as a schema', () => {
    expect(detailOf(order, { lines: [{ name: 'ab' }] })).toEqual({
      'a.lines[0].name': [{ error: 'too_long', count: 1 }],
    });
  });

  test("takes any library's schema for the whole record, and waits for an async one", async () => {
    const schema: StandardSchema = {
      '~standard': {
        version: 1,
        vendor: 'other',
        validate: async () => ({ issues: [{ message: 'is odd', path: [{ key: 'a' }] }] }),
      },
    };
    const set = rules().validatesWith(schema);
    expect((await set.checkAsync({})).fullMessages()).toEqual(['A is odd']);
    expect(() => set.check({})).toThrow('A rule is async');
  });
});
