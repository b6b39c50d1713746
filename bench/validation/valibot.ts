import * as v from 'valibot';
import { COUNTRY, CURRENCIES, EMAIL, POSTAL_CODE, type Contender } from './records.ts';

const name = v.pipe(v.string(), v.nonEmpty());
const quantity = v.pipe(v.number(), v.integer(), v.gtValue(0));

const flat = v.object({
  reference: v.pipe(v.string(), v.minLength(1), v.maxLength(40)),
  name,
  email: v.pipe(v.string(), v.regex(EMAIL)),
  currency: v.picklist(CURRENCIES),
  country: v.pipe(v.string(), v.regex(COUNTRY)),
  postal_code: v.pipe(v.string(), v.regex(POSTAL_CODE)),
  quantity,
  total: v.pipe(v.number(), v.minValue(0)),
  note: v.pipe(v.string(), v.maxLength(200)),
  terms: v.literal(true),
});

const nested = v.object({ ...flat.entries, lines: v.array(v.object({ name, quantity })) });

export const valibot: Contender = {
  flat: (order) => v.safeParse(flat, order).issues?.map(({ message }) => message) ?? [],
  nested: (order) => v.safeParse(nested, order).issues?.map(({ message }) => message) ?? [],
};
