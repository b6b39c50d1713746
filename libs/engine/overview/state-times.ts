import { advanceFeed, readStateCounts, type Stays, sumStays } from '#db';
import { filterErrors, LONGEST_STAY_MS, MAIN_WAREHOUSE, parse, Problem, reports } from '#orders';
import { DateTime, IANAZone } from 'luxon';
import { z } from 'zod';
import { isWarehouseCount } from '../log/shipment-rows.ts';
import { type ListParts, refuseUnknownNames, termsOf } from '../orders/filters.ts';

/** Each stay costs three look-ups by key, so this bounds a request's cost however long the log is. */
const MOST_STAYS = 10_000;

const dayShape = z
  .string()
  .refine((day) => /^[12]\d{3}-\d\d-\d\d$/.test(day) && DateTime.fromISO(day).isValid, reports('not_a_day'))
  .meta({ format: 'date' });

export const stateTimesFilter = z.strictObject({
  from: dayShape.optional().describe('The first day, such as 2026-03-01.'),
  to: dayShape.optional().describe('The last day. All of it counts.'),
  time_zone: z
    .string()
    .max(100)
    .refine((zone) => IANAZone.isValidZone(zone), reports('not_a_time_zone'))
    .optional()
    .describe('Where the days begin and end, such as Europe/Berlin. By default, UTC.'),
  shop: z.string().max(255).optional(),
  warehouse: z.string().max(255).optional().describe('Only orders that have a shipment there.'),
});

export const stateTimesSchema = z
  .object({
    states: z.array(
      z.object({
        workflow: z.string(),
        state: z.string(),
        exits: z.int().describe('The stays that were measured.'),
        average_seconds: z.number(),
      }),
    ),
    sampled: z.boolean().describe('The days hold over 10,000 transitions, so a random sample of them was measured.'),
  })
  .meta({ id: 'StateTimes' });

/** How long orders stayed in each state, counting each stay on the day when it ended. */
export async function readStateTimes(
  parts: ListParts,
  filter: z.input<typeof stateTimesFilter>,
  most = MOST_STAYS,
): Promise<z.infer<typeof stateTimesSchema>> {
  const errors = filterErrors();
  const { from, to, time_zone: zone = 'UTC', shop, warehouse } = parse(stateTimesFilter, filter, errors);
  if (from && to && to < from) errors.add('to', 'before_first_day', { day: from });
  if (!errors.isEmpty()) throw Problem.invalid(errors);
  await refuseUnknownNames(parts, { shop, warehouse });

  const { database } = parts;
  await advanceFeed(database.pool);
  if ((from ?? to ?? shop ?? warehouse) === undefined) {
    const counts = (await readStateCounts(database.pool)).filter((one) => !isWarehouseCount(one) && one.exits > 0);
    return { states: averagesOf(counts.map((one) => ({ ...one, stay_ms: Number(one.stay_ms) }))), sampled: false };
  }
  const startOf = (day: string, days: number): string =>
    DateTime.fromISO(day, { zone }).plus({ days }).startOf('day').toJSDate().toISOString();
  const { stays, sampled } = await sumStays(database, {
    from: from && startOf(from, 0),
    until: to && startOf(to, 1),
    terms: termsOf({ shop }),
    warehouse,
    takesPlain: warehouse === MAIN_WAREHOUSE,
    longestMs: LONGEST_STAY_MS,
    most,
  });
  return { states: averagesOf(stays), sampled };
}

function averagesOf(stays: Stays[]): z.infer<typeof stateTimesSchema>['states'] {
  return stays
    .map(({ workflow, state, exits, stay_ms }) => ({
      workflow,
      state,
      exits,
      average_seconds: Math.round(stay_ms / exits) / 1000,
    }))
    .sort((a, b) => a.workflow.localeCompare(b.workflow) || a.state.localeCompare(b.state));
}
