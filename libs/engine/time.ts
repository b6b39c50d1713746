import { timeShape } from '#orders';
import { z } from 'zod';

/** A time as RFC 3339 text or, from a library caller, as a date. */
export const instantShape = z.preprocess(
  (time) => (Object.prototype.toString.call(time) === '[object Date]' ? ((time as Date).toJSON() ?? '') : time),
  timeShape,
) as z.ZodType<string, Date | string>;

/** A time in a reply. */
export const timeSchema = z.string().meta({ format: 'date-time' });
