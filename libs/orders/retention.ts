import { needsAttention } from './attention.ts';
import type { QueuedHook } from './model/queued-hook.ts';
import type { OrderRecord, StoredReturn } from './model/record.ts';
import { balanceOf } from './money/balance.ts';
import { hasNoPaymentOrTerms } from './money/ledger.ts';
import { dueUnits, isSettled } from './returns/credits.ts';

type Unsettled = 'money' | 'returns' | 'hooks' | 'attention';

/** The first thing that is still open on a finished order, and for which someone may need its personal data. */
export function unsettledIn(record: OrderRecord, hooks: QueuedHook[]): Unsettled | undefined {
  const { progress } = record;
  const isOpen = (one: StoredReturn): boolean =>
    one.state === 'requested' || (one.state === 'received' && !isSettled(one) && dueUnits(record, one).length > 0);
  // As in the ledger, an order of a workflow that records no payments counts as paid.
  const isTakenAsPaid = hasNoPaymentOrTerms(record) && !progress.unpaid_raise;
  if (balanceOf(record) !== 0 && !isTakenAsPaid) return 'money';
  if (progress.returns?.some(isOpen)) return 'returns';
  if (hooks.length > 0) return 'hooks';
  return needsAttention(record) ? 'attention' : undefined;
}
