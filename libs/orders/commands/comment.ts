import { z } from 'zod';
import { checkComment, writeComment } from '../draft/desk.ts';
import { commandFields, limits, present } from '../input/shapes.ts';
import { builtInCommand } from './command.ts';

export const comment = builtInCommand({
  name: 'comment',
  method: 'comment',
  packers: true,
  route: { name: 'commentOnOrder', path: '/comments' },
  summary: 'Leave a remark for colleagues',
  description: 'It is the event `order.commented`, in any state. It never reaches the customer, and goes with erasure.',
  shape: z.strictObject({ text: present(z.string().max(limits.comment)), ...commandFields }),
  check: (record, { text }, errors) => checkComment(record, text, errors),
  write: (draft, { text, occurred_at }, _, queue) => writeComment(draft, text, { occurred_at, queue }),
});
