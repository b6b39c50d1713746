import { z } from 'zod';

/**
 * `z.strictObject` for options that users look up in their editor. Zod's own result type drops the fields' doc comments
 * from the declaration files, and so do `partial` and `extend`: spread the fields instead.
 */
export function documented<Fields extends z.ZodRawShape>(fields: Fields): z.ZodObject<Fields, z.core.$strict> {
  return z.strictObject(fields);
}
