import { z } from 'zod';
import { writeMoney } from '../draft/money.ts';
import { commandFields } from '../input/shapes.ts';
import { checkMoney, isKnown, moneyFields, noticeOfKnown } from '../money/payments.ts';
import { builtInCommand } from './command.ts';

export const payment = builtInCommand({
  name: 'payment',
  method: 'recordPayment',
  route: { name: 'recordPayment', path: '/payments' },
  summary: 'Record a payment',
  description:
    'An overpayment is recorded too. The order stays in its state. The same reference and amount again changes nothing.',
  shape: z.strictObject({ ...moneyFields, ...commandFields }),
  isRepeat: (record, data) => isKnown(record, 'payment', data),
  notices: (record, data) => noticeOfKnown(record, 'payment', data),
  check: (record, data, errors) => checkMoney(record, 'payment', data, errors),
  write: (draft, data, _, queue) => writeMoney(draft, 'payment', data, queue),
});
