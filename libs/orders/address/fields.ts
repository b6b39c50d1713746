import { z } from 'zod';
import { textShape as text } from '../input/shapes.ts';

export const addressFields = {
  name: text,
  company: text,
  line1: text,
  line2: text,
  city: text,
  region: text,
  postal_code: text,
  country: text
    .trim()
    .overwrite((code) => (code.length === 2 ? code.toUpperCase() : code))
    .describe('ISO 3166-1 alpha-2, such as `FR`.'),
};

export const addressSchema = z.object(addressFields).partial().meta({ id: 'Address' });

export interface Address extends z.infer<typeof addressSchema> {}
