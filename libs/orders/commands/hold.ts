import { z } from 'zod';
import { checkHold, writeHold } from '../draft/desk.ts';
import { Problem } from '../input/problem.ts';
import { commandFields, limits, optional, present, timeShape } from '../input/shapes.ts';
import { isStillHere } from '../shipments/lookup.ts';
import { builtInCommand } from './command.ts';

export const hold = builtInCommand({
  name: 'hold',
  method: 'hold',
  route: { name: 'holdOrder', path: '/holds' },
  summary: "Keep an order's goods from leaving",
  description:
    'A held order can still be paid, split, edited and cancelled. None of its shipments is picked, packed or shipped.',
  shape: z.strictObject({
    reason: present(z.string().max(limits.reason)),
    until: optional(timeShape).describe('When it is released by itself. It must be in the future.'),
    ...commandFields,
  }),

  check(record, { until }, errors, _, now) {
    const { progress } = record;
    if (!progress.shipments.some(isStillHere))
      throw Problem.forbiddenBy(progress, `The order is ${progress.state}, so it has no goods left to hold.`);
    checkHold(record, errors);
    // The shape is checked before the idempotency key. This rule there would refuse a late retry of an accepted hold.
    if (until && Date.parse(until) <= Date.parse(now)) errors.add('until', 'in_the_past');
  },

  write: (draft, data, _, queue) => writeHold(draft, data, { occurred_at: data.occurred_at, queue }),
});
