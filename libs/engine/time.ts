import { filterErrors, parse, Problem, timeShape } from '#orders';
import { z } from 'zod';

/** A time as RFC 3339 text or, from a library caller, as a date. */
export const instantShape = z.preprocess(
  (time) => (Object.prototype.toString.call(time) === '[object Date]' ? ((time as Date).toJSON() ?? '') : time),
  timeShape,
) as z.ZodType<string, Date | string>;

/** A time in a reply. */
export const timeSchema = z.string().meta({ format: 'date-time' });

/** Checks a filter or options whose `from` and `to` bound a period, which must not end before it begins. */
export function parseWithPeriod<Parsed extends { from?: string; to?: string }>(
  shape: z.ZodType<Parsed>,
  input: unknown,
): Parsed {
  const errors = filterErrors();
  const parsed = parse(shape, input, errors);
  const { from, to } = parsed;
  if (from && to && to < from) errors.add('to', 'greater_than_or_equal_to', { count: from });
  if (!errors.isEmpty()) throw Problem.invalid(errors);
  return parsed;
}
