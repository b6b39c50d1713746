import { z } from 'zod';
import { writeMoney } from '../draft/money.ts';
import { commandFields, reasonShape } from '../input/shapes.ts';
import { checkMoney, isKnown, moneyFields, noticeOfKnown } from '../money/payments.ts';
import { builtInCommand } from './command.ts';

export const refund = builtInCommand({
  name: 'refund',
  method: 'recordRefund',
  route: { name: 'recordRefund', path: '/refunds' },
  summary: 'Record a refund',
  description:
    'A refund cannot exceed what was paid. It does not lower the total. To lower the total too, send an edit that includes the refund.',
  shape: z.strictObject({ ...moneyFields, reason: reasonShape, ...commandFields }),
  isRepeat: (record, data) => isKnown(record, 'refund', data),
  notices: (record, data) => noticeOfKnown(record, 'refund', data),
  check: (record, data, errors) => checkMoney(record, 'refund', data, errors),
  write: (draft, data, _, queue) => writeMoney(draft, 'refund', data, queue),
});
