import { type Arrow, meaningIn, type PastMoney, type PastPayment } from '#orders';
import type { Importable } from '#shops';
import type { Activity } from './activity.ts';

/**
 * An order's payments and refunds, from the file's lists or, where it has only sums, from the sums. Amounts that
 * contradict each other are added to `problems`.
 */
export function moneyOf(
  activity: Activity,
  order: Importable,
  shared: Arrow[],
  problems: string[],
): PastMoney & { balance: number } {
  const { contents, history, plan } = order;
  const { total, currency } = contents;
  const isFinished = plan.path.length > 0 && plan.workflow.finalStates.includes(plan.state);
  const isCancelled = meaningIn(plan.workflow, plan.state) === 'cancelled';
  const sum = (all: PastPayment[]): number =>
    all.reduce((so, one) => so + (one.currency === currency ? one.amount : 0), 0);
  const asOne = (amount = 0, more = {}): PastPayment[] => (amount === 0 ? [] : [{ amount, currency, ...more }]);

  const refunds = activity.refunds ?? asOne(activity.amount_refunded);
  // Where the file gives no amount paid, it is the total less the balance, even if the state is `paid`.
  const implied = plan.paying || !isCancelled ? total - Math.max(activity.balance ?? (plan.paying ? 0 : total), 0) : 0;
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
  // A finished order owes nothing, unless the file shows that part of its total was never paid.
  const balance = activity.balance ?? (isFinished ? (isCancelled ? 0 : Math.max(total - paid, 0)) : open);
  if ((balance !== open && !isFinished) || (isCancelled && balance > 0)) {
    problems.push('Balance is not the total, less what was paid, plus what was refunded');
  }

  const payment = activity.payments ? activity.payment : plan.paying && payments[0];
  const by = shared.find(({ to }) => to === (plan.paying?.to ?? 'paid')) ?? shared.at(-1);
  const at = payments.findLastIndex(
    (one) =>
      by && one.amount === payment?.amount && one.currency === payment.currency && one.reference === payment.reference,
  );
  // `brought` is the payment that came with the transition `by`. If it was of 0, it is not in the list of payments.
  const brought = by && payment && (at >= 0 || payment.amount === 0) ? { ...payment, ...payments[at], by } : undefined;
  const [earlier, later] = [payments.slice(0, Math.max(at, 0)), payments.slice(at + 1)];
  return { earlier, brought, later, refunds, balance, settled: open - balance };
}
