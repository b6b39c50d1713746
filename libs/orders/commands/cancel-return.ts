import { z } from 'zod';
import { carryOut } from '../draft/hook-plans.ts';
import { planReturnCancel } from '../draft/return-labels.ts';
import { commandFields } from '../input/shapes.ts';
import { creditMismatchNotices } from '../returns/credits.ts';
import { requestedReturn } from '../returns/lookup.ts';
import { builtInCommand } from './command.ts';

export const cancelReturn = builtInCommand({
  name: 'cancel_return',
  method: 'cancelReturn',
  part: 'return',
  route: { name: 'cancelReturn', path: '/returns/{number}/cancel' },
  summary: 'Give up a return, which frees its goods',
  description: 'Its label is voided.',
  shape: z.strictObject({ return: z.int(), ...commandFields }),

  check(record, data) {
    requestedReturn(record, data.return, 'cancelled');
  },

  notices: (record, data) =>
    creditMismatchNotices(requestedReturn(record, data.return, 'cancelled'), { state: 'cancelled' }),

  write(draft, { return: number, occurred_at }, _, queue) {
    const plan = planReturnCancel(draft, number);
    draft.append({ type: 'return.cancelled', data: { return: number }, occurred_at, queue: [...plan.queue, ...queue] });
    carryOut(draft, plan);
  },
});
