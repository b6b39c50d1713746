import { z } from 'zod';
import { tidyUnits } from '../contents/units.ts';
import { checkReason } from '../gates/reason.ts';
import { commandFields, limits, reasonShape, unitsShape } from '../input/shapes.ts';
import { checkReturnable } from '../returns/lookup.ts';
import { builtInCommand } from './command.ts';

export const requestReturn = builtInCommand({
  name: 'request_return',
  method: 'requestReturn',
  route: { name: 'requestReturn', path: '/returns' },
  summary: 'Announce a return of goods that have shipped',
  description: 'A return moves no money.',
  shape: z.strictObject({ lines: unitsShape, reason: reasonShape, ...commandFields }),

  check(record, data, errors) {
    checkReturnable(record, data.lines, errors);
    checkReason(data, errors);
    const count = limits.returns;
    if (record.progress.returns?.length === count) errors.add('base', 'too_many_returns', { count });
  },

  complete: (_, data) => ({ ...data, lines: tidyUnits(data.lines) }),

  write(draft, { lines, reason, occurred_at }, _, queue) {
    const data = { return: (draft.record.progress.returns?.length ?? 0) + 1, lines };
    draft.append({ type: 'return.requested', data, personal: { reason }, occurred_at, queue });
  },
});
