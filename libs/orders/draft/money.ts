import { editedContents } from '../contents/edited-contents.ts';
import type { Payment } from '../model/order.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import { cancelledUnits } from '../money/cancelled-units.ts';
import { isKnown, type MoneyKind } from '../money/payments.ts';
import type { Draft } from './draft.ts';

type NewMoney = Payment & { reason?: string; occurred_at?: string; with?: 'edit' };

export function writeMoney(draft: Draft, kind: MoneyKind, money: NewMoney, queue: WantedHook[]): void {
  if (isKnown(draft.record, kind, money)) return;
  const { amount, currency, reference, reason, occurred_at } = money;
  draft.append({
    type: kind === 'payment' ? 'payment.received' : 'payment.refunded',
    data: { amount, currency, reference, with: money.with },
    personal: reason ? { reason } : undefined,
    occurred_at,
    queue,
  });
}

/** Cancelling one shipment of several removes its units from the order, as an edit does. */
export function writeCancelledUnits(draft: Draft, numbers: number[], reason: unknown, occurred_at?: string): void {
  const remove = cancelledUnits(draft.record, numbers);
  if (remove.length === 0) return;
  const { total } = editedContents(draft.record.contents, { remove });
  const personal = reason === undefined ? undefined : { reason };
  draft.append({ type: 'order.edited', data: { remove, total, cancelled_shipments: numbers }, personal, occurred_at });
}
