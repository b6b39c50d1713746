import type { JsonObject } from '#client';
import { z } from 'zod';
import type { GroupDraft } from './field.ts';
import { readDraft } from './read-draft.ts';
import { dataOf, schemaFields } from './schema-fields.ts';

const shape = z.object({
  verdict: z.enum(['genuine', 'fraud']),
  score: z.int().nullish(),
  urgent: z.boolean(),
  refund: z.object({ amount: z.int(), currency: z.string() }).nullish(),
  parcels: z.array(z.object({ weight_grams: z.int() })).optional(),
  tags: z.array(z.string()).optional(),
  extra: z.union([z.string(), z.number()]).optional(),
});
const fields = schemaFields(z.toJSONSchema(shape) as JsonObject);
const read = (draft: GroupDraft) => readDraft(fields, draft, new Map([['KWD', 3]]));

test('a form made from a schema gives data that the schema accepts', () => {
  const { value } = read({
    verdict: 'fraud',
    score: '7',
    refund: { amount: '1.5', currency: 'kwd' },
    parcels: [{ weight_grams: '900' }],
    tags: ['vip'],
    extra: '12',
  });
  expect(shape.parse(value)).toEqual({
    verdict: 'fraud',
    score: 7,
    urgent: false,
    refund: { amount: 1500, currency: 'kwd' },
    parcels: [{ weight_grams: 900 }],
    tags: ['vip'],
    extra: 12,
  });
});

test('what is left empty is left out', () => {
  expect(read({ score: ' ', refund: { amount: '' }, parcels: [] }).value).toEqual({ urgent: false });
});

test('an empty row keeps its index', () => {
  expect(read({ parcels: [undefined, { weight_grams: '5' }] }).value.parcels).toEqual([{}, { weight_grams: 5 }]);
});

test("text that is no value of its kind is a mistake at the server's path for it", () => {
  const { mistakes } = read({
    refund: { amount: '1.2345', currency: 'KWD' },
    parcels: [{ weight_grams: '1 kg' }],
    extra: '{',
  });
  expect(Object.fromEntries(mistakes)).toEqual({
    'refund.amount': 'must be an amount such as 1250.000',
    'parcels[0].weight_grams': 'must be a number, in plain digits',
    extra: 'must be JSON, with text in double quotes',
  });
});

test('data whose schema names no fields is asked for whole, as JSON', () => {
  const whole = schemaFields({ type: 'object' });
  expect(dataOf(whole, readDraft(whole, { data: '{"score": 3}' }, new Map()).value)).toEqual({ score: 3 });
});
