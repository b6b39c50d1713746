import { z } from 'zod';
import { COUNTRY, CURRENCIES, EMAIL, POSTAL_CODE, type Contender } from './records.ts';

const flat = z.object({
  reference: z.string().min(1).max(40),
  name: z.string().min(1),
  email: z.string().regex(EMAIL),
  currency: z.enum(CURRENCIES),
  country: z.string().regex(COUNTRY),
  postal_code: z.string().regex(POSTAL_CODE),
  quantity: z.int().gt(0),
  total: z.number().gte(0),
  note: z.string().max(200),
  terms: z.literal(true),
});

const nested = flat.extend({ lines: z.array(z.object({ name: z.string().min(1), quantity: z.int().gt(0) })) });

export const zod: Contender = {
  flat: (order) => flat.safeParse(order).error?.issues.map(({ message }) => message) ?? [],
  nested: (order) => nested.safeParse(order).error?.issues.map(({ message }) => message) ?? [],
};
