import { z } from 'zod';
import { tidyUnits } from '../contents/units.ts';
import { carryOut } from '../draft/hook-plans.ts';
import { planReturnReceipt } from '../draft/return-labels.ts';
import { commandFields, optional, unitsShape } from '../input/shapes.ts';
import { creditMismatchNotices } from '../returns/credits.ts';
import { checkReturnable, requestedReturn } from '../returns/lookup.ts';
import { builtInCommand } from './command.ts';

export const receiveReturn = builtInCommand({
  name: 'receive_return',
  method: 'receiveReturn',
  part: 'return',
  route: { name: 'receiveReturn', path: '/returns/{number}/receive' },
  summary: 'Record what came back',
  description: 'More or fewer units may come back than were announced.',
  shape: z.strictObject({
    return: z.int(),
    lines: optional(unitsShape).describe('What was counted. By default, all that was announced.'),
    ...commandFields,
  }),

  check(record, data, errors) {
    const requested = requestedReturn(record, data.return, 'received');
    if (data.lines) checkReturnable(record, data.lines, errors, requested);
  },

  complete: (record, data) => ({
    ...data,
    lines: tidyUnits(data.lines ?? requestedReturn(record, data.return, 'received').lines),
  }),

  notices: (record, { return: number, lines }) =>
    lines ? creditMismatchNotices(requestedReturn(record, number, 'received'), { lines }) : [],

  write(draft, { return: number, lines = [], occurred_at }, _, queue) {
    draft.append({ type: 'return.received', data: { return: number, lines }, occurred_at, queue });
    carryOut(draft, planReturnReceipt(draft, number));
  },
});
