import { present, textShape } from '#orders';
import { z } from 'zod';

/** How a shop appears on its mail and packing slips. */
export const brandShape = z.strictObject({
  name: present(textShape).optional(),
  mail_from: textShape.optional(),
  logo: z.string().max(400_000).optional().describe('A PNG or JPEG, as a `data:` URL.'),
});
