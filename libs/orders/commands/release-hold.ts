import { z } from 'zod';
import { Problem } from '../input/problem.ts';
import { commandFields } from '../input/shapes.ts';
import { builtInCommand } from './command.ts';

export const releaseHold = builtInCommand({
  name: 'release_hold',
  method: 'releaseHold',
  part: 'hold',
  route: { name: 'releaseHold', path: '/holds/{number}/release' },
  summary: 'Release one hold',
  description: 'The goods go on once no other hold is left.',
  shape: z.strictObject({ hold: z.int(), ...commandFields }),

  check({ progress }, { hold }) {
    const found = progress.holds?.[hold - 1];
    if (!found) throw Problem.notFound('hold');
    if (found.released_at) throw Problem.forbiddenBy(progress, `Hold ${hold} has been released already.`);
  },

  write(draft, { hold, occurred_at }, _, queue) {
    draft.append({ type: 'hold.released', data: { hold }, occurred_at, queue });
  },
});
