import type { Payment } from '#orders';
import type { Importable } from '#shops';
import type { Activity } from './activity.ts';

type Movement = Payment & { occurred_at?: string };

export interface Money {
  payments: Movement[];
  refunds: Movement[];
  /** The payment that came with a transition. */
  brought?: Payment;
  balance: number;
  /** What the balance lacks of the total less the payments, because it was settled elsewhere. */
  settled: number;
}

/** An order's money from its lists or, where a file has only sums, from those. Adds to `problems` what cannot be. */
export function moneyOf(activity: Activity, order: Importable, isCancelled: boolean, problems: string[]): Money {
  const { contents, history, plan } = order;
  const { total, currency } = contents;
  const isFinished = plan.workflow.finalStates.includes(plan.path.at(-1)?.to ?? '');
  const sum = (all: Movement[]): number =>
    all.reduce((so, one) => so + (one.currency === currency ? one.amount : 0), 0);
  const asOne = (amount = 0, more = {}): Movement[] => (amount === 0 ? [] : [{ amount, currency, ...more }]);

  const refunds = activity.refunds ?? asOne(activity.amount_refunded);
  const hasPaidStep = plan.path.some(({ to }) => to === 'paid');
  // What is due was not paid, whatever the state says.
  const implied = hasPaidStep || !isCancelled ? total - Math.max(activity.balance ?? (hasPaidStep ? 0 : total), 0) : 0;
  const stated = { reference: history.payment_reference, occurred_at: history.paid_at };
  const payments = activity.payments ?? asOne(activity.amount_paid ?? implied, stated);
  const [paid, refunded] = [sum(payments), sum(refunds)];
  const wasPaidElsewhere = isFinished && !isCancelled && activity.payments?.length === 0;
  if (paid < 0 || refunded < 0 || !Number.isSafeInteger(paid + total))
    problems.push('The amounts paid, refunded and due cannot all be right');
  else if (refunded > paid && !wasPaidElsewhere) problems.push('More was refunded than paid');
  if ((activity.amount_paid ?? paid) !== paid) problems.push('Amount paid is not the sum of the payments');
  if ((activity.amount_refunded ?? refunded) !== refunded)
    problems.push('Amount refunded is not the sum of the refunds');

  const open = isCancelled ? refunded - paid : total - paid + refunded;
  // History asks for no money, unless the file says that some was never paid.
  const balance = activity.balance ?? (isFinished ? (isCancelled ? 0 : Math.max(total - paid, 0)) : open);
  if ((balance !== open && !isFinished) || (isCancelled && balance > 0)) {
    problems.push('Balance is not the total, less what was paid, plus what was refunded');
  }
  const brought = activity.payments ? activity.payment : hasPaidStep ? payments[0] : undefined;
  return { payments, refunds, brought, balance, settled: open - balance };
}
